namespace Redundancy.Tests.Critical;

/// <summary>Critical factors by hand. With E = 200 GPa, an area of 1 mm² has EA = 200 kN.</summary>
public class HandStabilityTests
{
    [Fact]
    public void A_leg_buckles_between_its_braces_and_has_no_stability_without_them()
    {
        var model = Faults.Load("lost-brace");

        var intact = model.AnalyzeStability();
        var worst = model.StabilityWorstCase();

        Near.Equal(Math.PI * Math.PI * 210e6 * 963398e-12 / (3 * 3) / 100, intact.CriticalFactor);
        Assert.Equal(["leg1", "leg2"], intact.BucklingMembers.Select(member => member.Id));
        Assert.Null(intact.Mode);
        Assert.Equal(0, worst.CriticalFactor);
        Assert.Equal(intact.CriticalFactor, worst.IntactCriticalFactor);
        Near.Equal(1, worst.Scenarios.Single().Mode["M"].X);
        Assert.Equal(0, model.Rate(Measure.Stability, 2).Redundancy);
    }

    /// <summary>A post of length L on a spring k sways at kL: 200 × 10 / 2 × 3 = 3000 kN, on the whole load.</summary>
    [Fact]
    public void A_post_sways_on_its_brace()
    {
        var model = Post().AddPermanentLoad("load", "top", (0, -50)).AddEvent("worn", ["brace"], 0.4).Build();

        var worst = model.StabilityWorstCase();

        Near.Equal(3000.0 / 150, worst.IntactCriticalFactor, 1e-12);
        Near.Equal(0.4 * 3000 / 150, worst.CriticalFactor, 1e-12);
        Near.Equal(1, worst.Scenarios.Single().Mode["top"].X);
        Assert.Contains(worst.Warnings, warning => warning.Contains("only the sway of the joints"));
        Assert.Contains(worst.Warnings, warning => warning.Contains("'post' reaches its resistance first, at 2.367"));
    }

    [Fact]
    public void The_euler_load_takes_no_partial_factor_and_no_curve()
    {
        var model = Post(new Buckling { SecondMoment = 1e6, Curve = BucklingCurve.C }).SetPartialFactor("steel", 1.5);

        Near.Equal(Math.PI * Math.PI * 200 / (3 * 3) / 100, model.Build().AnalyzeStability().CriticalFactor, 1e-12);
    }

    /// <summary>Two bars at an angle θ give way when (P / sin θ)·cos²θ / L = 2 (EA/L) sin²θ.</summary>
    [Theory]
    [InlineData(2, 0.2)]
    [InlineData(3, 0.2)]
    [InlineData(2, 1e-5)]
    public void A_shallow_arch_gives_way_in_its_plane(int dimension, double rise)
    {
        // In space the plane is inclined, and nothing holds the crown along its normal.
        TrussVector At(double x, double y) => dimension == 2 ? new(x, y) : new(x, 0.6 * y, 0.8 * y);
        var held = dimension == 2 ? Axes.XY : Axes.XYZ;
        var model = Steel()
            .AddNode("left", At(-2, 0), held)
            .AddNode("right", At(2, 0), held)
            .AddNode("crown", At(0, rise))
            .AddMember("a", "left", "crown", 1000)
            .AddMember("b", "right", "crown", 1000)
            .AddVariableLoad("load", "crown", At(0, -10))
            .Build();
        double angle = Math.Atan(rise / 2);

        var result = model.AnalyzeStability();

        Near.Equal(2 * 2e5 * Math.Pow(Math.Sin(angle), 3) / Math.Pow(Math.Cos(angle), 2) / 10, result.CriticalFactor);
        Assert.Equal(dimension == 3, result.Warnings.Any(warning => warning.Contains("held in its plane")));
    }

    /// <summary>
    /// A pin between a strut below and a tie above has the sideways stiffness T/L − C/L' and no other. The members
    /// share the load by their stiffnesses.
    /// </summary>
    [Theory]
    [InlineData(1001, null)]
    [InlineData(1000, 0.0)]
    [InlineData(999, 0.0)]
    public void A_pin_in_line_is_held_only_where_tension_outweighs_compression(double tieArea, double? expected)
    {
        var model = Steel()
            .AddNode("foot", (0, 0), Axes.XY)
            .AddNode("pin", (1.2, 1.6))
            .AddNode("head", (2.4, 3.2), Axes.XY)
            .AddMember("strut", "foot", "pin", 1000)
            .AddMember("tie", "pin", "head", tieArea)
            .AddVariableLoad("load", "pin", (-60, -80))
            .Build();

        var result = model.AnalyzeStability();

        Assert.Equal(expected is null ? ResultStatus.Unbounded : ResultStatus.Solved, result.Status);
        Assert.Equal(expected, result.CriticalFactor);
    }

