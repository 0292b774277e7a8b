using Redundancy.Collapse;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Tests.Collapse;

public class CollapsePropertyTests
{
    private static readonly double[] HeldShares = [0, 0.3, 0.8, 1];

    [Fact]
    public void The_factor_is_that_of_a_dense_stiffness_method() => Seeds.ForEach(0.75, AssertEqualsDense);

    [Theory]
    [InlineData(471337666)]
    public void A_mechanism_at_no_load_passes_its_check(int seed) => AssertEqualsDense(seed);

    [Fact]
    public void It_lies_between_first_failure_and_the_load_factor() => Seeds.ForEach(0.5, AssertLiesBetween);

    [Theory]
    [InlineData(1949017769)]
    public void A_factor_of_zero_does_not_come_out_as_rounding(int seed) => AssertLiesBetween(seed);

    [Fact]
    public void With_ductile_members_it_is_the_load_factor() => Seeds.ForEach(0.5, seed =>
        {
            var model = RandomTruss.Create(seed).WithDynamicFactor(seed % 3 == 0 ? 2 : 1);
            var plastic = model.WorstCase();
            var followed = model.CollapseWorstCase();
            Assert.Equal(plastic.Status, followed.Status);
            Near.Equal(plastic.LoadFactor, followed.CollapseFactor);
        });

    [Fact]
    public void Real_ductile_structures_reach_their_load_factors() => Seeds.ForEach(0.04, seed =>
        {
            var families = Enum.GetValues<TrussFamily>();
            var model = RealisticTruss.Create(families[seed % families.Length], seed).WithDamage(1);
            foreach (var scenario in SomeScenarios(model, seed, 2))
                Near.Equal(model.Analyze(scenario).LoadFactor ?? -1, Follow(model, scenario));
        });

    /// <summary>Rounded coordinates can leave a path without an answer. That must stay rare.</summary>
    [Fact]
    public void Real_brittle_structures_give_the_same_by_updates_and_on_their_own_or_rarely_no_number()
    {
        int followed = 0;
        int unsettled = 0;
        Seeds.ForEach(0.04, seed =>
        {
            var families = Enum.GetValues<TrussFamily>();
            var model = Brittle(RealisticTruss.Create(families[seed % families.Length], seed), seed).WithDamage(1);
            foreach (var scenario in SomeScenarios(model, seed, 2))
            {
                followed++;
                try
                {
                    Near.Equal(Follow(model, scenario, alone: true), Follow(model, scenario));
                }
                catch (SolverException)
                {
                    unsettled++;
                }
            }
        });
        Assert.InRange(unsettled, 0, followed / 50);
    }

    [Fact]
    public void Badly_scaled_ductile_trusses_give_the_load_factor_or_no_number() =>
        Seeds.ForEach(0.5, AssertNastyGivesLoadFactor);

    [Theory]
    [InlineData(365408955)]
    [InlineData(1051563583)]
    [InlineData(1315274230)]
    [InlineData(1128738788)]
    [InlineData(980337251)]
    [InlineData(80941368)]
    public void A_nearly_flat_joint_does_not_change_the_factor(int seed) => AssertNastyGivesLoadFactor(seed);

    [Fact]
    public void The_search_finds_what_following_every_scenario_does() =>
        Seeds.ForEach(0.4, seed => AssertSearchIsExact(Brittle(RandomTruss.Create(seed), seed)));

    [Theory]
    [InlineData("roof-truss", 0, 0, 1)]
    [InlineData("roof-truss-sudden", 0.5, 1, 1)]
    [InlineData("tube-tower", 0.7, 0.5, 1)]
    [InlineData("kanno-1", 0.6, 1, 2)]
    public void The_search_is_exact_on_real_structures(string name, double afterBuckling, double afterYield, int alpha)
    {
        var truss = Cases.Load(name).Definition;
        var elastic = truss.Materials.Select(each => each with { YoungsModulus = each.YoungsModulus ?? 200_000 });
        var model = TrussModel.Create(truss with { Materials = elastic.ToArray() });
        AssertSearchIsExact(model.Holding(afterBuckling, afterYield).WithDamage(alpha));
    }

    [Fact]
    public void Renumbering_and_turning_the_truss_change_nothing() => Seeds.ForEach(0.4, seed =>
        {
            var model = Brittle(RandomTruss.Create(seed), seed);
            double Worst(TrussModel each) => CollapseSearch.Worst(each, Work.Start()).Value;
            Assert.Equal(Worst(model), Worst(Disguises.Renumbered(model, seed)), IsClose);
            Assert.Equal(Worst(model), Worst(Disguises.Rotated(model, 0.7)), IsClose);
        });

    [Fact]
    public void Threads_change_no_digit()
    {
        var model = Cases.Load("brittle-grid").Holding(0.6, 1);
        string[] Ranked(int threads) =>
            [
                .. model
                    .CollapseWorstCase(
                        new()
                        {
                            MaxEvents = 2,
                            Top = 20,
                            Threads = threads,
                        }
                    )
                    .Top.Select(each => $"{each.Scenario} {each.Value:R}"),
            ];
        Assert.Equal(Ranked(1), Ranked(5));
    }

