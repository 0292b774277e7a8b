using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

public class AnalyzeTests : ToolTest
{
    private const string SidewaysOnOneBar =
        """{ "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "C", "at": [0, 3] }""";

    [Fact]
    public void The_worst_case_has_the_keys_of_the_contract()
    {
        var run = Json("analyze", Case("kanno-1"))
            .Ends(0, "solved")
            .Has("loadFactor", 6.71866849)
            .Has("bound", 6.71866849)
            .Has("worst/0/loadFactor", 6.71866849)
            .Lacks("value", "requirementMet");
        Assert.Equal(["n0_0-n1_0"], run.Texts("worst/0/events"));
        Assert.Equal("tip", run["worst/0/loadCase"].GetString());
        Assert.False(run["worstCut"].GetBoolean());
        Assert.Empty(run.Error);
    }

    [Fact]
    public void Text_gives_the_answer_first_and_then_aligned_tables() =>
        Assert.Equal(
            """
            The worst-case load factor after any one damage event is 6.71867, reached after losing 'n0_0-n1_0'.

            Governing scenarios
              Damage     Load case  Load factor
              n0_0-n1_0  tip            6.71867

            """,
            Run("analyze", Case("kanno-1")).Out.ReplaceLineEndings("\n")
        );

    [Theory]
    [InlineData("2", 0)]
    [InlineData("2.4", 0)]
    [InlineData("2.400000001", 0)]
    [InlineData("2.40000001", 1)]
    [InlineData("3", 1)]
    public void A_required_load_factor_gates_to_rounding(string required, int exit)
    {
        var run = Json("analyze", Write(TwoBars()), $"--load-factor {required}").Ends(exit, "solved");
        Assert.Equal(exit == 0, run["requirementMet"].GetBoolean());
        run.Says(exit == 0 ? "It passes" : $"It fails: the required load factor of {required} is not met");
    }

    [Theory]
    [InlineData("0.42", 0)]
    [InlineData("0.41", 1)]
    public void An_elastic_limit_gates(string limit, int exit) =>
        Json("analyze", Write(TwoBars()), $"--measure stress --limit {limit}")
            .Ends(exit, "solved")
            .Has("value", 1 / 2.4)
            .Lacks("loadFactor");

    [Theory]
    [InlineData("", 0)]
    [InlineData("--load-factor 1", 1)]
    [InlineData("--load-factor 0", 1)]
    [InlineData("--measure compliance", 0)]
    [InlineData("--measure compliance --limit 1e30", 1)]
    public void A_collapse_is_an_answer_but_fails_any_requirement(string flags, int exit) =>
        Json("analyze", Case("kanno-1"), $"--alpha 3 {flags}")
            .Ends(exit, "collapsed")
            .Lacks("loadFactor", "value", "worst/0/loadFactor")
            .Says("Collapsed");

    [Fact]
    public void A_load_that_goes_into_a_support_is_unbounded() =>
        Json("analyze", Write(TwoBars(loads: """{ "node": "A", "force": [0, -10] }""")), "--load-factor 5")
            .Ends(0, "unbounded")
            .Lacks("loadFactor");

    [Theory]
    [InlineData("")]
    [InlineData("--measure stress --limit 1e9")]
    [InlineData("--load-factor 0")]
    [InlineData("--load-factor 0 --scenario intact")]
    [InlineData("--load-factor 0 --criticality")]
    public void A_stopped_search_never_passes(string flags) =>
        Json("analyze", Case("roof-10"), $"--time-limit 0 {flags}")
            .Ends(3, "stopped")
            .Lacks("requirementMet")
            .Says("Stopped");

    [Theory]
    [InlineData("variable", "solved")]
    [InlineData("permanent", "collapsed")]
    public void A_mechanism_is_answered_and_named(string load, string status)
    {
        string path = Write(Model(SidewaysOnOneBar, ["AC"], $$""" "{{load}}": [{ "node": "C", "force": [1, 0] }] """));
        Assert.Matches(
            @"model\.truss\.json\(\d+,\d+\): error RED05\d: .*'C'",
            Json("analyze", path).Ends(0, status).Error
        );
        Assert.Contains("error RED05", Json("check", path).Ends(2, "invalid").Error);
    }

    [Fact]
    public void The_k_worst_and_a_cut_list_are_given()
    {
        var run = Json("analyze", Write(TwoBars()), "--alpha 1 --residual 0.25 --top 3 --max-ties 1")
            .Has("top/0/loadFactor", 0.6)
            .Has("top/1/loadFactor", 0.6)
            .Has("top/2/loadFactor", 2.4);
        Assert.Equal(1, run["worst"].GetArrayLength());
        Assert.True(run["worstCut"].GetBoolean());
    }

    [Fact]
    public void Criticality_ranks_every_member()
    {
        // Halving a member halves the λ at which it yields: the post at 2, a rafter at 2.4, the tie at 3.
        string path = Write(KingPost(""" "variable": [{ "node": "D", "force": [0, -10] }] """));
        var run = Json("analyze", path, "--alpha 1 --residual 0.5 --criticality")
            .Ends(0, "solved")
            .Has("loadFactor", 1)
            .Has("criticality/0/loadFactor", 1)
            .Has("criticality/2/loadFactor", 1.2)
            .Has("criticality/2/rank", 2)
            .Has("criticality/4/loadFactor", 1.5);
        Assert.Equal("CD", run["criticality/0/member"].GetString());
    }

    [Theory]
    [InlineData("--scenario n0_0-n1_0,n0_0-n2_1")]
    [InlineData("--scenario n0_0-n2_1 --scenario n0_0-n1_0 --load-case tip")]
    public void A_named_scenario_is_analysed_whatever_the_models_alpha(string flags) =>
        Json("analyze", Case("kanno-1"), flags)
            .Ends(0, "solved")
            .Has("loadFactor", 3.04737854)
            .Has("forces/n0_0-n1_0", 0);

    [Theory]
    [InlineData("", 1.2)]
    [InlineData("--load-case load", 2.4)]
    public void A_scenario_takes_the_worst_load_case_unless_one_is_named(string flags, double factor)
    {
        string path = Write(
            TwoBars(
                loads: """
                { "node": "C", "force": [0, -10] }] },
                { "id": "heavy", "variable": [{ "node": "C", "force": [0, -20] }
                """
            )
        );
        Json("analyze", path, $"--scenario intact {flags}").Has("loadFactor", factor);
        Json("analyze", path, $"--scenario intact --measure stress {flags}").Has("value", 1 / factor);
    }

    [Fact]
    public void The_MILP_is_saved()
    {
        Json("analyze", Case("kanno-1"), "--save-milp", In("worst.mps")).Ends(0, "solved");
        Assert.Matches("(?s)ROWS.*COLUMNS.*ENDATA", File.ReadAllText(In("worst.mps")));
    }
}
