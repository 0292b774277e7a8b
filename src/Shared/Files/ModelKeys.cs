namespace Redundancy.Files;

/// <summary>The keys of each object in format 1, and the words of its choices in the order of their enums.</summary>
internal static class ModelKeys
{
    public const int Format = 1;

    public static readonly string[] Root =
    [
        "$schema",
        "format",
        "name",
        "units",
        "materials",
        "nodes",
        "members",
        "loadCases",
        "loads",
        "damage",
        "design",
    ];

    public static readonly string[] Units = ["length", "area", "force", "stress"];
    public static readonly string[] Material =
    [
        "id",
        "yieldStress",
        "compressionYieldStress",
        "youngsModulus",
        "unitWeight",
        "buckling",
    ];
    public static readonly string[] Buckling = ["effectiveLengthFactor", "secondMoment", "shapeFactor"];
    public static readonly string[] Node = ["id", "at", "fixed", "rollerNormal", "maxDisplacement"];
    public static readonly string[] Axes = ["x", "y", "z"];
    public static readonly string[] Member =
    [
        "id",
        "from",
        "to",
        "area",
        "material",
        "group",
        "minArea",
        "maxArea",
        "protected",
        "buckling",
    ];
    public static readonly string[] LoadCase = ["id", "selfWeight", "permanent", "variable"];
    public static readonly string[] Load = ["node", "force"];
    public static readonly string[] Damage = ["maxEvents", "residual", "eachMember", "events", "zones", "joints"];
    public static readonly string[] Event = ["id", "members", "residual"];
    public static readonly string[] Zone = ["id", "at", "radius", "residual"];
    public static readonly string[] Joints = ["nodes", "residual"];
    public static readonly string[] Design = ["maxVolume", "requirements"];
    public static readonly string[] Requirement = ["measure", "limit", "maxEvents"];
    public static readonly string[] Table = ["file", "decimal", "encoding", "ignore"];

    public static readonly string[] LengthUnits = ["m", "cm", "mm", "in", "ft"];
    public static readonly string[] AreaUnits = ["m2", "cm2", "mm2", "in2", "ft2"];
    public static readonly string[] ForceUnits = ["N", "kN", "MN", "lbf", "kip"];
    public static readonly string[] StressUnits = ["Pa", "kPa", "MPa", "GPa", "psi", "ksi"];
    public static readonly string[] Measures = ["loadFactor", "compliance", "displacement", "stress"];

    /// <summary>
    /// The index of a word among the choices, or -1. Letter case is free, except where it spells milli for mega.
    /// </summary>
    public static int Choose(string[] choices, string word)
    {
        if (word.Trim() is "mN" or "mPa")
            return -1;
        int index = Words.IndexOf(choices, word);
        return index >= 0 ? index : Array.IndexOf(choices, Synonym(Words.Fold(word)));
    }

    private static string? Synonym(string folded) =>
        folded switch
        {
            "n/m2" => "Pa",
            "kn/m2" => "kPa",
            "n/mm2" or "mn/m2" => "MPa",
            "kn/mm2" => "GPa",
            "lb" or "lbs" => "lbf",
            "kips" => "kip",
            _ => null,
        };
}
