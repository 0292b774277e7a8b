using Spectre.Console;

namespace Redundancy.Cli;

/// <summary>A report for a person at a terminal. Everything is printed as <see cref="Text"/>, so nothing in an id is read as markup.</summary>
internal static class TerminalText
{
    private const int MostRows = 25;

    /// <summary>Spectre knows a terminal only through the console's own writers.</summary>
    public static IAnsiConsole Open(TextWriter writer) => AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) });

    public static void Print(Answer answer, ReportTable[] tables)
    {
        var console = Open(Console.Out);
        void Line(string text, Style style)
        {
            console.Write(new Text(Printer.Safe(text), style));
            console.WriteLine();
        }

        var colour = answer.ExitCode == ExitCode.Stopped ? Color.Olive
            : answer.ExitCode != ExitCode.Answered || answer.Status == ResultStatus.Collapsed ? Color.Red : Color.Default;
        Line(answer.Report.Summary, new Style(colour, decoration: Decoration.Bold));
        foreach (string note in answer.Report.Notes)
            Line($"Note: {note}", new Style(Color.Olive));
        foreach (var table in tables)
        {
            console.WriteLine();
            Line(table.Title, new Style(decoration: Decoration.Bold));
            var grid = new Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
            for (int column = 0; column < table.Headers.Count; column++)
                grid.AddColumn(new TableColumn(new Text(Printer.Safe(table.Headers[column]))) { Alignment = column < table.TextColumns ? Justify.Left : Justify.Right });
            foreach (var row in table.Rows.Take(MostRows))
                grid.AddRow(row.Select(cell => new Text(Printer.Safe(cell))));
            console.Write(grid);
            if (table.Rows.Count > MostRows)
                Line($"{table.Rows.Count - MostRows:N0} more rows: pipe the output, or use --json or --report, to see them.", new Style(decoration: Decoration.Dim));
        }
    }
}
