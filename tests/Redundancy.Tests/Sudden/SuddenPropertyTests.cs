using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;
using Redundancy.Tests.Elastic;
using Redundancy.Tests.Safety;
using static Redundancy.Tests.Plastic.Searches;

namespace Redundancy.Tests.Sudden;

/// <summary>
/// Every way to a value, against a dense analysis of each scenario. The random trusses have residuals, overlapping
/// events, permanent loads and cables; the lattices have struts that lose their braces.
/// </summary>
public class SuddenPropertyTests
{
    /// <summary>A dense load factor below this is the rounding of a mechanism's zero.</summary>
    private const double ZeroFactor = 1e-9;

    [Theory]
    [InlineData(false, 0.25)]
    [InlineData(true, 0.1)]
    public void Every_method_finds_the_dense_load_factors(bool lattice, double share) =>
        ForEachSeed(share, leastTelling: 0.1, seed =>
        {
            var model = Truss(seed, lattice);
            if (DenseValues(model, Measure.LoadFactor) is not { } truth)
                return false;
            double[] sorted = [.. truth.Select(each => each.Value).Where(double.IsFinite).Order()];
            foreach (var method in Enum.GetValues<SearchMethod>())
            {
                var top = model.WorstCase(new() { Method = method, Top = 1 + seed % 7 }).Top;
                Assert.Equal(Math.Min(1 + seed % 7, sorted.Length), top.Count);
                Assert.All(top.Zip(sorted), pair => Near.Equal(pair.Second, FactorOf(pair.First)));
                Assert.All(top, AssertBalanced);
            }

            AgreeWithEnumeration(model, new());
            AssertCriticality(model, Measure.LoadFactor, truth);
            foreach (var (scenario, value) in truth.Where((_, place) => place % 5 == seed % 5))
                Near.Equal(value, FactorOf(model.Analyze(scenario)));
            return model.WorstCase().Scenarios.Any(worst => worst.IsSudden);
        });

    [Theory]
    [InlineData(Measure.Compliance)]
    [InlineData(Measure.Displacement)]
    [InlineData(Measure.Stress)]
    public void The_elastic_search_ranks_every_scenario_as_dense_analysis_does(Measure measure) =>
        ForEachSeed(share: 0.15, leastTelling: 0.2, seed =>
        {
            var model = Truss(seed, lattice: seed % 5 == 0);
            if (DenseValues(model, measure) is not { } truth)
                return false;

            // The search falls back on enumeration when its updates are wrong, so they are tested on their own.
            var board = new ValueBoard(top: truth.Length);
            var work = Work.Start();
            var known = KnownMeasures.Elastic(measure);
            new ElasticScan(new(model, work), known, work).Update(board);
            var sorted = truth.Select(each => each.Value).OrderDescending().ToList();
            Assert.All(sorted.Zip(board.Top), pair => Near.Equal(pair.First, pair.Second.Value));

            var top = model.ElasticWorstCase(measure, new() { Top = 5 }).Top;
            Assert.All(sorted.Zip(top), pair =>
                Near.Equal(pair.First, pair.Second.ValueOf(measure) ?? double.PositiveInfinity)
            );
            AssertCriticality(model, measure, truth);
            return top.Any(each => each.IsSudden);
        });

    [Theory]
    [InlineData(1447749593)]
    [InlineData(1673717977)]
    [InlineData(535193871)]
    [InlineData(1627457562)]
    public void The_loss_of_an_idle_member_releases_nothing(int seed)
    {
        var model = Truss(seed, lattice: false);
        foreach (var (scenario, value) in DenseValues(model, Measure.LoadFactor))
            Near.Equal(value, FactorOf(model.Analyze(scenario)));
    }

    [Fact]
    public void The_default_search_agrees_with_enumeration_on_nasty_trusses() =>
        ForEachSeed(share: 0.3, leastTelling: 0.2, seed =>
            AgreeWithEnumeration(RandomTruss.Create(seed, nasty: true).WithDynamicFactor(2), new() { Top = seed % 4 })
        );

    [Fact]
    public void The_default_search_agrees_with_enumeration_on_uneven_grids() =>
        ForEachSeed(share: 0.005, leastTelling: 0.5, seed =>
        {
            var random = new Random(seed);
            var model = Cases.Load("grid-4x2").WithDynamicFactor(2);
            model = model.WithAreas(model.Areas.Select(area => area * (1 + 4 * random.NextDouble())));
            return AgreeWithEnumeration(model, new() { MaxEvents = 2, Top = seed % 2 * 20 });
        });

    private static TrussModel Truss(int seed, bool lattice)
    {
        // The dense lengths count on any cable as a brace, which the product does not.
        var model = lattice ? SafetyPropertyTests.Truss(seed, mostCables: 0) : RandomTruss.Create(seed);
        return model.WithDamage(Math.Max(1, model.MaxEvents)).WithDynamicFactor(seed % 3 == 0 ? 1.4 : 2);
    }

    /// <summary>Null if the reference cannot tell for some scenario.</summary>
    private static (Scenario Scenario, double Value)[] DenseValues(TrussModel model, Measure measure)
    {
        var values = new List<(Scenario, double)>();
        foreach (var scenario in DenseElastic.Scenarios(model))
        {
            if (new DenseScenario(model, scenario).ValueOf(measure) is not { } value)
                return null;
            values.Add((scenario, measure == Measure.LoadFactor && Math.Abs(value) < ZeroFactor ? 0 : value));
        }

        return [.. values];
    }

    private static double FactorOf(LimitResult result) =>
        result.LoadFactor ?? (result.Status == ResultStatus.Collapsed ? -1 : double.PositiveInfinity);

    private static void AssertCriticality(TrussModel model, Measure measure, (Scenario Scenario, double Value)[] truth)
    {
        var sense = KnownMeasures.Of(measure).Sense;
        foreach (var entry in model.Criticality(new() { Measure = measure }).Members)
        {
            var damaging = truth.Where(each => each.Scenario.ResidualOf(entry.Member) < 1);
            Near.Equal(damaging.Select(each => each.Value).MinBy(sense.Merit), sense.ValueOf(entry.Worst));
        }
    }

    /// <summary>At every node, the reported forces and reactions balance the loads of the reported state.</summary>
    private static void AssertBalanced(LimitResult result)
    {
        var loadCase = result.Scenario.LoadCase;
        if (result.LoadFactor is not { } factor || loadCase.SelfWeight is not null)
            return;
        var model = result.Model;
        double noise = 1e-6 * (1 + result.Forces.Max(Math.Abs));
        foreach (var node in model.Nodes)
        {
            for (int axis = 0; axis < model.Dimension; axis++)
            {
                double Pull(Member member) =>
                    ((member.From == node ? 1 : 0) - (member.To == node ? 1 : 0))
                    * result.Forces[member]
                    * (member.To.At[axis] - member.From.At[axis])
                    / member.Length;
                double load = loadCase.Permanent[node][axis] + factor * loadCase.Variable[node][axis];
                double outside = load + (result.SuddenLoads?[node][axis] ?? 0) + result.Reactions[node][axis];
                Assert.InRange(outside + model.Members.Sum(Pull), -noise, noise);
            }
        }
    }
}
