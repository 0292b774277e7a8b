using static Redundancy.Reports.Words;

namespace Redundancy.Reports;

/// <summary>A report's table in HTML. A row that has a view opens it.</summary>
internal static class PageTable
{
    /// <summary>report.css prints this many rows.</summary>
    private const int PrintedRows = 60;

    public static string Html(ReportTable table, List<ReportView> views)
    {
        string Class(int column) => column < table.TextColumns ? "" : " class=\"number\"";
        string Row(IReadOnlyList<string> cells, int row)
        {
            int view = row < table.Links.Count ? views.IndexOf(table.Links[row]) : -1;
            string Cell(string text, int column) =>
                view >= 0 && column == 0 ? $"<button class=\"link\">{Markup(text)}</button>" : Markup(text);
            return $"<tr{(view < 0 ? "" : $" data-view=\"{Ink.Px(view)}\"")}>{string.Concat(cells.Select((text, c) => $"<td{Class(c)}>{Cell(text, c)}</td>"))}</tr>";
        }

        return $"""
            <section><h2>{Markup(table.Title)}</h2><div class="scroll short"><table>
            <thead><tr>{string.Concat(
                table.Headers.Select((header, c) => $"<th scope=\"col\"{Class(c)}>{Markup(header)}</th>")
            )}</tr></thead>
            <tbody>{string.Join('\n', table.Rows.Select(Row))}</tbody></table></div>
            {(
                table.Rows.Count > PrintedRows
                    ? $"<p class=\"hint printed\">The first {Count(PrintedRows)} of {Count(table.Rows.Count)} rows.</p>"
                    : ""
            )}</section>
            """;
    }
}
