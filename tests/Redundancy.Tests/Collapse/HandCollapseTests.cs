using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Collapse;

public class HandCollapseTests
{
    /// <summary>
    /// Equal bars of 1, 2 and 4 m share a load as 4 : 2 : 1, and each breaks at 100 kN. The first goes
    /// at 175 kN. Holding the share r, the second goes at 150 + 100 r, and the third at 100 + 200 r.
    /// </summary>
    [Theory]
    [InlineData(0, 175)]
    [InlineData(0.4, 190)]
    [InlineData(0.8, 260)]
    [InlineData(1, 300)]
    public void A_bundle_of_unequal_bars(double share, double expected)
    {
        var result = Bundle(permanent: 0).Holding(1, share).AnalyzeCollapse();

        Near.Equal(expected, result.CollapseFactor, 1e-9);
        Near.Equal(175, result.FirstFailure, 1e-9);
        Near.Equal(300, result.PlasticFactor);
        Assert.Equal(["b1 FailsInTension", "b2 FailsInTension", "b4 FailsInTension"], result.Story());
        Assert.Equal(new TrussVector(0, -1), result.CollapseMode["H"]);
    }

    [Fact]
    public void A_cascade_goes_on_at_constant_load_through_states_that_are_not_at_rest()
    {
        var steps = Bundle(permanent: 0).Holding(1, 0).AnalyzeCollapse().Steps;

        // EA is 100,000 kN: the stiffness is 175,000, then 75,000 and then 25,000 kN/m.
        Assert.Equal([true, true, false, false], steps.Select(step => step.IsAtRest));
        Assert.Equal([0, 0.001, 175 / 75e3, 0.007], steps.Select(step => step.Displacement), Same);
        Assert.Equal([0, 350.0 / 3, 175.0 / 3], steps[2].Forces, Same);
    }

    [Theory]
    [InlineData(50, 140.0, 125)]
    [InlineData(180, 10.0, 0)]
    [InlineData(195, null, 0)]
    public void The_permanent_load_comes_first_and_may_itself_fail_members(double load, double? factor, double first)
    {
        var result = Bundle(load).Holding(1, 0.4).AnalyzeCollapse();

        Assert.Equal(factor is null ? ResultStatus.Collapsed : ResultStatus.Solved, result.Status);
        Near.Equal(factor, result.CollapseFactor, 1e-9);
        Near.Equal(first, result.FirstFailure, 1e-9);
    }

    /// <summary>
    /// Pushed, the upright takes 50,000/101,200 of the load and fails at 404.8 kN. It then holds 200 r, and the
    /// diagonals add 2 × 200 × 0.8 = 320 kN before they fail together.
    /// </summary>
    [Theory]
    [InlineData(0.3, 404.8)]
    [InlineData(0.6, 440)]
    [InlineData(1, 520)]
    public void A_three_bar_fan_with_a_residual_share(double share, double expected)
    {
        var result = Fan.Builder((0, 1)).Build().Holding(share, 1).AnalyzeCollapse();

        Near.Equal(expected, result.CollapseFactor, 1e-9);
        Near.Equal(404.8, result.FirstFailure, 1e-9);
        Assert.Equal(["mid FailsInCompression", "left FailsInCompression", "right FailsInCompression"], result.Story());
        Near.Equal(-200 * share, result.Steps[2].Forces["mid"], 1e-9);
        Assert.Equal(2, result.Steps[^1].Changes.Count);
    }

    /// <summary>
    /// 200 kN stretches the 1 m bar to yield and beyond: the others carry 100 kN at 1.333 mm. Lifting then unloads it
    /// elastically, and it yields in compression after 2 mm, which takes 350 kN.
    /// </summary>
    [Fact]
    public void A_ductile_member_unloads_elastically()
    {
        var result = Bundle(permanent: 200, variable: -1).AnalyzeCollapse();

        Assert.Equal(["b1 FailsInTension", "b1 Unloads", "b1 FailsInCompression"], result.Story().Take(3));
        var reversed = result.Steps.First(step => step.Changes.Any(c => c.Kind == MemberChangeKind.FailsInCompression));
        Near.Equal(350, reversed.LoadFactor, 1e-9);
        Near.Equal(0.002 - 100 / 75e3, reversed.Displacement, 1e-9);
        Near.Equal(500, result.CollapseFactor, 1e-9);
    }

