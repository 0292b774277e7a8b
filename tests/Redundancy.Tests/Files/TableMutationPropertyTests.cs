using System.Text.RegularExpressions;

namespace Redundancy.Tests.Files;

/// <summary>Damaged workbooks, and damaged tables with their settings, give a model or located findings.</summary>
public sealed partial class TableMutationPropertyTests : IDisposable
{
    private static readonly string[] Cells =
    [
        .. "|0|1|-1|1e308|1e-320|2.5|x|xyz|roller|fixed|rigid|rigid-pinned|total|#|(m)|kN|1,250|id|member|kind".Split(
            '|'
        ),
        .. "permanent|snow|IPE 200|ignore|eachJoint|true|format|Rz|Fz|Mz|wy|Iy|E|section|z (m)|maxEvents".Split('|'),
        "~><f>A1</f>",
        "~t=\"e\"><v>#N/A</v>",
        "~s=\"1\"><v>5</v>",
        "~t=\"b\"><v>1</v>",
        "~t=\"str\"><v>_x001B_[2J</v>",
    ];

    private static readonly Dictionary<string, string> Sheets = new()
    {
        ["Model"] =
            "setting|value\nlengthUnit|m\nareaUnit|mm2\nforceUnit|kN\nstressUnit|MPa\nheld|1\njointResidual|0.5",
        ["Materials"] = "id|fy|E|unitWeight|curve\nS235|235|210000|77|a",
        ["Sections"] = "id|shape|diameter|thickness\ntube|chs|60|4",
        ["Nodes"] = "id|x|y|support\n1|-4|3|fixed\n2|0|3|\n3|4|3|pinned\n4|0|0|",
        ["Supports"] = "node|ux|uy\n2|1|1",
        ["Members"] = "id|from|to|section|A|ends|group\na|1|4|tube|704|rigid|g\nb|2|4|tube|||g\nc|3|4|tube|||",
        ["Actions"] =
            "action|kind|selfWeightY|node|fy|member|wy\ndead|permanent|-1||||\nsnow|variable||4|-9||\nsnow|||||a|-1",
        ["Combinations"] = "id|maxEvents|action|factor|dead\nu|1|snow|1.5|1.35",
        ["Loads"] = "case|kind|node|fx\nu|variable|4|1",
        ["Events"] = "event|member|residual\ne|a|0.1\ne|b|",
        ["Zones"] = "id|x|y|radius\nz|0|2|0.5",
        ["Joint events"] = "node\n3",
        ["Requirements"] = "measure|limit\nloadFactor|1",
        ["Catalogues"] = "group|section\ng|tube\ng|CHS 88.9x4",
    };

    private readonly Scratch scratch = new();
    private int loaded;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_workbook_is_sound_before_it_is_damaged() =>
        Assert.Equal(3, TrussModel.Load(scratch.Write("model.xlsx", Sound().ToBytes())).Events.Count);

    [Fact]
    public void Changed_cells_and_rows_never_crash_the_reader()
    {
        Seeds.ForEach(0.5, seed =>
        {
            var random = new Random(seed);
            var book = Sound();
            for (int edit = random.Next(2); edit < 2; edit++)
            {
                var (name, text) = Sheets.ElementAt(random.Next(Sheets.Count));
                var rows = text.Split('\n').Select(row => row.Split('|').ToList()).ToList();
                var row = rows[random.Next(rows.Count)];
                if (random.Next(6) == 0)
                    rows.Remove(row);
                else if (random.Next(6) == 0)
                    row.Insert(random.Next(row.Count + 1), Cells[random.Next(Cells.Length)]);
                else
                    row[random.Next(row.Count)] = Cells[random.Next(Cells.Length)];
                string merged =
                    random.Next(5) == 0
                        ? $"<mergeCells><mergeCell ref=\"{"AB"[random.Next(2)]}{random.Next(1, 3)}:B3\"/></mergeCells>"
                        : "";
                book.With(name, string.Join('\n', rows.Select(cells => string.Join('|', cells))), merged);
            }

            Read(scratch.Write("model.xlsx", book.ToBytes()));
        });
        Assert.NotEqual(0, loaded);
    }

    [Fact]
    public void Damaged_XML_and_bytes_never_crash_the_reader()
    {
        Seeds.ForEach(0.5, seed =>
        {
            var random = new Random(seed);
            var parts = Sound().Parts();
            var (path, xml) = parts.ElementAt(random.Next(parts.Count));
            var tokens = XmlToken().Matches(xml);
            var token = tokens[random.Next(tokens.Count)];
            string[] scraps = ["", "0", "-1", "4294967295", "ZZZZ1", tokens[random.Next(tokens.Count)].Value];
            parts[path] = xml.Remove(token.Index, token.Length).Insert(token.Index, scraps[random.Next(scraps.Length)]);
            if (random.Next(10) == 0)
                parts.Remove(path);
            byte[] bytes = RawWorkbook.Zip(parts);
            if (random.Next(4) == 0)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            Read(scratch.Write("model.xlsx", random.Next(20) == 0 ? bytes[..random.Next(bytes.Length)] : bytes));
        });
        Assert.NotEqual(0, loaded);
    }

    [Theory]
    [InlineData("portal.truss.json")]
    [InlineData("nodes.txt")]
    [InlineData("supports.csv")]
    [InlineData("members.csv")]
    public void Damaged_tables_and_settings_never_crash_the_reader(string name)
    {
        scratch.CopyFolder("format-2-tables");
        scratch.Write("loads.xlsx", OtherTableTests.PortalLoads());
        string text = File.ReadAllText(scratch.PathOf(name));
        Seeds.ForEach(0.5, seed =>
        {
            scratch.Write(name, ReaderFuzzTests.Damage(text, new Random(seed)));
            Read(scratch.PathOf("portal.truss.json"));
        });
    }

    private static RawWorkbook Sound() =>
        Sheets.Aggregate(new RawWorkbook(), (book, sheet) => book.With(sheet.Key, sheet.Value));

    /// <summary>The value of an attribute, a text, or a whole element without children.</summary>
    [GeneratedRegex("""(?<==")[^"]*|(?<=>)[^<]+|<[^<>]*/>|<(\w+)[^<>]*>[^<]*</\1>""")]
    private static partial Regex XmlToken();

    private void Read(string path)
    {
        var failure = Record.Exception(() => TrussModel.Load(path));
        Assert.True(failure is null || ReaderFuzzTests.IsClean(failure), failure?.ToString());
        loaded += failure is null ? 1 : 0;
    }
}
