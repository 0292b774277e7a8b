using Redundancy.Definition;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Plastic;

public class SearchPropertyTests
{
    /// <summary>Far from the origin, as in the coordinates of a national grid, in metres.</summary>
    private const double FarAway = 5e6;

    /// <summary>The unit weight of the random trusses' materials, in kN per mm² and m.</summary>
    private const double UnitWeight = 77e-6;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_default_search_agrees_with_enumeration(bool nasty) =>
        ForEachSeed(share: 1, leastTelling: 0.25, seed => DefaultSearchAgrees(seed, nasty));

    [Fact]
    public void The_MILP_agrees_with_enumeration() => ForEachSeed(share: 0.2, leastTelling: 0.25, seed =>
        {
            var options = new WorstCaseOptions
            {
                Method = SearchMethod.Milp,
                Top = seed % 4 == 0 ? 3 : 0,
                MaxTies = 6,
            };
            return AgreeWithEnumeration(RandomTruss.Create(seed), options);
        });

    [Theory]
    [InlineData(0.999)]
    [InlineData(1.001)]
    [InlineData(-0.999)]
    [InlineData(-1.5)]
    public void They_agree_with_a_permanent_load_close_to_the_capacity_or_against_the_variable_one(double multiple) =>
        ForEachSeed(share: 0.2, leastTelling: 0.25, seed =>
        {
            var model = RandomTruss.Create(seed);
            double? capacity = Disguises.WithPermanentShare(model, 0).WorstCase().LoadFactor;
            var loaded = Disguises.WithPermanentShare(model, multiple * (capacity ?? 1));

            AgreeWithEnumeration(loaded, new());
            if (capacity is not > 0)
                return false;

            // A permanent load along the variable one uses up just that much of the capacity.
            if (multiple > 0)
                Near.Equal(multiple < 1 ? (1 - multiple) * capacity : null, loaded.WorstCase().LoadFactor, 1e-5);
            return true;
        });

    [Fact]
    public void They_agree_on_optimized_designs_where_many_scenarios_tie() =>
        ForEachSeed(share: 0.2, leastTelling: 0.25, seed =>
        {
            if (RandomTruss.Create(seed).Optimize().Design is not { } design)
                return false;
            return AgreeWithEnumeration(design.WithAreas(design.Areas.Select(area => area * 1.01)), new());
        });

    [Fact]
    public void They_agree_on_grids_with_uneven_areas() => ForEachSeed(share: 0.02, leastTelling: 0.25, seed =>
        {
            var random = new Random(seed);
            var model = Cases.Load(seed % 2 == 0 ? "grid-4x2" : "tower-4");
            double Uneven(double area) => random.Next(10) == 0 ? 0 : area * Math.Pow(10, 2 * random.NextDouble());

            var options = new WorstCaseOptions { MaxEvents = 2 - seed % 2, Top = 5 };
            return AgreeWithEnumeration(model.WithAreas(model.Areas.Select(Uneven)), options);
        });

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
        TrussModel[] turned = [model, Disguises.Rotated(model, seed), Disguises.Rotated(model, 1, FarAway)];

