using Sylvan.Data.Csv;

namespace Redundancy.Files;

/// <summary>
/// The records of a CSV text, each cell with its place. Sylvan parses; it tells no offsets, so they are followed here.
/// </summary>
internal static class CsvRows
{
    /// <summary>Far past any real row. It bounds the buffer, and how much an unclosed quote can swallow.</summary>
    public const int MaxRowLength = 100_000;

    /// <summary>Room past a single record, since the parser wants a buffer that is longer than its text.</summary>
    private const int BufferMargin = 256;

    /// <summary>The cells of one line taken alone; none if it is too long to be a row.</summary>
    public static Cell[] Line(string text, int start, int length, char separator)
    {
        if (length is 0 or >= MaxRowLength)
            return [];
        string line = string.Concat(text.AsSpan(start, length), "\n");
        using var csv = Open(line, separator, CsvStyle.Lax, length + BufferMargin);
        return csv.Read() ? Cells(csv, text, start, start + length, separator) : [];
    }

    /// <summary>The rows from an offset to the end, without the empty ones.</summary>
    /// <exception cref="StopReadingException">A quote is not closed, or a row is too long.</exception>
    public static List<Cell[]> Read(SourceFile file, int at, char separator, FileLog log)
    {
        var rows = new List<Cell[]>();
        string text = file.Text;
        try
        {
            using var csv = Open(new LineFeedReader(text, at), separator, CsvStyle.Lax, MaxRowLength);
            while (csv.Read())
            {
                var record = csv.GetRawRecordSpan().TrimEnd("\r\n");
                while (record.Length > 0 && at < text.Length && text[at] is '\r' or '\n')
                    at++;
                if (record.Contains('\n'))
                    CheckQuotes(record, separator);
                if (record.ContainsAnyExcept(separator, ' '))
                {
                    var cells = Cells(csv, text, at, Math.Min(text.Length, at + record.Length), separator);
                    for (int k = 0; k <= cells.Length; k++)
                        log.CountValue(file, at);
                    if (Array.Exists(cells, cell => cell.Text.Length > 0))
                        rows.Add(cells);
                }

                at = Math.Min(text.Length, at + record.Length);
            }
        }
        catch (CsvFormatException)
        {
            while (at < text.Length && text[at] is '\r' or '\n')
                at++;
            throw log.Stop(
                FileRules.TableLayout,
                new FileSpan(file, at, 0),
                $"A quote in this row is not closed, or the row is over {MaxRowLength:N0} characters long"
            );
        }

        return rows;
    }

    /// <summary>
    /// Lax parsing lets a space follow a closing quote, but would let a stray quote swallow the rows after it.
    /// </summary>
    private static void CheckQuotes(ReadOnlySpan<char> record, char separator)
    {
        string line = string.Concat(record, "\n");
        using var strict = Open(line, separator, CsvStyle.Standard, record.Length + BufferMargin);
        strict.Read();
    }

    private static CsvDataReader Open(string text, char separator, CsvStyle style, int bufferSize) =>
        Open(new LineFeedReader(text, 0), separator, style, bufferSize);

    /// <summary>No line is a comment to the parser, because an id may start with '#'.</summary>
    private static CsvDataReader Open(TextReader text, char separator, CsvStyle style, int bufferSize) =>
        CsvDataReader.Create(
            text,
            new CsvDataReaderOptions
            {
                HasHeaders = false,
                Delimiter = separator,
                Comment = '\0',
                CsvStyle = style,
                BufferSize = bufferSize,
            }
        );

    private static Cell[] Cells(CsvDataReader csv, string text, int at, int end, char separator)
    {
        var cells = new Cell[csv.RowFieldCount];
        for (int k = 0; k < cells.Length; k++)
        {
            var raw = csv.GetFieldSpan(k);
            var content = raw.Trim();

            // After a space, quotes are no longer the parser's business.
            if (raw.Length > content.Length && content is ['"', .. var inner, '"'])
                content = inner.Trim();
            cells[k] = new Cell(content.ToString(), Math.Min(end, at + raw.Length - raw.TrimStart().Length));

            // The cell ends at the first separator past those that it holds.
            for (int held = raw.Count(separator); held >= 0; held--)
            {
                int next = text.AsSpan(at, end - at).IndexOf(separator);
                at = next >= 0 ? at + next + 1 : end;
            }
        }

        return cells;
    }

    /// <summary>
    /// A text from an offset on, with each carriage return as a line feed: every line ending works and no offset moves.
    /// </summary>
    private sealed class LineFeedReader(string text, int at) : TextReader
    {
        public override int Read(char[] buffer, int index, int count)
        {
            count = Math.Min(count, text.Length - at);
            text.AsSpan(at, count).Replace(buffer.AsSpan(index, count), '\r', '\n');
            at += count;
            return count;
        }
    }
}
