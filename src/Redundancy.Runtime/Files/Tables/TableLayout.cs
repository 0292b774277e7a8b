namespace Redundancy.Files;

/// <summary>Checks that the rows of a table fit its headings, and that none is lost or is no data.</summary>
internal sealed class TableLayout(TableHeader header, List<Cell[]> rows)
{
    private readonly FileLog log = header.Settings.Context.Log;
    private readonly TableSource source = header.Source;

    /// <summary>
    /// Tells whether the rows can be read. It drops those that hold only a sheet's notes, or another table's cells.
    /// </summary>
    public bool Check()
    {
        if (HasDataAbove())
            return false;
        if (rows.Count == 0 && !header.Settings.IsOfWorkbook)
            log.Add(FileRules.Assumed, header.Start, $"The table has headings but no rows");
        if (!source.IsSheet && rows.Find(row => row[0].Text.StartsWith('#')) is [var hashed, ..])
            log.Add(
                FileRules.Assumed,
                source.Span(hashed),
                $"The row of {Words.Quote(hashed.Text)} was read as data, not as a comment"
            );
        if (source.IsSheet)
            WarnOfNotes();
        if (source.IsSheet || header.Settings.SharedWith.Count > 0)
            rows.RemoveAll(HasNothingToRead);
        if (EndsWithTotals() || !HasRowForEachNode())
            return false;
        WarnOfNumberedHeadings();
        return source.IsSheet || FitHeadings();
    }

    /// <summary>
    /// Empty rows are dropped, which would move loads or supports that go by row number to other nodes.
    /// </summary>
    private bool HasRowForEachNode()
    {
        var nodes = header.Settings.Context.Root.Find("nodes");
        bool goesByRow = header.Settings.RowIds is not null && header.Kind.Id.Name == "node";
        if (!goesByRow || nodes is not { Kind: ValueKind.List } || nodes.Items.Length == rows.Count)
            return true;
        const string Mend = "each node needs its row, and a row of zeros may not be left empty";
        log.Add(
            FileRules.TableLayout,
            header.Start,
            $"The table has {rows.Count} rows for {nodes.Items.Length} nodes; with 'rowIds', {Mend}"
        );
        return false;
    }

    /// <summary>pandas heads unnamed columns 0, 1, 2, which can pass for the coordinates of a node.</summary>
    private void WarnOfNumberedHeadings()
    {
        if (header.Settings.Headings is null || header.Kind != TableColumns.Nodes || rows is not [var first, ..])
            return;
        var numbers = first.SkipWhile(cell => cell.IsBlank).Select((cell, k) => cell.Text == TableAnswers.Json(k));
        if (numbers.All(isOwnNumber => isOwnNumber))
            log.Add(
                FileRules.Assumed,
                header.Start,
                $"The first row was read as a node; if it only numbers the columns, remove it"
            );
    }

    /// <summary>A sheet's other totals lack a node, or name one that does not exist.</summary>
    private bool EndsWithTotals()
    {
        if ((source.IsSheet && header.Kind != TableColumns.Nodes) || rows.Count < 2)
            return false;
        var first = source.IsSheet ? Array.Find(rows[^1], cell => !cell.IsBlank) : rows[^1][0];
        if (Words.Fold(first.Text ?? "") is not ("total" or "totals" or "sum"))
            return false;
        log.Add(
            FileRules.TableLayout,
            source.Span(first),
            $"The last row, {Words.Quote(first.Text!)}, looks like a row of totals; remove it"
        );
        return true;
    }

    /// <summary>The position of the first value that stands under no heading, or -1.</summary>
    private int Stray(Cell[] row)
    {
        bool HasNoHeading(int k) =>
            k >= header.Cells.Length
            || (
                header.Cells[k].IsBlank
                && header.Columns[k] is null
                && k != header.Index
                && header.Settings.Headings is null
            );
        for (int k = 0; k < row.Length; k++)
        {
            if (!row[k].IsBlank && HasNoHeading(k))
                return k;
        }

        return -1;
    }

