namespace Redundancy.Files;

internal enum CellKind
{
    Text,
    Boolean,
    Number,
    Length,
    Area,
    Force,
}

/// <summary>A column that a table may have.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Kind">What its cells hold.</param>
/// <param name="Required">Whether every row needs it.</param>
/// <param name="Aliases">Other headings, folded and parted by spaces.</param>
internal sealed record Column(string Name, CellKind Kind, bool Required = false, string Aliases = "")
{
    private readonly string[] aliases = Aliases.Split(' ');

    /// <summary>The key of the vector or object that the column is a part of, if any.</summary>
    public string? Within { get; init; }

    /// <summary>The key in the row, or in the object <see cref="Within"/>; null for a component of a vector.</summary>
    public string? Key { get; init; } = Name;

    /// <summary>For a required column, another that may stand in its place, in a row or in the whole table.</summary>
    public string? Unless { get; init; }

    /// <summary>For a value of a cross-section, its power of the length whose square is the area unit.</summary>
    public int? SectionPower { get; init; }

    public bool IsNumber => Kind >= CellKind.Number;

    public bool Answers(string folded) =>
        folded.Length > 0 && (folded.Equals(Name, StringComparison.OrdinalIgnoreCase) || aliases.Contains(folded));
}

/// <summary>The columns of each table, and the keys of the model file that they stand for.</summary>
internal static class TableColumns
{
    public static readonly Column[] Nodes =
    [
        new("id", CellKind.Text, true, "node nodeid name"),
        new("x", CellKind.Length, true) { Within = "at", Key = null },
        new("y", CellKind.Length, true) { Within = "at", Key = null },
        new("z", CellKind.Length) { Within = "at", Key = null },
        new("fixed", CellKind.Text),
        .. ModelKeys.Axes.Select(axis => new Column("rollerNormal" + axis.ToUpperInvariant(), CellKind.Number)
        {
            Within = "rollerNormal",
            Key = null,
        }),
        .. ModelKeys.Axes.Select(axis => new Column("maxDisplacement" + axis.ToUpperInvariant(), CellKind.Length)
        {
            Within = "maxDisplacement",
            Key = axis,
        }),
    ];

    public static readonly Column[] Members =
    [
        new("id", CellKind.Text, true, "member memberid name"),
        new("from", CellKind.Text, true, "fromnode start startnode node1 nodei"),
        new("to", CellKind.Text, true, "tonode end endnode node2 nodej"),
        new("area", CellKind.Area, true) { Unless = "section" },
        new("section", CellKind.Text, false, "profile crosssection"),
        new("material", CellKind.Text),
        new("group", CellKind.Text),
        new("minArea", CellKind.Area),
        new("maxArea", CellKind.Area),
        new("protected", CellKind.Boolean),
        .. ModelKeys.Buckling.Select(BucklingColumn),
        new("tensionResistance", CellKind.Force),
        new("compressionResistance", CellKind.Force),
    ];

    public static readonly Column[] Sections =
    [
        new("id", CellKind.Text, true, "section name designation"),
        new("shape", CellKind.Text),
        .. OfSection(1, "diameter", "thickness", "depth", "width", "web", "flange", "radius"),
        new("area", CellKind.Area),
        .. OfSection(4, "secondMomentY", "secondMomentZ", "torsionConstant"),
        .. OfSection(3, "plasticModulusY", "plasticModulusZ", "torsionModulus"),
    ];

    /// <summary>The loads of one action, or the permanent or the variable ones of one load case.</summary>
    public static readonly Column[] Loads =
    [
        new("node", CellKind.Text, true, "nodeid"),
        new("fx", CellKind.Force, true, "forcex") { Within = "force", Key = null },
        new("fy", CellKind.Force, true, "forcey") { Within = "force", Key = null },
        new("fz", CellKind.Force, false, "forcez") { Within = "force", Key = null },
    ];

    /// <summary>The loads of every load case and action.</summary>
    public static readonly Column[] AllLoads =
    [
        new("loadCase", CellKind.Text, true, "case") { Unless = "action" },
        new("kind", CellKind.Text, true, "type") { Unless = "action" },
        new("action", CellKind.Text),
        .. Loads,
    ];

    /// <summary>Headings of columns that are for people only.</summary>
    public static bool IsRemark(string folded) =>
        folded is "note" or "notes" or "comment" or "comments" or "remark" or "remarks" or "description";

    /// <summary>A heading's folded name and its unit, if it has the form "x (m)" or "Area [mm²]".</summary>
    public static (string Name, string? Unit) Split(string heading)
    {
        heading = heading.TrimStart('#');
        int open = heading.AsSpan().IndexOfAny("([（");
        return open > 0 && heading[^1] is ')' or ']' or '）'
            ? (Words.Fold(heading[..open]), heading[(open + 1)..^1].Trim())
            : (Words.Fold(heading), null);
    }

    private static Column BucklingColumn(string key)
    {
        var kind = key switch
        {
            "curve" => CellKind.Text,
            "lengthY" or "lengthZ" => CellKind.Length,
            _ => CellKind.Number,
        };
        return new(key, kind, false, "buckling" + Words.Fold(key))
        {
            Within = "buckling",
            SectionPower = key == "secondMoment" ? 4 : null,
        };
    }

    private static IEnumerable<Column> OfSection(int power, params string[] keys) =>
        keys.Select(key => new Column(key, CellKind.Number) { SectionPower = power });
}
