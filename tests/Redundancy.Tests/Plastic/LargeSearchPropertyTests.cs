using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

/// <summary>The search for large problems, forced on ones that enumeration or the small search does quickly.</summary>
public class LargeSearchPropertyTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void It_agrees_with_enumeration_on_mechanisms_collapses_and_ties(bool nasty) =>
        ForEachSeed(share: 0.4, leastTelling: 0.25, seed =>
        {
            var model = RandomTruss.Create(seed, nasty);
            return !CollapsesUnderNextToNothing(model)
                && Agrees(model, top: seed % 3 == 0 ? 4 : 0, SearchMethod.Enumerate);
        });

    [Fact]
    public void A_collapse_under_next_to_nothing_may_be_missed_in_one_scenario_but_is_found_in_others()
    {
        var model = RandomTruss.Create(2103414684, nasty: true);

        Assert.True(CollapsesUnderNextToNothing(model));
        var found = Search(new LimitProblem(model) { LargeFrom = 0 }, top: 0, SearchMethod.Auto);
        Assert.Equal(ResultStatus.Collapsed, found.Status);
    }

    [Fact]
    public void It_agrees_on_realistic_structures() => ForEachSeed(share: 0.04, leastTelling: 0.5, seed =>
        {
            var model = RealisticTruss.Create((TrussFamily)(seed % 4), seed);
            return Agrees(seed % 3 == 0 ? model.WithDynamicFactor(2) : model, top: seed % 2 * 8);
        });

    [Fact]
    public void It_agrees_on_pairs_that_are_lost_or_damaged() => ForEachSeed(share: 0.02, leastTelling: 0.25, seed =>
        {
            var model = Cases.Uneven(seed % 2 == 0 ? "grid-6x3" : "tower-4", seed);
            return Agrees(model.WithDamage(2, residual: seed / 2 % 2 * 0.3), top: 6);
        });

    [Fact]
    public void It_agrees_on_triples() => Assert.True(Agrees(Cases.Uneven("grid-4x2", seed: 1).WithDamage(3), top: 6));

    [Fact]
    public void It_agrees_on_cables() =>
        ForEachSeed(share: 0.02, leastTelling: 0.25, seed =>
            Agrees(RodTower.Create(storeys: 4, seed, taper: 0.3, (3, 1)).WithDamage(2, residual: 0.4), top: 4)
        );

    [Fact]
    public void It_agrees_where_lost_braces_lengthen_struts() =>
        ForEachSeed(share: 0.1, leastTelling: 0.1, seed =>
            Agrees(LatticeTruss.Create(seed).WithDamage(2, residual: seed % 2 * 0.2), top: 3)
        );

    [Theory]
    [InlineData("roof-4")]
    [InlineData("tower-4")]
    public void Every_single_event_has_the_value_that_the_small_search_gives(string name)
    {
        foreach (
            var model in new[] { Cases.Load(name), Cases.Uneven(name, seed: 2) }.Select(each => each.WithDamage(1))
        )
        {
            var expected = CriticalitySearch.Run(new LimitProblem(model) { LargeFrom = int.MaxValue }, Work.Start());
            var actual = CriticalitySearch.Run(new LimitProblem(model) { LargeFrom = 0 }, Work.Start());

            Assert.All(expected.Zip(actual), pair => Near.Equal(pair.First.Value, pair.Second.Value, 1e-7));
        }
    }

    [Fact]
    public void Threads_change_no_digit()
    {
        var problem = new LimitProblem(Cases.Uneven("grid-6x3", seed: 3).WithDamage(2)) { LargeFrom = 0 };
        IEnumerable<double> Digits(int threads) =>
            Search(problem, top: 10, SearchMethod.Auto, threads).Top.SelectMany(each => each.Forces!);

        Assert.Equal(Digits(threads: 1), Digits(threads: 4));
    }

    /// <summary>Returns whether the worst load factor is positive.</summary>
    private static bool Agrees(TrussModel model, int top, SearchMethod reference = SearchMethod.Auto)
    {
        var expected = Search(new LimitProblem(model) { LargeFrom = int.MaxValue }, top, reference);
        AssertSame(expected, Search(new LimitProblem(model) { LargeFrom = 0 }, top, SearchMethod.Auto));
        return expected.LoadFactor > 0;
    }

    /// <summary>
    /// Whether the intact truss is a mechanism for under 1e-8 of its permanent load. The manual says that so small a
    /// load may count as carried, so two methods may differ.
    /// </summary>
    private static bool CollapsesUnderNextToNothing(TrussModel model)
    {
        var problem = new LimitProblem(model);
        bool IsDrivenByNextToNothing(int loadCase)
        {
            var state = LimitSolver.SolveOnce(problem, loadCase, problem.Intact, Work.Start());
            double[] load = problem.Permanent[loadCase];
            return state is { Status: ResultStatus.Collapsed, Mode: { } mode }
                && Simd.Dot(load, mode) < 1e-8 * Dense.Largest(load) * Dense.Largest(mode);
        }

        return problem.LoadCases.Any(IsDrivenByNextToNothing);
    }

    private static WorstCaseResult Search(LimitProblem problem, int top, SearchMethod method, int threads = 1)
    {
        var board = new LimitBoard(maxTies: 10, top);
        WorstCaseSearch.Fill(problem, board, Work.Start(threads), method);
        return WorstCaseSearch.ToResult(problem, board, stopped: false);
    }
}
