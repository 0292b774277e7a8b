using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>A plate of a section, with its ratio of width to thickness and the most that a code allows.</summary>
/// <param name="Name">"wall", "web", "flange" or "leg".</param>
/// <param name="Ratio">Its width over its thickness, as the code measures it.</param>
/// <param name="Limit">The ratio above which it buckles before it yields.</param>
/// <param name="Clause">Where the limit comes from.</param>
internal sealed record Plate(string Name, double Ratio, double Limit, string Clause);

/// <summary>
/// Whether a plate of a section buckles in uniform compression before the section yields: class 4 of EN 1993-1-1, or a
/// slender element of AISC 360. The codes then take an effective area, and this library does not.
/// </summary>
internal static class LocalBuckling
{
    private const string EurocodeClause = "class 3 in EN 1993-1-1, table 5.2";
    private const string HingeClause = "class 2 in EN 1993-1-1, table 5.2";
    private const string AiscClause = "a nonslender element in AISC 360, table B4.1a";

    /// <summary>The yield strain of S235, at which the Eurocode's ε is 1.</summary>
    private const double ReferenceStrain = 235.0 / 210_000;

    /// <summary>The plate that is furthest over its limit; null if none is, or if the section has no shape.</summary>
    /// <param name="section">A valid section.</param>
    /// <param name="yieldStress">The yield stress in compression, before any partial factor.</param>
    /// <param name="modulus">Young's modulus, in the same unit.</param>
    /// <param name="aisc">Whether AISC 360 applies, and not the Eurocode.</param>
    public static Plate? SlenderPlate(SectionDefinition section, double yieldStress, double modulus, bool aisc)
    {
        double strain = yieldStress / modulus;
        return FurthestOver(aisc ? AiscPlates(section, strain) : EurocodePlates(section, strain));
    }

    /// <summary>
    /// The plate that is furthest over the limit of class 2, so that it buckles before the section reaches its plastic
    /// moment; null if none is, or if the section has no shape.
    /// </summary>
    /// <param name="section">A valid section.</param>
    /// <param name="strain">The yield stress in compression over Young's modulus.</param>
    /// <param name="pushedArea">The axial compression over that yield stress; negative in tension.</param>
    /// <param name="bendsAboutZ">
    /// Whether a moment about z puts a whole side of a tube or a channel in compression.
    /// </param>
    public static Plate? PlateAgainstHinge(
        SectionDefinition section,
        double strain,
        double pushedArea,
        bool bendsAboutZ
    )
    {
        double epsilon = Math.Sqrt(ReferenceStrain / strain);
        Plate Limited(string name, double? ratio, double factor) =>
            new(name, ratio!.Value, factor * epsilon, HingeClause);

        // The axial force takes the middle of the webs, and so sets the share of their depth that is in compression.
        Plate Web(double ratio, double thickness, int webs)
        {
            bool isSide = bendsAboutZ && section.Shape != SectionShape.I;
            double share = isSide ? 1 : Math.Min(1, 0.5 + pushedArea / (2 * webs * ratio * thickness * thickness));
            return Limited("web", ratio, share > 0.5 ? 456 / (13 * share - 1) : 41.5 / Math.Max(0, share));
        }

        double? outstand = (section.Width - section.Web) / (section.Shape == SectionShape.I ? 2 : 1);
        Plate[] plates = section.Shape switch
        {
            SectionShape.Chs => [Limited("wall", section.Diameter / section.Thickness, 70 * epsilon)],
            SectionShape.Rhs =>
            [
                Web(WallRatio(section, section.Depth!.Value), section.Thickness!.Value, webs: 2),
                Limited("flange", WallRatio(section, section.Width!.Value), 38),
            ],
            SectionShape.I or SectionShape.Channel =>
            [
                Web(WebRatio(section), section.Web!.Value, webs: 1),
                Limited("flange", (outstand - (section.Radius ?? 0)) / section.Flange, 10),
            ],
            SectionShape.Angle =>
            [
                Limited(
                    "leg",
                    (LongerSide(section) - section.Thickness - (section.Radius ?? 0)) / section.Thickness,
                    10
                ),
            ],
            _ => [],
        };
        return FurthestOver(plates);
    }

    private static Plate? FurthestOver(Plate[] plates) =>
        plates
            .Where(plate => plate.Ratio > plate.Limit)
            .OrderByDescending(plate => plate.Ratio / plate.Limit)
            .FirstOrDefault();

    private static Plate[] EurocodePlates(SectionDefinition section, double strain)
    {
        double epsilon = Math.Sqrt(ReferenceStrain / strain);
        Plate Limited(string name, double? ratio, double factor) =>
            new(name, ratio!.Value, factor * epsilon, EurocodeClause);

        double? outstand = (section.Width - section.Web) / (section.Shape == SectionShape.I ? 2 : 1);
        return section.Shape switch
        {
            SectionShape.Chs => [Limited("wall", section.Diameter / section.Thickness, 90 * epsilon)],
            SectionShape.Rhs => [Limited("wall", WallRatio(section, LongerSide(section)), 42)],
            SectionShape.I or SectionShape.Channel =>
            [
                Limited("web", WebRatio(section), 42),
                Limited("flange", (outstand - (section.Radius ?? 0)) / section.Flange, 14),
            ],
            SectionShape.Angle =>
            [
                Limited("leg", LongerSide(section) / section.Thickness, 15),
                Limited("leg", (section.Depth + section.Width) / (2 * section.Thickness), 11.5),
            ],
            _ => [],
        };
    }

    private static Plate[] AiscPlates(SectionDefinition section, double strain)
    {
        double root = Math.Sqrt(1 / strain);
        Plate Limited(string name, double? ratio, double factor) => new(name, ratio!.Value, factor * root, AiscClause);

        double? outstand = section.Width / (section.Shape == SectionShape.I ? 2 : 1);
        return section.Shape switch
        {
            SectionShape.Chs => [Limited("wall", section.Diameter / section.Thickness, 0.11 * root)],
            SectionShape.Rhs => [Limited("wall", WallRatio(section, LongerSide(section)), 1.40)],
            SectionShape.I or SectionShape.Channel =>
            [
                Limited("web", WebRatio(section), 1.49),
                Limited("flange", outstand / section.Flange, AiscFlangeFactor(section)),
            ],
            SectionShape.Angle => [Limited("leg", LongerSide(section) / section.Thickness, 0.45)],
            _ => [],
        };
    }

    /// <summary>A section without fillets is taken as welded, and its flanges have the lower limit of case 2.</summary>
    private static double AiscFlangeFactor(SectionDefinition section)
    {
        if (section.Radius > 0)
            return 0.56;
        double restraint = 4 / Math.Sqrt(WebRatio(section));
        return 0.64 * Math.Sqrt(Math.Max(0.35, Math.Min(restraint, 0.76)));
    }

    private static double LongerSide(SectionDefinition section) => Math.Max(section.Depth!.Value, section.Width!.Value);

    /// <summary>The flat between the corners, which is the side less three walls for a hot-finished tube.</summary>
    private static double WallRatio(SectionDefinition section, double side)
    {
        double wall = section.Thickness!.Value;
        return (side - 2 * Math.Max(wall, section.Radius ?? 0)) / wall;
    }

    /// <summary>The flat between the fillets.</summary>
    private static double WebRatio(SectionDefinition section) =>
        (section.Depth!.Value - 2 * section.Flange!.Value - 2 * (section.Radius ?? 0)) / section.Web!.Value;
}
