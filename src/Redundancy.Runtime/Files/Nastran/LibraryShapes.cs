using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// The shapes of PBARL and PBEAML. One that a model knows keeps its dimensions. Another is added up from its plates.
/// </summary>
internal static class LibraryShapes
{
    /// <summary>A product of inertia below this share of I1 + I2 is the rounding of a symmetric section.</summary>
    private const double Symmetric = 1e-12;

    /// <summary>0 for a shape that is not supported.</summary>
    public static int DimensionCount(string type) =>
        type switch
        {
            "ROD" => 1,
            "TUBE" or "TUBE2" or "BAR" => 2,
            "BOX" or "I1" or "H" or "CHAN" or "CHAN1" or "CHAN2" or "L" or "T" or "T1" or "T2" or "Z" or "CROSS" => 4,
            "I" => 6,
            _ => 0,
        };

    /// <summary>Whether the shear centre, through which a CBEAM runs, is not the centroid.</summary>
    public static bool IsOffCentre(string type, DeckSection section) =>
        type is "CHAN" or "CHAN1" or "CHAN2" or "T" or "T1" or "T2"
        || (type == "I" && section.Definition.Shape is null);

    public static SectionDefinition Circular(SectionDefinition named, double diameter, double wall) =>
        wall == diameter / 2
            ? named with
            {
                Shape = SectionShape.Round,
                Diameter = diameter,
            }
            : named with
            {
                Shape = SectionShape.Chs,
                Diameter = diameter,
                Thickness = wall,
            };

    /// <summary>Null if the dimensions make no such shape.</summary>
    /// <param name="card">The property card.</param>
    /// <param name="named">A definition with nothing but its id.</param>
    /// <param name="type">A supported shape.</param>
    /// <param name="d">DIM1, DIM2 and so on.</param>
    public static DeckSection? Of(Card card, SectionDefinition named, string type, double[] d)
    {
        DeckSection? Round(double radius, double wall) =>
            wall > 0 && wall <= radius ? new(card, Circular(named, 2 * radius, wall)) : null;
        DeckSection? Walled(SectionShape shape, double depth, double width, double wall) =>
            wall > 0 && wall < Math.Min(depth, width)
                ? new(card, named with { Shape = shape, Depth = depth, Width = width, Thickness = wall })
                {
                    IsSkew = shape == SectionShape.Angle,
                }
                : null;
        DeckSection? Flanged(
            SectionShape shape,
            double depth,
            double width,
            double web,
            double flange,
            bool turned = false
        ) =>
            web > 0 && web < width && flange > 0 && 2 * flange < depth
                ? new(card, named with { Shape = shape, Depth = depth, Width = width, Web = web, Flange = flange })
                {
                    IsTurned = turned,
                }
                : null;

        return type switch
        {
            "ROD" => Round(d[0], d[0]),
            "TUBE" => Round(d[0], d[0] - d[1]),
            "TUBE2" => Round(d[0], d[1]),
            "BAR" => new(card, named with { Shape = SectionShape.Flat, Depth = d[1], Width = d[0] }),
            "BOX" when 2 * d[3] >= d[0] => null,
            "BOX" when d[2] == d[3] => Walled(SectionShape.Rhs, d[1], d[0], d[2]),
            "L" when d[2] == d[3] => Walled(SectionShape.Angle, d[1], d[0], d[2]),
            "I" when d[1] == d[2] && d[4] == d[5] => Flanged(SectionShape.I, d[0], d[1], d[3], d[4]),
            "I1" => Flanged(SectionShape.I, d[3], d[0] + d[1], d[1], (d[3] - d[2]) / 2),
            "H" => Flanged(SectionShape.I, d[0] + d[1], d[2], d[3], d[1] / 2, turned: true),
            "CHAN" => Flanged(SectionShape.Channel, d[1], d[0], d[2], d[3]),
            "CHAN1" => Flanged(SectionShape.Channel, d[3], d[0] + d[1], d[1], (d[3] - d[2]) / 2),
            "CHAN2" => Flanged(SectionShape.Channel, d[3], d[2], d[1], d[0], turned: true),
            _ => OfPlates(card, named, Plates(type, d), type == "BOX" ? BoxTorsion(d[0], d[1], d[2], d[3]) : null),
        };
    }

