namespace Redundancy.Tests.Elastic;

/// <summary>Buckling, zones, joints and inclined rollers, by hand, in both limit and elastic analysis.</summary>
public class BucklingAndDamageTests
{
    // I = 1e5 mm⁴ gives EI = 20 kN·m².
    private const double Upright = Math.PI * Math.PI * 20 / 16,
        Diagonal = Math.PI * Math.PI * 20 / 25;

    [Theory]
    [InlineData(1e5, null, null, 1)]
    [InlineData(null, 0.1, null, 1)]
    [InlineData(1e5, null, 0.5, 4)]
    public void The_euler_load_caps_compression_only(
        double? secondMoment,
        double? shapeFactor,
        double? lengthFactor,
        double times
    )
    {
        var buckling = new Buckling
        {
            SecondMoment = secondMoment,
            ShapeFactor = shapeFactor,
            EffectiveLengthFactor = lengthFactor,
        };
        var (pushed, pulled) = (Fan.Builder((0, 100), buckling).Build(), Fan.Builder((0, -100), buckling).Build());

        Near.Equal(times * (Upright + 1.6 * Diagonal) / 100, pushed.Analyze().LoadFactor);
        Near.Equal(100 * 50_000 / Fan.Stiffness / (times * Upright), pushed.AnalyzeElastic().Stress);
        Near.Equal(100 / (times * Upright), pushed.ElasticWorstCase(Measure.Stress).Value);
        Near.Equal(5.2, pulled.Analyze().LoadFactor);
    }

    [Fact]
    public void A_stocky_member_yields_before_it_buckles() =>
        Near.Equal(5.2, Fan.Builder((0, 100), new() { SecondMoment = 1e8 }).Build().Analyze().LoadFactor);

    [Theory]
    [InlineData(1e5, null, 0.5)]
    [InlineData(null, 0.1, 0.25)]
    public void Partial_damage_lowers_the_euler_load(double? secondMoment, double? shapeFactor, double left)
    {
        var model = Fan.Builder((0, 100), new() { SecondMoment = secondMoment, ShapeFactor = shapeFactor })
            .AddEvent("dent", ["mid"], 0.5)
            .Build();
        double sag = 100 / (Fan.Stiffness - 25_000);

        Near.Equal((left * Upright + 1.6 * Diagonal) / 100, model.WorstCase().LoadFactor);
        Near.Equal(25_000 * sag / (left * Upright), model.ElasticWorstCase(Measure.Stress).Value);
    }

    [Fact]
    public void A_zone_damages_every_member_that_comes_within_its_radius()
    {
        // The point is 0.6 m from the left diagonal, 0.75 m from the upright and 1.8 m from the right diagonal.
        var model = Fan.Builder((0, -100))
            .AddZone("near", (-0.75, 2), 0.6, 0.5)
            .AddZone("fire", (-0.75, 2), 0.8, 0.5)
            .Build();
        Assert.Equal(["left", "left mid"], model.Events.Select(e => string.Join(' ', e.Members)));

        // The diagonals must pull equally, so the weakened one limits both.
        Near.Equal((100 + 1.6 * 100) / 100, model.WorstCase().LoadFactor);
        double xx = 0.36 * 60_000,
            yy = 0.64 * 60_000 + 25_000,
            xy = 0.48 * 20_000;
        Near.Equal(100 * 100 * xx / (xx * yy - xy * xy), model.ElasticWorstCase(Measure.Compliance).Value);
    }

    [Fact]
    public void A_joint_takes_all_its_members_with_it()
    {
        var anchor = Fan.Builder((0, -100)).SetJoints(["M"]).Build();
        Near.Equal(1.6 * 200 / 100, anchor.WorstCase().LoadFactor);
        Near.Equal(100 * 100 / (Fan.Stiffness - 50_000), anchor.ElasticWorstCase(Measure.Compliance).Value);

        var every = Fan.Builder((0, -100)).SetJoints().Build();
        Near.Equal(0, every.WorstCase().LoadFactor);
        Assert.Equal(
            "joint hook under load",
            Assert.Single(every.ElasticWorstCase(Measure.Compliance).Scenarios).Scenario.ToString()
        );
        Near.Equal(
            4 * 100 / Fan.Stiffness,
            every.ElasticWorstCase(Measure.Displacement, new() { Residual = 0.25 }).Value
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void An_inclined_roller_reacts_along_its_normal_and_moves_in_its_plane(int dimension)
    {
        // On a slope of 3 in 4, holding up 40 kN pushes 30 kN into the bar, which shortens by 0.6 mm.
        TrussVector At(double x, double y) => dimension == 2 ? new(x, y) : new(x, y, 0);
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000)
            .AddNode("pin", At(0, 0), dimension == 2 ? Axes.XY : Axes.XYZ)
            .AddNode("roller", At(4, 0), rollerNormal: At(-3, 4))
            .AddMember("bar", "pin", "roller", 1000)
            .AddLoadCase("load")
            .AddVariableLoad("load", "roller", At(0, -40))
            .SetDamage(1, 0.5)
            .Build();
        var (limit, elastic) = (model.Analyze(), model.AnalyzeElastic());

        Near.Equal(200.0 / 30, limit.LoadFactor);
        Near.Equal(-200, limit.Reactions["roller"].X);
        Near.Equal(-30, elastic.Forces["bar"]);
        Near.Equal(-30, elastic.Reactions["roller"].X);
        Near.Equal(40, elastic.Reactions["roller"].Y);
        Near.Equal(-0.0006, elastic.Displacements["roller"].X);
        Near.Equal(-0.00045, elastic.Displacements["roller"].Y);
        Near.Equal(0.0012, model.ElasticWorstCase(Measure.Displacement).Value);
    }
}
