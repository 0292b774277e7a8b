using System.IO.Compression;
using System.Text.Json;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Redundancy.Tests.Files;

/// <summary>The workbooks that we write: models and results.</summary>
public sealed class SavedWorkbookTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_key_of_both_formats_survives_a_workbook()
    {
        string[] paths =
        [
            .. Directory.GetFiles(Scratch.Data(""), "*.truss.json"),
            Cases.PathOf("kanno-1-partial"),
            Cases.PathOf("roof-4-joints"),
        ];
        Assert.Contains(Scratch.Data("format-2.truss.json"), paths);
        Assert.All(paths.Select(TrussModel.Load), model =>
            Assert.Equal(model.Definition, ThroughWorkbook(model).Definition)
        );
    }

    [Theory]
    [InlineData("SEP-2")]
    [InlineData(".5")]
    [InlineData("50%")]
    [InlineData("(1)")]
    [InlineData("=1+1")]
    [InlineData("1.0e+00")]
    [InlineData("_x0041_ <&> 😀")]
    [InlineData("#1")]
    [InlineData("total")]
    public void An_id_stays_text_in_a_model_and_in_its_results(string id)
    {
        var model = Hanger(id);
        Assert.Equal(model.Definition, ThroughWorkbook(model).Definition);
        string path = scratch.PathOf("results.xlsx");
        Report.Of(model.WithDamage(0).WorstCase()).SaveWorkbook(path);
        var cells = Cells(path);
        Assert.DoesNotContain(cells, cell => cell.Elements().Any(part => part.Name.LocalName == "f"));
        var first = cells.Where(cell =>
            (string)cell.Attribute("r") == "A2" && (string)cell.Attribute("t") == "inlineStr"
        );
        Assert.Contains(id, first.Select(cell => System.Xml.XmlConvert.DecodeName(cell.Value)));
    }

    [Fact]
    public void Results_hold_the_numbers_of_the_CSV_as_numbers()
    {
        var report = Report.Of(Hanger("a").WithDamage(0).WorstCase());
        string path = scratch.PathOf("results.xlsx");
        report.SaveWorkbook(path);
        string[] numbers = report.Views[0].ToCsv().Split("\r\n")[1].Split(',')[^5..];
        var saved = Cells(path).Where(cell => cell.Attribute("t") is null).Select(cell => cell.Value);
        Assert.Contains(string.Join(' ', numbers), string.Join(' ', saved));
    }

    [Fact]
    public void What_we_write_is_valid_by_the_standard()
    {
        var model = TrussModel.Load(Scratch.Data("format-2.truss.json"));
        model.Save(scratch.PathOf("model.xlsx"));
        Report.Of(model).SaveWorkbook(scratch.PathOf("results.xlsx"));
        foreach (string name in new[] { "model.xlsx", "results.xlsx" })
        {
            using var document = SpreadsheetDocument.Open(scratch.PathOf(name), isEditable: false);
            Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
        }
    }

    [Fact]
    public void An_empty_list_of_events_still_means_no_events()
    {
        var model = TrussModel.Parse(Scratch.Edit(Hanger("a").ToJson(), "\"residual\": 0", "\"events\": []"));
        Assert.Empty(ThroughWorkbook(model).Events);
    }

    [Fact]
    public void A_model_that_a_workbook_would_change_is_not_saved()
    {
        string path = scratch.PathOf("model.xlsx");
        var model = TrussModel.Parse(Scratch.Edit(Hanger("a").ToJson(), "\"Hanger\"", "\"Hanger \""));
        Assert.Contains("save it as JSON", Assert.Throws<IOException>(() => model.Save(path)).Message);
        Assert.False(File.Exists(path));
    }

    private static TrussModel Hanger(string id)
    {
        string name = JsonSerializer.Serialize(id);
        return TrussModel.Parse(
            $$$"""
            {"format": 2, "name": "Hanger", "units": {"length": "ft", "area": "in2", "force": "kip", "stress": "ksi"},
             "materials": [{"id": {{{name}}}, "yieldStress": 36}],
             "nodes": [{"id": {{{name}}}, "at": [0, 0]}, {"id": "B", "at": [-1, 1], "fixed": "xy"},
                       {"id": "C", "at": [0.30000000000000004, 1], "fixed": "xy"}],
             "members": [{"id": {{{name}}}, "from": "B", "to": {{{name}}}, "area": 1},
                         {"id": "other", "from": "C", "to": {{{name}}}, "area": 2}],
             "actions": [{"id": {{{name}}}, "loads": [{"node": {{{name}}}, "force": [0, -1]}]}],
             "loadCases": [{"id": {{{name}}}, "variableActions": { {{{name}}}: 1.5}}]}
            """
        );
    }

    private static List<XElement> Cells(string path)
    {
        using var archive = ZipFile.OpenRead(path);
        var sheets = archive.Entries.Where(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal));
        return
        [
            .. sheets.SelectMany(sheet =>
                XDocument.Load(sheet.Open()).Descendants().Where(each => each.Name.LocalName == "c")
            ),
        ];
    }

    private TrussModel ThroughWorkbook(TrussModel model)
    {
        model.Save(scratch.PathOf("model.xlsx"));
        return TrussModel.Load(scratch.PathOf("model.xlsx"));
    }
}
