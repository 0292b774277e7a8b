using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>The page of a calculation. It has no script, so what is on the screen is what prints.</summary>
internal static class CalculationPage
{
    // A table of more rows than this, and of no more letters across, is set in columns side by side.
    private const int LeastRowsForColumns = 10;
    private const int MostLettersForThree = 30;
    private const int MostLettersForTwo = 52;

    /// <summary>The tables refer to nodes, so the drawing of the input names more of them than others do.</summary>
    private const int MostNamedNodes = 32;

    public static string Html(Calculation calculation)
    {
        var report = calculation.Report;
        var block = new TitleBlock(calculation);
        var chapters = calculation.Chapters();
        string[] warnings = [.. report.Findings.Select(Page.Finding).Concat(report.Notes).Distinct()];
        string footer = $$"""@page { @bottom-left { content: "{{block.Footer}}"; } }""";
        string style = Page.Resource("report.css") + Page.Resource("calculation.css") + footer;
        return $"""
            {Page.Head(report.Model, "Calculation", style)}
            <body class="calculation">
            <header>
            <p class="kind">Structural calculation</p>
            <h1>{Page.NameOf(report.Model)}</h1>
            {block.Html()}
            {Page.Answer(report)}
            {(warnings.Length > 0 ? Page.Items("notes", warnings) : Hint("There are no warnings."))}
            {Shortened(chapters)}
            </header>
            <main>
            {string.Join('\n', chapters.Select(Html))}
            </main>
            <footer>End of the calculation.</footer>
            </body>
            </html>

            """;
    }

    private static string Hint(string text) => text == "" ? "" : $"""<p class="hint">{Markup(text)}</p>""";

    private static string Shortened(Chapter[] chapters)
    {
        var cut = chapters.SelectMany(chapter => chapter.Parts).Where(part => part.LeftOut != "");
        string titles = string.Join("; ", cut.Select(part => part.Table!.Title).Distinct());
        return titles == "" ? "" : Hint($"This is the short listing. These tables say what they leave out: {titles}.");
    }

    private static string Html(Chapter chapter, int index)
    {
        var parts = chapter.Parts.Select(part => Html(part, chapter.Title));
        return $"<section><h2>{Count(index + 1)}. {chapter.Title}</h2>\n{string.Join('\n', parts)}</section>";
    }

    private static string Html(Part part, string chapter)
    {
        if (part.View is { } view)
            return PageFigure.Plain(
                new Scene(
                    view,
                    new() { ShowNodeIds = view.IsBare && view.Model.Nodes.Count <= MostNamedNodes ? true : null }
                )
            );
        if (part.Table is not { } table)
            return part.Sentences is [var only] ? $"<p>{Markup(only)}</p>" : Page.Items("assumptions", part.Sentences);

        string heading = table.Title == chapter ? "" : $"<h3>{Markup(table.Title)}</h3>";
        string hint = Hint($"{part.Remark} {part.LeftOut}".Trim());
        string grid = PageTable.Grid(table, []);
        string layout = table.Rows.Count < LeastRowsForColumns ? "whole" : ColumnsFor(table);
        return $"""<div class="part {layout}">{heading}{hint}<div class="scroll">{grid}</div></div>""";
    }

    private static string ColumnsFor(ReportTable table)
    {
        const int Padding = 2;
        int Width(string header, int column) =>
            Padding + table.Rows.Select(row => row[column]).Concat(header.Split(' ')).Max(text => text.Length);
        return table.Headers.Select(Width).Sum() switch
        {
            <= MostLettersForThree => "three",
            <= MostLettersForTwo => "two",
            _ => "",
        };
    }
}
