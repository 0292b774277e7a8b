using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>The part of a section that carries shear, after EN 1993-1-1, 6.2.6.</summary>
internal static class ShearAreas
{
    /// <summary>
    /// The share that is taken for a section without a shape. The web of a heavy column section has about this much,
    /// and nearly every other section more. The manual states it.
    /// </summary>
    public const double Estimate = 0.2;

    /// <summary>The shear areas along y and along z, as shares of the area.</summary>
    public static (double Y, double Z) SharesOf(SectionDefinition section)
    {
        double depth = section.Depth ?? 0;
        double width = section.Width ?? 0;
        return section.Shape switch
        {
            null => (Estimate, Estimate),
            SectionShape.Round or SectionShape.Flat => (1, 1),
            SectionShape.Chs => (2 / Math.PI, 2 / Math.PI),
            SectionShape.Rhs => (width / (width + depth), depth / (width + depth)),

            // The code has no rule for an angle. Its shorter leg is taken for either axis.
            SectionShape.Angle => (Math.Min(depth, width) / (width + depth), Math.Min(depth, width) / (width + depth)),
            _ => Flanged(section, depth, width),
        };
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
