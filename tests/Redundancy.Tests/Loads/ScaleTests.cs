using Redundancy.Design.Exact;
using Redundancy.Execution;

namespace Redundancy.Tests.Loads;

/// <summary>The load factor on the whole load, self-weight included.</summary>
public class ScaleTests
{
    /// <summary>Half of the hanger's 1 000 mm² × 100 m × 80 kN/m³ = 8 kN is on the hook, beside 6 + 10 kN.</summary>
    [Fact]
    public void The_factor_multiplies_the_permanent_load_and_the_weight()
    {
        var model = Hanger();
        Near.Equal((100 - 4 - 6) / 10.0, model.WorstCase().LoadFactor);
        var total = model.WorstCase(new() { Scale = LoadScale.Total });
        Near.Equal(100 / 20.0, total.LoadFactor);
        Near.Equal(5 * (8 + 6 + 10), total.Scenarios[0].Reactions[model.Nodes["top"]].Y);
        Near.Equal(0.2, model.WithScale(LoadScale.Total).AnalyzeElastic().Stress);
    }

    /// <summary>0.1 A = 5 (16 + 0.004 A), so A = 1 000 mm².</summary>
    [Fact]
    public void The_optimizers_scale_the_weight_that_they_choose()
    {
        var model = Hanger().WithScale(LoadScale.Total);
        Near.Equal(100_000, model.WithAreas([7]).MinimizeVolume([new(Measure.LoadFactor, 5)]).Volume, 1e-4);
        var strongest = model.Optimize();
        Near.Equal(5, strongest.LoadFactor);
        Assert.False(strongest.IsLocal);

        // The weight alone takes all of the strength at a factor of 25.
        Assert.Equal(ResultStatus.Infeasible, model.MinimizeVolume([new(Measure.LoadFactor, 26)]).Status);
    }

    [Fact]
    public void The_mass_follows_from_the_unit_weight()
    {
        Near.Equal(8000 / 9.80665, Hanger().Mass, 1e-12);
        Assert.Null(Cases.Load("kanno-1").Mass);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_least_volume_is_that_of_the_LP(bool interiorPoint) => Seeds.ForEach(0.1, seed =>
        {
            var model = Weighed(seed);
            Requirement[] required = [new(Measure.LoadFactor, 3, 0), new(Measure.LoadFactor, 1.2)];
            var engine = interiorPoint ? DesignEngine.InteriorPoint : DesignEngine.BySize;
            var result = new ExactOptimizer(1e-5, Work.Start(), engine).Solve(ExactOptimizer.Lightest(model, required));
            Near.Equal(FullDesignLp.Solve(model, required), result.Volume, 1e-4);
        });

    /// <summary>By the full LP, the factor found fits into the volume, and one a little greater does not.</summary>
    [Fact]
    public void The_greatest_factor_uses_up_the_volume()
    {
        int positive = 0;
        Seeds.ForEach(0.1, seed =>
        {
            var model = Weighed(seed);
            double Needed(double factor) =>
                FullDesignLp.Solve(model, [new(Measure.LoadFactor, factor)]) ?? double.PositiveInfinity;
            var result = model.Optimize();
            if (result.Status == ResultStatus.Unbounded)
                return;
            Assert.Equal(ResultStatus.Solved, result.Status);
            double found = result.LoadFactor.Value;
            Assert.True(Needed(found * 1.001 + 1e-3) > model.MaxVolume);
            if (found == 0)
                return;
            positive++;
            Assert.True(Needed(found * (1 - 1e-6)) <= model.MaxVolume * (1 + 1e-6));
            Assert.False(result.IsLocal);
        });
        Assert.True(positive >= 5);
    }

    private static TrussModel Weighed(int seed)
    {
        var model = RandomTruss.Create(seed, designRules: true);
        var truss = model.Definition;
        TrussVector gravity = model.Dimension == 2 ? new(0, -3) : new(0, 0, -3);
        var loadCases = truss.LoadCases.Select(loadCase => loadCase with { SelfWeight = gravity }).ToArray();
        return model.Rebuilt(truss with { LoadCases = loadCases }).WithScale(LoadScale.Total);
    }

    private static TrussModel Hanger() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 100, youngsModulus: 200_000, unitWeight: 80)
            .AddNode("top", new(0, 100), Axes.XY)
            .AddNode("hook", new(0, 0), Axes.X)
            .AddMember("hanger", "top", "hook", 1000)
            .AddLoadCase("lift", new TrussVector(0, -1))
            .AddPermanentLoad("lift", "hook", new(0, -6))
            .AddVariableLoad("lift", "hook", new(0, -10))
            .SetDamage(0)
            .Build();
}
