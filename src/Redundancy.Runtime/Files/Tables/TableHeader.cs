namespace Redundancy.Files;

/// <summary>
/// The heading row of a table: where it is, which separator it uses, and what each of its columns means.
/// </summary>
internal sealed class TableHeader
{
    /// <summary>More than any title block takes, and few enough to try each line with every separator.</summary>
    private const int LinesSearched = 100;

    private static readonly string[] UnitSymbols =
    [
        .. ModelKeys.LengthUnits,
        .. ModelKeys.AreaUnits,
        .. ModelKeys.ForceUnits,
        .. ModelKeys.LengthUnits.Select(length => length + "3"),
        .. ModelKeys.LengthUnits.Select(length => length + "4"),
    ];

    private readonly SourceFile file;
    private readonly Column[] known;
    private readonly FileLog log;

    private TableHeader(SourceFile file, Column[] known, FileLog log, Cell[] cells, char separator, int start)
    {
        this.file = file;
        this.known = known;
        this.log = log;
        Cells = cells;
        Separator = separator;
        Start = start;
        var names = cells.Select(cell => TableColumns.Split(cell.Text).Name);
        Columns = [.. names.Select(name => Array.Find(known, column => column.Answers(name)))];
    }

    public Cell[] Cells { get; }

    /// <summary>The meaning of each cell; null for a column that is not read.</summary>
    public Column?[] Columns { get; }

    public char Separator { get; }

    /// <summary>The offset of the heading row in the file.</summary>
    public int Start { get; }

    private int Score => known.Count(column => column.Required && Has(column));

    /// <summary>
    /// The first line that names the most of the required columns. A title may stand above it, but data may not.
    /// </summary>
    public static TableHeader? Find(SourceFile file, Column[] known, FileLog log)
    {
        TableHeader? best = null;
        int required = known.Count(column => column.Required);
        foreach (var (start, length) in Lines(file.Text).Take(LinesSearched))
        {
            foreach (char separator in ",;\t|".Where(separator => file.Text.AsSpan(start, length).Contains(separator)))
            {
                var cells = CsvRows.Line(file.Text, start, length, separator);
                var header = new TableHeader(file, known, log, cells, separator, start);
                if (header.Score > (best?.Score ?? 0))
                    best = header;
            }

            if (best?.Score == required)
                break;
        }

        if (best is null)
        {
            string names = string.Join(", ", known.Where(column => column.Required).Select(column => column.Name));
            log.Add(
                FileRules.TableLayout,
                new FileSpan(file, 0, 0),
                $"No heading row names the columns {names}, with commas, semicolons or tabs between them"
            );
        }

        return best;
    }

    /// <summary>Logs what is wrong with the headings, and tells whether the rows can be read.</summary>
    public bool Check(HashSet<string> ignored, Units? units)
    {
        string[] names = Array.ConvertAll(known, column => column.Name);
        var offered = new HashSet<string?>();
        bool readable = true;
        for (int k = 0; k < Cells.Length; k++)
        {
            var (name, unit) = TableColumns.Split(Cells[k].Text);
            if (name.Length == 0 || TableColumns.IsRemark(name) || ignored.Contains(name))
            {
                Columns[k] = null;
            }
            else if (Columns[k] is not { } column)
            {
                string? nearest = Words.Nearest(names, name);
                offered.Add(nearest);
                string offer = Words.Offer(names, nearest) + (nearest is null ? "." : "");
                log.Add(
                    FileRules.UnknownKey,
                    Span(Cells[k]),
                    $"Unknown column {Words.Quote(Cells[k].Text)}{offer} To skip it, list it in the table's 'ignore'"
                );
            }
            else if (Array.IndexOf(Columns, column) < k)
            {
                readable = false;
                string first = Words.Quote(Cells[Array.IndexOf(Columns, column)].Text);
                log.Add(
                    FileRules.DuplicateKey,
                    Span(Cells[k]),
                    $"The columns {first} and {Words.Quote(Cells[k].Text)} both give '{column.Name}'"
                );
            }
            else if (unit is not null)
            {
                CheckUnit(column, unit, Cells[k], units);
            }
        }

        foreach (var column in known.Where(column => column.Required && !Has(column)))
        {
            readable = false;
            if (!offered.Contains(column.Name) && (column.Unless is null || !offered.Contains(column.Unless)))
                log.Add(FileRules.MissingKey, new FileSpan(file, Start, 0), $"The column '{column.Name}' is missing");
        }

        return readable && !HasDataAbove();
    }

