using System.Text;

namespace Redundancy.Files;

/// <summary>What the tables of one model share while it is read.</summary>
internal sealed record TableContext(FileValue Root, Units? Units, FileLog Log, ValueReader Read)
{
    /// <summary>Whether the model states no units of its own, so that every heading must.</summary>
    public bool NeedsUnitsInHeadings { get; init; }

    public bool IsFormat1 => Root.Find("format") is not { Number: > 1 };

    /// <summary>That of the first node; 2 until the nodes have been read.</summary>
    public int Dimension => Root.Find("nodes") is { Items: [var first, ..] } && HasThreeCoordinates(first) ? 3 : 2;

    private static bool HasThreeCoordinates(FileValue node) =>
        Array.Exists(node.Items, item => item.Items.Length == 3 && Words.Fold(item.Key ?? "") == "at");
}

/// <summary>What the model says about how to read one table.</summary>
internal sealed class TableSettings
{
    private readonly ValueReader read;
    private readonly Dictionary<string, string> renamed = [];

    /// <param name="reference">The name of the file, or an opened object with the keys of a table.</param>
    /// <param name="kind">The kind of table.</param>
    /// <param name="context">The model.</param>
    public TableSettings(FileValue reference, TableKind kind, TableContext context)
    {
        Reference = reference;
        Kind = kind;
        Context = context;
        read = context.Read;
        DecimalMark = Mark(reference.Find("decimal"));
        Encoding = EncodingOf(reference.Find("encoding"));
        Ignored = [.. read.Ids(reference.Find("ignore")).Select(heading => Heading.Of(heading).Name)];
        RowIds = ZeroOrOne(reference.Find("rowIds"));
        Held = ZeroOrOne(reference.Find("held"));
        if (reference.Find("roller") is { } roller && read.Choice(roller, ModelKeys.Axes, "axis") is >= 0 and var axis)
            Roller = ModelKeys.Axes[axis];
        if (reference.Find("headings") is { } headings)
            Headings = Array.ConvertAll(read.Items(headings), ColumnName);
        foreach (var entry in Entries(reference.Find("columns")))
            renamed[entry.Key!.Trim()] = ColumnName(entry);
        foreach (var entry in Entries(reference.Find("defaults")))
            AddDefault(entry);

        const string Mend = "write \"format\": 2 in the model";
        if (
            context.IsFormat1
            && Array.Find(reference.Items, item => ModelKeys.OfFormat2.Contains(item.Key!)) is { } newer
        )
            context.Log.Add(FileRules.Format, newer, $"'{newer.Key}' is a key of format 2; {Mend}");
    }

    public FileValue Reference { get; }

    public TableKind Kind { get; }

    public TableContext Context { get; }

    /// <summary>
    /// The other kinds of table that the model reads from the same file, whose columns are no mistakes.
    /// </summary>
    public IReadOnlyList<TableKind> SharedWith { get; init; } = [];

    public char? DecimalMark { get; }

    public Encoding? Encoding { get; }

    /// <summary>The folded names of the columns to skip.</summary>
    public HashSet<string> Ignored { get; }

    /// <summary>The headings of a table that has none.</summary>
    public string[]? Headings { get; }

    /// <summary>The id of the first row, where row numbers are the ids.</summary>
    public int? RowIds { get; }

    /// <summary>Which of 0 and 1 means that a node is held.</summary>
    public int? Held { get; }

    /// <summary>The axis along which a roller holds its node.</summary>
    public string? Roller { get; }

    /// <summary>The value for a missing column or an empty cell, by the column's name.</summary>
    public Dictionary<string, FileValue> Defaults { get; } = [];

    /// <summary>Whether it is a sheet of a workbook that is the model itself.</summary>
    public bool IsOfWorkbook => Reference.File.Sheet is not null;

    /// <summary>What each heading means: what the model maps it to, or else itself.</summary>
    public Heading[] Meanings(Cell[] headings)
    {
        // A key that is one heading to the letter maps no other, so that 'A' and 'a' can be told apart.
        var loose = renamed
            .Where(pair => !Array.Exists(headings, cell => cell.Text == pair.Key))
            .ToLookup(pair => Heading.Of(pair.Key, Kind).Name, pair => pair.Value);
        return Array.ConvertAll(headings, cell => cell.IsBlank ? new("", null) : Meaning(cell.Text, loose));
    }

    private Heading Meaning(string text, ILookup<string, string> loose)
    {
        var own = Heading.Of(text, Kind);
        if ((renamed.GetValueOrDefault(text) ?? loose[own.Name].FirstOrDefault()) is not { } name)
            return own;
        var mapped = Heading.Of(name, Kind);
        return mapped with { Unit = mapped.Unit ?? own.Unit };
    }

    private char? Mark(FileValue? value)
    {
        string? mark = read.Text(value);
        if (mark is not (null or "." or ","))
            read.Wrong(value!, "\".\" or \",\"");
        return mark is "." or "," ? mark[0] : null;
    }

    private Encoding? EncodingOf(FileValue? value)
    {
        if (read.Text(value) is not { } name)
            return null;
        var encoding = TextDecoder.Named(name);
        if (encoding is null)
            read.Wrong(value!, "an encoding such as \"windows-1250\" or \"shift_jis\"");
        return encoding;
    }

    private int? ZeroOrOne(FileValue? value)
    {
        int? number = read.Integer(value);
        if (number is < 0 or > 1)
            read.Wrong(value!, "0 or 1");
        return number;
    }

    private FileValue[] Entries(FileValue? map)
    {
        if (map is { Kind: not ValueKind.Object })
            read.Wrong(map, "an object { … }");
        return map is { Kind: ValueKind.Object } ? map.Items : [];
    }

    /// <summary>A column's name with any unit, or "" for a column to skip.</summary>
    private string ColumnName(FileValue value)
    {
        string name = read.Text(value) ?? "";
        var heading = Heading.Of(name, Kind);
        if (heading.Name.Length > 0 && !heading.IsRemark && !Kind.Knows(heading.Name))
            RefuseColumn(value, name);
        return name;
    }

    private void AddDefault(FileValue entry)
    {
        if (Kind.Find(Words.Fold(entry.Key!)) is not { } column)
        {
            RefuseColumn(entry, entry.Key!);
            return;
        }

        if (column.IsNumber)
            read.Number(entry);
        else if (column.Kind == CellKind.Boolean)
            read.Boolean(entry);
        else
            entry.Text = read.Text(entry);
        Defaults[column.Name] = entry;
    }

    private void RefuseColumn(FileValue value, string name)
    {
        string offer = Words.Offer(Kind.Names, Words.Nearest(Kind.Names, name));
        Context.Log.Add(FileRules.UnknownKey, value, $"This kind of table has no column {Words.Quote(name)}{offer}");
    }
}
