namespace Redundancy.Tests.Sudden;

public class HandSuddenTests
{
    /// <summary>Of two hangers, the one that is left takes (1 + K)/2 of the load.</summary>
    [Theory]
    [InlineData(1, 0, 355 / 300.0)]
    [InlineData(2, 0, 355 / 450.0)]
    [InlineData(1.854, 0, 355 / (300 * 1.427))]
    [InlineData(2, 100, (355 / 1.5 - 100) / 300)]
    public void The_load_factor_of_two_hangers(double dynamicFactor, double permanent, double expected)
    {
        var worst = Hangers.Create(2, permanent, 300).WorstCase(new() { DynamicFactor = dynamicFactor });
        Near.Equal(expected, worst.LoadFactor);
        Assert.Equal(dynamicFactor, worst.Model.DynamicFactor);
        Assert.Equal([dynamicFactor > 1, dynamicFactor > 1], worst.Scenarios.Select(each => each.IsSudden));
    }

    /// <summary>The strength is 1.5 × 355 kN, and the load is p + (2 − 1) × 0.5 × p/2.</summary>
    [Fact]
    public void Partial_damage_releases_only_the_share_that_is_lost() =>
        Near.Equal(
            1.5 * 355 / (1.25 * 300),
            Hangers.Create(2, 0, 300).WithDamage(residual: 0.5).WorstCase().LoadFactor
        );

    [Fact]
    public void A_permanent_load_that_stands_at_rest_may_collapse_in_the_swing()
    {
        var model = Hangers.Create(2, 300, 10);
        Near.Equal(5.5, model.WithDynamicFactor(1).WorstCase().LoadFactor);
        var worst = model.WorstCase();
        Assert.Equal(ResultStatus.Collapsed, worst.Status);
        Near.Equal(-150, worst.Scenarios[0].SuddenLoads[model.Nodes["H"]].Y);
        Assert.Contains("in the sudden state", worst.ToString());
    }

    [Fact]
    public void The_elastic_states_of_two_hangers()
    {
        var model = Faults.Load("two-hangers").WithDynamicFactor(2);
        var result = model.AnalyzeElastic(model.Losing("left"));
        Assert.Equal([false, true], result.States.Select(state => state.IsSudden));
        Near.Equal(300, result.States[0].Forces[model.Members["right"]]);
        Near.Equal(450, result.Forces[model.Members["right"]]);
        Near.Equal(450, result.Reactions[model.Nodes["B"]].Y);
        Assert.Equal(0, result.Reactions[model.Nodes["A"]].Y);
        Near.Equal(450 / 355.0, result.Stress);
        Near.Equal(450 / 70_000.0, result.Displacement);
        Near.Equal(450 * 450 / 70_000.0, result.Compliance);
        Near.Equal(450 / 355.0, model.ElasticWorstCase(Measure.Stress).Value);
        Near.Equal(450 / 355.0, model.CustomWorstCase((truss, each) => truss.AnalyzeElastic(each).Stress.Value).Value);
    }

    /// <summary>Losing α of four hangers leaves 355 (4 − α) kN against 600 (1 + α/4).</summary>
    [Theory]
    [InlineData(Measure.LoadFactor)]
    [InlineData(Measure.Stress)]
    public void Ratings_and_requirements_count_the_swing(Measure measure)
    {
        var model = Hangers.Create(4, 0, 600);
        Assert.Equal(1, model.Rate(measure, 1).Redundancy);
        Assert.Equal(2, model.Rate(measure, 1, new() { DynamicFactor = 1 }).Redundancy);
        Assert.False(model.CheckRequirements([new(measure, 1, 2)]).AreMet);
    }

    /// <summary>
    /// A cable below the node is slack under the weight of 100 kN, and taut once 60 λ lifts it. The hangers carry 50 kN
    /// each at λ = 0 and 20 at λ = 1, and the secant goes on at that rate, while the cable in truth takes a third.
    /// </summary>
    [Fact]
    public void A_load_factor_beyond_which_cables_have_changed_sides_is_called_approximate()
    {
        var model = Hangers
            .Builder(2, 100, -60)
            .AddMaterial("cable", 355, 0, 210_000)
            .AddNode("G", (0, -3), Axes.XY)
            .AddMember("cable", "G", "H", 1000, "cable")
            .Build()
            .WithDynamicFactor(2);
        static bool IsApproximate(string warning) => warning.Contains("may be too high");
        Assert.Contains(model.WorstCase().Warnings, IsApproximate);
        Assert.Contains(model.CheckRequirements([new(Measure.LoadFactor, 3)]).Warnings, IsApproximate);
        Assert.DoesNotContain(model.CheckRequirements([new(Measure.LoadFactor, 1.5)]).Warnings, IsApproximate);
        Requirement[] intactAndDamaged = [new(Measure.LoadFactor, 3, MaxEvents: 0), new(Measure.LoadFactor, 1)];
        Assert.DoesNotContain(model.CheckRequirements(intactAndDamaged).Warnings, IsApproximate);
    }

