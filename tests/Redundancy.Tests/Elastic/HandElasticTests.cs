namespace Redundancy.Tests.Elastic;

public class HandElasticTests
{
    [Fact]
    public void An_indeterminate_truss_shares_its_load_by_stiffness()
    {
        var result = Fan.Builder((0, -100)).Build().AnalyzeElastic();
        double sag = 100 / Fan.Stiffness,
            diagonal = 40_000 * 0.8 * sag;

        Near.Equal(-sag, result.Displacements["hook"].Y);
        Near.Equal(100 * sag, result.Compliance);
        Near.Equal(diagonal, result.Forces["left"]);
        Near.Equal(50_000 * sag / 200, result.Stress);
        Near.Equal(-0.6 * diagonal, result.Reactions["L"].X);
        Near.Equal(100, result.Reactions.Sum(reaction => reaction.Y));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Limits_make_displacement_a_ratio_over_the_limited_directions_only()
    {
        // Without a diagonal the upright stretches 2 mm, and the hook swings 4/3 of that about the other diagonal.
        double? Worst(DisplacementLimits limits) =>
            Fan.Builder((0, -100), limits: limits).Build().ElasticWorstCase(Measure.Displacement).Value;

        Near.Equal(0.002 * 4 / 3, Worst(null));
        Near.Equal(0.5, Worst(new(Y: 0.004)));
        Near.Equal(8.0 / 3, Worst(new(X: 0.001, Y: 0.004)));
    }

    [Fact]
    public void A_mechanism_that_no_load_drives_is_left_out_of_the_displacements()
    {
        var model = Fan.Builder((-30, -40)).Build();
        var result = model.AnalyzeElastic(model.After("left", "mid"));

        Near.Equal(-0.6 * 50 / 40_000, result.Displacements["hook"].X);
        Near.Equal(-0.8 * 50 / 40_000, result.Displacements["hook"].Y);
        Assert.Contains("mechanism", Assert.Single(result.Warnings));
        Assert.Equal(ResultStatus.Collapsed, model.AnalyzeElastic(model.After("left", "right")).Status);
    }

    [Fact]
    public void A_cable_that_would_be_in_compression_goes_slack()
    {
        var model = Fan.Builder((15, -25), compression: 0).SetDamage(0).Build();
        var result = model.AnalyzeElastic();

        Assert.Equal("right", Assert.Single(result.SlackCables).Id);
        Assert.Equal(0, result.Forces["right"]);
        Assert.Equal(0, result.Utilizations["right"]);
        Near.Equal(25, result.Forces["left"]);
        Assert.Empty(result.Warnings);

        // No cables can hold a load that points outside the fan.
        var outside = Fan.Builder((30, -20), compression: 0).Build();
        Assert.Equal(ResultStatus.Collapsed, outside.AnalyzeElastic().Status);

        // A cable that carries nothing is not in compression.
        Near.Equal(0.5, Fan.Builder((0, -100), compression: 0).Build().ElasticWorstCase(Measure.Stress).Value);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-8)]
    public void A_nearly_flat_joint_is_soft_but_is_no_mechanism(double rise)
    {
        var result = FlatJoint(rise, 0).AnalyzeElastic();

        Near.Equal(-Math.Sqrt(1 + rise * rise) / (2 * rise), result.Forces["a"]);
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("not a small displacement", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5e6)]
    public void A_joint_that_is_flat_but_for_rounding_collapses(double origin)
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000)
            .AddNode("A", (origin, origin), Axes.XY)
            .AddNode("B", (origin + 0.1, origin + 0.7))
            .AddNode("C", (origin + 0.3, origin + 2.1), Axes.XY)
            .AddMember("a", "A", "B", 1000)
            .AddMember("b", "B", "C", 1000)
            .AddLoadCase("load")
            .AddVariableLoad("load", "B", (1, 0))
            .Build();

        Assert.Equal(ResultStatus.Collapsed, model.AnalyzeElastic().Status);
        Assert.Equal(ResultStatus.Collapsed, FlatJoint(0, origin).AnalyzeElastic().Status);
    }

    [Fact]
    public void A_hair_of_a_member_still_carries_the_load_when_the_stiff_one_is_lost()
    {
        var model = Fan.Builder((0, -100)).Build().WithAreas([1e-2, 1e6, 1e-2]);

        Near.Equal(100 * 100 / (2 * 0.4 * 0.64), model.ElasticWorstCase(Measure.Compliance).Value, 1e-10);
        Assert.Equal(
            ResultStatus.Collapsed,
            model.WithAreas([0, 1e6, 1e-2]).ElasticWorstCase(Measure.Compliance).Status
        );
        Assert.Equal(ResultStatus.Collapsed, model.WithAreas([0, 0, 0]).ElasticWorstCase(Measure.Stress).Status);
    }

    [Fact]
    public void A_lost_members_weight_stays()
    {
        // Two rods of 2 m and 1000 mm² weigh 0.154 kN each, half of it on the hook.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000, unitWeight: 77)
            .AddNode("top", (0, 2), Axes.XY)
            .AddNode("hook", (0, 0), Axes.X)
            .AddNode("foot", (0, -2), Axes.XY)
            .AddMember("tie", "top", "hook", 1000)
            .AddMember("prop", "hook", "foot", 1000)
            .AddLoadCase("dead", (0, -1))
            .AddVariableLoad("dead", "hook", (0, -1))
            .Build();

        Near.Equal(1.154, model.AnalyzeElastic(model.After("prop")).Forces["tie"]);
    }

    [Fact]
    public void A_missing_modulus_or_another_trusss_scenario_is_refused()
    {
        var model = Fan.Builder((0, -100)).Build();
        var plastic = TrussModel.Create(
            model.Definition with
            {
                Materials = new[] { model.Definition.Materials[0] with { YoungsModulus = null } },
            }
        );

        Assert.Equal(
            "RED026",
            Assert
                .Single(Assert.Throws<InvalidModelException>(() => plastic.ElasticWorstCase(Measure.Stress)).Findings)
                .Id
        );
        Assert.Throws<ArgumentException>(() => model.AnalyzeElastic(plastic.After()));
        Assert.Throws<ArgumentOutOfRangeException>(() => model.ElasticWorstCase(Measure.LoadFactor));
    }

    private static TrussModel FlatJoint(double rise, double origin) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000)
            .AddNode("A", (origin - 1, 0), Axes.XY)
            .AddNode("B", (origin, rise))
            .AddNode("C", (origin + 1, 0), Axes.XY)
            .AddMember("a", "A", "B", 1000)
            .AddMember("b", "B", "C", 1000)
            .AddLoadCase("load")
            .AddVariableLoad("load", "B", (0, -1))
            .Build();
}
