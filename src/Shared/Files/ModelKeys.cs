namespace Redundancy.Files;

/// <summary>The keys of each object in a file, and the words of its choices in the order of their enums.</summary>
internal static class ModelKeys
{
    /// <summary>The newest format.</summary>
    public const int Format = 2;

    /// <summary>The keys that format 1 does not have, of all objects. No object of format 1 has one of them.</summary>
    public static readonly HashSet<string> OfFormat2 =
    [
        "sections",
        "actions",
        "partialFactor",
        "afterBuckling",
        "afterYield",
        "curve",
        "effectiveLengthFactorY",
        "effectiveLengthFactorZ",
        "lengthY",
        "lengthZ",
        "section",
        "tensionResistance",
        "compressionResistance",
        "permanentActions",
        "variableActions",
        "dynamicFactor",
        "catalogues",
        "supports",
        "sheet",
        "columns",
        "headings",
        "rowIds",
        "defaults",
        "held",
        "roller",
        "interaction",
        "shearModulus",
        "fixedRotation",
        "ends",
        "up",
        "moment",
        "member",
        "distributed",
    ];

    public static readonly string[] Root =
    [
        "$schema",
        "format",
        "name",
        "units",
        "materials",
        "sections",
        "nodes",
        "supports",
        "members",
        "actions",
        "loadCases",
        "loads",
        "damage",
        "interaction",
        "design",
    ];

    public static readonly string[] Units = ["length", "area", "force", "stress"];
    public static readonly string[] Material =
    [
        "id",
        "yieldStress",
        "compressionYieldStress",
        "youngsModulus",
        "shearModulus",
        "unitWeight",
        "partialFactor",
        "buckling",
        "afterBuckling",
        "afterYield",
    ];
    public static readonly string[] Buckling =
    [
        "effectiveLengthFactor",
        "secondMoment",
        "shapeFactor",
        "curve",
        "effectiveLengthFactorY",
        "effectiveLengthFactorZ",
        "lengthY",
        "lengthZ",
    ];
    public static readonly string[] Section =
    [
        "id",
        "shape",
        "diameter",
        "thickness",
        "depth",
        "width",
        "web",
        "flange",
        "radius",
        "area",
        "secondMomentY",
        "secondMomentZ",
        "torsionConstant",
        "plasticModulusY",
        "plasticModulusZ",
        "torsionModulus",
    ];
    public static readonly string[] Node = ["id", "at", "fixed", "fixedRotation", "rollerNormal", "maxDisplacement"];
    public static readonly string[] Axes = ["x", "y", "z"];
    public static readonly string[] Member =
    [
        "id",
        "from",
        "to",
        "area",
        "section",
        "material",
        "group",
        "minArea",
        "maxArea",
        "protected",
        "buckling",
        "tensionResistance",
        "compressionResistance",
        "ends",
        "up",
    ];
    public static readonly string[] Action = ["id", "selfWeight", "loads"];
    public static readonly string[] LoadCase =
    [
        "id",
        "maxEvents",
        "selfWeight",
        "permanent",
        "variable",
        "permanentActions",
        "variableActions",
    ];
    public static readonly string[] Load = ["node", "force", "moment", "member", "distributed"];
    public static readonly string[] Damage =
    [
        "maxEvents",
        "residual",
        "dynamicFactor",
        "eachMember",
        "events",
        "zones",
        "joints",
    ];
    public static readonly string[] Event = ["id", "members", "residual"];
    public static readonly string[] Zone = ["id", "at", "radius", "residual"];
    public static readonly string[] Joints = ["nodes", "residual"];
    public static readonly string[] Design = ["maxVolume", "requirements", "catalogues"];
    public static readonly string[] Requirement = ["measure", "limit", "maxEvents"];
    public static readonly string[] Table =
    [
        "file",
        "sheet",
        "decimal",
        "encoding",
        "ignore",
        "columns",
        "headings",
        "rowIds",
        "defaults",
        "held",
        "roller",
    ];

    public static readonly string[] LengthUnits = ["m", "cm", "mm", "in", "ft"];
    public static readonly string[] AreaUnits = ["m2", "cm2", "mm2", "in2", "ft2"];
    public static readonly string[] ForceUnits = ["N", "kN", "MN", "lbf", "kip"];
    public static readonly string[] StressUnits = ["Pa", "kPa", "MPa", "GPa", "psi", "ksi"];
    public static readonly string[] Measures =
    [
        "loadFactor",
        "compliance",
        "displacement",
        "stress",
        "collapseFactor",
        "stability",
    ];
    public static readonly string[] Curves = ["euler", "a0", "a", "b", "c", "d", "aisc", "none"];
    public static readonly string[] Shapes = ["chs", "rhs", "i", "angle", "channel", "round", "flat"];
    public static readonly string[] Interactions = ["section", "none"];

    /// <summary>The words for one end of a member, which also stand for both.</summary>
    public static readonly string[] Ends = ["pinned", "rigid"];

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