    /// <summary>No separator can push a sheet's cell out of its column, so one beside the table is a note.</summary>
    private void WarnOfNotes()
    {
        if (rows.Find(row => Stray(row) >= 0) is { } noted)
        {
            var note = noted[Stray(noted)];
            log.Add(
                FileRules.Assumed,
                source.Span(note),
                $"Cells under no heading, such as {Words.Quote(note.Text)}, were not read"
            );
        }
    }

    private bool HasNothingToRead(Cell[] row) =>
        row.Zip(header.Columns).All(pair => pair.Second is null || pair.First.IsBlank || pair.First.IsMergedDown);

    /// <summary>
    /// A decimal comma between commas pushes the later cells to the right, so even an empty extra cell can be a sign.
    /// Between spaces no cell can be empty, and a force that is cut off is not a blank one.
    /// </summary>
    private bool FitHeadings()
    {
        char? separator = header.Line.Separator;
        int width = header.Cells.Length;
        int most = separator == ',' ? Math.Max(width, rows.Count == 0 ? 0 : rows.Min(row => row.Length)) : int.MaxValue;
        int dimension = header.Settings.Context.Dimension;
        int least =
            separator == ' '
                ? width
                : 1
                    + Array.FindLastIndex(header.Columns, column =>
                        column?.Within == "force" && column.Axis < dimension
                    );
        string hint = separator == ',' ? "; a number or a text with a comma in it needs quotes" : "";
        bool fit = true;
        foreach (var row in rows)
        {
            int stray = Stray(row);
            if (stray >= 0)
                log.Add(
                    FileRules.TableLayout,
                    source.Span(row[stray]),
                    $"{Words.Quote(row[stray].Text)} stands in a column with no heading{hint}"
                );
            else if (row.Length > most || row.Length < least)
                log.Add(
                    FileRules.TableLayout,
                    source.Span(row[0]),
                    $"This row has {row.Length} cells, but there are {width} headings{(row.Length > most ? hint : "")}"
                );
            else
                continue;
            fit = false;
        }

        return fit;
    }

    /// <summary>Sorting a sheet can move rows above the headings, where they would be dropped as a title.</summary>
    private bool HasDataAbove()
    {
        var above = source.TopLines().TakeWhile(line => line.Start < header.Line.Start);
        var data = above.FirstOrDefault(line => line.Separator == header.Line.Separator && LooksLikeData(line.Cells));
        if (data is null || header.Settings.Headings is not null)
            return false;
        log.Add(
            FileRules.TableLayout,
            new FileSpan(source.File, data.Start, 0),
            $"This row looks like data, but stands above the headings"
        );
        return true;
    }

    private bool LooksLikeData(Cell[] row)
    {
        static string At(Cell[] cells, int position) =>
            position >= 0 && position < cells.Length ? cells[position].Text : "";
        bool Fills(Column column)
        {
            int position = header.Position(column.Name);
            if (At(row, position) is { Length: > 0 } own)
                return !column.IsNumber || TableNumbers.IsNumber(own);
            bool isBlankBelowToo = column.BlankIsZero && rows.Exists(below => At(below, position).Length == 0);
            return isBlankBelowToo || At(row, header.Position(column.Unless)).Length > 0;
        }

        var required = Array.FindAll(header.Kind.Columns, column =>
            column.Required && (header.Position(column.Name) >= 0 || header.Position(column.Unless) >= 0)
        );

        // A section needs only its id, which any title would seem to give.
        bool hasNumber = row.Zip(header.Columns)
            .Any(pair => pair.Second is { IsNumber: true } && TableNumbers.IsNumber(pair.First.Text));
        bool hasIds = required.Count(column => !column.BlankIsZero) > 1;
        return required.All(Fills) && (hasIds || hasNumber || IsFullRow(row));
    }

    /// <summary>Whether a line fills each column that is read, and there are several.</summary>
    private bool IsFullRow(Cell[] row)
    {
        int[] read = [.. Enumerable.Range(0, header.Columns.Length).Where(k => header.Columns[k] is not null)];
        return header.Kind == TableColumns.Supports
            && read.Length > 1
            && read.All(k => k < row.Length && !row[k].IsBlank);
    }
}
