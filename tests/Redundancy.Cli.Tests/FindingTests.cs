using System.Net;
using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

/// <summary>What <c>check</c> finds, every other command reports too, and none passes what it contradicts.</summary>
public class FindingTests : ToolTest
{
    /// <summary>
    /// A portal with two crossed rods, pushed towards C. Only AC is pulled: once it is lost, BD goes slack and the
    /// portal sways freely. Losing BD changes nothing.
    /// </summary>
    private const string Gate = """
        {
          "format": 1,
          "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
          "materials": [
            { "id": "steel", "yieldStress": 355, "youngsModulus": 210000 },
            { "id": "rod", "yieldStress": 355, "compressionYieldStress": 0, "youngsModulus": 210000 }
          ],
          "nodes": [
            { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [4, 0], "fixed": "xy" },
            { "id": "C", "at": [4, 3] }, { "id": "D", "at": [0, 3] }
          ],
          "members": [
            { "id": "AD", "from": "A", "to": "D", "area": 3000, "material": "steel", "protected": true },
            { "id": "BC", "from": "B", "to": "C", "area": 3000, "material": "steel", "protected": true },
            { "id": "DC", "from": "D", "to": "C", "area": 3000, "material": "steel", "protected": true },
            { "id": "AC", "from": "A", "to": "C", "area": 300, "material": "rod" },
            { "id": "BD", "from": "B", "to": "D", "area": 300, "material": "rod" }
          ],
          "loadCases": [{ "id": "wind", "variable": [{ "node": "D", "force": [40, 0] }] }],
          "damage": { "maxEvents": 1 }
        }
        """;

    /// <summary>One bar, loaded along itself in one load case and across in the other.</summary>
    private static readonly string Pendulum = Model(
        """{ "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "C", "at": [0, -1] }""",
        ["AC"],
        """
        "variable": [{ "node": "C", "force": [0, -10] }] },
        { "id": "across", "variable": [{ "node": "C", "force": [1, 0] }]
        """
    );

    [Theory]
    [InlineData("analyze", "")]
    [InlineData("analyze", "--measure displacement")]
    [InlineData("analyze", "--scenario intact")]
    [InlineData("analyze", "--require load-factor=1@0")]
    [InlineData("analyze", "--time-limit 0")]
    [InlineData("rate", "--load-factor 1")]
    [InlineData("optimize", "")]
    [InlineData("optimize", "--sweep")]
    [InlineData("optimize", "--min-volume --require load-factor=1@0")]
    public void Every_finding_of_the_check_is_in_the_text_the_json_and_the_page(string command, string flags)
    {
        foreach (var (model, id) in new[] { (Gate, "RED060"), (Pendulum, "RED051") })
        {
            string path = Write(model);
            string message = Assert.Single(Messages(Json("check", path), id));
            var run = Json(command, path, $"{flags} --report", In("page.html"));
            Assert.Equal([message], Messages(run, id));
            Assert.Contains(message, run.Error);
            Assert.Contains(message, WebUtility.HtmlDecode(File.ReadAllText(In("page.html"))));
        }
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("--alpha 0", 0)]
    [InlineData("--residual 0.5", 0)]
    [InlineData("--alpha 0 --require load-factor=1 --require load-factor=0.5@1", 1)]
    public void The_findings_are_at_the_damage_in_force(string flags, int count) =>
        Assert.Equal(count, Messages(Json("analyze", Write(Gate), flags), "RED060").Length);

    [Theory]
    [InlineData("analyze", "--measure displacement --limit 0.007")]
    [InlineData("analyze", "--measure compliance --limit 100 --criticality")]
    [InlineData("analyze", "--require displacement=0.007@1")]
    [InlineData("analyze", "--scenario AC --measure displacement --limit 0.007")]
    [InlineData("optimize", "--measure compliance --limit 100")]
    [InlineData("optimize", "--min-volume --require compliance=1")]
    public void No_requirement_is_met_where_a_load_has_no_path(string command, string flags)
    {
        var run = Json(command, Write(Gate), $"{flags} --report", In("page.html"));
        Assert.Equal(1, run.Exit);
        Assert.False(run["requirementMet"].GetBoolean());
        Assert.DoesNotContain("It passes", run.Out + File.ReadAllText(In("page.html")));
        Assert.DoesNotContain("\"met\": true", run.Out);
    }

    [Fact]
    public void No_rating_counts_a_loss_that_leaves_no_path()
    {
        var run = Json("rate", Write(Gate), "--measure displacement --limit 0.007");
        Assert.Matches("^(null|0)$", run["redundancy"].GetRawText());
        Assert.DoesNotContain("is 1", run["summary"].GetString());
    }

    [Theory]
    [InlineData("--require displacement=0.007@0")]
    [InlineData("--scenario BD --measure displacement --limit 0.007")]
    [InlineData("--load-factor 0")]
    public void A_finding_about_other_scenarios_or_loads_leaves_a_pass(string flags)
    {
        var run = Json("analyze", Write(Gate), flags).Ends(0, "solved").Says("It passes");
        Assert.Single(Messages(run, "RED060"));
    }

    [Fact]
    public void A_mechanism_in_another_load_case_leaves_a_pass()
    {
        var run = Json("analyze", Write(Pendulum), "--scenario intact --load-case load --load-factor 2");
        Assert.Single(Messages(run.Ends(0, "solved").Says("It passes"), "RED051"));
    }

    [Fact]
    public void A_design_is_checked_with_its_own_areas()
    {
        // The level bar CD cannot carry its own weight at the free end D, until the optimizer removes it.
        const string Nodes = """
            { "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [8, 0], "fixed": "xy" },
            { "id": "C", "at": [4, 3] }, { "id": "D", "at": [6, 3] }
            """;
        const string Loads = """ "selfWeight": [0, -1], "variable": [{ "node": "C", "force": [0, -10] }] """;
        string path = Write(Model(Nodes, ["AC", "BC", "CD"], Loads));
        Assert.Single(Messages(Json("check", path).Ends(2, "invalid"), "RED051"));

        var run = Json("optimize", path, "--load-factor 1").Ends(0, "solved").Says("It passes").Has("areas/CD", 0);
        Assert.Empty(Messages(run, "RED051"));
    }

    [Fact]
    public void A_warning_about_the_starting_areas_says_so()
    {
        string path = Write(TwoBars().Replace("\"area\": 100 }", "\"area\": 100, \"maxArea\": 90 }"));
        var run = Json("optimize", path, "--min-volume").Ends(0, "solved");
        Assert.NotEmpty(Messages(run, "RED025"));
        Assert.Contains(run.Texts("warnings"), note => note.Contains("RED025 is about the starting areas"));
    }

    [Fact]
    public void A_check_that_is_stopped_leaves_a_pass_open()
    {
        var passed = Report.Of(TrussModel.Parse(TwoBars()).WorstCase(), 1);
        Assert.True(passed.WithCheck(CancellationToken.None).RequirementMet);

        var open = passed.WithCheck(new CancellationToken(canceled: true));
        Assert.Null(open.RequirementMet);
        Assert.DoesNotContain("It passes", open.Summary);
    }

    private static string[] Messages(Outcome run, string id) =>
        [
            .. run["findings"]
                .EnumerateArray()
                .Where(finding => finding.GetProperty("id").GetString() == id)
                .Select(finding => finding.GetProperty("message").GetString()),
        ];
}