    /// <summary>A mirror image has the same properties, so T and T2 are alike.</summary>
    private static Plate[] Plates(string type, double[] d) =>
        type switch
        {
            "BOX" =>
            [
                Plate.Centred(0, d[2], d[0]),
                new(d[2], d[1] - d[2], -d[0] / 2, d[3] - d[0] / 2),
                new(d[2], d[1] - d[2], d[0] / 2 - d[3], d[0] / 2),
                Plate.Centred(d[1] - d[2], d[1], d[0]),
            ],
            "L" => [new(0, d[2], 0, d[0]), new(d[2], d[1], 0, d[3])],
            "I" =>
            [
                Plate.Centred(0, d[4], d[1]),
                Plate.Centred(d[4], d[0] - d[5], d[3]),
                Plate.Centred(d[0] - d[5], d[0], d[2]),
            ],
            "T1" => [new(-d[0] / 2, d[0] / 2, 0, d[2]), new(-d[3] / 2, d[3] / 2, d[2], d[2] + d[1])],
            "Z" =>
            [
                new(-d[3] / 2, -d[2] / 2, d[1], d[1] + d[0]),
                new(-d[3] / 2, d[3] / 2, 0, d[1]),
                new(d[2] / 2, d[3] / 2, -d[0], 0),
            ],
            "CROSS" =>
            [
                Plate.Centred(-d[2] / 2, -d[3] / 2, d[1]),
                Plate.Centred(-d[3] / 2, d[3] / 2, d[0] + d[1]),
                Plate.Centred(d[3] / 2, d[2] / 2, d[1]),
            ],
            _ => [Plate.Centred(0, d[2], d[0]), Plate.Centred(d[2], d[1], d[3])],
        };

    /// <summary>Bredt's formulas on the middle line of the walls.</summary>
    private static (double Constant, double Modulus) BoxTorsion(double width, double depth, double flange, double web)
    {
        double enclosed = (width - web) * (depth - flange);
        double circuit = 2 * ((width - web) / flange + (depth - flange) / web);
        return (4 * enclosed * enclosed / circuit, 2 * enclosed * Math.Min(flange, web));
    }

    private static DeckSection? OfPlates(
        Card card,
        SectionDefinition named,
        Plate[] plates,
        (double Constant, double Modulus)? closed
    )
    {
        if (plates.Any(plate => plate.Thickness <= 0))
            return null;
        double area = plates.Sum(plate => plate.Area);
        double y = plates.Sum(plate => plate.Area * plate.Y) / area;
        double z = plates.Sum(plate => plate.Area * plate.Z) / area;
        double aboutY = plates.Sum(plate => plate.Area * (Math.Pow(plate.Y - y, 2) + plate.Depth * plate.Depth / 12));
        double aboutZ = plates.Sum(plate => plate.Area * (Math.Pow(plate.Z - z, 2) + plate.Width * plate.Width / 12));
        double product = plates.Sum(plate => plate.Area * (plate.Y - y) * (plate.Z - z));

        // An open section of thin plates has J = Σ b t³ / 3, and its greatest stress in the thickest.
        double open = plates.Sum(plate => plate.Area * plate.Thickness * plate.Thickness / 3);
        var properties = named with
        {
            Area = area,
            SecondMomentY = aboutY,
            SecondMomentZ = aboutZ,
            TorsionConstant = closed?.Constant ?? open,
            TorsionModulus = closed?.Modulus ?? open / plates.Max(plate => plate.Thickness),
        };
        var reach = (
            plates.Max(plate => Math.Abs(plate.Y - y) + plate.Depth / 2),
            plates.Max(plate => Math.Abs(plate.Z - z) + plate.Width / 2)
        );
        bool isSymmetric = Math.Abs(product) <= Symmetric * (aboutY + aboutZ);
        return DeckSection.OfProperties(card, properties, isSymmetric ? 0 : product, reach) with
        {
            BeamNotes = ["has a shape that a model lacks; its plastic moduli were taken as the smaller elastic ones"],
        };
    }

    /// <summary>A rectangle in the element's y and z.</summary>
    private readonly record struct Plate(double Bottom, double Top, double Left, double Right)
    {
        public double Depth => Top - Bottom;

        public double Width => Right - Left;

        public double Thickness => Math.Min(Depth, Width);

        public double Area => Depth * Width;

        public double Y => (Bottom + Top) / 2;

        public double Z => (Left + Right) / 2;

        public static Plate Centred(double bottom, double top, double width) => new(bottom, top, -width / 2, width / 2);
    }
}
