using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>The sections that have a name without being defined. docs/sections.md lists the names.</summary>
internal static class StandardSections
{
    /// <summary>The American angles end at 12 inches, and the metric ones start at 20 mm.</summary>
    private const double LongestInchLeg = 12;

    private static readonly SectionFamily InchAngles = new InchAngleFamily();

    private static readonly Dictionary<string, SectionFamily> Families = new(StringComparer.Ordinal)
    {
        ["CHS"] = new RoundTubeFamily(),
        ["SHS"] = new SquareTubeFamily(),
        ["RHS"] = new RectangularTubeFamily(),
        ["IPE"] = European("IPE ", SectionShape.I, EuropeanSizes.Ipe),
        ["HEA"] = European("HEA ", SectionShape.I, EuropeanSizes.Hea),
        ["HEB"] = European("HEB ", SectionShape.I, EuropeanSizes.Heb),
        ["HEM"] = European("HEM ", SectionShape.I, EuropeanSizes.Hem),
        ["UPE"] = European("UPE ", SectionShape.Channel, EuropeanSizes.Upe),
        ["W"] = new WideFlangeFamily(),
        ["L"] = new MetricAngleFamily(),
    };

    /// <summary>Other letters for the same families, from British and German practice.</summary>
    private static readonly Dictionary<string, string> Synonyms = new(StringComparer.Ordinal)
    {
        ["HFCHS"] = "CHS",
        ["HFSHS"] = "SHS",
        ["HFRHS"] = "RHS",
        ["RO"] = "CHS",
        ["IPB"] = "HEB",
        ["IPBL"] = "HEA",
        ["IPBV"] = "HEM",
        ["EA"] = "L",
        ["RSA"] = "L",
        ["UKA"] = "L",
    };

    /// <summary>The names that stand for all their sizes in a catalogue.</summary>
    public static IEnumerable<string> FamilyNames => Families.Keys;

    /// <summary>The section of a name in any spelling, under its canonical name and in a model's unit.</summary>
    public static SectionDefinition? Find(string name, AreaUnit unit) =>
        SectionName.Parse(name) is { } parsed ? Find(parsed)?.In(unit) : null;

    public static bool IsFamily(string name) =>
        SectionName.Parse(name) is { Numbers.Length: 0 } parsed && FamilyOf(parsed) is not null;

    /// <summary>The listed sizes of a family, by ascending area.</summary>
    public static IReadOnlyList<SectionDefinition>? Family(string name, AreaUnit unit)
    {
        if (SectionName.Parse(name) is not { Numbers.Length: 0 } parsed || FamilyOf(parsed) is not { } family)
            return null;
        return [.. family.Sizes.OrderBy(size => SectionProperties.Of(size.Section).Area).Select(size => size.In(unit))];
    }

    /// <summary>The standard name that was probably meant. Letters alone are taken for a family.</summary>
    public static string? Nearest(string name)
    {
        if (SectionName.Parse(name) is not { } parsed)
            return NearestInSpelling(name);
        if (parsed.Numbers.Length == 0)
            return Spelling.Nearest(parsed.Letters, FamilyNames);
        if (FamilyOf(parsed) is { } family)
            return (Find(parsed) ?? AsRectangularTube(parsed) ?? family.Nearest(parsed.Numbers))?.Section.Id;

        // The letters are wrong: prefer a family that has this very size.
        var fitting = FamilyNames.Where(letters => Find(parsed with { Letters = letters }) is not null);
        if (Spelling.Nearest(parsed.Letters, fitting) is { } meant)
            return Find(parsed with { Letters = meant })!.Section.Id;
        return NearestInSpelling(name);
    }

    /// <summary>
    /// Why a name with a family's letters is no section, as a clause; null if there is nothing to add.
    /// </summary>
    public static string? Explain(string name) =>
        SectionName.Parse(name) is { } parsed ? FamilyOf(parsed)?.Explain(parsed.Numbers) : null;

    private static StandardSize? Find(SectionName name) => FamilyOf(name)?.Find(name.Numbers);

    private static SectionFamily? FamilyOf(SectionName name)
    {
        string letters = Synonyms.TryGetValue(name.Letters, out string? usual) ? usual : name.Letters;
        if (letters == "L" && name.Numbers.Length > 0 && name.Numbers[0] <= LongestInchLeg)
            return InchAngles;
        return Families.TryGetValue(letters, out var family) ? family : null;
    }

    private static StandardSize? AsRectangularTube(SectionName name) =>
        FamilyOf(name) is TubeFamily ? Find(name with { Letters = "RHS" }) : null;

    private static string? NearestInSpelling(string? name) =>
        Spelling.Nearest(
            name ?? "",
            Families.Values.SelectMany(family => family.Sizes).Select(size => size.Section.Id)
        );

    private static FlangedFamily European(string prefix, SectionShape shape, string table) =>
        new(prefix, shape, table, AreaUnit.SquareMillimetre);
}