    /// <summary>
    /// A weight of 20 kN hangs from a cable, and slackens the one below it. Lifted, the node is back at its start at
    /// λ = 20, and the lower cable breaks 50 kN and 1 mm later.
    /// </summary>
    [Fact]
    public void A_slack_cable_takes_over_once_it_is_taut()
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("cable", 200, 0, 200_000)
            .AddNode("H", (0, 0), Axes.X)
            .AddNode("T", (0, 1), Axes.XY)
            .AddNode("B", (0, -1), Axes.XY)
            .AddMember("top", "T", "H", 500)
            .AddMember("bottom", "B", "H", 250)
            .AddLoadCase("load")
            .AddPermanentLoad("load", "H", (0, -20))
            .AddVariableLoad("load", "H", (0, 1))
            .Build();

        var result = model.Holding(1, 0).AnalyzeCollapse();

        Assert.Equal(["bottom Slackens", "bottom Tightens", "top Slackens", "bottom FailsInTension"], result.Story());
        Near.Equal(70, result.CollapseFactor, 1e-9);
        Near.Equal(0.001, result.Steps[^1].Displacement, 1e-9);
    }

    /// <summary>
    /// The 1 m bar carried 4/7 of the load. Lost at once with K = 2, it adds that again, and the 2 m bar takes 2/3 of
    /// 11/7 of the load.
    /// </summary>
    [Fact]
    public void A_sudden_loss_adds_what_the_member_carried()
    {
        var model = Bundle(permanent: 0).Holding(1, 0).WithDynamicFactor(2);

        var result = model.CollapseWorstCase(new() { MaxEvents = 1, Top = 3 });

        Near.Equal(150 * 7.0 / 11, result.CollapseFactor, 1e-9);
        Assert.True(result.Worst.IsSudden);
        Assert.Equal("b1", result.Worst.Scenario.Events.Single().Id);
        Near.Equal(175, result.IntactCollapseFactor, 1e-9);
    }

    [Fact]
    public void The_total_scale_multiplies_the_permanent_load_too() =>
        Near.Equal(
            190.0 / 51,
            Bundle(permanent: 50)
                .Holding(1, 0.4)
                .CollapseWorstCase(new() { MaxEvents = 0, Scale = LoadScale.Total })
                .CollapseFactor,
            1e-9
        );

    /// <summary>
    /// Two struts of 2 m in line have an Euler load of π² × 200 kN·m² / (2 m)² while their joint is braced. The two
    /// braces are squeezed as the joint sinks. If they are gone at their caps, that leaves one strut of 4 m.
    /// </summary>
    [Theory]
    [InlineData(0, 4)]
    [InlineData(1, 2)]
    public void Braces_that_break_lengthen_their_struts(double afterBuckling, double length)
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("strut", 355, youngsModulus: 200_000, buckling: new() { SecondMoment = 1e6 })
            .AddMaterial("brace", 355, youngsModulus: 200_000)
            .SetAfterBuckling("brace", afterBuckling)
            .AddNode("foot", (0, 0), Axes.XY)
            .AddNode("joint", (0, 2))
            .AddNode("head", (0, 4), Axes.X)
            .AddNode("L", (-2, 0), Axes.XY)
            .AddNode("R", (2, 0), Axes.XY)
            .AddMember("lower", "foot", "joint", 5000, "strut")
            .AddMember("upper", "joint", "head", 5000, "strut")
            .AddMember("left", "L", "joint", 1000, "brace")
            .AddMember("right", "R", "joint", 1000, "brace")
            .SetResistance("left", compression: 0.01)
            .SetResistance("right", compression: 0.01)
            .AddLoadCase("load")
            .AddVariableLoad("load", "head", (0, -1))
            .Build();

        Near.Equal(Math.PI * Math.PI * 200 / (length * length), model.AnalyzeCollapse().CollapseFactor);
    }

    private static bool Same(double a, double b) => Math.Abs(a - b) <= 1e-9 * Math.Abs(a);

    private static TrussModel Bundle(double permanent, double variable = 1)
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000)
            .AddNode("H", (0, 0), Axes.X)
            .AddLoadCase("load")
            .AddPermanentLoad("load", "H", (0, -permanent))
            .AddVariableLoad("load", "H", (0, -variable));
        foreach (int length in new[] { 1, 2, 4 })
            builder.AddNode($"T{length}", (0, length), Axes.XY).AddMember($"b{length}", $"T{length}", "H", 500);
        return builder.Build();
    }
}