    /// <summary>Whether a row gives units, as "-, m, m" does below "id, x, y". If so, they are checked.</summary>
    public bool TakeUnits(Cell[] row, Units? units)
    {
        static string Bare(Cell cell) =>
            cell.Text.Trim('(', ')', '[', ']', ' ', '-').Replace('⁴', '4').Replace('³', '3');
        var stated = row.Zip(Columns).Where(pair => pair.Second is not null && Bare(pair.First).Length > 0).ToList();
        if (!stated.TrueForAll(pair => pair.Second!.IsNumber && ModelKeys.Choose(UnitSymbols, Bare(pair.First)) >= 0))
            return false;
        foreach (var (cell, column) in stated)
            CheckUnit(column!, Bare(cell), cell, units);
        return true;
    }

    /// <summary>The position of the column that may stand in for a required one, or -1.</summary>
    public int StandIn(Column column) =>
        column.Unless is null ? -1 : Array.FindIndex(Columns, other => other?.Name == column.Unless);

    public FileSpan Span(Cell cell) => new(file, cell.Start, Math.Min(cell.Text.Length, file.Text.Length - cell.Start));

    private static IEnumerable<(int Start, int Length)> Lines(string text)
    {
        int start = 0;
        while (start < text.Length)
        {
            int lineBreak = text.AsSpan(start).IndexOfAny('\n', '\r');
            int length = lineBreak >= 0 ? lineBreak : text.Length - start;
            if (length > 0)
                yield return (start, length);
            start += length + 1;
        }
    }

    private bool Has(Column column) => Columns.Contains(column) || StandIn(column) >= 0;

    private bool Fills(Cell[] row, Column column)
    {
        string At(int position) => position >= 0 && position < row.Length ? row[position].Text : "";
        string own = At(Array.IndexOf(Columns, column));
        return own.Length > 0 ? !column.IsNumber || TableNumbers.IsNumber(own) : At(StandIn(column)).Length > 0;
    }

    /// <summary>Sorting a sheet can move rows above the headings, where they would be dropped as a title.</summary>
    private bool HasDataAbove()
    {
        foreach (var (start, length) in Lines(file.Text).TakeWhile(line => line.Start < Start))
        {
            var cells = CsvRows.Line(file.Text, start, length, Separator);
            int filled = known.Count(column => column.Required && Fills(cells, column));

            // A section needs only its id, which any title would seem to give.
            bool hasNumber = cells
                .Zip(Columns)
                .Any(pair => pair.Second is { IsNumber: true } && TableNumbers.IsNumber(pair.First.Text));
            if (filled == Score && (Score > 1 || hasNumber))
            {
                log.Add(
                    FileRules.TableLayout,
                    new FileSpan(file, start, length),
                    $"This row looks like data, but stands above the headings"
                );
                return true;
            }
        }

        return false;
    }

    /// <summary>Tables are never converted: a unit in a heading must be the model's.</summary>
    private void CheckUnit(Column column, string unit, Cell cell, Units? units)
    {
        string? expected = column.Kind switch
        {
            CellKind.Length => units?.LengthSymbol,
            CellKind.Area => units?.AreaSymbol,
            CellKind.Force => units?.ForceSymbol,
            _ when column.SectionPower is { } power => units?.AreaSymbol.Replace(
                "2",
                power == 1 ? "" : $"{power}",
                StringComparison.Ordinal
            ),
            _ => null,
        };
        if (expected is not null && ModelKeys.Choose([expected], unit.Replace('⁴', '4').Replace('³', '3')) < 0)
        {
            log.Add(
                FileRules.TableUnit,
                Span(cell),
                $"The column '{column.Name}' is in {Words.Quote(unit)}, but the model's unit is '{expected}'"
            );
        }
    }
}