    private static void AssertEqualsDense(int seed)
    {
        var model = Brittle(RandomTruss.Create(seed), seed);
        if (model.Members.Any(member => member.Material.CompressionYieldStress == 0))
            model = model.WithDynamicFactor(1);
        foreach (var scenario in SomeScenarios(model, seed, 3))
        {
            double followed = Follow(model, scenario);
            double expected = DenseCollapse.Factor(model, scenario);
            Assert.Equal(expected, followed, IsClose);
        }
    }

    private static void AssertLiesBetween(int seed)
    {
        var model = Brittle(RandomTruss.Create(seed), seed);
        foreach (var scenario in SomeScenarios(model, seed, 2))
        {
            var result = model.AnalyzeCollapse(scenario);
            if (result.CollapseFactor is not { } factor)
                continue;
            bool hasCables = model.Members.Any(member => member.Material.CompressionYieldStress == 0);
            Assert.True(result.FirstFailure is { } first ? first <= factor : factor == 0 || hasCables);
            Assert.InRange(factor, 0, model.Analyze(scenario).LoadFactor.Value * (1 + 1e-7));
            Near.Equal(factor, result.Steps[^1].LoadFactor, 1e-12);
        }
    }

    private static void AssertNastyGivesLoadFactor(int seed)
    {
        var model = RandomTruss.Create(seed, nasty: true);
        foreach (var scenario in SomeScenarios(model, seed, 2))
        {
            var work = Work.Start();
            var collapse = new ScenarioCollapse(
                new(model, work),
                model.SectionsIn(scenario),
                scenario.LoadCase.Index,
                work
            );
            var (value, failure) = collapse.Follow(double.PositiveInfinity);
            var plastic = model.Analyze(scenario);
            if (failure is not null)
                continue;
            Assert.Equal(plastic.Status, Sense.GreaterIsBetter.StatusOf(value));
            if (plastic.LoadFactor is not { } expected || IsClose(value, expected))
                continue;

            // The imbalance that limit analysis allows lets a nearly flat joint carry force. More digits do not.
            var problem = new LimitProblem(model);
            var loads = problem.StaticCheck(scenario.LoadCase.Index);
            Assert.Equal(PreciseLimit.Rescue(loads, problem.CapacitiesIn(scenario), work).Value, value, IsClose);
        }
    }

    private static bool IsClose(double a, double b) => a == b || Math.Abs(a - b) <= 1e-6 * Math.Abs(b) + 1e-9;

    private static TrussModel Brittle(TrussModel model, int seed)
    {
        var random = new Random(seed);
        return model
            .Holding(HeldShares[random.Next(HeldShares.Length)], HeldShares[random.Next(HeldShares.Length)])
            .WithDynamicFactor(random.Next(3) == 0 ? 1.8 : 1);
    }

    private static IEnumerable<Scenario> EveryScenario(TrussModel model) =>
        from events in Combinations.UpTo(model.Events.Count, model.MaxEvents)
        from loadCase in model.LoadCases
        where loadCase.Allows(events.Length)
        select model.Scenario(loadCase.Index, events);

    private static IEnumerable<Scenario> SomeScenarios(TrussModel model, int seed, int count)
    {
        var random = new Random(seed);
        return EveryScenario(model).OrderBy(_ => random.Next()).Take(count);
    }

    private static double Follow(TrussModel model, Scenario scenario, bool alone = false)
    {
        var work = Work.Start();
        var sections = model.SectionsIn(scenario);
        var collapse = new ScenarioCollapse(new(model, work), sections, scenario.LoadCase.Index, work)
        {
            Refactorizes = alone,
        };
        var (value, failure) = collapse.Follow(double.PositiveInfinity);
        return failure is null ? value : throw failure;
    }

    /// <summary>The ranking, the ties and the criticality, against each scenario on its own factorization.</summary>
    private static void AssertSearchIsExact(TrussModel model)
    {
        const int Ranked = 4;
        var sense = Sense.GreaterIsBetter;
        var all = EveryScenario(model)
            .Select(each => (Scenario: each, Value: Follow(model, each, alone: true)))
            .ToList();
        double[] lowest = [.. all.Select(each => each.Value).Where(double.IsFinite).Order()];

        var result = model.CollapseWorstCase(new() { Top = Ranked, MaxTies = all.Count });
        Assert.Equal(lowest.Take(Ranked), result.Top.Select(sense.ValueOf), IsClose);
        var ties = all.Where(each => lowest.Length > 0 && each.Value < sense.TieLimit(lowest[0]));

        // Collapses are listed by the share of the permanent load that they carry, which has tests of its own.
        IEnumerable<string> Names(IEnumerable<Scenario> scenarios) =>
            result.Status == ResultStatus.Collapsed
                ? scenarios.Select(each => $"{each}").Order()
                : scenarios.Select(each => $"{each}");
        Assert.Equal(Names(ties.Select(each => each.Scenario)), Names(result.Scenarios.Select(each => each.Scenario)));

        if (model.MaxEvents == 0)
            return;
        foreach (var entry in model.Criticality(new() { Measure = Measure.CollapseFactor }).Members)
        {
            double worst = all.Where(each => each.Scenario.ResidualOf(entry.Member) < 1).Min(each => each.Value);
            Assert.Equal(worst, sense.ValueOf(entry.Worst), IsClose);
        }
    }
}
