using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

/// <summary>What a drawing says, read back from its SVG. On the stage, y points down.</summary>
public class DrawingTests : ToolTest
{
    [Fact]
    public void Members_are_named_and_the_main_dimensions_given()
    {
        var view = Report
            .Of(TrussModel.Parse(KingPost(""" "variable": [{ "node": "D", "force": [0, -10] }] """)))
            .Views[0];
        Assert.Equal(["AC", "BC", "AD", "DB", "CD"], Texts(view.ToSvg(), "names"));
        Assert.Equal(["8 m", "3 m"], Texts(view.ToSvg(), "dimension"));
        string bare = view.ToSvg(new() { ShowMemberIds = false, ShowDimensions = false });
        Assert.Empty(Texts(bare, "names").Concat(Texts(bare, "dimension")));
    }

    [Fact]
    public void Buckling_and_open_forces_are_keyed_by_more_than_colour()
    {
        var view = Report.Of(TrussModel.Load(Case("roof-truss")).WorstCase()).Views[0];
        string[] legend = Texts(view.ToSvg(), "legend");
        Assert.Contains("Buckling", legend);
        Assert.Contains("Hatched: the force is not unique", legend);
        Assert.DoesNotContain("Compression, yielding", legend);
        Assert.Equal(["T4-T5", "B4-T5"], Texts(view.ToSvg(), "names"));

        // The panel that has lost its chord is determinate, and the other braced panels are not.
        var states = view.ToTable().Rows.ToDictionary(row => row[0], row => row[5]);
        Assert.Equal(
            ("buckles", "tension", "tension (not unique)"),
            (states["B4-T5"], states["B4-B5"], states["B7-B8"])
        );
        Assert.NotNull(Assert.Single(Elements(view.ToSvg(), "movement")).Attribute("stroke-dasharray"));
    }

    [Fact]
    public void A_moment_diagram_is_curved_on_the_tension_side_with_its_peaks()
    {
        // A propped cantilever of 5 m under 1 kN/m: wL²/8 on top at the wall, and 9wL²/128 below at 5L/8.
        string svg = Report.Of(TrussModel.Load(Case("propped")).AnalyzeElastic()).Views[0].ToSvg();
        var diagram = Shares(svg, "moments");
        var (top, bottom) = (diagram.MinBy(point => point.Y), diagram.MaxBy(point => point.Y));
        Assert.Equal((0, 0.625), (Math.Round(top.X, 3), Math.Round(bottom.X, 3)));
        Assert.Equal(-9.0 / 16, bottom.Y / top.Y, 0.01);
        Assert.Equal(["3.125", "1.758"], Texts(svg, "moments"));

        // It deflects most at 0.578 of its length.
        Assert.Equal(0.578, Shares(svg, "movement").MaxBy(point => point.Y).X, 0.04);
        Assert.Contains("Fixed", Texts(svg, "legend"));
        Assert.Contains("Held in one direction", Texts(svg, "legend"));
    }

    [Fact]
    public void A_mechanism_kinks_at_its_hinge()
    {
        var limit = TrussModel.Load(Case("propped")).Analyze();
        string svg = Report.Of(limit).Views[0].ToSvg();
        Assert.Equal([0, 2 - Math.Sqrt(2), 1], Shares(svg, "movement").Select(point => (double)point.X), (a, b) =>
            Math.Abs(a - b) < 0.002
        );
        Assert.Contains("Plastic hinge", Texts(svg, "legend"));

        // Two hinges leave the beam determinate.
        Assert.Empty(limit.NonUniqueForces);
    }

    private static IEnumerable<XElement> Elements(string svg, string kind) =>
        XDocument.Parse(svg).Descendants().Where(element => element.Attribute("class")?.Value == kind);

    private static string[] Texts(string svg, string kind) =>
        [
            .. Elements(svg, kind)
                .Descendants()
                .Where(each => each.Name.LocalName == "text")
                .Select(each => each.Value)
                .Distinct(),
        ];

    private static Vector2[] Points(string svg, string kind) =>
        [
            .. Elements(svg, kind)
                .Attributes("d")
                .SelectMany(path => path.Value.Split(['M', 'L', ' '], StringSplitOptions.RemoveEmptyEntries))
                .Select(number => float.Parse(number, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(pair => new Vector2(pair)),
        ];

    /// <summary>Points from the start of the only member, in its lengths.</summary>
    private static Vector2[] Shares(string svg, string kind)
    {
        var ends = Points(svg, "members");
        return [.. Points(svg, kind).Select(point => (point - ends[0]) / Vector2.Distance(ends[0], ends[1]))];
    }
}
