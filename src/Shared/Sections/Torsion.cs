using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>Uniform (St Venant) torsion of a shape. Warping is free.</summary>
/// <param name="Constant">The torque per unit twist and shear modulus.</param>
/// <param name="Modulus">The torque per unit of the greatest shear stress, apart from the peaks in the fillets.</param>
internal readonly record struct Torsion(double Constant, double Modulus)
{
    /// <summary>
    /// The terms for a junction were fitted to rolled shapes. A fillet counts up to this many thicknesses.
    /// </summary>
    private const double LargestFillet = 2;

    public static Torsion Of(SectionDefinition section)
    {
        double depth = section.Diameter ?? section.Depth!.Value;
        double width = section.Diameter ?? section.Width!.Value;
        double radius = section.Radius ?? 0;
        return section.Shape switch
        {
            SectionShape.Round => Circular(depth, 0),
            SectionShape.Chs => Circular(depth, depth - 2 * section.Thickness!.Value),
            SectionShape.Flat => Rectangle(depth, width),
            SectionShape.Rhs => Box(depth, width, section.Thickness!.Value, radius),
            SectionShape.Angle => Angle(depth, width, section.Thickness!.Value, radius),
            _ => Flanged(section, depth, width),
        };
    }

    private static Torsion Circular(double outer, double inner)
    {
        double constant = Math.PI * (Math.Pow(outer, 4) - Math.Pow(inner, 4)) / 32;
        return new Torsion(constant, 2 * constant / outer);
    }

    /// <summary>Roark's fits to St Venant's series.</summary>
    private static Torsion Rectangle(double depth, double width)
    {
        double side = Math.Max(depth, width);
        double thickness = Math.Min(depth, width);
        double aspect = thickness / side;
        double constant = side * Math.Pow(thickness, 3) * (1.0 / 3 - 0.21 * aspect * (1 - Math.Pow(aspect, 4) / 12));
        double stress = 3 * (1 + aspect * (0.6095 + aspect * (0.8865 + aspect * (-1.8023 + aspect * 0.91))));
        return new Torsion(constant, side * thickness * thickness / stress);
    }

    /// <summary>Bredt's formula along the middle of the wall, plus the wall's own share, as in EN 10210-2.</summary>
    private static Torsion Box(double depth, double width, double wall, double radius)
    {
        double corner = (radius + Outlines.InnerRadius(depth, width, wall, radius)) / 2;
        double perimeter = 2 * (depth + width - 2 * wall) - 2 * corner * (4 - Math.PI);
        double enclosed = (depth - wall) * (width - wall) - corner * corner * (4 - Math.PI);
        double flow = 2 * enclosed * wall / perimeter;
        double constant = Math.Pow(wall, 3) * perimeter / 3 + 2 * flow * enclosed;
        return new Torsion(constant, constant / (wall + flow / wall));
    }

    /// <summary>The two legs and their junction, after El Darwish and Johnston (1965).</summary>
    private static Torsion Angle(double depth, double width, double thickness, double radius)
    {
        double fillet = Math.Min(radius, LargestFillet * thickness);
        double legs = (depth + width - thickness) * Math.Pow(thickness, 3) / 3 - 0.315 * Math.Pow(thickness, 4);
        double junction = (0.0768 + 0.0479 * fillet / thickness) * Math.Pow(CircleInL(thickness, thickness, fillet), 4);
        return new Torsion(legs + junction, (legs + junction) / thickness);
    }

    /// <summary>
    /// The web and flanges of an I section or a channel, and their junctions, after the same authors.
    /// </summary>
    private static Torsion Flanged(SectionDefinition section, double depth, double width)
    {
        double web = section.Web!.Value;
        double flange = section.Flange!.Value;
        double fillet = Math.Min(section.Radius ?? 0, LargestFillet * flange);
        double junction = section.Shape == SectionShape.I ? Tee(web, flange, fillet) : Ell(web, flange, fillet);

        // A web that is deep between the flanges has no free ends. The fits do not hold for a squat or a thick one.
        double clear = depth - 2 * flange;
        double constant = 2 * Rectangle(width, flange).Constant;
        if (web <= flange && flange <= clear)
            constant += clear * Math.Pow(web, 3) / 3 + 2 * Math.Max(junction, 0);
        else
            constant += Rectangle(clear, web).Constant;
        return new Torsion(constant, constant / Math.Max(web, flange));
    }

    private static double Tee(double web, double flange, double fillet)
    {
        double w = web / flange;
        double r = fillet / flange;
        double factor = -0.042 + 0.2204 * w + 0.1355 * r - 0.0865 * w * r - 0.0725 * w * w;
        double circle = (Math.Pow(flange + fillet, 2) + web * (fillet + web / 4)) / (2 * fillet + flange);
        return factor * Math.Pow(circle, 4);
    }

    private static double Ell(double web, double flange, double fillet)
    {
        double w = web / flange;
        double r = fillet / flange;
        double factor = -0.0908 + 0.2621 * w + 0.1231 * r - 0.0752 * w * r - 0.0945 * w * w;
        return factor * Math.Pow(CircleInL(web, flange, fillet), 4);
    }

    /// <summary>The diameter of the largest circle inside the corner where two plates meet.</summary>
    private static double CircleInL(double first, double second, double fillet) =>
        2 * (3 * fillet + first + second - Math.Sqrt(2 * (2 * fillet + first) * (2 * fillet + second)));
}