        Assert.All(turned, truss => Assert.Equal(0, truss.WorstCase().LoadFactor));
    }

    [Fact]
    public void Rotation_renumbering_and_units_change_nothing() => ForEachSeed(share: 0.5, leastTelling: 0.25, seed =>
        {
            var model = RandomTruss.Create(seed);
            var worst = model.WorstCase();
            TrussModel[] disguises =
            [
                Disguises.Rotated(model, seed),
                Disguises.Renumbered(model, seed),
                Disguises.InImperialUnits(model),
            ];

            foreach (var again in disguises.Select(disguised => disguised.WorstCase()))
            {
                Assert.Equal(worst.Status, again.Status);
                Near.Equal(worst.LoadFactor, again.LoadFactor);
            }

            return worst.LoadFactor > 0;
        });

    /// <summary>
    /// Coordinates of 5e6 keep nine digits of a member's direction. Lattice points moved there stay exact; turned ones
    /// do not.
    /// </summary>
    [Fact]
    public void Far_from_the_origin_a_mechanism_stays_one_and_exact_geometry_gives_the_same_value() =>
        ForEachSeed(share: 0.5, leastTelling: 0.15, seed =>
        {
            var model = RandomTruss.Create(seed);
            var near = model.WorstCase();
            var turned = Disguises.Rotated(model, 1, FarAway).WorstCase();

            Assert.Equal(near.Status, turned.Status);
            Assert.Equal(near.LoadFactor == 0, turned.LoadFactor == 0);
            if (!model.Nodes.All(node => double.IsInteger(node.At.X)))
                return false;
            Near.Equal(near.LoadFactor, Disguises.Rotated(model, 0, FarAway).WorstCase().LoadFactor);
            return near.LoadFactor > 0;
        });

    [Fact]
    public void More_area_never_hurts_without_self_weight_and_more_damage_never_helps() =>
        ForEachSeed(share: 0.5, leastTelling: 0.25, IsMonotone);

    [Fact]
    public void Reported_forces_and_reactions_balance_every_node_within_the_capacities() =>
        ForEachSeed(share: 0.5, leastTelling: 0.25, seed =>
        {
            var model = RandomTruss.Create(seed);
            var worst = model.WorstCase(new() { MaxTies = 3 });
            if (worst.Status != ResultStatus.Solved)
                return false;

            Assert.NotEmpty(worst.Scenarios);
            Assert.All(worst.Scenarios, result => AssertBalanced(model, result));
            Assert.All(worst.Scenarios, result => AssertWithinYield(model, result));
            return worst.LoadFactor > 0;
        });

    internal static bool DefaultSearchAgrees(int seed, bool nasty)
    {
        var options = new WorstCaseOptions { Top = seed % 3 == 0 ? 4 : 0, MaxTies = seed % 2 == 0 ? 50 : 3 };
        return AgreeWithEnumeration(RandomTruss.Create(seed, nasty), options);
    }

    internal static bool IsMonotone(int seed)
    {
        var random = new Random(seed);
        var model = Disguises.WithoutSelfWeight(RandomTruss.Create(seed, nasty: true));
        var stronger = model.WithAreas(model.Areas.Select(area => area * (1 + random.Next(3))));
        double value = Rank(model.WorstCase());
        double slack = double.IsFinite(value) ? 1e-6 * Math.Abs(value) : 0;

        Assert.InRange(Rank(stronger.WorstCase()), value - slack, double.PositiveInfinity);
        Assert.InRange(Rank(model.WorstCase(new() { MaxEvents = model.MaxEvents + 1 })), -1, value + slack);
        Assert.InRange(Rank(model.WorstCase(new() { Residual = 0 })), -1, value + slack);
        return value > 0 && double.IsFinite(value);
    }

    private static double Rank(WorstCaseResult worst) =>
        worst.Status switch
        {
            ResultStatus.Collapsed => -1,
            ResultStatus.Unbounded => double.PositiveInfinity,
            _ => worst.LoadFactor.Value,
        };

    private static void AssertBalanced(TrussModel model, LimitResult result)
    {
        var loadCase = result.Scenario.LoadCase;
        foreach (var node in model.Nodes)
        {
            for (int axis = 0; axis < model.Dimension; axis++)
            {
                double sum = loadCase.Permanent[node][axis] + result.Reactions[node][axis];
                sum += result.LoadFactor.Value * loadCase.Variable[node][axis];
                foreach (var member in model.Members.Where(member => member.From == node || member.To == node))
                {
                    var otherEnd = member.From == node ? member.To : member.From;
                    double weight = UnitWeight * model.Areas[member] * member.Length;
                    sum += result.Forces[member] * Geometry.Difference(otherEnd.At, node.At)[axis] / member.Length;
                    sum += (loadCase.SelfWeight?[axis] ?? 0) * weight / 2;
                }

                Assert.Equal(0, sum, 1e-4);
            }
        }
    }

    private static void AssertWithinYield(TrussModel model, LimitResult result)
    {
        foreach (var member in model.Members)
        {
            // MPa × mm² gives N, and forces are in kN.
            double perStress = model.Areas[member] * result.Scenario.ResidualOf(member) / 1000 * (1 + 1e-12);
            double compression = member.Material.CompressionYieldStress * perStress;
            Assert.InRange(result.Forces[member], -compression, member.Material.YieldStress * perStress);
        }
    }
}
