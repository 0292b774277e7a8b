using Spectre.Console;

namespace Redundancy.Cli;

/// <summary>
/// A report for a person at a terminal. Everything is printed as <see cref="Text"/>, so nothing in an id is read as
/// markup.
/// </summary>
internal static class TerminalText
{
    /// <summary>About one screen.</summary>
    private const int MostRows = 25;

    /// <summary>Spectre knows a terminal only through the console's own writers.</summary>
    public static IAnsiConsole Open(TextWriter writer) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) });

    /// <summary>The verdict comes last, so that it stays on the screen.</summary>
    public static void Print(TextWriter output, Answer answer, ReportTable[] tables, string? saved)
    {
        var console = Open(output);
        void Line(string text, Style style)
        {
            console.Write(new Text(Printer.Safe(text), style));
            console.WriteLine();
        }

        foreach (var table in tables)
        {
            Line(table.Title, new Style(decoration: Decoration.Bold));
            Print(console, table);
            int hidden = table.Rows.Count - MostRows;
            if (hidden > 0)
                Line(
                    $"{hidden:N0} more rows: pipe the output, or use --json or --report, to see them.",
                    new Style(decoration: Decoration.Dim)
                );
            console.WriteLine();
        }

        if (saved is not null)
            Line(saved, Style.Plain);
        foreach (string note in answer.Report.Notes)
            Line($"Note: {note}", new Style(Color.Olive));
        Line(answer.Report.Summary, new Style(ColourOf(answer), decoration: Decoration.Bold));
    }

    private static Color ColourOf(Answer answer)
    {
        if (answer.ExitCode == ExitCode.Stopped)
            return Color.Olive;
        bool isBad = answer.ExitCode != ExitCode.Answered || answer.Status == ResultStatus.Collapsed;
        return isBad ? Color.Red : Color.Default;
    }

    /// <summary>
    /// A number broken across lines misleads. A table that is too wide loses its geometry, and then its frame, but is
    /// never wrapped.
    /// </summary>
    private static void Print(IAnsiConsole console, ReportTable table)
    {
        int[] columns = [.. Enumerable.Range(0, table.Headers.Count)];
        bool Fits() =>
            PlainText.Lines(table, columns, MostRows).Max(line => line.GetCellWidth()) + columns.Length + 1
            <= console.Profile.Width;
        if (!Fits())
            columns =
            [
                .. columns.Where(column => table.Headers[column].Split(' ')[0] is not ("From" or "To" or "Length")),
            ];
        if (!Fits())
        {
            foreach (string line in PlainText.Lines(table, columns, MostRows))
                console.Profile.Out.Writer.WriteLine(line);
            return;
        }

        var grid = new Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
        foreach (int column in columns)
        {
            var side = column < table.TextColumns ? Justify.Left : Justify.Right;
            grid.AddColumn(new TableColumn(new Text(Printer.Safe(table.Headers[column]))) { Alignment = side });
        }

        foreach (var row in table.Rows.Take(MostRows))
            grid.AddRow(columns.Select(column => new Text(Printer.Safe(row[column]))));
        console.Write(grid);
    }
}
