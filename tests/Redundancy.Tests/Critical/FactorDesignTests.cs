using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Tests.Catalogues;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Critical;

/// <summary>Design for a critical factor and for a collapse factor, against hand calculation and brute force.</summary>
public class FactorDesignTests
{
    /// <summary>
    /// For a critical factor of 3 the post needs π²E·A²/L² = 300 kN, and the brace a stiffness of 300 kN over 3 m.
    /// </summary>
    [Fact]
    public void A_post_and_its_brace_are_sized_to_buckle_together()
    {
        double post = Math.Sqrt(300 * 3 * 3 / (Math.PI * Math.PI * 200e-6));
        var model = Post().SetMaxVolume(3 * post + 2 * 1).Build();

        var lightest = model.MinimizeVolume([new(Measure.Stability, 3)]);
        var best = model.Optimize(new() { Measure = Measure.Stability });

        Near.Equal(post, lightest.Areas["post"], 1e-4);
        Near.Equal(1, lightest.Areas["brace"], 1e-2);
        Assert.True(lightest.IsLocal);
        Assert.Null(lightest.Bound);
        Assert.All([lightest, best], each => Assert.Contains("stability alone", each.Warnings[0]));
        Near.Equal(3, best.Value, 1e-3);
        Assert.Equal(best.Value, best.StabilityWorstCase.CriticalFactor);
        Assert.True(best.IsLocal && best.Volume <= model.MaxVolume);
    }

    [Fact]
    public void No_size_holds_a_joint_that_has_lost_its_brace()
    {
        var model = Faults.Load("lost-brace");

        var result = model.MinimizeVolume([new(Measure.Stability, 1), new(Measure.LoadFactor, 0.2)]);
        var rating = model.MaximizeRedundancy(Measure.Stability, 2);

        Assert.Null(result.Design);
        Assert.Contains(result.Warnings, warning => warning.Contains("holds every compressed joint sideways"));
        Assert.Equal(0, rating.Redundancy);
    }

    [Fact]
    public void No_section_holds_it_either_and_the_result_names_the_scenario()
    {
        var model = Post().AddCatalogue("*", "CHS 60.3x4", "CHS 114.3x5").AddEvent("lost", ["brace"]).SetDamage(1);

        var result = model.Build().MinimizeVolume([new(Measure.Stability, 1)]);

        Assert.Equal(ResultStatus.Infeasible, result.Status);
        Assert.Contains(result.InfeasibleScenarios, scenario => scenario.Events is [{ Id: "lost" }]);
    }

    /// <summary>
    /// Every factor of a fan goes with its size, so a grid of the ratios of its areas covers all designs.
    /// </summary>
    [Theory]
    [InlineData(Measure.Stability)]
    [InlineData(Measure.CollapseFactor)]
    public void No_design_on_a_grid_is_clearly_lighter(Measure measure) => Seeds.ForEach(0.02, seed =>
        {
            const double Limit = 2;
            var model = Fan(seed);
            double[] ratios = [.. Enumerable.Range(-6, 13).Select(step => Math.Pow(1.4, step))];
            var grid = ratios.SelectMany(_ => ratios, (b, c) => model.WithAreas([100, 100 * b, 100 * c, 100]));
            double least = grid.Min(design => Limit * design.Volume / Worst(design, measure));

            var result = model.MinimizeVolume([new(measure, Limit)]);

            Assert.InRange(Worst(result.Design, measure), Limit * (1 - 1e-9), double.PositiveInfinity);
            Assert.InRange(result.Volume.Value, result.Bound ?? 0, 1.01 * least);
            Assert.Equal(!(result.Gap <= 1e-4), result.IsLocal);
            if (measure == Measure.CollapseFactor)
                Near.Equal(model.MinimizeVolume([new(Measure.LoadFactor, Limit)]).Volume, result.Bound, 2e-4);
        });

    [Fact]
    public void A_ductile_truss_gets_its_plastic_optimum_with_proof()
    {
        var model = Fan(seed: 1, share: 1);

        var lightest = model.MinimizeVolume([new(Measure.CollapseFactor, 2)]);
        var best = model.Optimize(new() { Measure = Measure.CollapseFactor });

        Near.Equal(model.MinimizeVolume([new(Measure.LoadFactor, 2)]).Volume, lightest.Volume, 2e-4);
        Near.Equal(model.Optimize().LoadFactor, best.Value, 2e-4);
        Assert.False(lightest.IsLocal || best.IsLocal);
    }

    [Fact]
    public void The_best_collapse_factor_within_a_volume_is_that_of_the_least_volume_scaled()
    {
        var model = Fan(seed: 2);

        var best = model.Optimize(new() { Measure = Measure.CollapseFactor });

        Near.Equal(model.Volume / model.MinimizeVolume([new(Measure.CollapseFactor, 1)]).Volume, best.Value, 0.01);
        Near.Equal(Worst(best.Design, Measure.CollapseFactor), best.Value);
        Near.Equal(model.Optimize().Bound, best.Bound, 2e-4);
        Assert.Equal(
            1,
            model
                .MaximizeRedundancy(Measure.CollapseFactor, 0.95 * best.Value.Value, new() { MaxEvents = 1 })
                .Redundancy
        );
    }

