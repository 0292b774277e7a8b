using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

/// <summary>What a collapsed scenario can carry, and which forces at a limit are the only ones.</summary>
public class CarriedShareTests : ToolTest
{
    [Theory]
    [InlineData("--method auto")]
    [InlineData("--method enumerate")]
    [InlineData("--method milp")]
    [InlineData("--measure collapse-factor")]
    public void Collapsed_scenarios_are_ranked_by_what_they_carry(string flags)
    {
        var outcome = Json("analyze", Hangers(permanent: 110), $"--top 4 {flags}").Ends(0, "collapsed");
        outcome.Says("after losing 'c'. It can carry 54.55% of that load.");
        outcome.Has("worst/0/carriedShare", 60.0 / 110).Has("worst/1/carriedShare", 80.0 / 110);
        outcome.Has("top/2/carriedShare", 100.0 / 110);
        Assert.Empty(outcome.Texts("top/3/events"));
        Assert.Equal("solved", outcome["top/3/status"].GetString());
        Assert.DoesNotContain(outcome.Texts("warnings"), warning => warning.Contains("ranking"));
    }

    [Fact]
    public void A_list_that_is_cut_keeps_those_that_carry_least()
    {
        var outcome = Json("analyze", Hangers(permanent: 110), "--alpha 2 --max-ties 1");
        Assert.Equal(["b", "c"], outcome.Has("worst/0/carriedShare", 20.0 / 110).Texts("worst/0/events"));
        Assert.True(outcome["worstCut"].GetBoolean());
    }

    [Fact]
    public void Every_kind_of_answer_has_the_share()
    {
        string model = Hangers(permanent: 110);
        Json("analyze", model, "--scenario a").Has("worst/0/carriedShare", 100.0 / 110);
        Json("analyze", model, "--scenario a --measure collapse-factor").Has("worst/0/carriedShare", 100.0 / 110);
        Json("analyze", model, "--require load-factor=1").Has("requirements/0/carriedShare", 60.0 / 110);
        Json("rate", model, "--load-factor 1").Has("breaking/carriedShare", 60.0 / 110).Says("collapsed at 54.55%");
        var ranking = Json("analyze", model, "--criticality").Has("criticality/2/carriedShare", 100.0 / 110);
        Assert.Equal(("a", 3), (ranking["criticality/2/member"].GetString(), ranking["criticality/2/rank"].GetInt32()));
    }

    [Fact]
    public void The_share_is_that_of_the_worse_state()
    {
        // The stiffnesses are equal, so 'c' held a third of the load, which its sudden loss releases once more.
        Json("analyze", Hangers(permanent: 110), "--dynamic-factor 2")
            .Has("worst/0/carriedShare", 60 / (110 * 4 / 3.0));
    }

    [Fact]
    public void A_collapse_without_damage_is_not_hidden_by_worse_ones()
    {
        var outcome = Json("analyze", Hangers(permanent: 130), "--max-ties 1").Has("worst/0/carriedShare", 60.0 / 130);
        Assert.Contains(outcome.Texts("warnings"), warning =>
            warning.StartsWith("Even without damage", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Forces_are_marked_where_a_self_stress_can_change_them()
    {
        // The post yields under a braced panel, in which the six bars can hold a self-stress of their own.
        string nodes =
            """{ "id": "A", "at": [0, 1], "fixed": "xy" }, { "id": "B", "at": [2, 1], "fixed": "y" }, """
            + """{ "id": "C", "at": [2, 2] }, { "id": "D", "at": [0, 2] }, { "id": "E", "at": [2, 0], "fixed": "x" }""";
        string[] panel = ["AB", "BC", "CD", "DA", "AC", "BD"];
        string model = Write(Model(nodes, [.. panel, "BE"], """ "variable": [{ "node": "E", "force": [0, -10] }] """));
        var outcome = Json("analyze", model, "--scenario intact").Has("loadFactor", 2);
        Assert.Equal(panel, outcome.Texts("nonUniqueForces"));
        Assert.True(outcome["uniqueReactions"].GetBoolean());
        Assert.Empty(Json("analyze", model, "--scenario BD").Texts("nonUniqueForces"));
    }

    /// <summary>Three hangers in line, of 20, 40 and 60 kN and of one stiffness, hold one node.</summary>
    private string Hangers(int permanent) =>
        Write(
            $$"""
            {
              "format": 1,
              "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
              "materials": [{ "id": "steel", "yieldStress": 200, "youngsModulus": 200000 }],
              "nodes": [
                { "id": "N", "at": [0, 0], "fixed": "x" }, { "id": "A", "at": [0, 1], "fixed": "xy" },
                { "id": "B", "at": [0, 2], "fixed": "xy" }, { "id": "C", "at": [0, 3], "fixed": "xy" }],
              "members": [
                { "id": "a", "from": "N", "to": "A", "area": 100 }, { "id": "b", "from": "N", "to": "B", "area": 200 },
                { "id": "c", "from": "N", "to": "C", "area": 300 }],
              "loadCases": [{ "id": "load", "permanent": [{ "node": "N", "force": [0, -{{permanent}}] }],
                "variable": [{ "node": "N", "force": [0, -10] }] }],
              "damage": { "maxEvents": 1 }
            }
            """
        );
}
