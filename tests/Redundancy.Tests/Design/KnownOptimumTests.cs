namespace Redundancy.Tests.Design;

public class KnownOptimumTests
{
    public static TheoryData<string, int, double?> Strongest => Cases.Expected("bestLoadFactor");

    public static TheoryData<string, int, double?> Lightest => Cases.Expected("leastVolume");

    [Theory]
    [MemberData(nameof(Strongest))]
    public void The_greatest_load_factor_lies_between_the_design_and_its_bound(string name, int alpha, double? expected)
    {
        double gap = name.StartsWith("kanno", StringComparison.Ordinal) ? 1e-6 : 1e-4;

        var best = Cases.Load(name).Optimize(new() { MaxEvents = alpha, Gap = gap });

        Assert.Equal(expected is null ? ResultStatus.Infeasible : ResultStatus.Solved, best.Status);
        if (expected is not { } optimum)
            return;
        Assert.InRange(optimum, best.LoadFactor.Value * (1 - 1e-8), best.Bound.Value * (1 + 1e-8));
        Assert.InRange(best.Bound.Value / best.LoadFactor.Value - 1, 0, gap);
        Assert.True(best.Volume <= best.Start.MaxVolume);
        AssertUsable(best);
    }

    [Theory]
    [MemberData(nameof(Lightest))]
    public void The_least_volume_lies_between_the_bound_and_the_design(string name, int alpha, double? expected)
    {
        var best = Cases.Load(name).MinimizeVolume(options: new() { MaxEvents = alpha });

        Assert.InRange(expected.Value, best.Bound.Value * (1 - 1e-8), best.Volume.Value * (1 + 1e-8));
        Assert.InRange(best.Volume.Value / best.Bound.Value - 1, 0, 1e-4);
        Assert.True(best.LoadFactor >= 1 - 1e-9);
        AssertUsable(best);
    }

    [Fact]
    public void Where_no_design_works_the_scenario_that_proves_it_is_named()
    {
        var model = Cases.Load("kanno-1");

        var best = model.Optimize(new() { MaxEvents = 3 });

        var scenario = Assert.Single(best.InfeasibleScenarios);
        Assert.Equal(
            ResultStatus.Collapsed,
            model.WithAreas(model.Areas.Select(area => 1e4 * area)).Analyze(scenario).Status
        );
        Assert.Throws<InvalidOperationException>(() => best.Areas);
    }

