using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Screening;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

/// <summary>
/// The interior point method for large problems, forced on ones that HiGHS solves quickly. It may leave a scenario to
/// HiGHS, but only seldom, since that takes minutes where it matters.
/// </summary>
public class LargeLimitPropertyTests
{
    [Fact]
    public void It_proves_the_states_of_realistic_structures_with_light_or_heavy_damage()
    {
        var kinds = new HashSet<(ResultStatus, bool)>();
        ForEachSeed(share: 0.15, leastTelling: 0.97, seed =>
        {
            var state = OfRealistic(seed);
            if (state is not null)
                kinds.Add((state.Status, state.Value == 0));
            return state is not null;
        });

        Assert.Contains((ResultStatus.Solved, false), kinds);
        Assert.Contains((ResultStatus.Solved, true), kinds);
        Assert.Contains((ResultStatus.Collapsed, false), kinds);
    }

    [Fact]
    public void It_proves_towers_that_are_braced_by_cables() => ForEachSeed(share: 0.08, leastTelling: 0.9, seed =>
        {
            var tower = RodTower.Create(storeys: 4 + seed % 5, seed, taper: 0.2 * (seed % 3), (3, seed % 2));
            return ProvedLikeHighs(tower, seed, lostShare: 0.05 * (seed % 4)) is not null;
        });

    [Fact]
    public void It_proves_structures_whose_areas_spread_over_six_orders() =>
        ForEachSeed(share: 0.08, leastTelling: 0.9, seed =>
        {
            var random = new Random(seed);
            var model = Disguises.WithoutSelfWeight(RealisticTruss.Create((TrussFamily)(seed % 4), seed));
            double Spread(double area) =>
                area
                * Math.Pow(
                    1e3,
                    random.Next(10) switch
                    {
                        0 => -1,
                        1 => 1,
                        _ => 0,
                    }
                );
            return ProvedLikeHighs(model.WithAreas(model.Areas.Select(Spread)), seed, lostShare: 0.01) is not null;
        });

    [Theory]
    [InlineData(false, 0.95)]
    [InlineData(true, 0.8)]
    public void What_it_proves_of_mechanisms_and_near_mechanisms_is_right(bool nasty, double leastProved) =>
        ForEachSeed(share: 0.5, leastProved, seed =>
            ProvedLikeHighs(RandomTruss.Create(seed, nasty), seed, lostShare: 0.1) is not null
        );

    [Fact]
    public void A_small_factor_beside_a_large_permanent_load_is_not_taken_for_zero() =>
        ProvedLikeHighs(RandomTruss.Create(465356639, nasty: true), 465356639, lostShare: 0.1);

    [Fact]
    public void It_is_right_where_HiGHS_is_low_in_the_seventh_digit() => Assert.NotNull(OfRealistic(815162850));

    private static LimitState? OfRealistic(int seed)
    {
        var model = RealisticTruss.Create((TrussFamily)(seed % 4), seed);
        if (seed % 3 == 0)
            model = Disguises.WithPermanentShare(Disguises.WithoutSelfWeight(model), 0);
        return ProvedLikeHighs(model, seed, lostShare: 0.05 * (seed % 7));
    }

    /// <summary>The state of a random scenario if it was proved, which must then be that of HiGHS.</summary>
    private static LimitState? ProvedLikeHighs(TrussModel model, int seed, double lostShare)
    {
        var random = new Random(seed);
        var problem = new LimitProblem(model) { LargeFrom = 0 };
        int[] events = [.. Enumerable.Range(0, problem.Events.Length).Where(_ => random.NextDouble() < lostShare)];
        var capacities = problem.After(events);
        var loads = problem.StaticCheck(random.Next(model.LoadCases.Count));
        var work = Work.Start();

        var state = InteriorStateSolver.Solve(new LiveTruss(problem, work), loads, capacities, work);

        if (state is not null)
        {
            using var highs = new StateSolver(loads, work);
            var expected = highs.Solve(capacities);

            // Where its own two proofs are too far apart to judge by, the solver of 31 digits decides.
            if (expected.Status == ResultStatus.Solved && !Borderline.IsSharp(loads, capacities, expected))
                expected = PreciseLimit.Rescue(loads, capacities, work) ?? expected;
            Near.Equal(expected.Value, state.Value, 1e-7);
        }

        return state;
    }
}
