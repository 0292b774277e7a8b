using Redundancy.Reports;

namespace Redundancy;

/// <summary>
/// A table of a report, rounded and worded for reading. Take numbers for further use from the result itself.
/// </summary>
public sealed class ReportTable
{
    internal ReportTable(string title, string[] headers, int textColumns, IEnumerable<string[]> rows)
    {
        Title = title;
        Headers = [.. headers];
        TextColumns = textColumns;
        Rows = [.. rows.Select(row => (IReadOnlyList<string>)[.. row])];
    }

    /// <summary>What it lists.</summary>
    public string Title { get; }

    /// <summary>The heading of each column, with its unit.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>How many columns, from the left, hold text. The others hold numbers.</summary>
    public int TextColumns { get; }

    /// <summary>The cells, row by row.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>The title and the number of rows.</summary>
    public override string ToString() => $"{Title} ({Words.Count(Rows.Count, "row")})";

    /// <summary>The views that the first rows open in the page.</summary>
    internal IReadOnlyList<ReportView> Links { get; init; } = [];
}
