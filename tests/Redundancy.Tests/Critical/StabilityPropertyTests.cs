using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Scenarios;
using Redundancy.Struts;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Critical;

public class StabilityPropertyTests
{
    /// <summary>A joint of this truss is so nearly flat that the dense reference takes it for a mechanism.</summary>
    private const int AllButFlat = 751914260;

    private static readonly Sense Sense = Sense.GreaterIsBetter;

    [Fact]
    public void Every_scenario_matches_dense_eigenvalues()
    {
        var compared = new Share("scenarios had a dense answer");
        var swayed = new Share("scenarios swayed at a factor above zero");
        Seeds.ForEach(0.2, seed =>
        {
            var model = Varied(RandomTruss.Create(seed, nasty: seed % 5 == 0), seed).WithDamage(1);
            if (seed == AllButFlat || Directions.PlaneNormal(model.Structure) is not null)
                return;
            foreach (var scenario in DenseElastic.Scenarios(model))
            {
                var result = model.AnalyzeStability(scenario);
                double? expected = DenseStability.Factor(model, scenario);
                compared.Count(expected is not null);
                swayed.Count(result is { CriticalFactor: > 0, Mode: not null });
                if (expected is not null)
                    Near.Equal(expected, ValueOf(result));
            }
        });
        compared.AssertAbove(0.8);
        swayed.AssertAbove(0.2);
    }

    [Fact]
    public void A_joint_that_is_all_but_flat_has_next_to_no_critical_factor()
    {
        var model = Varied(RandomTruss.Create(AllButFlat, nasty: true), AllButFlat).WithDamage(1);
        Scenario[] free = [.. DenseElastic.Scenarios(model).Where(each => DenseStability.Factor(model, each) == 0)];
        Assert.NotEmpty(free);
        Assert.All(free, scenario => Assert.InRange(ValueOf(model.AnalyzeStability(scenario)), 0, 1e-9));
    }

    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    [InlineData(TrussFamily.Roof)]
    public void Realistic_structures_match_dense_eigenvalues_and_enumeration(TrussFamily family) =>
        Seeds.ForEach(0.005, seed =>
        {
            var model = RealisticTruss.Create(family, seed).WithDamage(1);
            var worst = AssertSearchEqualsEnumeration(model);
            Near.Equal(DenseStability.Factor(model, worst.Scenarios[0].Scenario), worst.CriticalFactor);
            AssertSearchEqualsEnumeration(Varied(model, 4 * (seed / 4) + 3));
        });

    [Fact]
    public void The_search_and_the_criticality_equal_solving_every_scenario()
    {
        var answered = new Share("nasty trusses had a confirmed factor in every scenario");
        Seeds.ForEach(0.5, seed =>
        {
            if (seed % 5 != 0)
            {
                AssertSearchAndCriticality(seed);
                return;
            }

            var failure = Record.Exception(() => AssertSearchAndCriticality(seed));
            Assert.True(failure is null or SolverException, $"{failure}");
            answered.Count(failure is null);
        });
        answered.AssertAbove(0.99);
    }

    [Fact]
    public void A_factor_that_no_count_of_pivots_confirms_is_not_given()
    {
        var failure = Assert.Throws<SolverException>(() => AssertSearchAndCriticality(84164240));
        Assert.Contains("all but collinear", failure.Message);
    }

    [Fact]
    public void Threads_change_no_digit()
    {
        var model = Cases.Load("tube-tower-sudden");
        (string, double?)[] With(int threads)
        {
            var result = model.StabilityWorstCase(new() { Threads = threads, Top = 12 });
            return [.. result.Scenarios.Concat(result.Top).Select(each => ($"{each.Scenario}", each.CriticalFactor))];
        }

        Assert.Equal(With(1), With(7));
    }

