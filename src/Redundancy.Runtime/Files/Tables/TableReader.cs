namespace Redundancy.Files;

/// <summary>What the model file says about how to read a table.</summary>
internal sealed record TableSettings(char? DecimalMark, HashSet<string> Ignored, Units? Units);

/// <summary>Turns the rows of a CSV table into the objects that the model file would hold in their place.</summary>
internal sealed class TableReader
{
    private readonly SourceFile file;
    private readonly TableHeader header;
    private readonly TableNumbers numbers;
    private readonly FileLog log;

    /// <summary>
    /// The known columns by the key of the row that they fill, each with its position in the table or -1.
    /// </summary>
    private readonly (Column Column, int Position)[][] parts;

    private TableReader(SourceFile file, Column[] known, TableHeader header, TableNumbers numbers, FileLog log)
    {
        this.file = file;
        this.header = header;
        this.numbers = numbers;
        this.log = log;
        var placed = known.Select(column => (Column: column, Position: Array.IndexOf(header.Columns, column)));
        parts = [.. placed.GroupBy(each => each.Column.Within ?? each.Column.Name).Select(part => part.ToArray())];
    }

    /// <summary>An object for each row; null, with an error logged, if the table's layout is at fault.</summary>
    public static FileValue[]? Read(SourceFile file, Column[] known, TableSettings settings, FileLog log)
    {
        if (TableHeader.Find(file, known, log) is not { } header || !header.Check(settings.Ignored, settings.Units))
            return null;
        var rows = CsvRows.Read(file, header.Start, header.Separator, log);
        bool hasUnitsRow = rows.Count > 1 && header.TakeUnits(rows[1], settings.Units);
        rows.RemoveRange(0, hasUnitsRow ? 2 : 1);
        rows.RemoveAll(row => row[0].Text.StartsWith('#') && row.Skip(1).All(cell => cell.Text.Length == 0));
        if (rows.Count == 0)
            log.Add(FileRules.Assumed, new FileSpan(file, header.Start, 0), $"The table has headings but no rows");
        if (rows.Find(row => row[0].Text.StartsWith('#')) is [var hashed, ..])
            log.Add(
                FileRules.Assumed,
                header.Span(hashed),
                $"The row of {Words.Quote(hashed.Text)} was read as data, not as a comment"
            );
        if (rows is [_, .., [var last, ..]] && Words.Fold(last.Text) is "total" or "totals" or "sum")
        {
            log.Add(
                FileRules.TableLayout,
                header.Span(last),
                $"The last row, {Words.Quote(last.Text)}, looks like a row of totals; remove it"
            );
            return null;
        }

        if (!FitHeadings(rows, header, log))
            return null;

        var numeric = rows.SelectMany(row =>
            row.Where((_, k) => k < header.Columns.Length && header.Columns[k] is { IsNumber: true })
        );
        var numbers = new TableNumbers(numeric, settings.DecimalMark, header, log);
        var reader = new TableReader(file, known, header, numbers, log);
        return [.. rows.Select(reader.Row)];
    }

    /// <summary>
    /// A decimal comma between commas pushes the later cells to the right, so even an empty extra cell can be a sign.
    /// </summary>
    private static bool FitHeadings(List<Cell[]> rows, TableHeader header, FileLog log)
    {
        int width = header.Cells.Length;
        int allowed = Math.Max(width, rows.Count == 0 ? 0 : rows.Min(row => row.Length));
        string hint = header.Separator == ',' ? "; a number or a text with a comma in it needs quotes" : "";
        bool fit = true;
        foreach (var row in rows)
        {
            int stray = Enumerable
                .Range(0, row.Length)
                .FirstOrDefault(k => row[k].Text.Length > 0 && (k >= width || header.Cells[k].Text.Length == 0), -1);
            if (stray >= 0)
                log.Add(
                    FileRules.TableLayout,
                    header.Span(row[stray]),
                    $"{Words.Quote(row[stray].Text)} stands in a column with no heading{hint}"
                );
            else if (header.Separator == ',' && row.Length > allowed)
                log.Add(
                    FileRules.TableLayout,
                    header.Span(row[0]),
                    $"This row has {row.Length} cells, but there are {width} headings{hint}"
                );
            else
                continue;
            fit = false;
        }

        return fit;
    }

    private FileValue Row(Cell[] row)
    {
        Cell At(int position) => position >= 0 && position < row.Length ? row[position] : row[0] with { Text = "" };
        bool IsRequired(Column column) => column.Required && At(header.StandIn(column)).Text.Length == 0;
        var items = new List<FileValue>(parts.Length);
        foreach (var part in parts)
        {
            var first = part[0].Column;
            int last = part.Length - 1;
            while (last >= 0 && !IsRequired(part[last].Column) && At(part[last].Position).Text.Length == 0)
                last--;
            if (last < 0)
                continue;

            // A vector needs all of its components up to the last one given, and at least two.
            bool isVector = first.Key is null;
            var values = part.Take(isVector ? Math.Max(2, last + 1) : part.Length)
                .Where(each => isVector || IsRequired(each.Column) || At(each.Position).Text.Length > 0)
                .Select(each => Value(each.Column, At(each.Position)))
                .ToArray();
            if (first.Within is null)
            {
                items.Add(values[0]);
                continue;
            }

            var kind = isVector ? ValueKind.List : ValueKind.Object;
            items.Add(new FileValue(kind, file, values[0].Start, 0) { Key = first.Within }.With(values));
        }

        return new FileValue(ValueKind.Object, file, row[0].Start, 0).With([.. items]);
    }

    private FileValue Value(Column column, Cell cell)
    {
        var span = header.Span(cell);
        FileValue Made(ValueKind kind, bool faulty, double number = 0) =>
            new(kind, file, span.Start, span.Length)
            {
                Key = column.Key,
                Text = kind == ValueKind.Text ? cell.Text : null,
                Number = number,
                IsFaulty = faulty,
            };

        if (cell.Text.Length == 0 && header.StandIn(column) >= 0)
        {
            log.Add(FileRules.MissingKey, span, $"The row needs a value for '{column.Name}' or for '{column.Unless}'");
            return Made(column.IsNumber ? ValueKind.Number : ValueKind.Text, true, double.NaN);
        }

        if (cell.Text.Length == 0)
        {
            log.Add(
                FileRules.MissingKey,
                span,
                $"The cell for '{column.Name}' is empty{(column.IsNumber ? "; write 0 if that is meant" : "")}"
            );
            return Made(column.IsNumber ? ValueKind.Number : ValueKind.Text, true, double.NaN);
        }

        if (column.IsNumber)
        {
            double number = numbers.Read(cell.Text, column.Name, span);
            return Made(ValueKind.Number, double.IsNaN(number), number);
        }

        if (cell.Text.Contains('\n'))
        {
            log.Add(
                FileRules.TableLayout,
                span,
                $"The cell for '{column.Name}' runs over several lines; is a quote misplaced?"
            );
            return Made(ValueKind.Text, true);
        }

        return Made(column.Kind == CellKind.Boolean ? TruthOf(cell.Text) : ValueKind.Text, false);
    }

    /// <summary>
    /// Spreadsheets write true and false in their own language. Any other word stays text, which the model reader
    /// refuses.
    /// </summary>
    private static ValueKind TruthOf(string word) =>
        word.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "1" or "WAHR" or "VRAI" or "VERDADERO" or "VERDADEIRO" or "VERO" or "WAAR" =>
                ValueKind.True,
            "FALSE" or "NO" or "0" or "FALSCH" or "FAUX" or "FALSO" or "ONWAAR" => ValueKind.False,
            _ => ValueKind.Text,
        };
}
