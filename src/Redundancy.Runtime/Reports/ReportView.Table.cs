using System.Globalization;
using System.Text;
using Redundancy.Reports;
using SpreadsheetText = Redundancy.Files.SpreadsheetText;

namespace Redundancy;

public sealed partial class ReportView
{
    /// <summary>The member results, rounded for reading.</summary>
    public ReportTable ToTable()
    {
        var columns = new MemberResults(Analysed).Columns();
        return new(
            "Members",
            [.. columns.Select(column => column.Header)],
            columns.Count(column => column.Texts is not null),
            Model.Members.Select(string[] (member) => [.. columns.Select(column => column.Cell(member.Index))])
        );
    }

    /// <summary>
    /// The member results at full precision, as RFC 4180 CSV with decimal points. Text that a spreadsheet would run as
    /// a formula, or change into a number or a date, starts with an apostrophe.
    /// </summary>
    public string ToCsv() =>
        Csv([.. new MemberResults(Analysed).Columns(), .. FrameColumns.Of(Analysed)], Model.Members.Count);

    /// <summary>
    /// Saves <see cref="ToCsv"/> atomically, as UTF-8 with the byte-order mark by which spreadsheets know it.
    /// </summary>
    public void SaveCsv(string path) => SaveAsCsv(path, ToCsv());

    internal static void SaveAsCsv(string path, string csv) => TextFile.Save(path, "\uFEFF" + csv);

    internal static string Csv(List<Column> columns, int rows)
    {
        var csv = new StringBuilder().AppendJoin(',', columns.Select(column => CsvText(column.Header))).Append("\r\n");
        for (int row = 0; row < rows; row++)
            csv.AppendJoin(',', columns.Select(column => CsvCell(column, row))).Append("\r\n");
        return csv.ToString();
    }

    private static string CsvCell(Column column, int row) =>
        column.Texts is { } texts ? CsvText(texts[row]) : CsvNumber(column.Numbers![row]);

    private static string CsvNumber(double value) =>
        double.IsFinite(value) ? value.ToString("R", CultureInfo.InvariantCulture) : "";

    private static string CsvText(string text)
    {
        // Where the list separator is a semicolon or a tab, a spreadsheet starts a new cell there, quotes
        // notwithstanding.
        var safe = new StringBuilder();
        bool cellStart = true;
        foreach (char c in text)
        {
            if (cellStart && SpreadsheetText.StartsFormula(c))
                safe.Append('\'');
            safe.Append(char.IsControl(c) ? ' ' : c);
            cellStart = c == ';' || (cellStart && (char.IsWhiteSpace(c) || char.IsControl(c) || c == '"'));
        }

        if (SpreadsheetText.WouldBeConverted(text) && safe[0] != '\'')
            safe.Insert(0, '\'');
        string cell = safe.ToString();
        return cell.AsSpan().IndexOfAny(",;\"") >= 0
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
    }
}
