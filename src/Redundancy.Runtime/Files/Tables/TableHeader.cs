namespace Redundancy.Files;

/// <summary>The heading row of a table: where it is, and what each of its columns means.</summary>
internal sealed class TableHeader
{
    private readonly Dictionary<string, int> positions = [];

    private TableHeader(TableSource source, TableSettings settings, TopLine line, Cell[] cells)
    {
        Source = source;
        Settings = settings;
        Line = line;
        Cells = cells;
        Headings = settings.Meanings(cells);
        Columns = [.. Headings.Select((heading, k) => IsSkipped(k) ? null : Kind.Find(heading.Name))];

        // Beside any one of Ux, Uy and Uz, all of Rx, Ry and Rz are rotations.
        static string Claim(Column column) => column.Within == TableColumns.HeldAlong ? column.Part : column.Name;
        var given = Columns.OfType<Column>().Select(Claim).ToHashSet();
        for (int k = 0; k < cells.Length; k++)
        {
            if (Columns[k] is null && !IsSkipped(k))
                Columns[k] = Kind.FindLoosely(Headings[k].Name)
                    .FirstOrDefault(column => !given.Contains(Claim(column)));
            if (Columns[k] is { } column)
                positions.TryAdd(column.Name, k);
        }
    }

    public TableSource Source { get; }

    public TableSettings Settings { get; }

    public TableKind Kind => Settings.Kind;

    /// <summary>The heading row; or the first row of data, where the model gives the headings.</summary>
    public TopLine Line { get; }

    public Cell[] Cells { get; }

    public Heading[] Headings { get; }

    /// <summary>The meaning of each cell; null for a column that is not read.</summary>
    public Column?[] Columns { get; }

    /// <summary>The position of a column that only counts the rows, or -1.</summary>
    public int Index { get; private set; } = -1;

    public FileSpan Start => new(Source.File, Line.Start, 0);

    private int RequiredCount => Kind.Columns.Count(column => column.Required && IsNamed(column));

    /// <summary>A heading row holds no numbers, unless it names all that is required.</summary>
    private bool IsPlausible =>
        RequiredCount == Kind.Columns.Count(column => column.Required)
        || !Cells.Where((cell, k) => Columns[k] is null && TableNumbers.IsNumber(cell.Text)).Any();

    /// <summary>
    /// The first line that names the most of the required columns, and then of the others. A title may stand above it.
    /// Null, with an error logged, if the table has no headings.
    /// </summary>
    public static TableHeader? Find(TableSource source, TableSettings settings)
    {
        var lines = source
            .TopLines()
            .Where(line => line.Cells.Count(cell => !cell.IsBlank) <= SourceFile.SheetWidth)
            .ToList();
        if (settings.Headings is { } stated)
        {
            if (MissingHeadings.FirstRow(lines, stated.Length) is { } first)
                return new(source, settings, first, Array.ConvertAll(stated, text => new Cell(text, first.Start)));
            settings.Context.Log.Add(FileRules.TableLayout, new FileSpan(source.File, 0, 0), $"The table has no rows");
            return null;
        }

        var headers = lines.Select(line => new TableHeader(source, settings, line, line.Cells));
        var best = headers
            .Where(header => header.positions.Count > 0 && header.IsPlausible && header.IsMoreThanAnId(lines))
            .MaxBy(header => (header.RequiredCount, header.positions.Count));
        if (best is not null)
            return best;

        // Headings in another language still stand above the first row.
        var top = MissingHeadings.FirstRow(lines, null);
        if (top is not null && MissingHeadings.LooksLikeHeadings(top, lines))
            return new(source, settings, top, top.Cells);
        MissingHeadings.Ask(source, settings, top);
        return null;
    }

    /// <summary>The position of a column, or -1.</summary>
    public int Position(string? name) => name is null ? -1 : positions.GetValueOrDefault(name, -1);

    /// <summary>Whether the table or the model gives a column.</summary>
    public bool Gives(string? name) =>
        name is not null
        && (
            Position(name) >= 0
            || Settings.Defaults.ContainsKey(name)
            || (name == Kind.Id.Name && Settings.RowIds is not null)
        );

    /// <summary>Whether a column is left out on purpose.</summary>
    public bool IsSkipped(int k) =>
        Headings[k] is { Name: "" } or { IsRemark: true }
        || Settings.Ignored.Contains(Heading.Of(Cells[k].Text).Name)
        || Settings.Ignored.Contains(Heading.Of(Cells[k].Text, Kind).Name);

    /// <summary>
    /// Finds the column that pandas, R and spreadsheets put first to count the rows. It gives the ids if nothing else
    /// does, but not the nodes of loads or supports.
    /// </summary>
    public void TakeIndex(List<Cell[]> rows)
    {
        int first = Array.FindIndex(Cells, cell => !cell.IsBlank);
        int index = first > 0 ? first - 1 : 0;
        bool IsFilled(Cell[] row) => index < row.Length && !row[index].IsBlank;
        if (
            Settings.Headings is not null
            || !Headings[index].IsIndex
            || Columns[index] is not null
            || !rows.TrueForAll(IsFilled)
        )
            return;
        if (Kind.Id.Name == "id" && !Gives("id"))
        {
            Columns[index] = Kind.Id;
            positions["id"] = index;
        }
        else if (rows.TrueForAll(row => row[index].Text.All(char.IsAsciiDigit)))
        {
            Index = index;
        }
    }

    /// <summary>
    /// The setting that skips a column. 'ignore' goes by folded names, so it would skip a namesake too.
    /// </summary>
    public Setting ToSkip(int k)
    {
        string text = Cells[k].Text;
        if (Cells.Count(cell => Heading.Of(cell.Text, Kind).Name == Heading.Of(text, Kind).Name) == 1)
            return new("ignore", text);
        return new("columns", "note", text);
    }

    public FileSpan Span(int k) => Settings.Headings is null ? Source.Span(Cells[k]) : Start;

    private bool IsNamed(Column column) => Position(column.Name) >= 0 || Position(column.Unless) >= 0;

    /// <summary>An id such as A or J, far down a table without headings, is no heading.</summary>
    private bool IsMoreThanAnId(List<TopLine> lines) =>
        positions.Count > 1 || Kind.Columns.Count(column => column.Required) == 1 || Line.Start == lines[0].Start;
}
