using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

public class DesignTests : ToolTest
{
    private static readonly string WithRequirement = TwoBars()
        .Replace(
            "\"damage\"",
            """
            "design": { "requirements": [{ "measure": "load-factor", "limit": 4.8 }] }, "damage"
            """
        );

    [Fact]
    public void A_saved_design_analyses_to_the_same_worst_case()
    {
        var run = Json("optimize", Case("kanno-1"), "--gap 1e-7 --out", In("best.truss.json"))
            .Ends(0, "solved")
            .Has("loadFactor", 14.5537353)
            .Has("bound", 14.5537353)
            .Has("volume", 26429.55)
            .Has("worst/0/loadFactor", 14.5537353, 2e-6);
        Assert.Equal(19, run["areas"].EnumerateObject().Count());
        Json("analyze", In("best.truss.json")).Has("loadFactor", run["loadFactor"].GetDouble(), 1e-9);
    }

    [Fact]
    public void A_design_keeps_the_damage_for_which_it_was_made()
    {
        Json("optimize", Case("kanno-1"), "--alpha 3 --residual 0.5 --out", In("best.truss.json")).Ends(0, "solved");
        Assert.Equal(
            (3, 0.5),
            TrussModel.Load(In("best.truss.json")) is var saved ? (saved.MaxEvents, saved.Events[0].Residual) : default
        );
    }

    [Fact]
    public void An_alpha_may_repeat_that_of_a_requirement()
    {
        const string Flags = "--min-volume --require stress=1@0";
        double volume = Json("optimize", Case("kanno-1"), Flags)["volume"].GetDouble();
        Json("optimize", Case("kanno-1"), $"{Flags} --alpha 0").Ends(0, "solved").Has("volume", volume);
    }

    [Fact]
    public void The_SQP_says_that_it_is_local() =>
        Json("optimize", Write(KingPost(""" "variable": [{ "node": "D", "force": [0, -10] }] """)), "--method sqp")
            .Ends(0, "solved")
            .Has("loadFactor", 2100 * 0.2 / (30 + 2 * 5 * 25.0 / 3 + 2 * 4 * 20.0 / 3), 1e-2)
            .Lacks("bound")
            .Says("local only");

    [Fact]
    public void Where_no_design_can_work_the_scenario_is_named_and_nothing_is_saved()
    {
        var run = Json("optimize", Case("kanno-1"), "--alpha 3 --out", In("best.truss.json"))
            .Ends(1, "infeasible")
            .Lacks("loadFactor", "areas", "volume");
        Assert.Equal(3, run.Texts("worst/0/events").Length);
        Assert.False(File.Exists(In("best.truss.json")));
        Assert.Contains("was not written", run.Error);
    }

    [Theory]
    [InlineData("14.5", 0)]
    [InlineData("14.6", 1)]
    public void A_required_load_factor_gates_the_optimum(string required, int exit) =>
        Json("optimize", Case("kanno-1"), $"--load-factor {required}")
            .Ends(exit, "solved")
            .Has("loadFactor", 14.5537353, 1e-4);

    // The two bars have λ = 2.4, a stress of 1/2.4 and a sag of 1/288 m with a volume of 1000, all in proportion.
    [Theory]
    [InlineData("", 1000 / 2.4)]
    [InlineData("--load-factor 1.2", 500)]
    [InlineData("--measure stress --limit 0.5", 1000 / 1.2)]
    [InlineData("--require load-factor=1.2@0 --require load-factor=1@1 --residual 0.5", 1000 / 1.2)]
    [InlineData("--load-factor 1 --require displacement=0.001", 1000 / 0.288)]
    public void Least_volume_takes_its_requirements_from_flags(string flags, double volume) =>
        Json("optimize", Write(TwoBars()), $"--min-volume {flags}").Ends(0, "solved").Has("volume", volume, 2e-4);

    [Fact]
    public void Least_volume_takes_the_models_requirements_unless_flags_replace_them()
    {
        Json("optimize", Write(WithRequirement), "--min-volume")
            .Ends(0, "solved")
            .Has("volume", 2000, 1e-4)
            .Has("requirements/0/limit", 4.8);
        Assert.Contains(
            "replace",
            Json("optimize", Write(WithRequirement), "--min-volume --load-factor 2.4").Has("volume", 1000, 1e-4).Error
        );
    }

