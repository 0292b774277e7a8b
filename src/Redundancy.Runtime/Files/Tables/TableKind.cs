namespace Redundancy.Files;

/// <summary>The columns that one kind of table may have. The first is the id, or the node, of each row.</summary>
internal sealed class TableKind
{
    private readonly Dictionary<string, Column> byHeading = [];
    private readonly ILookup<string, Column> byLooseHeading;

    public TableKind(Column[] columns)
    {
        Columns = columns;
        Names = Array.ConvertAll(columns, column => column.Name);
        foreach (var column in columns)
        {
            foreach (string heading in Split(column.Aliases).Prepend(Words.Fold(column.Name)))
                byHeading.TryAdd(heading, column);
        }

        byLooseHeading = columns
            .SelectMany(column => Split(column.LooseAliases), (column, heading) => (column, heading))
            .ToLookup(pair => pair.heading, pair => pair.column);
    }

    public Column[] Columns { get; }

    public string[] Names { get; }

    /// <summary>The column that row numbers can stand in for.</summary>
    public Column Id => Columns[0];

    /// <summary>The usual order of the columns after the id, to offer for a table without headings.</summary>
    public string[] UsualOrder { get; init; } = [];

    /// <summary>The column with a folded heading, or null.</summary>
    public Column? Find(string heading) => byHeading.GetValueOrDefault(heading);

    /// <summary>The columns that a folded heading may mean, the likeliest first.</summary>
    public IEnumerable<Column> FindLoosely(string heading) => byLooseHeading[heading];

    public bool Knows(string heading) => byHeading.ContainsKey(heading) || byLooseHeading.Contains(heading);

    private static string[] Split(string headings) => headings.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