    [Theory]
    [InlineData(Measure.Stability, 1)]
    [InlineData(Measure.Stability, 2)]
    [InlineData(Measure.CollapseFactor, 1)]
    [InlineData(Measure.CollapseFactor, 2)]
    public void Catalogues_give_the_best_of_every_choice(Measure measure, double dynamicFactor) =>
        Seeds.ForEach(0.01, seed =>
        {
            var mast = new SmallMast(seed) { DynamicFactor = dynamicFactor };

            // Without its brace the leg has no stability at all, so damage leaves a share.
            TrussBuilder Changed(TrussBuilder builder) => builder.SetAfterBuckling("steel", 0.3).SetDamage(1, 0.3);
            var choices = mast.EveryChoice(change: builder => Changed(builder));
            double[] values = Array.ConvertAll(choices, choice => Worst(choice, measure));
            int middle = seed % choices.Length;
            double limit = values[middle] is > 0 and < double.PositiveInfinity ? 0.97 * values[middle] : 0.1;
            var model = Changed(mast.Builder()).SetMaxVolume(choices[middle].Volume).Build();

            var lightest = model.MinimizeVolume([new(measure, limit)], new() { Gap = 1e-7 });
            var best = model.Optimize(new() { Measure = measure });

            Near.Equal(choices.Where((_, k) => values[k] >= limit).FirstOrDefault()?.Volume, lightest.Volume, 1e-12);
            Assert.False(lightest.Bound > lightest.Volume);
            double greatest = values.Take(middle + 1).Max();
            Near.Equal(greatest is >= 0 and < double.PositiveInfinity ? greatest : null, best.Value, 2e-3);
        });

    [Fact]
    public void The_rows_of_a_collapse_factor_are_tight_at_the_peak_and_have_the_true_slopes()
    {
        var tested = new Share("designs survived a failure");
        Seeds.ForEach(0.1, seed =>
        {
            var model = Fan(seed).WithDynamicFactor(1 + seed % 2);
            var space = new AreaSpace(model);
            var random = new Random(seed);
            double[] x = [.. space.Of(model).Select(area => area * Math.Pow(10, random.NextDouble()))];
            double[] step = [.. x.Select(area => 1e-6 * area * (random.NextDouble() - 0.5))];
            var worst = space.Design(x).CollapseWorstCase().Worst;
            tested.Count(worst.CollapseFactor > 1.001 * worst.FirstFailure);
            Row Governing(int sign) =>
                new CollapseGoal(
                    space,
                    new(Measure.CollapseFactor, worst.CollapseFactor.Value, 1),
                    Work.Start(threads: 1)
                )
                    .Examine([.. x.Zip(step, (area, change) => area + sign * change)], new Dictionary<string, double>())
                    .Rows.Where(row => $"{row.Scenario}" == $"{worst.Scenario}")
                    .MaxBy(row => row.Value);

            var row = Governing(0);

            Near.Equal(1, row.Value);
            double predicted = row.Gradient.Zip(step, (slope, change) => slope * change).Sum();
            Assert.Equal((Governing(1).Value - Governing(-1).Value) / 2, predicted, 1e-11);
        });
        tested.AssertAbove(0.1);
    }

    private static double Worst(TrussModel design, Measure measure)
    {
        var known = KnownMeasures.Of(measure);
        return known.Sense.ValueOf(known.Worst(design, Work.Start(threads: 1)));
    }

    private static TrussBuilder Post() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 200_000)
            .AddNode("foot", (0, 0), Axes.XY)
            .AddNode("top", (0, 3))
            .AddNode("wall", (2, 3), Axes.XY)
            .AddMember("post", "foot", "top", 1000, buckling: new() { ShapeFactor = 1 })
            .AddMember("brace", "top", "wall", 10)
            .AddLoadCase("load")
            .AddVariableLoad("load", "top", (0, -100))
            .SetDamage(maxEvents: 0);

    /// <summary>Four legs under one pin, of which the outer two share an area. Any one may be lost.</summary>
    private static TrussModel Fan(int seed, double share = 0.5)
    {
        var random = new Random(seed);
        var fan = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 200_000)
            .SetAfterBuckling("steel", share)
            .AddNode("top", (0, 3))
            .AddLoadCase("load")
            .AddVariableLoad("load", "top", (60 * (random.NextDouble() - 0.5), -100));
        for (int leg = 0; leg < 4; leg++)
        {
            fan.AddNode($"foot{leg}", (2 * leg - 3.7 + 1.4 * random.NextDouble(), 0), Axes.XY);
            fan.AddMember($"leg{leg}", $"foot{leg}", "top", 500, group: leg is 0 or 3 ? "outer" : null);
        }

        return fan.Build();
    }
}
