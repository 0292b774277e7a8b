using Redundancy.Scenarios;

namespace Redundancy.Tests.Loads;

/// <summary>A load case that caps α must give what a model of that case alone gives at the capped α.</summary>
public class CappedCaseTests
{
    /// <summary>Three hangers of 100 kN each: 300 kN intact against 200, and 200 kN after a loss against 50.</summary>
    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void Ultimate_loads_are_checked_intact_and_accidental_ones_after_damage(SearchMethod method)
    {
        var worst = Hangers(accidentalCap: null).WorstCase(new() { Method = method });
        Near.Equal(1.5, worst.LoadFactor);
        Assert.Equal("intact under ultimate", Assert.Single(worst.Scenarios).Scenario.ToString());
        Assert.Equal(1 + 4, worst.ScenarioCount);
        Assert.Empty(worst.Warnings);
    }

    [Fact]
    public void A_rating_raises_alpha_only_for_the_cases_that_allow_it()
    {
        var rating = Hangers(accidentalCap: null).Rate(Measure.LoadFactor, 1);
        Assert.Equal((RatingOutcome.Exact, 2), (rating.Outcome, rating.Redundancy));
    }

    [Fact]
    public void Beyond_every_cap_nothing_is_claimed()
    {
        var model = Hangers(accidentalCap: 1);
        var rating = model.Rate(Measure.LoadFactor, 1);
        Assert.Equal((RatingOutcome.Undecided, 1), (rating.Outcome, rating.Redundancy));
        Assert.Contains("No load case allows an α above 1", rating.Warnings[0]);
        Assert.Contains("no load case allows more than α = 1", model.WorstCase(new() { MaxEvents = 3 }).Warnings[0]);
    }

    /// <summary>Half of every hanger carries the accidental load three times, so the ultimate one governs.</summary>
    [Fact]
    public void A_truss_that_holds_with_every_event_still_reports_its_capped_case()
    {
        var rating = Hangers(accidentalCap: null).WithDamage(residual: 0.5).Rate(Measure.LoadFactor, 1);
        Assert.Equal(RatingOutcome.HoldsWithEveryEvent, rating.Outcome);
        Near.Equal(1.5, rating.Steps[^1].Worst.Value);
    }

    [Fact]
    public void The_capacity_ratio_is_of_the_governing_case()
    {
        var model = Hangers(accidentalCap: null).WithAreas([1000, 1000, 8000]);
        var worst = model.WorstCase();
        Near.Equal(4, worst.LoadFactor);
        Near.Equal(20, worst.IntactLoadFactor);
        Near.Equal(0.2, worst.CapacityRatio);
        Near.Equal(0.2, model.ElasticWorstCase(Measure.Stress).CapacityRatio);

        // Compliance grows with the square of the load, and the truss keeps 2% of its stiffness.
        var soft = model.WithAreas([10, 10, 980]).ElasticWorstCase(Measure.Compliance);
        Near.Equal(Math.Sqrt(0.02), soft.CapacityRatio);
    }

    [Fact]
    public void Every_search_agrees_with_the_allowed_scenarios_one_by_one() => Seeds.ForEach(0.3, seed =>
        {
            var model = Capped(RandomTruss.Create(seed), seed);
            Scenario[] allowed =
            [
                .. from loadCase in model.LoadCases
                from events in Combinations.UpTo(model.Events.Count, Math.Min(model.MaxEvents, loadCase.MaxEvents ?? 9))
                select model.Scenario(loadCase.Index, events),
            ];
            var factors = allowed.ToDictionary(scenario => scenario, scenario => Factor(model.Analyze(scenario)));
            foreach (var method in Enum.GetValues<SearchMethod>())
            {
                var worst = model.WorstCase(new() { Method = method });
                Near.Equal(factors.Values.Min(), Factor(worst.Status, worst.LoadFactor));
                Assert.Equal(allowed.Length, worst.ScenarioCount);
            }

            double stress = allowed.Max(scenario => model.AnalyzeElastic(scenario).Stress ?? double.PositiveInfinity);
            Near.Equal(stress, model.ElasticWorstCase(Measure.Stress).Value ?? double.PositiveInfinity);
            foreach (var entry in model.Criticality().Members)
            {
                double least = allowed.Where(each => each.ResidualOf(entry.Member) < 1).Min(each => factors[each]);
                Near.Equal(least, Factor(entry.Worst.Status, entry.Worst.Value));
            }
        });

    [Fact]
    public void The_least_volume_is_that_of_the_LP_over_the_allowed_scenarios() => Seeds.ForEach(0.15, seed =>
        {
            var model = Capped(RandomTruss.Create(seed, designRules: true), seed);
            Requirement[] required = [new(Measure.LoadFactor, 1)];
            Near.Equal(FullDesignLp.Solve(model, required), model.MinimizeVolume(required).Volume, 1e-4);
        });

    private static double Factor(LimitResult result) => Factor(result.Status, result.LoadFactor);

    private static double Factor(ResultStatus status, double? value) =>
        value ?? (status == ResultStatus.Collapsed ? -1 : double.PositiveInfinity);

    private static TrussModel Capped(TrussModel model, int seed)
    {
        var random = new Random(seed + 1);
        int? Cap() => random.Next(3) is < 2 and int cap ? cap : null;
        var truss = model.Definition;
        return model.Rebuilt(
            truss with
            {
                LoadCases = truss.LoadCases.Select(c => c with { MaxEvents = Cap() }).ToArray(),
            }
        );
    }

    private static TrussModel Hangers(int? accidentalCap)
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 100, youngsModulus: 200_000)
            .AddNode("top", new(0, 1), Axes.XY)
            .AddNode("hook", new(0, 0), Axes.X)
            .AddAction("crane")
            .AddActionLoad("crane", "hook", new(0, -100))
            .AddLoadCase("ultimate")
            .AddVariableAction("ultimate", "crane", 2)
            .SetMaxEvents("ultimate", 0)
            .AddLoadCase("accidental")
            .AddVariableAction("accidental", "crane", 0.5);
        foreach (string id in new[] { "a", "b", "c" })
            builder.AddMember(id, "top", "hook", 1000);
        if (accidentalCap is { } cap)
            builder.SetMaxEvents("accidental", cap);
        return builder.Build();
    }
}
