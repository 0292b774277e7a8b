using System.Globalization;
using System.Text;
using Redundancy.Reports;

namespace Redundancy;

public sealed partial class ReportView
{
    /// <summary>A spreadsheet rounds a number of more digits than this.</summary>
    private const int SpreadsheetDigits = 15;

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
            if (cellStart && c is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠')
                safe.Append('\'');
            safe.Append(char.IsControl(c) ? ' ' : c);
            cellStart = c == ';' || (cellStart && (char.IsWhiteSpace(c) || char.IsControl(c) || c == '"'));
        }

        if (WouldBeConverted(text))
            safe.Insert(0, '\'');
        string cell = safe.ToString();
        return cell.AsSpan().IndexOfAny(",;\"") >= 0
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
    }

    /// <summary>"1-2" would become a date and "007" or "1e3" a number. A plain whole number survives.</summary>
    private static bool WouldBeConverted(string text)
    {
        bool hasLeadingZero = text is ['0', _, ..];
        if (text.Length <= SpreadsheetDigits && text.All(char.IsAsciiDigit) && !hasLeadingZero)
            return false;
        static bool IsNumeric(char c) => char.IsAsciiDigit(c) || "-/.,:eE+ ".Contains(c, StringComparison.Ordinal);
        return char.IsAsciiDigit(text[0]) && text.All(IsNumeric);
    }
}