    /// <summary>
    /// The hanger swings freely, so its load adds to the post's and its tension does not hold the post.
    /// </summary>
    [Fact]
    public void A_pendulum_and_an_idle_member_leave_the_rest_as_it_is()
    {
        var model = Post()
            .AddNode("weight", (0, 2))
            .AddNode("loose", (-1, 4))
            .AddMember("hanger", "top", "weight", 100, "steel")
            .AddMember("idle", "top", "loose", 100, "steel")
            .AddVariableLoad("load", "weight", (0, -20))
            .Build();

        var result = model.AnalyzeStability();

        Near.Equal(3000.0 / 120, result.CriticalFactor, 1e-12);
        Near.Equal(result.Mode["top"].X, result.Mode["weight"].X);
    }

    [Theory]
    [InlineData(-5, 30)]
    [InlineData(0, 0)]
    public void A_cable_holds_only_while_it_is_in_tension(double wind, double expected)
    {
        var model = Post(brace: "cable").AddVariableLoad("load", "top", (wind, 0)).Build();

        var result = model.AnalyzeStability();

        Near.Equal(expected, result.CriticalFactor);
        Assert.Equal(wind == 0, result.Warnings.Any(warning => warning.Contains("Cables without tension")));
    }

    /// <summary>The post keeps half its area. At rest it carries 100 kN, and in the swing 100 + 50.</summary>
    [Fact]
    public void A_sudden_loss_raises_the_force_that_the_factor_multiplies()
    {
        var model = Post().AddEvent("hit", ["post"], 0.5).SetDynamicFactor(2).Build();

        var worst = model.StabilityWorstCase().Scenarios.Single();

        Near.Equal(3000.0 / 150, worst.CriticalFactor, 1e-12);
        Assert.True(worst.IsSudden);
    }

    [Fact]
    public void A_load_case_is_damaged_only_as_far_as_it_allows()
    {
        var model = Post()
            .AddLoadCase("storm")
            .AddVariableLoad("storm", "top", (0, -150))
            .SetMaxEvents("storm", 0)
            .AddEvent("worn", ["brace"], 0.5)
            .Build();

        var top = model.StabilityWorstCase(new() { Top = 5 }).Top;

        Assert.Equal([15, 20, 30], top.Select(each => Math.Round(each.CriticalFactor.Value, 9)));
    }

    [Fact]
    public void Tension_is_unbounded_a_load_without_a_path_collapses_and_a_stop_says_so()
    {
        var pulled = Post().AddVariableLoad("load", "top", (0, 300)).Build();

        Assert.Equal(ResultStatus.Unbounded, pulled.WithDamage(0).StabilityWorstCase().Status);
        Assert.Equal(ResultStatus.Collapsed, pulled.StabilityWorstCase().Status);
        Assert.Equal(ResultStatus.Stopped, pulled.StabilityWorstCase(null, null, new CancellationToken(true)).Status);
        Assert.Equal(ResultStatus.Stopped, pulled.AnalyzeStability(null, new CancellationToken(true)).Status);
    }

    [Fact]
    public void Every_kind_of_result_says_which_struts_it_cannot_check()
    {
        var model = Post(new Buckling { SecondMoment = 1e6 }).AddEvent("worn", ["brace"], 0.5).Build();
        IReadOnlyList<string>[] warnings =
        [
            model.StabilityWorstCase().Warnings,
            model.Rate(Measure.Stability, 1).Warnings,
            model.CheckRequirements([new(Measure.Stability, 1)]).Warnings,
            model.Criticality(new() { Measure = Measure.Stability }).Warnings,
        ];

        Assert.All(warnings, each => Assert.Single(each, warning => warning.Contains("not counted for 'brace'")));
    }

    [Fact]
    public void The_report_names_and_draws_the_mode()
    {
        var report = Report.Of(Post().Build().AnalyzeStability(), limit: 40);

        Assert.StartsWith(
            "The critical factor is 30 without damage: the joints sway, most at node 'top'.",
            report.Summary
        );
        Assert.False(report.RequirementMet);
        Assert.Contains("Buckling mode", report.Views[0].ToSvg());
    }

    private static TrussBuilder Steel() =>
        new TrussBuilder(Units.Metric).AddMaterial("steel", 355, youngsModulus: 200_000).AddLoadCase("load");

    /// <summary>A post of 3 m under 100 kN, whose top is held by a level brace of 2 m and 10 mm².</summary>
    private static TrussBuilder Post(Buckling? buckling = null, string brace = "steel") =>
        Steel()
            .AddMaterial("cable", 355, compressionYieldStress: 0, youngsModulus: 200_000)
            .AddNode("foot", (0, 0), Axes.XY)
            .AddNode("top", (0, 3))
            .AddNode("wall", (2, 3), Axes.XY)
            .AddMember("post", "foot", "top", 1000, "steel", buckling: buckling)
            .AddMember("brace", "top", "wall", 10, brace)
            .AddVariableLoad("load", "top", (0, -100));
}
