using Redundancy.Execution;
using Redundancy.Measures;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Sudden;

public class SuddenDesignTests
{
    /// <summary>
    /// With areas a ≥ b, losing a leaves b with p (1 + a/(a + b)), so equal areas are best, each for 1.5 p. For slow
    /// losses each needs p.
    /// </summary>
    [Theory]
    [InlineData(Measure.LoadFactor)]
    [InlineData(Measure.Stress)]
    public void The_lightest_pair_of_hangers(Measure measure)
    {
        var best = Hangers.Create(2, 100, 200).WithAreas([700, 2500]).MinimizeVolume([new(measure, 1)]);
        Near.Equal(6 * 450 / 0.355, best.Volume, 1e-3);
        Assert.True(best.IsLocal);
        Assert.Equal(2, best.Design.DynamicFactor);
        if (measure == Measure.LoadFactor)
            Near.Equal(6 * 300 / 0.355, best.Bound, 1e-3);
    }

    [Theory]
    [InlineData(OptimizeMethod.Exact)]
    [InlineData(OptimizeMethod.Sqp)]
    public void The_strongest_pair_of_hangers(OptimizeMethod method)
    {
        var best = Hangers.Create(2, 100, 200).WithAreas([800, 1200]).Optimize(new() { Method = method });
        Near.Equal((355 / 1.5 - 100) / 200, best.LoadFactor, 1e-3);
        Assert.True(best.IsLocal);
        if (method == OptimizeMethod.Exact)
            Near.Equal((355 - 100) / 200.0, best.Bound, 1e-3);
    }

    [Fact]
    public void The_stiffest_pair_of_hangers()
    {
        var best = Hangers.Create(2, 100, 200).WithAreas([800, 1200]).Optimize(new() { Measure = Measure.Compliance });
        Near.Equal(450 * 450 / 70_000.0, best.Value, 1e-3);
        Near.Equal(300 * 300 / 70_000.0, best.Bound, 1e-3);
        Assert.True(best.IsLocal);
    }

    /// <summary>Losing α of four equal hangers leaves 355 (4 − α) kN against 600 (1 + α/4).</summary>
    [Fact]
    public void The_sweep_and_the_greatest_redundancy_of_four_hangers()
    {
        var model = Hangers.Create(4, 0, 600).WithAreas([900, 1100, 950, 1050]);
        var sweep = model.Sweep(new() { MaxEvents = 2 });
        Assert.Equal([false, true, true], sweep.Select(step => step.IsLocal));
        Assert.All(sweep, (step, alpha) =>
            Near.Equal(355 * (4 - alpha) / (600 + 150.0 * alpha), step.LoadFactor, 1e-3)
        );

        // Slow losses would allow α = 2, so the bound cannot rule it out.
        var rating = model.MaximizeRedundancy(Measure.LoadFactor, 1);
        Assert.Equal((1, RatingOutcome.Undecided), (rating.Redundancy, rating.Outcome));
    }

    [Fact]
    public void A_stop_after_the_static_optimum_returns_a_design_that_stands_sudden_losses()
    {
        using var stop = new CancellationTokenSource();
        var model = Cases.Load("kanno-1").WithDamage(1).WithDynamicFactor(2);
        var best = model.MinimizeVolume(progress: new Listener(_ => stop.Cancel()), cancellationToken: stop.Token);
        Assert.Equal(ResultStatus.Stopped, best.Status);
        Assert.InRange(best.Design.WorstCase().LoadFactor.Value, 1 - 1e-9, double.MaxValue);
        Assert.InRange(best.Bound.Value, 1, best.Volume.Value);
    }

    [Fact]
    public void The_strongest_design_is_no_worse_than_its_starts_and_within_its_bound() =>
        ForEachSeed(share: 0.1, leastTelling: 0.2, seed =>
        {
            var model = RandomTruss.Create(seed).WithDamage(1).WithDynamicFactor(2);
            var best = model.Optimize(new() { Gap = 1e-2 });
            double start = model.WorstCase().LoadFactor ?? -1;
            if (best.LoadFactor is not { } factor)
            {
                Assert.Equal(-1, start);
                return false;
            }

            Near.Equal(factor, best.Design.WorstCase(new() { Method = SearchMethod.Enumerate }).LoadFactor);
            Assert.InRange(factor, start * (1 - 1e-6), best.Bound.Value * (1 + 1e-6));
            Assert.InRange(best.Volume.Value, 0, model.MaxVolume);
            Assert.Equal(best.Gap > 1e-2, best.IsLocal);
            return factor > 1.1 * start;
        });

    /// <summary>The rows of sudden states follow the areas as central differences say.</summary>
    [Theory]
    [InlineData(Measure.LoadFactor)]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Stress)]
    public void Rows_have_the_true_gradient(Measure measure) => ForEachSeed(share: 0.1, leastTelling: 0.2, seed =>
        {
            const double Step = 1e-6;
            var model = RandomTruss.Create(seed).WithDamage(1).WithDynamicFactor(1.8);
            var known = KnownMeasures.Of(measure);
            if (
                model.Members.Any(member => member.Material.Id == "cable")
                || known.Worst(model, Work.Start()).Value is not (> 0 and var limit)
            )
                return false;
            var space = new AreaSpace(model);
            var goal = known.Goal(space, new Requirement(measure, limit, 1), Work.Start());
            var random = new Random(seed);
            double[] x = space.Of(model);
            double[] direction = Array.ConvertAll(x, area => Step * area * (random.NextDouble() - 0.5));
            var rows = goal.Examine(x, new Dictionary<string, double>()).Rows;
            var active = rows.ToDictionary(row => row.Key, _ => 1.0);
            Dictionary<string, double> ValuesAt(int side) =>
                goal.Examine([.. x.Zip(direction, (area, change) => area + side * change)], active)
                    .Rows.ToDictionary(row => row.Key, row => row.Value);

            var (ahead, behind) = (ValuesAt(1), ValuesAt(-1));
            var compared = rows.Where(row => ahead.ContainsKey(row.Key) && behind.ContainsKey(row.Key)).ToList();
            foreach (var row in compared)
            {
                double predicted = row.Gradient.Zip(direction, (slope, change) => slope * change).Sum();
                Assert.Equal((ahead[row.Key] - behind[row.Key]) / 2, predicted, 1e-4 * Step);
            }

            return compared.Count > 0;
        });
}
