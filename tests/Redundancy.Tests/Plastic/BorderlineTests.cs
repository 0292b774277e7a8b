using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Plastic.Precise;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

/// <summary>
/// Trusses whose nodes are within 1e-4 of a lattice, so that some scenarios are all but mechanisms. The expected values
/// come from a simplex method in exact rational arithmetic, on the same B, loads and capacities.
/// </summary>
public class BorderlineTests
{
    public static TheoryData<SearchMethod> Methods => [SearchMethod.Auto, SearchMethod.Enumerate];

    [Theory]
    [InlineData(7556)]
    [InlineData(867271024)]
    [InlineData(2103414684)]
    [InlineData(1780230851)]
    [InlineData(319352804)]
    [InlineData(433586804)]
    [InlineData(1974545902)]
    public void The_search_properties_hold(int seed)
    {
        SearchPropertyTests.DefaultSearchAgrees(seed, nasty: true);
        SearchPropertyTests.IsMonotone(seed);
    }

    [Fact]
    public void A_tiny_load_factor_beside_an_idle_mechanism_is_not_taken_for_zero() =>
        Near.Equal(1.6026470049486904e-6, Nasty(7556).Analyze().LoadFactor, 1e-9);

    /// <summary>
    /// The permanent load is 3,600 times the variable one at collapse, and so is an error in balance.
    /// </summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void A_small_load_factor_beside_a_large_permanent_load_has_all_its_digits(SearchMethod method) =>
        Near.Equal(1.857166505641749e-4, Nasty(867271024).WorstCase(new() { Method = method }).LoadFactor, 1e-9);

    /// <summary>The intact truss has a mechanism, which a minute part of the permanent load drives.</summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void Damage_does_not_make_a_collapsed_truss_stand(SearchMethod method)
    {
        var worst = Nasty(2103414684).WorstCase(new() { Method = method, MaxTies = 50 });

        Assert.Equal(ResultStatus.Collapsed, worst.Status);
        Assert.Equal(worst.ScenarioCount, worst.Scenarios.Count);
    }

    /// <summary>The event e2 leaves a mechanism, which a minute part of the self-weight in case 2 drives.</summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void A_lost_member_does_not_carry_even_a_minute_part_of_the_permanent_load(SearchMethod method) =>
        Assert.Equal(
            ["e2 under case2", "e2 under case1", "e3 under case2"],
            Names(Nasty(1974545902).WorstCase(new() { Method = method }))
        );

    /// <summary>Two nearly flat joints in a row magnify the load 1e10 times.</summary>
    [Fact]
    public void Elongations_as_small_as_a_solver_s_error_can_be_real() =>
        Near.Equal(6.302196462219842e-10, Without(Nasty(1780230851), "m2_3", "m1_4").LoadFactor);

    /// <summary>Forces of a million times the load balance it to within their rounding, but not exactly.</summary>
    [Fact]
    public void A_mechanism_is_found_behind_the_rounding_of_large_forces() =>
        Assert.Equal(0, Without(Nasty(319352804), "m0_4", "m3_4").LoadFactor);

    /// <summary>The mode moves far across the load, so a slight imbalance would clear scenarios that tie.</summary>
    [Theory]
    [MemberData(nameof(Methods))]
    public void Ties_in_a_nearly_flat_truss_are_all_listed(SearchMethod method)
    {
        var worst = Nasty(433586804).WorstCase(new() { Method = method });

        Assert.Equal(4, worst.Scenarios.Count);
        Assert.All(worst.Scenarios, result => Near.Equal(58.10338531510881, result.LoadFactor, 1e-9));
    }

    [Fact]
    public void The_precise_analysis_agrees_with_HiGHS_on_ordinary_trusses() =>
        ForEachSeed(share: 0.5, leastTelling: 0.25, seed =>
        {
            var problem = new LimitProblem(RandomTruss.Create(seed));
            var expected = LimitSolver.SolveOnce(problem, 0, problem.Intact, Work.Start());
            if (expected.Status != ResultStatus.Solved)
                return false;

            var check = new LimitCheck(problem.Structure, problem.Permanent[0], problem.Variable[0]);
            Near.Equal(expected.Value, PreciseLimit.Rescue(check, problem.Intact, Work.Start())?.Value, 1e-8);
            return expected.Value > 0;
        });

    [Fact]
    public void Double_double_arithmetic_keeps_what_a_double_rounds_away()
    {
        double tiny = Math.ScaleB(1, -40);
        DoubleDouble one = 1;

        Assert.Equal(tiny * tiny, (one + tiny * tiny - one).High);
        Assert.Equal(-tiny * tiny, ((one + tiny) * (one - tiny) - one).High);
        Assert.InRange((one / 3 * 3 - one).High, -1e-31, 1e-31);
        Assert.Equal(Math.ScaleB(1.0 / 3, -54), (one / 3).Low);
    }

    private static TrussModel Nasty(int seed) => RandomTruss.Create(seed, nasty: true);

    private static LimitResult Without(TrussModel model, params string[] members) =>
        model.Analyze(new Scenario(model.LoadCases[0], members.Select(member => model.Events[member])));
}
