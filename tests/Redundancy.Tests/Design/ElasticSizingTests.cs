using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Design;

public class ElasticSizingTests
{
    // With all 14,000 mm²·m in the upright it has 3500 mm², and the diagonals vanish.
    [Theory]
    [InlineData(Measure.Compliance, 100.0 * 100 * 4 / (200 * 3500))]
    [InlineData(Measure.Displacement, 100.0 * 4 / (200 * 3500))]
    [InlineData(Measure.Stress, 100.0 / 700)]
    public void Without_damage_the_straight_path_takes_all_the_volume(Measure measure, double best)
    {
        var result = Fan.Builder((0, -100)).SetDamage(0).Build().Optimize(new() { Measure = measure });

        Assert.Equal((ResultStatus.Solved, measure != Measure.Compliance), (result.Status, result.IsLocal));
        Near.Equal(best, result.Value, 1e-4);
        Assert.Equal((0, 0), (result.Areas["left"], result.Areas["right"]));
        Assert.Equal(measure == Measure.Compliance, result.Bound <= best * (1 + 1e-12));
    }

    // After any one loss the upright carries 100 kN, or each diagonal 62.5 kN, whatever the areas.
    [Theory]
    [InlineData(Measure.Stress, 1, 500, 312.5)]
    [InlineData(Measure.Compliance, 0.2, 1000, 976.5625)]
    [InlineData(Measure.Displacement, 0.002, 1000, 976.5625)]
    public void Least_volume_after_any_loss_matches_statics(
        Measure measure,
        double limit,
        double upright,
        double diagonal
    )
    {
        var result = Fan.Builder((0, -100), limits: new(Y: 1)).Build().MinimizeVolume([new(measure, limit)]);

        Assert.Equal(ResultStatus.Solved, result.Status);
        Near.Equal(4 * upright + 10 * diagonal, result.Volume, 1e-4);
        Assert.Equal(
            (true, 1),
            (Assert.Single(result.Requirements).IsMet, result.Requirements[0].Requirement.MaxEvents)
        );
    }