    // Two lost braces leave this tower a mechanism, in which its nearly flat crossings move far more than its loads.
    [Fact]
    public void A_mechanism_through_nearly_flat_joints_is_infeasible()
    {
        var model = TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "Data", "flat-crossings.truss.json"));

        Assert.All([model.MinimizeVolume(), model.Optimize()], best =>
        {
            Assert.Equal(ResultStatus.Infeasible, best.Status);
            Assert.Equal(2, Assert.Single(best.InfeasibleScenarios).Events.Count);
            Assert.Empty(best.Warnings);
        });
    }

    [Fact]
    public void Where_every_design_is_a_mechanism_the_optimum_is_zero_and_says_why()
    {
        var best = Cases.Load("kanno-2").Optimize(new() { MaxEvents = 3 });

        Assert.Equal((ResultStatus.Solved, 0, 0), (best.Status, best.LoadFactor, best.Bound));
        Assert.StartsWith(
            "Whatever the areas, none of the variable load is carried",
            best.Warnings[0],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Two_members_vanish_in_the_second_example() =>
        Assert.Equal(2, Cases.Load("kanno-2").Optimize(new() { MaxEvents = 2 }).Areas.Count(area => area == 0));

    [Fact]
    public void A_design_that_is_a_mechanism_across_its_load_says_so()
    {
        var best = Brackets
            .Three()
            .AddVariableLoad("load", "tip", (10, 0))
            .Build()
            .MinimizeVolume(options: new() { MaxEvents = 0 });

        Assert.Equal([0, 50, 0], best.Areas.Select(area => Math.Round(area, 6)));
        Assert.Contains(
            "moves node 'tip' in a direction that no load drives",
            Assert.Single(best.Warnings),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_sweep_gives_each_optimum_and_ends_where_none_exists()
    {
        var steps = Cases.Load("kanno-1").Sweep(new() { MaxEvents = 5, Gap = 1e-7 });

        Assert.Equal([0, 1, 2, 3], steps.Select(step => step.Start.MaxEvents));
        Assert.All(new double?[] { 35.2394044, 14.5537353, 6.556042, null }.Zip(steps), pair =>
            Near.Equal(pair.First, pair.Second.LoadFactor)
        );
        Near.Equal(9130, Cases.Load("kanno-1").Sweep(new() { MaxEvents = 2, Gap = 1e-7 }, loadFactor: 1)[2].Volume);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(20)]
    public void Stopped_at_any_report_it_returns_a_true_design_and_a_true_bound(int reports)
    {
        using var stop = new CancellationTokenSource();

        var best = Cases.Load("grid-6x3").Optimize(null, Listener.Cancelling(stop, reports), stop.Token);

        Assert.Equal(ResultStatus.Stopped, best.Status);
        Assert.True(best.LoadFactor <= 115.783649 && best.Bound >= 115.783649 && best.Volume <= best.Start.MaxVolume);
        Near.Equal(best.Design.WorstCase(new() { Method = SearchMethod.Enumerate }).LoadFactor, best.LoadFactor);
    }

    [Fact]
    public void With_a_given_second_moment_the_optimum_is_proved()
    {
        // The strut's Euler load is π²·200 GPa·1e4 mm⁴/(√2 m)² = π² kN. The tie and the arm carry the rest of 100 kN.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000)
            .AddNode("low", (0, 0), Axes.XY)
            .AddNode("mid", (0, 1), Axes.XY)
            .AddNode("high", (0, 2), Axes.XY)
            .AddNode("tip", (1, 1))
            .AddMember("strut", "low", "tip", 1000, buckling: new() { SecondMoment = 1e4 })
            .AddMember("arm", "mid", "tip", 1000)
            .AddMember("tie", "high", "tip", 1000)
            .AddLoadCase("load")
            .AddVariableLoad("load", "tip", (0, -100))
            .SetDamage(0)
            .Build();
        double strut = Math.PI * Math.PI,
            tie = 100 * Math.Sqrt(2) - strut,
            arm = (tie - strut) / Math.Sqrt(2);

        var best = model.MinimizeVolume();

        Near.Equal(5 * (Math.Sqrt(2) * (strut + tie) + arm), best.Volume);
        Assert.False(best.IsLocal);
    }

    [Fact]
    public void With_a_family_of_sections_the_design_is_local_and_the_bound_is_that_without_buckling()
    {
        // Two bars are determinate: the strut needs π²·E·k·A²/L² = 10/√2 kN, and the tie yields at the same force.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000, buckling: new() { ShapeFactor = 0.08 })
            .AddNode("low", (0, 0), Axes.XY)
            .AddNode("high", (0, 2), Axes.XY)
            .AddNode("tip", (1, 1))
            .AddMember("strut", "low", "tip", 1000)
            .AddMember("tie", "high", "tip", 1000)
            .AddLoadCase("load")
            .AddVariableLoad("load", "tip", (0, -10))
            .SetDamage(0)
            .Build();
        double force = 10_000 / Math.Sqrt(2);

        var best = model.MinimizeVolume();

        Near.Equal(Math.Sqrt(force * 2e6 / (Math.PI * Math.PI * 200_000 * 0.08)), best.Areas["strut"], 1e-4);
        Near.Equal(force / 200, best.Areas["tie"], 1e-4);
        Near.Equal(100, best.Bound);
        Assert.Equal((ResultStatus.Solved, true), (best.Status, best.IsLocal));
    }

    private static void AssertUsable(DesignResult best)
    {
        Near.Equal(
            best.LoadFactor,
            TrussModel.Parse(best.Design.ToJson()).WorstCase(new() { Method = SearchMethod.Enumerate }).LoadFactor
        );
        Assert.DoesNotContain(best.Areas, area => area > 0 && area < 1e-5 * best.Areas.Max());
        Assert.NotEmpty(best.WorstCase.Scenarios);
    }
}
