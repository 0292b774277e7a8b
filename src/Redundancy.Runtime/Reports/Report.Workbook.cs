using System.Globalization;
using Redundancy.Reports;
using OutputSheet = Redundancy.Files.OutputSheet;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>The longest name that a spreadsheet allows a sheet.</summary>
    private const int LongestSheetName = 31;

    /// <summary>
    /// Saves the answer as an .xlsx workbook, atomically: the summary with its notes and findings, the member results
    /// of the first view and the bill of steel at full precision, and the other <see cref="Tables"/> as they are
    /// rounded. Numbers are numbers, and no text becomes a formula.
    /// </summary>
    public void SaveWorkbook(string path) => SaveWorkbook(path, Views[0]);

    /// <summary>As <see cref="SaveWorkbook(string)"/>, with the member results of one of <see cref="Views"/>.</summary>
    public void SaveWorkbook(string path, ReportView view)
    {
        ArgumentNullException.ThrowIfNull(view);
        List<OutputSheet> sheets = [SummarySheet(view), SheetOf("Members", new MemberResults(view.Analysed).Columns())];
        var bill = Subject.BillOfSteel();
        if (bill.Count > 0)
            sheets.Add(SheetOf("Bill of steel", BillColumns(Subject, bill)));
        foreach (var table in Tables.Where(table => table.Title != "Bill of steel"))
            sheets.Add(SheetOf(SheetName(table.Title, sheets), table));
        byte[] bytes = Files.XlsxWriter.Write(sheets);
        Files.AtomicFile.Write(path, stream => stream.Write(bytes));
    }

    private static OutputSheet SheetOf(string name, List<Column> columns)
    {
        object?[] Row(int row) => [.. columns.Select(column => column.Texts?[row] ?? (object)column.Numbers![row])];
        var rows = Enumerable.Range(0, columns[0].Texts!.Length).Select(Row);
        return new(name, [.. columns.Select(column => column.Header)], [.. rows]);
    }

    /// <summary>A column of numbers may also hold words, such as "collapsed".</summary>
    private static OutputSheet SheetOf(string name, ReportTable table)
    {
        const NumberStyles Style = NumberStyles.Float | NumberStyles.AllowThousands;
        object? Cell(string text, int column) =>
            column >= table.TextColumns
            && double.TryParse(text.Replace('−', '-'), Style, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number)
                ? number
                : text;
        return new(name, [.. table.Headers], [.. table.Rows.Select(row => row.Select(Cell).ToArray())]);
    }

    private static string SheetName(string title, List<OutputSheet> earlier)
    {
        string plain = string.Concat(title.Select(c => char.IsLetterOrDigit(c) ? c : ' '));
        string Cut(string suffix) => plain[..Math.Min(plain.Length, LongestSheetName - suffix.Length)].Trim() + suffix;
        bool isTaken = earlier.Exists(sheet => sheet.Name.Equals(Cut(""), StringComparison.OrdinalIgnoreCase));
        return Cut(isTaken ? FormattableString.Invariant($" {earlier.Count + 1}") : "");
    }

    private OutputSheet SummarySheet(ReportView view)
    {
        // A finding or a note can list more ids than a cell holds.
        static object?[] Row(string item, string text) =>
            [
                item,
                text.Length > Files.XlsxLimits.MaxCellLength
                    ? text[..(Files.XlsxLimits.MaxCellLength - 1)] + "…"
                    : text,
            ];
        object?[][] rows =
        [
            Row("Model", Model.Name ?? ""),
            Row("Question", Kind),
            Row("Answer", Summary),
            .. Findings.Select(finding => Row(finding.Severity.ToString(), $"{finding.Id}: {finding.Message}")),
            .. Notes.Select(note => Row("Note", note)),
            Row("Sheet 'Members'", $"{view.Title}. {view.Analysed.Caption}"),
        ];
        return new("Summary", ["Item", "Text"], rows);
    }
}