    [Fact]
    public void The_slopes_of_the_rows_match_finite_differences()
    {
        var tested = new Share("models had rows");
        Seeds.ForEach(0.2, seed =>
        {
            var model = Varied(RandomTruss.Create(seed, designRules: true), seed, growing: true);
            var space = new AreaSpace(model);
            var random = new Random(seed);
            double[] x = [.. space.Of(model).Select(area => area * (1 + random.NextDouble()))];
            double[] step = [.. x.Select(area => 1e-6 * area * (random.NextDouble() - 0.5))];
            double? Inverse(int sign) =>
                1
                / space
                    .Design([.. x.Zip(step, (area, change) => area + sign * change)])
                    .StabilityWorstCase()
                    .CriticalFactor;

            var goal = new StabilityGoal(space, new(Measure.Stability, 1, model.MaxEvents), Work.Start(threads: 1));
            var rows = goal.Examine(x, new Dictionary<string, double>()).Rows;
            var governing = rows.Where(row => row.Value > (1 - 1e-5) * rows.Max(other => other.Value)).ToList();
            tested.Count(governing.Count == 1);
            if (governing is not [var only])
                return;
            Near.Equal(Inverse(0), only.Value);
            double predicted = only.Gradient.Zip(step, (slope, change) => slope * change).Sum();
            Assert.Equal((Inverse(1) - Inverse(-1)).Value / 2, predicted, 1e-10 * only.Value);
        });
        tested.AssertAbove(0.1);
    }

    private static void AssertSearchAndCriticality(int seed)
    {
        var model = Varied(RandomTruss.Create(seed, nasty: seed % 5 == 0), seed);
        var worst = AssertSearchEqualsEnumeration(model);
        var all = DenseElastic.Scenarios(model).Select(scenario => model.AnalyzeStability(scenario)).ToList();
        Assert.Equal(Sense.StatusOf(all.Min(ValueOf)), worst.Status);
        Near.Equal(worst.Status == ResultStatus.Solved ? all.Min(ValueOf) : null, worst.CriticalFactor);
        foreach (var entry in model.Criticality(new() { Measure = Measure.Stability }).Members)
        {
            var damaging = all.Where(result => result.Scenario.ResidualOf(entry.Member) < 1);
            Near.Equal(damaging.Min(ValueOf), Sense.ValueOf(entry.Worst));
        }
    }

    private static double ValueOf(StabilityResult result) =>
        result.CriticalFactor ?? (result.Status == ResultStatus.Collapsed ? -1 : double.PositiveInfinity);

    private static StabilityWorstCaseResult AssertSearchEqualsEnumeration(TrussModel model)
    {
        var fast = model.StabilityWorstCase(new() { Top = 4, Threads = 1 });
        var full = model.StabilityWorstCase(new() { Top = 4, Method = SearchMethod.Enumerate });
        Assert.Equal(
            full.Scenarios.Select(each => $"{each.Scenario}"),
            fast.Scenarios.Select(each => $"{each.Scenario}")
        );
        Assert.Equal(full.Top.Count, fast.Top.Count);
        foreach (var (expected, found) in full.Top.Zip(fast.Top))
            Near.Equal(ValueOf(expected), ValueOf(found));
        return fast;
    }

    /// <summary>Odd seeds get second moments, of sizes at which struts and sways compete. Half lose suddenly.</summary>
    private static TrussModel Varied(TrussModel model, int seed, bool growing = false)
    {
        var random = new Random(seed);
        var truss = model.Definition;
        Buckling? BucklingOf(Member member)
        {
            double moment = Math.Pow(10, 6.5 + 3 * random.NextDouble());
            if (seed % 2 == 0 || member.Material.CompressionYieldStress == 0)
                return null;
            return growing && member.Index % 2 == 0
                ? new() { ShapeFactor = moment / 1e6 }
                : new() { SecondMoment = moment };
        }

        var members = model.Members.Select(member =>
            truss.Members[member.Index] with
            {
                Buckling = BucklingOf(member),
            }
        );
        return TrussModel.Create(truss with { Members = members.ToArray() }).WithDynamicFactor(1 + seed / 2 % 2);
    }
}
