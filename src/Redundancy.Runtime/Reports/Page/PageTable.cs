using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>A report's table in HTML. A row that has a view opens it.</summary>
internal static class PageTable
{
    /// <summary>report.css prints this many rows.</summary>
    private const int PrintedRows = 60;

    public static string Html(ReportTable table, List<ReportView> views)
    {
        string cut = $"The first {Count(PrintedRows)} of {Count(table.Rows.Count)} rows.";
        string hint = table.Rows.Count > PrintedRows ? $"<p class=\"hint printed\">{cut}</p>" : "";
        return $"""
            <section><h2>{Markup(table.Title)}</h2><div class="scroll short">{Grid(table, views)}</div>
            {hint}</section>
            """;
    }

    /// <summary>The table without its title.</summary>
    public static string Grid(ReportTable table, List<ReportView> views)
    {
        string Class(int column) => column < table.TextColumns ? "" : " class=\"number\"";
        string Row(IReadOnlyList<string> cells, int row)
        {
            int view = row < table.Links.Count ? views.IndexOf(table.Links[row]) : -1;
            string Cell(string text, int column) =>
                view >= 0 && column == 0 ? $"<button class=\"link\">{Markup(text)}</button>" : Markup(text);
            string link = view < 0 ? "" : $" data-view=\"{Ink.Px(view)}\"";
            var data = cells.Select((text, column) => $"<td{Class(column)}>{Cell(text, column)}</td>");
            return $"<tr{link}>{string.Concat(data)}</tr>";
        }

        var headers = table.Headers.Select((text, column) => $"<th scope=\"col\"{Class(column)}>{Markup(text)}</th>");
        return $"""
            <table><thead><tr>{string.Concat(headers)}</tr></thead>
            <tbody>{string.Join('\n', table.Rows.Select(Row))}</tbody></table>
            """;
    }
}