    [Fact]
    public void Analyze_checks_several_requirements_at_once()
    {
        Json("analyze", Write(WithRequirement), "--requirements")
            .Ends(1, "solved")
            .Has("requirements/0/loadFactor", 2.4)
            .Says("Not met: load factor at least 4.8 without damage");
        Json("optimize", Write(WithRequirement), "--min-volume --out", In("best.truss.json")).Ends(0, "solved");
        Json("analyze", In("best.truss.json"), "--requirements").Ends(0, "solved");
        Json("analyze", Write(TwoBars()), "--load-factor 2.4 --require stress=0.5")
            .Ends(0, "solved")
            .Has("requirements/1/value", 1 / 2.4);
        Json("analyze", Write(TwoBars()), "--require stress=0.5@1").Ends(1, "collapsed").Says("collapsed");
    }

    [Fact]
    public void Compliance_is_optimized_with_a_bound() =>
        Json("optimize", Write(TwoBars()), "--measure compliance")
            .Ends(0, "solved")
            .Has("value", 10 / 288.0, 1e-4)
            .Has("bound", 10 / 288.0, 2e-4)
            .Has("worst/0/value", 10 / 288.0, 1e-4);

    [Fact]
    public void A_sweep_prices_each_alpha()
    {
        Json("optimize", Case("kanno-1"), "--sweep --alpha 2")
            .Ends(0, "solved")
            .Has("sweep/0/loadFactor", 35.2394044, 1e-4)
            .Has("sweep/1/loadFactor", 14.5537353, 1e-4)
            .Has("loadFactor", 6.556042, 1e-4);
        Json("optimize", Case("kanno-1"), "--sweep --alpha 3 --min-volume")
            .Ends(1, "infeasible")
            .Has("sweep/1/volume", 4370.45455, 1e-4)
            .Has("sweep/2/volume", 9130, 1e-4);
    }

    [Theory]
    [InlineData("optimize", "")]
    [InlineData("optimize", "--method sqp")]
    [InlineData("optimize", "--min-volume")]
    [InlineData("optimize", "--measure compliance")]
    [InlineData("optimize", "--sweep")]
    [InlineData("analyze", "--require load-factor=1")]
    [InlineData("rate", "--load-factor 1")]
    [InlineData("rate", "--load-factor 1 --maximize")]
    public void A_stop_is_said_plainly_and_still_reported(string command, string flags)
    {
        Json(command, Case("grid-4x2"), $"--time-limit 0 {flags} --report", In("stopped.html"))
            .Ends(3, "stopped")
            .Says("Stopped")
            .Lacks("requirementMet");
        Assert.Contains(">Stopped</strong>", File.ReadAllText(In("stopped.html")));
    }

    [Theory]
    [InlineData("7", 0, 11.5777088, 6.71866849)]
    [InlineData("5", 1, 6.71866849, 3.04737854)]
    public void A_rating_gives_the_worst_case_at_its_alpha_and_what_breaks_the_next(
        string required,
        int alpha,
        double holds,
        double breaks
    ) =>
        Json("rate", Case("kanno-1"), $"--load-factor {required}")
            .Ends(0, "solved")
            .Has("redundancy", alpha)
            .Has("loadFactor", holds)
            .Has("breaking/loadFactor", breaks);

    [Fact]
    public void A_rating_can_end_in_a_collapse() =>
        Json("rate", Case("kanno-1"), "--load-factor 3")
            .Ends(0, "solved")
            .Has("redundancy", 2)
            .Lacks("breaking/loadFactor")
            .Says("collapsed");

    [Fact]
    public void Failing_intact_is_its_own_answer()
    {
        Json("rate", Case("kanno-1"), "--load-factor 12")
            .Ends(1, "solved")
            .Lacks("redundancy")
            .Has("loadFactor", 11.5777088)
            .Says("fails even intact");
        Json("rate", Case("kanno-1"), "--load-factor 36 --maximize")
            .Ends(1, "infeasible")
            .Lacks("redundancy")
            .Says("even intact");
    }

    [Fact]
    public void A_capped_rating_says_at_least() =>
        Json("rate", Case("kanno-1"), "--load-factor 3 --alpha 1")
            .Ends(0, "solved")
            .Has("redundancy", 1)
            .Says("at least 1;");

    [Theory]
    [InlineData("7", 1)]
    [InlineData("6.5", 2)]
    public void A_maximized_rating_saves_a_design_that_has_it(string required, int alpha)
    {
        Json("rate", Case("kanno-1"), $"--load-factor {required} --maximize --out", In("best.truss.json"))
            .Ends(0, "solved")
            .Has("redundancy", alpha);
        Json("rate", In("best.truss.json"), $"--load-factor {required}").Has("redundancy", alpha);
    }
}