    /// <summary>
    /// H is lifted by 10 kN and held down by a leg of two bars, whose middle nothing holds sideways. A link pulls H up
    /// with about 100 kN more. Once the link is lost the leg rests at +10 kN, but it swings to about −90.
    /// </summary>
    [Fact]
    public void A_free_node_that_only_the_swing_compresses_is_named()
    {
        var model = new TrussBuilder(Units.Metric, "leg")
            .AddMaterial("steel", 355, youngsModulus: 210_000)
            .AddNode("foot", (0, 0), Axes.XY)
            .AddNode("middle", (0, 1))
            .AddNode("H", (0, 2), Axes.X)
            .AddNode("lifted", (0, 3), Axes.X)
            .AddNode("top", (0, 6), Axes.XY)
            .AddMember("lower", "foot", "middle", 1000, "steel")
            .AddMember("upper", "middle", "H", 1000, "steel")
            .AddMember("link", "H", "lifted", 1000, "steel")
            .AddMember("post", "lifted", "top", 1000, "steel")
            .AddLoadCase("load")
            .AddVariableLoad("load", "H", (0, 10))
            .AddVariableLoad("load", "lifted", (0, 200))
            .AddEvent("cut", ["link"])
            .Build();
        static bool NamesMiddle(string warning) =>
            warning.StartsWith("Free to move sideways: node 'middle'", StringComparison.Ordinal);
        Assert.DoesNotContain(model.WorstCase().Warnings, NamesMiddle);
        Assert.Contains(model.WorstCase(new() { DynamicFactor = 2 }).Warnings, NamesMiddle);
    }

    [Fact]
    public void An_intact_mechanism_gives_no_positive_load_factor()
    {
        var builder = Hangers.Builder(2, 10, 10).AddNode("P", (0, -1)).AddMember("pendulum", "H", "P", 1000, "steel");
        var model = builder.AddVariableLoad("load", "P", (1, 0)).AddEvent("one", ["h0"]).Build().WithDynamicFactor(2);
        Assert.Equal(0, model.WorstCase().LoadFactor);
        Assert.Equal(ResultStatus.Collapsed, model.ElasticWorstCase(Measure.Stress).Status);
    }

    [Fact]
    public void A_sudden_loss_needs_a_modulus()
    {
        var model = Hangers.Builder(2, 0, 300, modulus: null).Build().WithDynamicFactor(2);
        Assert.Contains("a sudden loss", Assert.Throws<InvalidModelException>(() => model.WorstCase()).Message);
        Assert.Throws<InvalidModelException>(() => model.Criticality());
        Near.Equal(710 / 300.0, model.WorstCase(new() { MaxEvents = 0 }).LoadFactor);
    }

    [Theory]
    [InlineData(0.99)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_dynamic_factor_out_of_range_is_refused(double factor) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Hangers.Create(2, 0, 1).WithDynamicFactor(factor));

    [Fact]
    public void The_MILP_is_not_written_for_sudden_losses()
    {
        var milp = Hangers.Create(2, 0, 1).Milp();
        Assert.Contains("sudden", Assert.Throws<InvalidOperationException>(() => milp.SaveMps("unused.mps")).Message);
    }

    [Fact]
    public void The_page_states_the_assumption_and_the_added_loads()
    {
        var model = Hangers.Create(2, 0, 300);
        string page = Report.Of(model.Analyze(model.Losing("h0"))).ToHtml();
        Assert.Contains("Loads that the sudden loss adds", page);
        Assert.Contains("Sudden state: up to 118.3 kN more", page);
        Assert.Contains("not a time history", page);
        Assert.DoesNotContain("not amplified", page);
    }
}
