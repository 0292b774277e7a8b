namespace Redundancy.Files;

/// <summary>What the cells of a column hold. From <see cref="Length"/> on, the numbers have a unit.</summary>
internal enum CellKind
{
    Text,
    Boolean,
    Number,
    Length,
    Area,
    Force,
    Stress,
    Moment,
    ForcePerLength,
    UnitWeight,

    /// <summary>A dimension of a cross-section, in the length whose square is the area unit.</summary>
    SectionLength,
    SectionModulus,
    SecondMoment,
}

/// <summary>A column that a table may have.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Kind">What its cells hold.</param>
/// <param name="Aliases">Other headings, folded and parted by spaces.</param>
internal sealed record Column(string Name, CellKind Kind, string Aliases = "")
{
    /// <summary>Whether every row needs it.</summary>
    public bool Required { get; init; }

    /// <summary>For a required column, another that may stand in its place, in a row or in the whole table.</summary>
    public string? Unless { get; init; }

    /// <summary>Headings that mean this column only where no other heading does.</summary>
    public string LooseAliases { get; init; } = "";

    /// <summary>The key of the vector or object that the column is a part of, if any.</summary>
    public string? Within { get; init; }

    /// <summary>The key in the row, or in the object <see cref="Within"/>; null for a component of a vector.</summary>
    public string? Key { get; init; } = Name;

    /// <summary>For a component of a vector, its index.</summary>
    public int Axis { get; init; }

    public bool BlankIsZero { get; init; }

    /// <summary>The key of the row that it fills, alone or with others.</summary>
    public string Part => Within ?? Name;

    public bool IsNumber => Kind >= CellKind.Number;

    public bool IsLoad => Within is "force" or "moment" or "distributed" or LoadRows.OneComponent;

    /// <summary>The three columns of a vector.</summary>
    /// <param name="key">The key of the vector.</param>
    /// <param name="kind">What it holds.</param>
    /// <param name="name">The heading, with * for the axis.</param>
    /// <param name="aliases">Other headings, in the same form.</param>
    public static Column[] Vector(string key, CellKind kind, string name, string aliases = "") =>
        [
            .. ModelKeys.Axes.Select(
                (axis, index) =>
                    new Column(Heading(name, axis), kind, aliases.Replace('*', axis[0]))
                    {
                        Within = key,
                        Key = null,
                        Axis = index,
                    }
            ),
        ];

    /// <summary>The three columns of an object with the keys x, y and z.</summary>
    public static Column[] ByAxis(string key, CellKind kind, string name, string aliases = "") =>
        [.. Vector(key, kind, name, aliases).Select(column => column with { Key = ModelKeys.Axes[column.Axis] })];

    /// <summary>As in fx and upX.</summary>
    private static string Heading(string pattern, string axis) =>
        pattern.Replace("*", pattern.Length > 2 ? axis.ToUpperInvariant() : axis, StringComparison.Ordinal);
}
