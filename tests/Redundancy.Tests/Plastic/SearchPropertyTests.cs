using Redundancy.Definition;

namespace Redundancy.Tests.Plastic;

public class SearchPropertyTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_default_search_agrees_with_enumeration(bool nasty) =>
        Seeds.ForEach(1, seed =>
            Agree(
                RandomTruss.Create(seed, nasty),
                new() { Top = seed % 3 == 0 ? 4 : 0, MaxTies = seed % 2 == 0 ? 50 : 3 }
            )
        );

    [Fact]
    public void The_MILP_agrees_with_enumeration() => Seeds.ForEach(0.2, seed => Agree(
                RandomTruss.Create(seed),
                new()
                {
                    Method = SearchMethod.Milp,
                    Top = seed % 4 == 0 ? 3 : 0,
                    MaxTies = 6,
                }
            ));

    [Theory]
    [InlineData(0.999)]
    [InlineData(1.001)]
    [InlineData(-0.999)]
    [InlineData(-1.5)]
    public void They_agree_with_a_permanent_load_close_to_the_capacity_or_against_the_variable_one(double share) =>
        Seeds.ForEach(0.2, seed =>
        {
            var model = RandomTruss.Create(seed);
            double capacity = Disguises.WithPermanentShare(model, 0).WorstCase().LoadFactor ?? 1;
            Agree(Disguises.WithPermanentShare(model, share * capacity), new());
        });

    [Fact]
    public void They_agree_on_optimized_designs_where_many_scenarios_tie() => Seeds.ForEach(0.2, seed =>
        {
            var model = RandomTruss.Create(seed);
            if (model.Optimize().Design is { } design)
                Agree(design.WithAreas(design.Areas.Select(area => area * 1.01)), new());
        });

    [Fact]
    public void They_agree_on_grids_with_uneven_areas() => Seeds.ForEach(0.02, seed =>
        {
            var (random, model) = (new Random(seed), Cases.Load(seed % 2 == 0 ? "grid-4x2" : "tower-4"));
            Agree(
                model.WithAreas(
                    model.Areas.Select(area => random.Next(10) == 0 ? 0 : area * Math.Pow(10, 2 * random.NextDouble()))
                ),
                new() { MaxEvents = 2 - seed % 2, Top = 5 }
            );
        });

    /// <summary>
    /// One of this truss's scenarios has a load factor of 1.6e-6, and beside it a mechanism that no load drives.
    /// </summary>
    [Fact]
    public void A_tiny_load_factor_beside_an_idle_mechanism_is_not_taken_for_zero() =>
        Agree(RandomTruss.Create(7556, nasty: true), new());

    /// <summary>
    /// Each has a mechanism whose mode, or whose permanent load, does a rounding error's worth of work.
    /// </summary>
    [Theory]
    [InlineData(2675)]
    [InlineData(1176233820)]
    [InlineData(156728366)]
    public void A_mechanism_is_exactly_zero_whichever_way_it_is_turned(int seed)
    {
        var model = RandomTruss.Create(seed);

        Assert.All([model, Disguises.Rotated(model, seed), Disguises.Rotated(model, 1, 5e6)], turned =>
            Assert.Equal(0, turned.WorstCase().LoadFactor)
        );
    }

    [Fact]
    public void Rotation_renumbering_and_units_change_nothing() => Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed);
            var worst = model.WorstCase();
            foreach (
                var disguised in new[]
                {
                    Disguises.Rotated(model, seed),
                    Disguises.Renumbered(model, seed),
                    Disguises.InImperialUnits(model),
                }
            )
            {
                var again = disguised.WorstCase();
                Assert.Equal(worst.Status, again.Status);
                Near.Equal(worst.LoadFactor, again.LoadFactor);
            }
        });

    /// <summary>
    /// Coordinates of 5e6 keep nine digits of a member's direction. Lattice points moved there stay exact; turned ones
    /// do not.
    /// </summary>
    [Fact]
    public void Far_from_the_origin_a_mechanism_stays_one_and_exact_geometry_gives_the_same_value() =>
        Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed);
            var (near, turned) = (model.WorstCase(), Disguises.Rotated(model, 1, 5e6).WorstCase());

            Assert.Equal((near.Status, near.LoadFactor == 0), (turned.Status, turned.LoadFactor == 0));
            if (model.Nodes.All(node => double.IsInteger(node.At.X)))
                Near.Equal(near.LoadFactor, Disguises.Rotated(model, 0, 5e6).WorstCase().LoadFactor);
        });

    [Fact]
    public void More_area_never_hurts_without_self_weight_and_more_damage_never_helps() => Seeds.ForEach(0.5, seed =>
        {
            var (random, model) = (
                new Random(seed),
                Disguises.WithoutSelfWeight(RandomTruss.Create(seed, nasty: true))
            );
            double value = Rank(model.WorstCase()),
                slack = double.IsFinite(value) ? 1e-6 * Math.Abs(value) : 0;

            Assert.True(
                Rank(model.WithAreas(model.Areas.Select(area => area * (1 + random.Next(3)))).WorstCase())
                    >= value - slack
            );
            Assert.True(Rank(model.WorstCase(new() { MaxEvents = model.MaxEvents + 1 })) <= value + slack);
            Assert.True(Rank(model.WorstCase(new() { Residual = 0 })) <= value + slack);
        });

    [Fact]
    public void Reported_forces_and_reactions_balance_every_node_within_the_capacities() => Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed);
            foreach (
                var result in model
                    .WorstCase(new() { MaxTies = 3 })
                    .Scenarios.Where(result => result.Status == ResultStatus.Solved)
            )
            {
                var loadCase = result.Scenario.LoadCase;
                foreach (
                    var (node, axis) in model.Nodes.SelectMany(node =>
                        Enumerable.Range(0, model.Dimension).Select(axis => (node, axis))
                    )
                )
                {
                    double Pull(Member member) =>
                        result.Forces[member]
                            * Geometry.Difference((member.From == node ? member.To : member.From).At, node.At)[axis]
                            / member.Length
                        + (loadCase.SelfWeight?[axis] ?? 0) * 77e-6 * model.Areas[member] * member.Length / 2;
                    double members = model.Members.Where(member => member.From == node || member.To == node).Sum(Pull);
                    Assert.Equal(
                        0,
                        members
                            + loadCase.Permanent[node][axis]
                            + result.LoadFactor.Value * loadCase.Variable[node][axis]
                            + result.Reactions[node][axis],
                        1e-4
                    );
                }

                foreach (var member in model.Members)
                {
                    double left = model.Areas[member] * result.Scenario.ResidualOf(member) / 1000 * (1 + 1e-12);
                    Assert.InRange(
                        result.Forces[member],
                        -member.Material.CompressionYieldStress * left,
                        member.Material.YieldStress * left
                    );
                }
            }
        });

    private static double Rank(WorstCaseResult worst) =>
        worst.LoadFactor ?? (worst.Status == ResultStatus.Collapsed ? -1 : double.PositiveInfinity);

    private static void Agree(TrussModel model, WorstCaseOptions options)
    {
        var (expected, actual) = (
            model.WorstCase(options with { Method = SearchMethod.Enumerate }),
            model.WorstCase(options)
        );

        Assert.Equal(
            (expected.Status, expected.ScenariosCut, expected.Top.Count),
            (actual.Status, actual.ScenariosCut, actual.Top.Count)
        );
        Near.Equal(expected.LoadFactor, actual.LoadFactor);
        Assert.All(expected.Top.Zip(actual.Top), pair => Near.Equal(pair.First.LoadFactor, pair.Second.LoadFactor));
        if (!expected.ScenariosCut)
            Assert.Equal(
                expected.Scenarios.Select(result => result.Scenario.ToString()),
                actual.Scenarios.Select(result => result.Scenario.ToString())
            );
    }
}
