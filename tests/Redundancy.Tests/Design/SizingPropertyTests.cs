using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Design;

public class SizingPropertyTests
{
    private const double Gap = 1e-4;

    /// <summary>In this truss a node loses all its members, and how it would move leaves the bound weak.</summary>
    private const int KeepsAGap = 1581088242;

    [Fact]
    public void No_design_beats_the_compliance_bound_and_the_gap_is_closed() =>
        Seeds.ForEach(0.2, seed => AssertStiffest(RandomTruss.Create(seed, designRules: true), seed));

    [Fact]
    public void A_gap_that_stays_open_is_reported_as_such()
    {
        var model = RandomTruss.Create(KeepsAGap, designRules: true);
        AssertStiffest(model, KeepsAGap);

        var result = model.Optimize(new() { Measure = Measure.Compliance });
        Assert.True(result.IsLocal);
        Assert.Contains(result.Warnings, warning =>
            warning.StartsWith("The gap could not be closed", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void With_two_columns_no_design_beats_the_compliance_bound() =>
        Seeds.ForEach(0.1, seed =>
            AssertStiffest(TwoColumnElement.Mixed(RandomTruss.Create(seed, designRules: true), seed), seed)
        );

    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    [InlineData(TrussFamily.Roof)]
    public void No_realistic_design_beats_the_compliance_bound(TrussFamily family) =>
        Seeds.ForEach(0.005, seed => AssertStiffest(RealisticTruss.Create(family, seed, grouped: true), seed));

    [Fact]
    public void A_least_volume_design_meets_every_requirement_by_brute_force() => Seeds.ForEach(0.15, AssertLightest);

    [Theory]
    [InlineData(853450193)]
    [InlineData(813767156)]
    [InlineData(647438189)]
    public void The_bound_does_not_pass_the_volume_in_its_last_digit(int seed) => AssertLightest(seed);

    [Fact]
    public void Sensitivities_match_finite_differences() => Seeds.ForEach(0.15, seed =>
        {
            var definition = FirstThatStands(seed, Measure.Compliance, maxEvents: 1).Definition;
            var buckling = seed % 2 == 0 ? new Buckling { ShapeFactor = 0.1 } : new Buckling { SecondMoment = 1e5 };
            buckling = buckling with { Curve = seed % 3 == 0 ? null : BucklingCurve.B };
            var materials = definition.Materials.Select(material => material with { Buckling = buckling }).ToArray();
            var capped = definition.Members[^1] with { TensionResistance = 20, CompressionResistance = 10 };
            definition = definition with { Members = definition.Members.SkipLast(1).Append(capped).ToArray() };
            var space = new AreaSpace(TrussModel.Create(definition with { Materials = materials }));
            var random = new Random(seed);
            double[] x = space.Of(space.Model);
            double[] step = [.. x.Select(area => 1e-5 * area * (random.NextDouble() - 0.5))];
            foreach (var measure in ElasticPropertyTests.Measures)
            {
                Dictionary<string, Row> Rows(double sign)
                {
                    var goal = KnownMeasures.Of(measure).Goal(space, new(measure, 1, 1), Work.Start());
                    double[] moved = [.. x.Zip(step, (area, change) => area + sign * change)];
                    return goal.Examine(moved, new Dictionary<string, double>()).Rows.ToDictionary(row => row.Key);
                }

                var behind = Rows(-1);
                var ahead = Rows(1);
                Row[] rows =
                [
                    .. Rows(0).Values.Where(row => behind.ContainsKey(row.Key) && ahead.ContainsKey(row.Key)),
                ];
                Assert.NotEmpty(rows);
                foreach (var row in rows)
                {
                    double predicted = row.Gradient.Zip(step, (slope, change) => slope * change).Sum();
                    Assert.Equal((ahead[row.Key].Value - behind[row.Key].Value) / 2, predicted, 1e-10 * row.Value);
                }
            }
        });

    /// <summary>
    /// The first random truss from a seed on that keeps to its design rules, and has a positive and finite worst case
    /// both by an elastic measure and by load factor.
    /// </summary>
    internal static TrussModel FirstThatStands(int seed, Measure measure, int? maxEvents = null)
    {
        TrussModel Create(int offset)
        {
            var space = new AreaSpace(RandomTruss.Create(seed ^ offset, designRules: true).WithDamage(maxEvents));
            return space.Design(space.Of(space.Model));
        }

        bool Stands(TrussModel model) => model.ElasticWorstCase(measure).Value > 0 && model.WorstCase().LoadFactor > 0;
        return Enumerable.Range(0, 100).Select(Create).First(Stands);
    }

    internal static void AssertWithinRules(TrussModel design, double maxVolume)
    {
        Assert.InRange(design.Volume, 0, maxVolume * (1 + 1e-12));
        Assert.All(design.Members, member => Assert.InRange(design.Areas[member], member.MinArea, member.MaxArea));
        Assert.All(design.Members.Where(m => m.Group is not null).GroupBy(m => m.Group), group =>
            Assert.Single(group.DistinctBy(m => design.Areas[m]))
        );
    }

    private static void AssertStiffest(TrussModel model, int seed)
    {
        var space = new AreaSpace(model);
        double ComplianceOf(double[] values) =>
            space.Design(space.Fill(values, model.MaxVolume)).ElasticWorstCase(Measure.Compliance).Value
            ?? double.PositiveInfinity;
        double start = ComplianceOf(space.Of(model));

        var result = model.Optimize(new() { Measure = Measure.Compliance });

        // The start has every member, so if it collapses, only leaving out a member's own weight can help.
        bool hasWeight = model.LoadCases.Any(loadCase => loadCase.SelfWeight is not null);
        bool mayBeLocal = double.IsInfinity(start) && hasWeight;
        if (mayBeLocal)
            Assert.NotEqual(ResultStatus.Stopped, result.Status);
        else
            Assert.Equal(double.IsFinite(start) ? ResultStatus.Solved : ResultStatus.Infeasible, result.Status);

        if (result.Status == ResultStatus.Solved)
        {
            AssertWithinRules(result.Design, model.MaxVolume);
            Near.Equal(Worst(result.Design, Measure.Compliance), result.Value);
            Assert.InRange(result.Value.Value, 0, start * (1 + Gap));
            if (!(result.IsLocal && (mayBeLocal || seed == KeepsAGap)))
                Assert.InRange(result.Value.Value, result.Bound.Value, result.Bound.Value * (1 + Gap));
        }

        double bound = result.Status == ResultStatus.Infeasible ? double.PositiveInfinity : result.Bound ?? 0;
        double[] best = space.Of(result.Design ?? model);
        var random = new Random(seed);
        for (int k = 0; k < 6; k++)
        {
            double spread = Math.Pow(0.3, k);
            double[] rival = [.. best.Select(area => area * (1 + spread * (random.NextDouble() - 0.5)))];
            Assert.InRange(ComplianceOf(rival), bound * (1 - 1e-9), double.PositiveInfinity);
        }
    }

    private static void AssertLightest(int seed)
    {
        // The model's own performance is required, so a design is known to exist.
        var measure = ElasticPropertyTests.Measures[seed % 3];
        var model = FirstThatStands(seed, measure);
        double limit = model.ElasticWorstCase(measure).Value.Value;
        double factor = model.WorstCase().LoadFactor.Value;

        var result = model.MinimizeVolume([new(measure, limit), new(Measure.LoadFactor, factor)]);

        Assert.Equal(ResultStatus.Solved, result.Status);
        AssertWithinRules(result.Design, model.Volume * (1 + Gap));
        Assert.InRange(Worst(result.Design, measure), 0, limit * (1 + 1e-8));
        Assert.All(DenseElastic.Scenarios(model).Select(scenario => result.Design.Analyze(scenario)), state =>
            Assert.True(state.Status == ResultStatus.Unbounded || state.LoadFactor >= factor * (1 - 1e-7))
        );
        double plasticOptimum = FullDesignLp.Solve(model, [new(Measure.LoadFactor, factor)]).Value;
        Assert.InRange(result.Bound.Value, plasticOptimum / (1 + Gap), result.Volume.Value);

        // Returning the start would pass all of the above. With compliance the optimum must be proved.
        if (measure == Measure.Compliance)
            Assert.InRange(result.Volume.Value, 0, result.Bound.Value * (1 + Gap));
    }

    private static double Worst(TrussModel design, Measure measure) =>
        DenseElastic
            .Scenarios(design)
            .Max(scenario => design.AnalyzeElastic(scenario).ValueOf(measure) ?? double.PositiveInfinity);
}
