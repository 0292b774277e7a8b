using System.Globalization;
using System.Xml.Linq;
using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

/// <summary>Reports through the library's public API.</summary>
public class ReportTests : ToolTest
{
    private static readonly TrussModel KingPostTruss = TrussModel.Parse(
        KingPost(""" "variable": [{ "node": "D", "force": [0, -10] }] """)
    );

    [Fact]
    public void The_CSV_has_units_and_full_precision()
    {
        string[][] rows =
        [
            .. Report
                .Of(KingPostTruss.Analyze())
                .Views[0]
                .ToCsv()
                .Split("\r\n", StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(',')),
        ];
        Assert.Equal(
            ["Member", "From", "To", "State", "Length (m)", "Area (mm²)", "Force (kN)", "Capacity (kN)", "Utilization"],
            rows[0]
        );
        Assert.Equal(["AC", "A", "C", "compression", "5", "100"], rows[1][..6]);
        Assert.Equal(
            [-50.0 / 3, 20, 5.0 / 6],
            rows[1][6..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
            (a, b) => Math.Abs(a - b) < 1e-10
        );
        Assert.Equal("yields in tension", rows[5][3]);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("a,\\\"b\\\"", "\"a,\"\"b\"\"\"")]
    [InlineData("1-2", "'1-2")]
    [InlineData("007", "'007")]
    [InlineData("SEP-2", "'SEP-2")]
    [InlineData("2 Okt", "'2 Okt")]
    [InlineData("March1", "'March1")]
    [InlineData(".5", "'.5")]
    [InlineData("50%", "'50%")]
    [InlineData("(1)", "'(1)")]
    [InlineData("$5", "'$5")]
    [InlineData("1e3", "'1e3")]
    [InlineData("1 PM", "'1 PM")]
    [InlineData("TRUE", "'TRUE")]
    [InlineData("12", "12")]
    [InlineData("E1", "E1")]
    [InlineData("T2-B3", "T2-B3")]
    [InlineData("1a", "1a")]
    [InlineData("Ø-1", "Ø-1")]
    public void An_id_stays_text_in_a_spreadsheet(string id, string cell) =>
        Assert.StartsWith(
            $"{cell},A,C,",
            Report.Of(TrussModel.Parse(TwoBars().Replace("\"AC\"", $"\"{id}\""))).Views[0].ToCsv().Split("\r\n")[1]
        );

    [Fact]
    public void A_saved_CSV_starts_with_a_byte_order_mark()
    {
        Report.Of(KingPostTruss).Views[0].SaveCsv(In("members.csv"));
        Assert.Equal([0xEF, 0xBB, 0xBF, (byte)'M'], File.ReadAllBytes(In("members.csv"))[..4]);
    }

    [Fact]
    public void Members_are_coloured_by_their_forces()
    {
        var strokes = Members(Report.Of(KingPostTruss.Analyze()).Views[0].ToSvg())
            .ToDictionary(path => path.Attribute("stroke").Value, Lines);
        Assert.Equal(
            new Dictionary<string, int>
            {
                ["#0f56a3"] = 1,
                ["#8fbbe8"] = 2,
                ["#f8c291"] = 2,
            },
            strokes
        );
    }

    [Fact]
    public void Width_is_in_proportion_to_area()
    {
        double[] widths =
        [
            .. Members(Report.Of(KingPostTruss.WithAreas([300, 300, 100, 100, 100])).Views[0].ToSvg())
                .Select(path => (double)path.Attribute("stroke-width")),
        ];
        Assert.Equal(3, widths[0] / widths[1], 0.1);
    }

    [Theory]
    [InlineData("5000000, 5000000", "5000008, 5000000", "5000004, 5000003")]
    [InlineData("0, 0", "8e-4, 0", "4e-4, 3e-4")]
    public void Far_and_tiny_trusses_draw_alike(string a, string b, string c)
    {
        static string Path(string model) =>
            Members(Report.Of(TrussModel.Parse(model)).Views[0].ToSvg()).Single().Attribute("d").Value;
        Assert.Equal(Path(TwoBars()), Path(TwoBars(a, b, c)));
    }

    [Fact]
    public void A_report_is_the_same_in_every_culture()
    {
        var result = TrussModel.Load(Case("tower-4")).WorstCase();
        string Everything() => Report.Of(result, 1.5) is var report ? report.ToHtml() + report.Views[0].ToCsv() : "";
        string expected = Everything();
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "−");
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(expected, Everything());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Results_of_another_truss_are_refused()
    {
        var other = TrussModel.Parse(TwoBars()).WithDamage(1);
        Assert.Throws<ArgumentException>(() => Report.Of(KingPostTruss).With(other.Criticality()));
        Assert.Throws<ArgumentException>(() => Report.Of(KingPostTruss.Optimize(), before: other.WorstCase()));
        Assert.Throws<ArgumentException>(() => Report.Of([KingPostTruss.Optimize(), other.Optimize()]));
    }

    private static IEnumerable<XElement> Members(string svg) =>
        XDocument.Parse(svg).Descendants().Where(element => element.Attribute("class")?.Value == "members");

    private static int Lines(XElement path) => path.Attribute("d").Value.Count(c => c == 'M');
}
