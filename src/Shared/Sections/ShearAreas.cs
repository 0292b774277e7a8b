using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>The part of a section that carries shear, after EN 1993-1-1, 6.2.6.</summary>
internal static class ShearAreas
{
    /// <summary>The least share that is estimated: that of the web of a heavy column. The manual states it.</summary>
    private const double LeastEstimate = 0.2;

    /// <summary>The greatest: that of a square tube. The manual states it.</summary>
    private const double GreatestEstimate = 0.5;

    /// <summary>Thick flanges make a web seem larger than it is, so only this share of it is taken.</summary>
    private const double Caution = 0.8;

    /// <summary>The shear areas along y and along z, as shares of the area.</summary>
    public static (double Y, double Z) SharesOf(SectionDefinition section)
    {
        double depth = section.Depth ?? 0;
        double width = section.Width ?? 0;
        return section.Shape switch
        {
            null => (
                Estimate(section.Area, section.PlasticModulusZ, section.SecondMomentZ),
                Estimate(section.Area, section.PlasticModulusY, section.SecondMomentY)
            ),
            SectionShape.Round or SectionShape.Flat => (1, 1),
            SectionShape.Chs => (2 / Math.PI, 2 / Math.PI),
            SectionShape.Rhs => (width / (width + depth), depth / (width + depth)),

            // The code has no rule for an angle. Its shorter leg is taken for either axis.
            SectionShape.Angle => (Math.Min(depth, width) / (width + depth), Math.Min(depth, width) / (width + depth)),
            _ => Flanged(section, depth, width),
        };
    }

    /// <summary>
    /// A low estimate for a section without a shape, from the web of the thin-walled I that has the same properties.
    /// With a share f of its area in the flanges, W²/(A·I) = 3(1 + f)² / 4(1 + 2f).
    /// </summary>
    private static double Estimate(double? area, double? plasticModulus, double? secondMoment)
    {
        if (plasticModulus * plasticModulus / (area * secondMoment) is not { } ratio)
            return LeastEstimate;
        double excess = Math.Max(0, 4 * ratio / 3 - 1);
        double flanges = excess + Math.Sqrt(excess * excess + excess);
        return Math.Max(LeastEstimate, Math.Min(GreatestEstimate, Caution * (1 - flanges)));
    }

    /// <summary>A section without fillets is taken as welded, and only its web counts along z.</summary>
    private static (double Y, double Z) Flanged(SectionDefinition section, double depth, double width)
    {
        double web = section.Web!.Value;
        double flange = section.Flange!.Value;
        double radius = section.Radius ?? 0;
        int sides = section.Shape == SectionShape.I ? 2 : 1;
        double flanges = 2 * width * flange;
        double between = (depth - 2 * flange) * web + sides * (2 - Math.PI / 2) * radius * radius;
        double intoFlanges = radius > 0 ? (web + sides * radius) * flange : 0;
        return (flanges / (flanges + between), (between + intoFlanges) / (flanges + between));
    }
}
