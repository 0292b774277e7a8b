using Redundancy.Tests.Elastic;
using Redundancy.Tests.Safety;

namespace Redundancy.Tests.Catalogues;

/// <summary>Sizing from catalogues against trying every choice.</summary>
public class CataloguePropertyTests
{
    private const double Gap = 1e-7;

    [Theory]
    [InlineData(Measure.LoadFactor, 1, 0.08)]
    [InlineData(Measure.LoadFactor, 2, 0.04)]
    [InlineData(Measure.Stress, 1, 0.04)]
    [InlineData(Measure.Stress, 2, 0.03)]
    [InlineData(Measure.Displacement, 1, 0.04)]
    [InlineData(Measure.Compliance, 2, 0.03)]
    public void The_least_volume_is_that_of_the_lightest_choice_that_dense_analysis_passes(
        Measure measure,
        double dynamicFactor,
        double share
    ) => Seeds.ForEach(share, seed =>
        {
            var mast = new SmallMast(seed) { DynamicFactor = dynamicFactor };
            var choices = mast.EveryChoice();

            // The limit is near the value of some choice, so that it divides them.
            double typical = Worst(choices[seed % choices.Length], measure);
            double limit = (seed % 2 == 0 ? 1.03 : 0.97) * (typical > 0 ? typical : 0.1);
            var lightest = choices.FirstOrDefault(choice => Meets(choice, measure, limit));

            var result = mast.Builder().Build().MinimizeVolume([new(measure, limit)], new() { Gap = Gap });
            AssertLightest(lightest, result);
            if (lightest is not null)
                Near.Equal(Worst(lightest, measure), result.Requirements[0].Worst.Value);
        });

    [Theory]
    [InlineData(Measure.LoadFactor, 1, 0.06)]
    [InlineData(Measure.LoadFactor, 2, 0.02)]
    [InlineData(Measure.Displacement, 1, 0.02)]
    public void The_best_within_a_volume_is_that_of_dense_analysis(
        Measure measure,
        double dynamicFactor,
        double share
    ) => Seeds.ForEach(share, seed =>
        {
            var mast = new SmallMast(seed) { DynamicFactor = dynamicFactor };
            var choices = mast.EveryChoice();
            double volume = choices[seed % choices.Length].Volume;
            double? best = null;
            foreach (var choice in choices.Where(choice => choice.Volume <= volume).Reverse())
            {
                if (Meets(choice, measure, best ?? (measure == Measure.LoadFactor ? 0 : double.MaxValue)))
                    best = Worst(choice, measure);
            }

            var result = mast.Builder().SetMaxVolume(volume).Build().Optimize(new() { Measure = measure, Gap = Gap });
            Assert.Equal(best is null ? ResultStatus.Infeasible : ResultStatus.Solved, result.Status);
            Assert.False(result.IsLocal);
            Near.Equal(best, result.LoadFactor ?? result.Value);
            if (best > 0)
                Near.Equal(best, result.Bound);
            Assert.False(result.Volume > volume * (1 + 1e-9));
        });

    /// <summary>Dense analysis knows none of these, so each choice is checked by the library's own search.</summary>
    [Fact]
    public void Curves_caps_and_scaled_weight_give_the_lightest_choice_that_passes() => Seeds.ForEach(0.06, seed =>
        {
            var mast = new SmallMast(seed);
            var curve = new Buckling { Curve = seed % 2 == 0 ? BucklingCurve.C : BucklingCurve.Aisc };
            var scale = seed % 3 == 0 ? LoadScale.Variable : LoadScale.Total;
            void Cap(TrussBuilder builder) => builder.SetPartialFactor("steel", 1.1).SetResistance("AD", 150, 90);
            TrussModel[] choices = [.. mast.EveryChoice(curve, Cap).Select(choice => choice.WithScale(scale))];
            double limit = 1.03 * Math.Max(0.1, choices[seed % choices.Length].WorstCase().LoadFactor ?? 0);
            var lightest = choices.FirstOrDefault(choice => choice.WorstCase().LoadFactor >= limit);

            var builder = mast.Builder(curve);
            Cap(builder);
            var model = builder.Build().WithScale(scale);
            AssertLightest(lightest, model.MinimizeVolume([new(Measure.LoadFactor, limit)], new() { Gap = Gap }));
        });

    private static void AssertLightest(TrussModel lightest, DesignResult result)
    {
        Assert.Equal(lightest is null ? ResultStatus.Infeasible : ResultStatus.Solved, result.Status);
        Assert.False(result.IsLocal);
        Near.Equal(lightest?.Volume, result.Volume, 1e-12);
        if (lightest is null)
        {
            Assert.NotEmpty(result.InfeasibleScenarios);
            Assert.NotEmpty(result.InfeasibleGroups);
        }
        else
        {
            Assert.InRange(result.Bound.Value, lightest.Volume * (1 - 2 * Gap), lightest.Volume * (1 + 1e-12));
        }
    }

    private static IEnumerable<double> Values(TrussModel model, Measure measure) =>
        DenseElastic.Scenarios(model).Select(scenario => new DenseScenario(model, scenario).ValueOf(measure).Value);

    private static double Worst(TrussModel model, Measure measure) =>
        measure == Measure.LoadFactor ? Values(model, measure).Min() : Values(model, measure).Max();

    private static bool Meets(TrussModel model, Measure measure, double limit) =>
        Values(model, measure).All(value => measure == Measure.LoadFactor ? value >= limit : value <= limit);
}
