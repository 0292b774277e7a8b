using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>Draws each shape from its dimensions, with its fillets and rounded corners.</summary>
internal static class Outlines
{
    /// <summary>With this many chords to a quarter circle, second moments are right to about seven digits.</summary>
    private const int Chords = 32;

    private static readonly SectionPoint[] QuarterCircle = DrawQuarterCircle();

    /// <summary>A valid shape about its centroid, on its principal axes. An angle's y axis is the strong one.</summary>
    public static Outline Of(SectionDefinition section)
    {
        double depth = section.Diameter ?? section.Depth!.Value;
        double width = section.Diameter ?? section.Width!.Value;
        double radius = section.Radius ?? 0;
        return section.Shape switch
        {
            SectionShape.Round => new([Rectangle(depth, width, depth / 2)]),
            SectionShape.Flat => new([Rectangle(depth, width, 0)]),
            SectionShape.Chs => Tube(depth, width, section.Thickness!.Value, depth / 2),
            SectionShape.Rhs => Tube(depth, width, section.Thickness!.Value, radius),
            SectionShape.I => ISection(depth, width, section.Web!.Value, section.Flange!.Value, radius),
            SectionShape.Channel => Channel(depth, width, section.Web!.Value, section.Flange!.Value, radius),
            SectionShape.Angle => Angle(depth, width, section.Thickness!.Value, radius),
            _ => throw new ArgumentException("The section has no shape.", nameof(section)),
        };
    }

    /// <summary>
    /// The radius inside a tube's corner. The rule meets both standards: radii of 1.5 and 1 walls for a hot-finished
    /// tube (EN 10210-2), and concentric corners from 2 walls up for a cold-formed one (EN 10219-2).
    /// </summary>
    public static double InnerRadius(double depth, double width, double wall, double outerRadius)
    {
        double radius = Math.Max(outerRadius - wall, Math.Min(outerRadius / 1.5, wall));
        return Math.Min(radius, Math.Min(depth, width) / 2 - wall);
    }

    private static Outline Tube(double depth, double width, double wall, double radius)
    {
        var hole = Rectangle(depth - 2 * wall, width - 2 * wall, InnerRadius(depth, width, wall, radius));
        Array.Reverse(hole);
        return new Outline([Rectangle(depth, width, radius), hole]);
    }

    private static SectionPoint[] Rectangle(double depth, double width, double radius)
    {
        double y = width / 2;
        double z = depth / 2;
        return Ring([new(y, -z, radius), new(y, z, radius), new(-y, z, radius), new(-y, -z, radius)]);
    }

    private static Outline ISection(double depth, double width, double web, double flange, double radius)
    {
        var right = FlangedSide(depth, width / 2, web / 2, flange, radius);
        var left = right.Select(corner => corner with { Y = -corner.Y, Z = -corner.Z });
        return new Outline([Ring([.. right, .. left])]);
    }

    private static Outline Channel(double depth, double width, double web, double flange, double radius)
    {
        var open = FlangedSide(depth, width, web, flange, radius);
        return new Outline([Ring([.. open, new(0, depth / 2), new(0, -depth / 2)])]).Centred();
    }

    /// <summary>From the tip of the bottom flange, along the face of the web, to the tip of the top flange.</summary>
    private static Corner[] FlangedSide(double depth, double tip, double face, double flange, double radius)
    {
        double outer = depth / 2;
        double inner = outer - flange;
        return
        [
            new(tip, -outer),
            new(tip, -inner),
            new(face, -inner, radius),
            new(face, inner, radius),
            new(tip, inner),
            new(tip, outer),
        ];
    }

    /// <summary>The toes are rounded to half the root radius, as in EN 10056-1, where there is room for that.</summary>
    private static Outline Angle(double depth, double width, double thickness, double radius)
    {
        double flat = Math.Max(0, Math.Min(depth, width) - thickness - radius);
        double toe = Math.Min(radius / 2, Math.Min(thickness, flat));
        var ring = Ring([
            new(0, 0),
            new(width, 0),
            new(width, thickness, toe),
            new(thickness, thickness, radius),
            new(thickness, depth, toe),
            new(0, depth),
        ]);
        return new Outline([ring]).Centred().OnPrincipalAxes();
    }

    /// <summary>A polygon of right angles, each rounded to its radius.</summary>
    private static SectionPoint[] Ring(Corner[] corners)
    {
        var points = new List<SectionPoint>();
        for (int i = 0; i < corners.Length; i++)
        {
            var corner = corners[i];
            if (corner.Radius == 0)
            {
                points.Add(new SectionPoint(corner.Y, corner.Z));
                continue;
            }

            var back = corner.RadiusTowards(corners[(i + corners.Length - 1) % corners.Length]);
            var ahead = corner.RadiusTowards(corners[(i + 1) % corners.Length]);
            foreach (var (cos, sin) in QuarterCircle)
            {
                double y = corner.Y + back.Y * (1 - sin) + ahead.Y * (1 - cos);
                double z = corner.Z + back.Z * (1 - sin) + ahead.Z * (1 - cos);
                points.Add(new SectionPoint(y, z));
            }
        }

        return [.. points];
    }

    /// <summary>
    /// The inner points lie a little outside the unit circle, so that the chords enclose exactly π/4.
    /// </summary>
    private static SectionPoint[] DrawQuarterCircle()
    {
        const double Step = Math.PI / 2 / Chords;
        const int InnerChords = Chords - 2;

        // The fan of triangles has the area ½ sin(step) (2r + innerChords r²).
        double radius = (Math.Sqrt(1 + InnerChords * Math.PI / 2 / Math.Sin(Step)) - 1) / InnerChords;
        var inner = Enumerable
            .Range(1, Chords - 1)
            .Select(i => new SectionPoint(radius * Math.Cos(i * Step), radius * Math.Sin(i * Step)));
        return [new(1, 0), .. inner, new(0, 1)];
    }

    private sealed record Corner(double Y, double Z, double Radius = 0)
    {
        public SectionPoint RadiusTowards(Corner other) =>
            new(Radius * Math.Sign(other.Y - Y), Radius * Math.Sign(other.Z - Z));
    }
}
