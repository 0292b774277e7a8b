namespace Redundancy.Cli;

/// <summary>A report as aligned text with every row, for a pipe or a file.</summary>
internal static class PlainText
{
    public static void Print(TextWriter output, Report report, ReportTable[] tables)
    {
        output.WriteLine(Printer.Safe(report.Summary));
        foreach (string note in report.Notes)
            output.WriteLine($"Note: {Printer.Safe(note)}");
        foreach (var table in tables)
        {
            output.WriteLine();
            output.WriteLine(Printer.Safe(table.Title));
            string[][] rows = [.. table.Rows.Prepend(table.Headers).Select(row => row.Select(Printer.Safe).ToArray())];
            int[] widths = [.. table.Headers.Select((_, column) => rows.Max(row => row[column].Length))];
            foreach (string[] row in rows)
            {
                var cells = row.Select((cell, column) => column < table.TextColumns ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]));
                output.WriteLine($"  {string.Join("  ", cells)}".TrimEnd());
            }
        }
    }
}
