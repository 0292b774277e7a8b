using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Rating;

public class RateTests
{
    [Theory]
    [InlineData(7, 0, 6.71866849)]
    [InlineData(5, 1, 3.04737854)]
    [InlineData(3, 2, null)]
    [InlineData(12, null, 11.5777088)]
    public void The_papers_truss_is_rated_with_the_scenario_that_breaks_it(
        double required,
        int? redundancy,
        double? breaking
    )
    {
        var rating = Cases.Load("kanno-1").Rate(Measure.LoadFactor, required);

        Assert.Equal((ResultStatus.Solved, redundancy), (rating.Status, rating.Redundancy));
        Assert.Equal(redundancy is null ? RatingOutcome.FailsIntact : RatingOutcome.Exact, rating.Outcome);
        Assert.Equal(redundancy + 1 ?? 0, rating.Breaking.Scenario.Events.Count);
        Near.Equal(breaking, rating.Breaking.Value);
        Near.Equal(breaking, rating.Model.Analyze(rating.Breaking.Scenario).LoadFactor);
    }

    [Theory]
    [InlineData(0.04, null)]
    [InlineData(0.05, 0)]
    [InlineData(0.2, 1)]
    [InlineData(1e6, 2)]
    public void An_elastic_limit_is_an_upper_one(double limit, int? redundancy) =>
        Assert.Equal(redundancy, Cases.Load("kanno-1").Rate(Measure.Compliance, limit).Redundancy);

    [Theory]
    [InlineData(Measure.LoadFactor, 10, 1 + 1e-6)]
    [InlineData(Measure.Stress, 0.1, 1 - 1e-6)]
    [InlineData(Measure.Displacement, 1e-4, 1 - 1e-6)]
    public void A_limit_that_is_just_reached_holds_even_with_every_event(Measure measure, double limit, double stricter)
    {
        // Half of 300 mm² carries 30 kN at yield, and stretches 0.1 mm under 3 kN.
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, youngsModulus: 200_000)
            .AddNode("top", (0, 1), Axes.XY)
            .AddNode("hook", (0, 0), Axes.X)
            .AddMember("rod", "top", "hook", 300)
            .AddLoadCase("hang")
            .AddVariableLoad("hang", "hook", (0, -3))
            .SetDamage(0, residual: 0.5)
            .Build();

        var rating = model.Rate(measure, limit);
        Assert.Equal(
            (RatingOutcome.HoldsWithEveryEvent, 1, null),
            (rating.Outcome, rating.Redundancy, rating.Breaking)
        );
        Assert.Equal(0, model.Rate(measure, limit * stricter).Redundancy);
    }

    [Fact]
    public void Holding_with_every_event_needs_no_search_of_every_choice()
    {
        var rating = Cases.Load("roof-4").Rate(Measure.LoadFactor, 1, new() { Residual = 0.5 });

        Assert.Equal(
            (RatingOutcome.HoldsWithEveryEvent, rating.Model.Events.Count),
            (rating.Outcome, rating.Redundancy)
        );
    }

    [Fact]
    public void A_rating_that_is_cut_short_is_undecided()
    {
        var model = Cases.Load("kanno-1");
        var capped = model.Rate(Measure.LoadFactor, 3, new() { MaxEvents = 1 });
        var stopped = model.Rate(Measure.LoadFactor, 3, null, null, new CancellationToken(true));

        Assert.Equal(
            (ResultStatus.Solved, RatingOutcome.Undecided, 1),
            (capped.Status, capped.Outcome, capped.Redundancy)
        );
        Assert.Equal(
            (ResultStatus.Stopped, RatingOutcome.Undecided, null),
            (stopped.Status, stopped.Outcome, stopped.Redundancy)
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_limit_must_be_positive(double limit) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Cases.Load("kanno-1").Rate(Measure.LoadFactor, limit));

    [Fact]
    public void Criticality_by_load_factor_matches_brute_force()
    {
        var graded = new Share("models had members of different ranks");
        Seeds.ForEach(0.15, seed =>
        {
            var model = RandomTruss.Create(seed);
            var results = DenseElastic.Scenarios(model).Select(scenario => model.Analyze(scenario)).ToList();
            var ranking = model.Criticality().Members;
            graded.Count(ranking.Any(entry => entry.Rank > 1));

            foreach (var member in model.Members)
            {
                var damaging = results.Where(result => result.Scenario.ResidualOf(member) < 1);
                double? expected = damaging.Min(result => (double?)Order(result.Status, result.LoadFactor));
                var worst = ranking.SingleOrDefault(entry => entry.Member == member)?.Worst;
                Near.Equal(expected, worst is null ? null : Order(worst.Status, worst.Value));
                Assert.True(worst is null || worst.Scenario.ResidualOf(member) < 1);
            }

            foreach (var (first, second) in ranking.Zip(ranking.Skip(1)))
            {
                double earlier = Order(first.Worst.Status, first.Worst.Value);
                double later = Order(second.Worst.Status, second.Worst.Value);
                if (first.Rank == second.Rank)
                    Near.Equal(earlier, later, 2e-6);
                else
                    Assert.True(first.Rank < second.Rank && earlier < later);
            }
        });
        graded.AssertAbove(0.4);
    }

    /// <summary>A load factor, with a collapse below all and an unbounded one above all.</summary>
    private static double Order(ResultStatus status, double? value) =>
        value ?? (status == ResultStatus.Collapsed ? -1 : double.PositiveInfinity);
}