    // The published optimum weighs 5060.85 lb at 0.1 lb/in³. A single descent ends at the local one of 5076.67 lb.
    [Fact]
    public void The_ten_bar_truss_reaches_its_published_weight()
    {
        var result = Faults
            .Load("ten-bar")
            .MinimizeVolume([new(Measure.Stress, 1, 0), new(Measure.Displacement, 2, 0)]);

        Assert.Equal(50608.5, result.Volume.Value, 1);
    }

    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Stress)]
    public void A_load_on_a_support_needs_no_volume(Measure measure)
    {
        var result = Faults.Load("load-on-support").MinimizeVolume([new(measure, 1, 0)]);

        Assert.Equal((ResultStatus.Solved, 0, false), (result.Status, result.Volume, result.IsLocal));
    }

    [Fact]
    public void Each_requirement_governs_its_own_members()
    {
        // The loss of the upright sizes the diagonals at 312.5 mm². The upright makes up the intact stiffness of
        // 100,000 kN/m.
        var model = Fan.Builder((0, -100))
            .AddRequirement(new(Measure.LoadFactor, 1, 1))
            .AddRequirement(new(Measure.Compliance, 0.1, 0))
            .Build();
        double least = 10 * 312.5 + 4 * (100_000 - 51.2 * 312.5) / 50;

        var result = model.MinimizeVolume();

        Assert.Equal((ResultStatus.Solved, false), (result.Status, result.IsLocal));
        Near.Equal(least, result.Volume, 1e-4);
        Assert.InRange(result.Bound.Value, least * (1 - 1e-4), least * (1 + 1e-12));
        Assert.Equal(
            [Measure.LoadFactor, Measure.Compliance],
            result.Requirements.Where(r => r.IsMet).Select(r => r.Requirement.Measure)
        );
        Near.Equal(1, result.LoadFactor, 1e-3);
        Assert.Equal(
            [true, false],
            model.WithAreas([900, 900, 900]).CheckRequirements().Requirements.Select(r => r.IsMet)
        );
    }

    [Fact]
    public void Without_requirements_the_load_factor_must_reach_one()
    {
        var result = Fan.Builder((0, -100)).Build().MinimizeVolume();

        Near.Equal(4 * 500 + 10 * 312.5, result.Volume, 1e-4);
        Assert.Equal(
            (new Requirement(Measure.LoadFactor, 1, 1), true),
            (Assert.Single(result.Requirements).Requirement, result.Requirements[0].IsMet)
        );
    }

    [Fact]
    public void Slender_struts_are_sized_by_their_euler_load()
    {
        // P = π²·E·k·A²/L², with E = 200 kN/mm² and L in mm.
        static double Area(double force, double length) =>
            1000 * length * Math.Sqrt(force / (Math.PI * Math.PI * 200 * 0.1));
        var model = Fan.Builder((0, 100), new() { ShapeFactor = 0.1 }).Build();
        double least = 4 * Area(100, 4) + 10 * Area(62.5, 5);

        Near.Equal(least, model.MinimizeVolume([new(Measure.Stress, 1)]).Volume, 1e-4);
        Near.Equal(least, model.MinimizeVolume([new(Measure.LoadFactor, 1), new(Measure.Stress, 2)]).Volume, 1e-4);
    }

    [Fact]
    public void With_self_weight_the_stiffest_design_may_leave_volume_unused()
    {
        // (P + wA)²·L/(EA) is least where the weight wA on the hook equals P.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000, unitWeight: 100)
            .AddNode("top", (0, 20), Axes.XY)
            .AddNode("hook", (0, 0), Axes.X)
            .AddMember("rod", "top", "hook", 5000)
            .AddLoadCase("hang", (0, -1))
            .AddVariableLoad("hang", "hook", (0, -1))
            .SetDamage(0)
            .Build();
        double least = 2 * 2 * 20 / (200.0 * 1000);

        var result = model.Optimize(new() { Measure = Measure.Compliance, Gap = 1e-6 });

        Near.Equal(least, result.Value);
        Near.Equal(1000, result.Areas["rod"], 1e-2);
        Assert.InRange(result.Bound.Value, least * (1 - 1e-6), least * (1 + 1e-12));
    }

    [Fact]
    public void Infeasible_is_said_only_with_a_proof()
    {
        var capped = Fan.Builder((0, -100), maxArea: 1200).Build();
        var (convex, local) = (
            capped.MinimizeVolume([new(Measure.Compliance, 0.1)]),
            capped.MinimizeVolume([new(Measure.Stress, 0.3)])
        );
        var pathless = Cases.Load("kanno-1").Optimize(new() { Measure = Measure.Stress, MaxEvents = 3 });

        Assert.Equal((ResultStatus.Infeasible, null), (convex.Status, convex.Design));
        Assert.NotEmpty(convex.InfeasibleScenarios);
        Assert.Equal((ResultStatus.Stopped, null), (local.Status, local.Design));
        Assert.Contains("not proved", Assert.Single(local.Warnings));
        Assert.Equal(
            (ResultStatus.Infeasible, 3),
            (pathless.Status, Assert.Single(pathless.InfeasibleScenarios).Events.Count)
        );
    }

    [Fact]
    public void A_member_whose_own_weight_would_fall_is_left_out()
    {
        // The spur hangs level by one end, so any area of it is a collapse.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000, unitWeight: 77)
            .AddNode("top", (0, 2), Axes.XY)
            .AddNode("hook", (0, 0), Axes.X)
            .AddNode("loose", (2, 2))
            .AddMember("rod", "top", "hook", 500)
            .AddMember("spur", "top", "loose", 500)
            .AddLoadCase("hang", (0, -1))
            .AddVariableLoad("hang", "hook", (0, -10))
            .SetDamage(0)
            .Build();

        var result = model.Optimize(new() { Measure = Measure.Compliance });

        Assert.Equal((ResultStatus.Solved, false, 0), (result.Status, result.IsLocal, result.Areas["spur"]));
        Near.Equal(10.077 * 10.077 * 2 / (200 * 1000), result.Value);
        Assert.Equal(
            ResultStatus.Infeasible,
            model.Optimize(new() { Measure = Measure.Compliance, MaxEvents = 1 }).Status
        );
    }

    [Fact]
    public void The_tower_meets_three_requirements_at_once()
    {
        Requirement[] requirements =
        [
            new(Measure.LoadFactor, 1.5, 0),
            new(Measure.LoadFactor, 1, 1),
            new(Measure.Displacement, 0.05, 1),
        ];

        var result = Cases.Load("tower-12").MinimizeVolume(requirements);

        Assert.Equal((ResultStatus.Solved, true), (result.Status, result.IsLocal));
        Assert.True(result.Design.CheckRequirements(requirements).AreMet);
        double sway = result
            .Design.ElasticWorstCase(Measure.Displacement, new() { Method = SearchMethod.Enumerate })
            .Value.Value;
        Assert.InRange(sway, 0.04999, 0.05 * (1 + 1e-9));
        Assert.InRange(result.Volume.Value, result.Bound.Value, result.Start.Volume);
    }

    [Fact]
    public void A_stopped_optimization_keeps_a_true_value_and_a_valid_bound()
    {
        var model = Cases.Load("kanno-1");
        using var source = new CancellationTokenSource();
        var options = new OptimizeOptions { Measure = Measure.Compliance };

        var (stopped, finished) = (
            model.Optimize(options, new OnProgress(_ => source.Cancel()), source.Token),
            model.Optimize(options)
        );

        Assert.Equal(ResultStatus.Stopped, stopped.Status);
        Near.Equal(stopped.Design.ElasticWorstCase(Measure.Compliance).Value, stopped.Value);
        Assert.InRange(finished.Value.Value, stopped.Bound.Value, stopped.Value.Value);
    }

    [Fact]
    public void The_thread_count_changes_no_area()
    {
        MemberValues Areas(int threads) =>
            Cases.Load("grid-4x2").Optimize(new() { Measure = Measure.Compliance, Threads = threads }).Areas;

        Assert.Equal(Areas(1), Areas(5));
    }
}
