using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Design;

public class SizingPropertyTests
{
    [Fact]
    public void No_design_beats_the_compliance_bound_and_the_gap_is_closed() => Seeds.ForEach(0.2, seed =>
        {
            var model = RandomTruss.Create(seed, designRules: true);
            var result = model.Optimize(new() { Measure = Measure.Compliance });
            var (space, random) = (new AreaSpace(model), new Random(seed));
            if (result.Status == ResultStatus.Solved)
            {
                AssertWithinRules(result.Design, model.MaxVolume);
                Near.Equal(Worst(result.Design, Measure.Compliance), result.Value);

                // Where a member's own weight forces it out, the optimizer says that it is local.
                Assert.True(
                    result.Gap <= 1e-4 || (result.IsLocal && model.LoadCases.Any(c => c.SelfWeight is not null)),
                    $"The gap is {result.Gap}."
                );
            }

            for (int k = 0; k < 6; k++)
            {
                double[] x =
                [
                    .. space
                        .Of(result.Design ?? model)
                        .Select(area => area * (1 + Math.Pow(0.3, k) * (random.NextDouble() - 0.5))),
                ];
                double other = space.Design(space.Fill(x, model.MaxVolume)).ElasticWorstCase(Measure.Compliance).Value
                    ?? double.PositiveInfinity;
                Assert.True(
                    result.Status == ResultStatus.Infeasible
                        ? double.IsInfinity(other)
                        : other >= (result.Bound ?? 0) * (1 - 1e-9)
                );
            }
        });

    [Fact]
    public void A_least_volume_design_meets_every_requirement_by_brute_force() => Seeds.ForEach(0.15, seed =>
        {
            // The model's own performance is required, so a design is known to exist.
            var space = new AreaSpace(RandomTruss.Create(seed, designRules: true));
            var model = space.Design(space.Of(space.Model));
            var measure = ElasticPropertyTests.Measures[seed % 3];
            if (
                model.ElasticWorstCase(measure).Value is not (> 0 and double limit)
                || model.WorstCase().LoadFactor is not (> 0 and double factor)
            )
                return;

            var result = model.MinimizeVolume([new(measure, limit), new(Measure.LoadFactor, factor)]);

            Assert.Equal(ResultStatus.Solved, result.Status);
            AssertWithinRules(result.Design, model.Volume * (1 + 1e-4));
            Assert.True(Worst(result.Design, measure) <= limit * (1 + 1e-8));
            Assert.All(DenseElastic.Scenarios(model).Select(scenario => result.Design.Analyze(scenario)), state =>
                Assert.True(state.Status == ResultStatus.Unbounded || state.LoadFactor >= factor * (1 - 1e-7))
            );
            Assert.True(result.Bound <= result.Volume);
        });

    [Fact]
    public void Sensitivities_match_finite_differences() => Seeds.ForEach(0.15, seed =>
        {
            var definition = RandomTruss.Create(seed, designRules: true).WithDamage(1).Definition;
            var buckling = seed % 2 == 0 ? new Buckling { ShapeFactor = 0.1 } : new Buckling { SecondMoment = 1e5 };
            var materials = definition.Materials.Select(material => material with { Buckling = buckling }).ToArray();
            var (space, random) = (
                new AreaSpace(TrussModel.Create(definition with { Materials = materials })),
                new Random(seed)
            );
            double[] x = space.Of(space.Model),
                step = [.. x.Select(area => 1e-5 * area * (random.NextDouble() - 0.5))];
            foreach (var measure in ElasticPropertyTests.Measures)
            {
                Dictionary<string, Row> Rows(double sign) =>
                    new ElasticGoal(space, new(measure, 1, 1), Work.Start())
                        .Examine(
                            [.. x.Zip(step, (area, change) => area + sign * change)],
                            new Dictionary<string, double>()
                        )
                        .Rows.ToDictionary(row => row.Key);
                var (behind, here, ahead) = (Rows(-1), Rows(0), Rows(1));
                foreach (var row in here.Values.Where(row => behind.ContainsKey(row.Key) && ahead.ContainsKey(row.Key)))
                {
                    double predicted = row.Gradient.Zip(step, (slope, change) => slope * change).Sum();
                    Assert.Equal((ahead[row.Key].Value - behind[row.Key].Value) / 2, predicted, 1e-10 * row.Value);
                }
            }
        });

    internal static void AssertWithinRules(TrussModel design, double maxVolume)
    {
        Assert.InRange(design.Volume, 0, maxVolume * (1 + 1e-12));
        Assert.All(design.Members, member => Assert.InRange(design.Areas[member], member.MinArea, member.MaxArea));
        Assert.All(design.Members.Where(m => m.Group is not null).GroupBy(m => m.Group), group =>
            Assert.Single(group.DistinctBy(m => design.Areas[m]))
        );
    }

    private static double Worst(TrussModel design, Measure measure) =>
        DenseElastic
            .Scenarios(design)
            .Max(scenario => design.AnalyzeElastic(scenario).ValueOf(measure) ?? double.PositiveInfinity);
}
