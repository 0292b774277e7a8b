using System.Text;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public class JsonReaderTests
{
    private const string Clean = """
        {
        "format": 1, "name": "Süd",
        "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
        "materials": [{"id": "steel", "yieldStress": 200}],
        "nodes": [
        {"id": "1", "at": [0, 0], "fixed": "xy"},
        {"id": "B", "at": [1.5, 0], "fixed": "y"}],
        "members": [{"id": "AB", "from": "1", "to": "B", "area": 1000}],
        "loadCases": [{"id": "pull", "variable": [{"node": "B", "force": [10, 0]}]}]
        }
        """;

    [Theory]
    [InlineData("\"format\": 1,", "// a remark\n/* and \"another\" */")]
    [InlineData("1000}]", "1000,},]")]
    [InlineData("\"yieldStress\"", "\"Yield_Stress \"")]
    [InlineData("\"loadCases\"", "\"LOADCASES\"")]
    [InlineData("\"mm2\"", "\"mm²\"")]
    [InlineData("\"mm2\"", "\" MM^2\"")]
    [InlineData("\"kN\"", "\"KN\"")]
    [InlineData("\"MPa\"", "\"N/mm²\"")]
    [InlineData("\"xy\"", "\"Y, X\"")]
    [InlineData("\"from\": \"1\"", "\"from\": 1")]
    [InlineData("1000", "1E+3, \"group\": null, \"protected\": False")]
    [InlineData("Süd", "S\\u00fcd")]
    [InlineData("\"at\": ", "\"at\"\u00A0:\t")]
    public void Spellings_that_people_use_give_the_clean_model(string clean, string typed) =>
        Assert.Equal(
            TrussModel.Parse(Clean).Definition,
            TrussModel.Parse(Scratch.Edit(Clean, clean, typed)).Definition
        );

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Every_Unicode_encoding_gives_the_clean_model(string name, bool marked)
    {
        using var scratch = new Scratch();
        var model = TrussModel.Load(
            scratch.Write("a.json", Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + Clean))
        );
        Assert.Equal(TrussModel.Parse(Clean).Definition, model.Definition);
        Assert.DoesNotContain(model.Warnings, warning => warning.Id == "RED079");
    }

    [Fact]
    public void A_Windows_code_page_is_read_with_a_warning()
    {
        using var scratch = new Scratch();
        var model = TrussModel.Load(scratch.Write("a.json", Encoding.Latin1.GetBytes(Clean)));
        Assert.Equal("Süd", model.Name);
        Assert.Equal(
            "a.json(2,23): RED079: The file is not UTF-8 and was read as Windows-1252, which gives 'Süd'; "
                + "if that is wrong, save it as UTF-8",
            Scratch.Short(model.Warnings[0])
        );
    }

    [Theory]
    [InlineData(
        "\"yieldStress\"",
        "\"yeildStress\"",
        "(4,31): RED074: Unknown key 'yeildStress'; did you mean 'yieldStress'?"
    )]
    [InlineData(
        "[10, 0]",
        "[10, 0], \"colour\": 1",
        "(9,75): RED074: Unknown key 'colour'; expected one of node, force, moment, member, distributed"
    )]
    [InlineData("1000", "1000, \"Area\": 5", "(8,64): RED075: 'area' is given twice; the first is on line 8")]
    [InlineData(", \"area\": 1000", "", "(8,13): RED076: 'area' is missing")]
    [InlineData("\"id\": \"B\", ", "", "(7,1): RED076: 'id' is missing")]
    [InlineData("1000", "\"1,000\"", "(8,58): RED077: 'area' must be a number without quotes, but is '1,000'")]
    [InlineData("1000", "1e999", "(8,58): RED077: 'area' must be a number below 1.8e308, but is '1e999'")]
    [InlineData(
        "[0, 0]",
        "[0]",
        "(6,19): RED077: 'at' must be two or three numbers, [x, y] or [x, y, z], but is a list of 1"
    )]
    [InlineData(
        "\"xy\"",
        "\"xx\"",
        "(6,36): RED077: 'fixed' must be the axes that are held, each once, such as \"xy\" or \"z\", but is 'xx'"
    )]
    [InlineData("\"kN\"", "\"mN\"", "(3,50): RED078: Unknown force unit 'mN'; expected one of N, kN, MN, lbf, kip")]
    [InlineData("1000", "1000,5", "(8,62): RED072: A number in JSON has a decimal point and no commas")]
    [InlineData(
        "[10, 0]",
        "[10,000]",
        "(9,70): RED072: Expected a number with no leading zero and no comma between thousands, but found '000'"
    )]
    [InlineData(
        "1000",
        "NaN",
        "(8,58): RED072: Expected a number, a text in double quotes, a list or an object, but found 'NaN'"
    )]
    [InlineData("\"xy\"},", "\"xy\"}", "(6,41): RED072: A comma is missing here")]
    [InlineData(
        "\"name\"",
        "“name”",
        "(2,14): RED072: Expected a key in double quotes, but found '“'; JSON takes straight double quotes (\") only"
    )]
    [InlineData("\"Süd\",", "\"Süd,", "(2,22): RED072: This text has no closing quote on its line")]
    [InlineData(
        "]\n}",
        "]",
        "(9,77): RED072: Expected ',' or the '}' that closes line 1, but found the end of the file"
    )]
    [InlineData(
        "\"format\": 1",
        "\"frames\": [], \"format\": 3",
        "(2,25): RED073: The file is in format 3, and this version reads formats 1 and 2; update Redundancy"
    )]
    public void One_mistake_gives_one_error_at_its_place(string clean, string typed, string expected) =>
        Assert.Equal(["json" + expected], Scratch.Errors(() => TrussModel.Parse(Scratch.Edit(Clean, clean, typed))));

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void The_errors_of_the_reader_and_of_the_validator_come_at_once(string lineBreak)
    {
        string text = Clean
            .Replace("200", "true")
            .Replace("\"to\": \"B\"", "\"to\": \"C\"")
            .Replace("\"force\": [", "\"forse\": [");
        var findings = Assert
            .Throws<InvalidModelException>(() => TrussModel.Parse(text.Replace("\n", lineBreak)))
            .Findings;
        Assert.Equal(
            [("RED077", 4, 46), ("RED010", 8, 45), ("RED074", 9, 57)],
            findings.Select(f => (f.Id, f.Line.Value, f.Column.Value))
        );
    }

    [Theory]
    [InlineData("members[0].to", "\"B\"", 8)]
    [InlineData("loadCases[0].variable[0].force[0]", "10", 9)]
    [InlineData("nodes[1].rollerNormal", "{\"id\": \"B\", \"at\": [1.5, 0], \"fixed\": \"y\"}", 7)]
    [InlineData("nodes[7].at", "\"nodes\": [", 5)]
    [InlineData("damage.maxEvents", "{", 1)]
    public void A_path_leads_to_its_value_or_the_nearest_around_it(string path, string text, int line)
    {
        var span = ModelReader.Read(Clean).Locate(path);
        Assert.Equal((text, line), (Clean.Substring(span.Start, span.Length), span.Line));
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_a_finding()
    {
        using var scratch = new Scratch();
        Assert.EndsWith(
            "there is no such file",
            Assert.Single(Scratch.Errors(() => TrussModel.Load(scratch.PathOf("none.json"))))
        );
        Assert.EndsWith("it is a folder", Assert.Single(Scratch.Errors(() => TrussModel.Load(scratch.Folder))));
        Assert.EndsWith("that is not a file name", Assert.Single(Scratch.Errors(() => TrussModel.Load(""))));
        Assert.StartsWith(
            "a.xlsx(1,1): RED070: This is no .xlsx workbook, or a damaged one",
            Assert.Single(Scratch.Errors(() => TrussModel.Load(scratch.Write("a.xlsx", [0x50, 0x4B, 3, 4, 0, 0]))))
        );
        Assert.Equal(
            ["b.json(2,2): RED070: The text is not valid utf-8 here; save the file as UTF-8"],
            Scratch.Errors(() =>
                TrussModel.Load(scratch.Write("b.json", [0xEF, 0xBB, 0xBF, .. "{\n\""u8, 0xFC, .. "\"}"u8]))
            )
        );
    }

    [Fact]
    public void Text_alone_cannot_name_tables()
    {
        var errors = Scratch.Errors(() =>
            TrussModel.Parse(File.ReadAllText(Scratch.Data("tables/bracket.truss.json")))
        );
        Assert.Equal(4, errors.Length);
        Assert.All(errors, error => Assert.Contains("RED080", error));
    }
}
