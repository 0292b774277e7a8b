namespace Redundancy.Cli;

/// <summary>A report as aligned text with every row, for a pipe or a file.</summary>
internal static class PlainText
{
    public static void Print(TextWriter output, Report report, ReportTable[] tables, string? saved)
    {
        output.WriteLine(Printer.Safe(report.Summary));
        foreach (string note in report.Notes)
            output.WriteLine($"Note: {Printer.Safe(note)}");
        foreach (var table in tables)
        {
            output.WriteLine();
            output.WriteLine(Printer.Safe(table.Title));
            foreach (string line in Lines(table, [.. Enumerable.Range(0, table.Headers.Count)], int.MaxValue))
                output.WriteLine(line);
        }

        if (saved is not null)
            output.WriteLine(Environment.NewLine + saved);
    }

    /// <summary>The headings and the first rows of some columns, padded to line up.</summary>
    public static IEnumerable<string> Lines(ReportTable table, int[] columns, int mostRows)
    {
        string[][] rows =
        [
            .. table
                .Rows.Take(mostRows)
                .Prepend(table.Headers)
                .Select(row => columns.Select(column => Printer.Safe(row[column])).ToArray()),
        ];
        int[] widths = [.. columns.Select((_, k) => rows.Max(row => row[k].Length))];
        string Pad(string cell, int k) =>
            columns[k] < table.TextColumns ? cell.PadRight(widths[k]) : cell.PadLeft(widths[k]);
        return rows.Select(row => $"  {string.Join("  ", row.Select(Pad))}".TrimEnd());
    }
}
