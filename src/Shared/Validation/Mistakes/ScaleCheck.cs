using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Coordinates or areas in another unit than the model's, which show as members that nobody could build. An optimizer
/// leaves some areas at next to nothing, so no single member is ever too thin.
/// </summary>
internal static class ScaleCheck
{
    /// <summary>In metres. The bars of the largest bridges and offshore jackets are shorter.</summary>
    private const double LongestBar = 100;

    /// <summary>In metres: the longest free spans of rope.</summary>
    private const double LongestCable = 3_000;

    /// <summary>In metres. Even the members of a table-top model are longer.</summary>
    private const double LeastTypicalLength = 0.01;

    /// <summary>
    /// In metres. If stubby members are shorter than this, their length is at fault, or else their area.
    /// </summary>
    private const double ShortLength = 0.2;

    /// <summary>A member whose length is less than this many times √A is a block, and no bar.</summary>
    private const double LeastSlenderness = 3;

    /// <summary>In square metres: more than the section of any member, even of concrete.</summary>
    private const double LargestArea = 10;

    /// <summary>
    /// In square metres: 200 cm², a heavy steel section, which is what 200 mm² becomes when read as cm².
    /// </summary>
    private const double HeavyArea = 0.02;

    /// <summary>
    /// Heavy metal sections are hollow or open, so that their length is well over this many times √A.
    /// </summary>
    private const double LeastHeavySlenderness = 10;

    /// <summary>In pascals: stronger than any timber or concrete, whose sections are solid.</summary>
    private const double MetalStrength = 150e6;

    /// <summary>In square metres: 1 mm², a wire. Every area in m² is less than this when read as mm².</summary>
    private const double WireArea = 1e-6;

    /// <summary>Returns whether the coordinates and the areas are believable.</summary>
    public static bool Run(TrussDefinition truss, Sizes sizes, ProblemList problems) =>
        CheckLongMembers(truss, sizes, problems)
        && CheckShortMembers(truss, sizes, problems)
        && SectionUnitCheck.CheckSizes(truss, sizes, problems)
        && CheckThickMembers(truss, sizes, problems)
        && CheckThinMembers(truss, sizes, problems);

    /// <summary>Whether no member of these materials has such an area at such a length.</summary>
    public static bool IsTooThick(double area, double length, MaterialDefinition[] materials, Units units)
    {
        bool metal = materials.All(material => material.YieldStress * units.Pascals() > MetalStrength);
        bool heavy = metal && area * units.SquareMetres() > HeavyArea;
        return Slenderness(area, length, units) < (heavy ? LeastHeavySlenderness : LeastSlenderness);
    }

    private static bool CheckLongMembers(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        double Longest(int i) => sizes.Materials[i].CompressionYieldStress == 0 ? LongestCable : LongestBar;
        int[] tooLong = Members(truss, i => sizes.Lengths[i] * truss.Units.Metres() > Longest(i));
        if (tooLong.Length == 0)
            return true;
        var member = truss.MemberAt(tooLong[0]);
        string unit = truss.Units.LengthSymbol;
        problems.Add(
            Rules.CoordinateUnit,
            member.Path,
            $"{member.Subject} is {sizes.Lengths[tooLong[0]]:G6} {unit} long, which no real member is; write the "
                + $"coordinates in {unit}, or change the length unit"
                + $"{Names.Also(tooLong.Select(i => truss.Members[i].Id))}"
        );
        return false;
    }

    private static bool CheckShortMembers(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        var units = truss.Units;
        double metres = sizes.TypicalLength * units.Metres();
        bool stubby =
            metres < ShortLength && Slenderness(sizes.TypicalArea, sizes.TypicalLength, units) < LeastSlenderness;
        if (metres >= LeastTypicalLength && !stubby)
            return true;
        problems.Add(
            Rules.CoordinateUnit,
            "units.length",
            $"A typical member is only {sizes.TypicalLength:G6} {units.LengthSymbol} long, with an area of "
                + $"{sizes.TypicalArea:G6} {units.AreaSymbol}; write the coordinates in {units.LengthSymbol}, "
                + $"or change the length unit"
        );
        return false;
    }

    private static bool CheckThickMembers(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        var units = truss.Units;
        if (IsTooThick(sizes.TypicalArea, sizes.TypicalLength, sizes.Materials, units))
        {
            problems.Add(
                Rules.AreaUnit,
                "units.area",
                $"A typical member has an area of {sizes.TypicalArea:G6} {units.AreaSymbol}, which is too thick for "
                    + $"its length of {sizes.TypicalLength:G6} {units.LengthSymbol}; write the areas in "
                    + $"{units.AreaSymbol}, or change the area unit"
            );
            return false;
        }

        int[] tooThick = Members(truss, i => truss.Members[i].Area * units.SquareMetres() > LargestArea);
        if (tooThick.Length == 0)
            return true;
        var member = truss.MemberAt(tooThick[0]);
        problems.Add(
            Rules.AreaUnit,
            member.Key(truss.Members[tooThick[0]].AreaKey()),
            $"{member.Subject} has an area of {truss.Members[tooThick[0]].Area:G6} {units.AreaSymbol}, which no real "
                + $"member has; write it in {units.AreaSymbol}{Names.Also(tooThick.Select(i => truss.Members[i].Id))}"
        );
        return false;
    }

    /// <summary>Wires are believable where the loads are as slight, as they are in a study with unit loads.</summary>
    private static bool CheckThinMembers(TrussDefinition truss, Sizes sizes, ProblemList problems)
    {
        var units = truss.Units;
        double largest = truss.Members.Max(member => member.Area);
        double wire = WireArea / units.SquareMetres();
        if (largest == 0 || largest >= wire || sizes.AreaForLoads < wire)
            return true;
        problems.Add(
            Rules.AreaUnit,
            "units.area",
            $"The largest area is {largest:G6} {units.AreaSymbol}, a wire that is far too thin for the loads; "
                + $"write the areas in {units.AreaSymbol}, or change the area unit"
        );
        return false;
    }

    /// <summary>L/√A; infinite without an area.</summary>
    private static double Slenderness(double area, double length, Units units) =>
        length / Math.Sqrt(area * units.SquareLengthsPerArea());

    private static int[] Members(TrussDefinition truss, Func<int, bool> wanted) =>
        [.. Enumerable.Range(0, truss.Members.Count).Where(wanted)];
}
