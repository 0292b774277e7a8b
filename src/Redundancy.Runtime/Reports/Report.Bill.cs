using Redundancy.Reports;
using static Redundancy.Reports.Words;

namespace Redundancy;

public sealed partial class Report
{
    /// <summary>What a bill calls the members that have only an area.</summary>
    private const string NoSection = "(no section)";

    /// <summary>
    /// The <see cref="TrussModel.BillOfSteel"/> of a model as CSV, in the form of <see cref="ReportView.ToCsv"/>. It
    /// has no line of totals, which a spreadsheet would count twice.
    /// </summary>
    public static string BillToCsv(TrussModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        var bill = model.BillOfSteel();
        return ReportView.Csv(BillColumns(model, bill), bill.Count);
    }

    /// <summary>Saves <see cref="BillToCsv"/> as <see cref="ReportView.SaveCsv"/> saves member results.</summary>
    public static void SaveBillCsv(TrussModel model, string path) => ReportView.SaveAsCsv(path, BillToCsv(model));

    /// <summary>The bill with its totals; nothing where no member has a section.</summary>
    private static IEnumerable<ReportTable> BillTable(TrussModel model) => BillTable(model, model.BillOfSteel());

    internal static IEnumerable<ReportTable> BillTable(TrussModel model, IReadOnlyList<BillLine> bill)
    {
        if (bill.Count == 0)
            yield break;
        var columns = BillColumns(model, bill);
        int texts = columns.Count(column => column.Texts is not null);
        string[] Cells(int place)
        {
            if (columns[place] is not { Numbers: { } numbers } column)
                return [.. columns[place].Texts!, place == 0 ? "Total" : ""];
            double[] withTotal = [.. numbers, numbers.Sum()];
            var aligned = new Column(column.Header, null, withTotal);
            return [.. withTotal.Select((value, row) => place == texts ? Count((int)value) : aligned.Cell(row))];
        }

        string[][] cells = [.. columns.Select((_, place) => Cells(place))];
        var rows = Enumerable.Range(0, bill.Count + 1).Select(row => Array.ConvertAll(cells, column => column[row]));
        yield return new("Bill of steel", [.. columns.Select(column => column.Header)], texts, rows);
    }

    /// <summary>The section of each group; nothing where no member has a group.</summary>
    private static IEnumerable<ReportTable> GroupTable(TrussModel design)
    {
        var groups = design.Members.Where(member => member.Group is not null).GroupBy(member => member.Group!);
        string Sections(IEnumerable<Member> members) =>
            string.Join(", ", members.Select(member => design.SectionOf(member)?.Id ?? NoSection).Distinct());
        string[][] rows = [.. groups.Select(string[] (group) => [group.Key, Sections(group), Count(group.Count())])];
        if (rows.Length > 0)
            yield return new("Sections by group", ["Group", "Section", "Members"], textColumns: 2, rows);
    }

    /// <summary>The text first, and then the count and the other numbers.</summary>
    private static List<Column> BillColumns(TrussModel model, IReadOnlyList<BillLine> bill)
    {
        var units = model.Units;
        Column Numbers(string header, Func<BillLine, double> cell) => new(header, null, [.. bill.Select(cell)]);
        List<Column> columns =
        [
            new("Section", [.. bill.Select(line => line.Section?.Id ?? NoSection)], null),
            new("Material", [.. bill.Select(line => line.Material.Id)], null),
            Numbers("Count", line => line.Members.Count),
            Numbers($"Length ({units.LengthSymbol})", line => line.Length),
            Numbers($"Volume ({units.Volume()})", line => line.Volume),
        ];
        if (bill.Any(line => line.Mass is not null))
            columns.Add(Numbers($"Mass ({units.MassSymbol()})", line => units.FromKilograms(line.Mass ?? double.NaN)));
        return columns;
    }
}
