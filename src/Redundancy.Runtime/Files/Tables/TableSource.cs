namespace Redundancy.Files;

/// <summary>A line at the top of a table, parted in one way.</summary>
/// <param name="Cells">Its cells.</param>
/// <param name="Start">Its offset in the file.</param>
/// <param name="Separator">What parts them: a space for any run of blanks, and null in a sheet.</param>
internal sealed record TopLine(Cell[] Cells, int Start, char? Separator);

/// <summary>Where the cells of a table come from: a text file, or a sheet of a workbook.</summary>
internal abstract class TableSource(SourceFile file)
{
    /// <summary>More than any title block takes, and few enough to try each line with every separator.</summary>
    protected const int LinesSearched = 100;

    public SourceFile File { get; } = file;

    public bool IsSheet => File.Sheet is not null;

    public static TableSource Of(SourceFile text) => new TextSource(text);

    public static TableSource Of(Sheet sheet) => new SheetSource(sheet);

    /// <summary>The first lines, each in every way that it might be parted.</summary>
    public abstract IEnumerable<TopLine> TopLines();

    /// <summary>A line and all after it, parted in the same way, without the empty ones.</summary>
    public abstract List<Cell[]> RowsFrom(TopLine first, FileLog log);

    public FileSpan Span(Cell cell) =>
        new(File, cell.Start, IsSheet ? 0 : Math.Min(cell.Text.Length, File.Text.Length - cell.Start));

    private sealed class SheetSource(Sheet sheet) : TableSource(sheet.File)
    {
        public override IEnumerable<TopLine> TopLines() =>
            sheet.Rows.Take(LinesSearched).Select(row => new TopLine(row, row[0].Start, null));

        public override List<Cell[]> RowsFrom(TopLine first, FileLog log) =>
            sheet.Rows.FindAll(row => row[0].Start >= first.Start);
    }

    private sealed class TextSource(SourceFile file) : TableSource(file)
    {
        private const string Separators = ",;\t|";

        public override IEnumerable<TopLine> TopLines()
        {
            foreach (var (start, length) in Lines(0).Take(LinesSearched))
            {
                string found = string.Concat(Separators.Where(mark => File.Text.AsSpan(start, length).Contains(mark)));
                foreach (char separator in found)
                    yield return new(CsvRows.Line(File.Text, start, length, separator), start, separator);
                if (found is "" or "\t" && length < CsvRows.MaxRowLength)
                    yield return new(BetweenBlanks(start, length), start, ' ');
            }
        }

        public override List<Cell[]> RowsFrom(TopLine first, FileLog log)
        {
            if (first.Separator != ' ')
                return CsvRows.Read(File, first.Start, first.Separator!.Value, log);
            var rows = new List<Cell[]>();
            foreach (var (start, length) in Lines(first.Start))
            {
                if (length >= CsvRows.MaxRowLength)
                {
                    const int Most = CsvRows.MaxRowLength;
                    throw log.Stop(
                        FileRules.TableLayout,
                        new(File, start, 0),
                        $"The row is over {Most:N0} characters long"
                    );
                }

                var cells = BetweenBlanks(start, length);
                if (cells.Length == 0)
                    continue;
                for (int k = 0; k <= cells.Length; k++)
                    log.CountValue(File, start);
                rows.Add(cells);
            }

            return rows;
        }

        private IEnumerable<(int Start, int Length)> Lines(int start)
        {
            while (start < File.Text.Length)
            {
                int lineBreak = File.Text.AsSpan(start).IndexOfAny('\n', '\r');
                int length = lineBreak >= 0 ? lineBreak : File.Text.Length - start;
                if (length > 0)
                    yield return (start, length);
                start += length + 1;
            }
        }

        /// <summary>The words of a line. NumPy puts "# " before the headings, which is no cell of its own.</summary>
        private Cell[] BetweenBlanks(int start, int length)
        {
            var cells = new List<Cell>();
            foreach (string word in File.Text.Substring(start, length).Split(' ', '\t'))
            {
                if (word.Length > 0)
                    cells.Add(new Cell(word, start));
                start += word.Length + 1;
            }

            return cells is [{ Text: "#" } mark, var first, .. var rest]
                ? [mark with { Text = "#" + first.Text }, .. rest]
                : [.. cells];
        }
    }
}
