using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Rating;

public class MaximizeRedundancyTests
{
    // The optima at α = 0, 1 and 2 are 35.2394, 14.5537353 and 6.556042, and no design stands at 3.
    [Theory]
    [InlineData(7, 1)]
    [InlineData(6.5, 2)]
    [InlineData(6.55603, 2)]
    [InlineData(6.55605, 1)]
    public void The_papers_truss_is_decided_by_a_design_and_a_bound(double required, int redundancy)
    {
        var rating = Cases.Load("kanno-1").MaximizeRedundancy(Measure.LoadFactor, required);

        Assert.Equal(
            (ResultStatus.Solved, RatingOutcome.Exact, redundancy),
            (rating.Status, rating.Outcome, rating.Redundancy)
        );
        Assert.Equal(redundancy, rating.Design.Design.Rate(Measure.LoadFactor, required).Redundancy);
        Assert.True(rating.Next.Status == ResultStatus.Infeasible || rating.Next.Bound < required);
    }

    [Fact]
    public void A_limit_beyond_every_intact_design_is_infeasible()
    {
        var rating = Cases.Load("kanno-1").MaximizeRedundancy(Measure.LoadFactor, 36);

        Assert.Equal(
            (ResultStatus.Infeasible, RatingOutcome.FailsIntact, null, null),
            (rating.Status, rating.Outcome, rating.Redundancy, rating.Design)
        );
    }

    // After one loss the fan's best compliance is (800 + 10 × 195.3125)/14,000 = 0.197, and its best stress 10.25 ×
    // 500/14,000 = 0.366.
    [Theory]
    [InlineData(Measure.Compliance, 0.19, 0, RatingOutcome.Exact)]
    [InlineData(Measure.Compliance, 0.2, 1, RatingOutcome.Exact)]
    [InlineData(Measure.Stress, 0.36, 0, RatingOutcome.Undecided)]
    [InlineData(Measure.Stress, 0.37, 1, RatingOutcome.Exact)]
    public void An_elastic_measure_is_exact_only_with_a_proof(
        Measure measure,
        double limit,
        int redundancy,
        RatingOutcome outcome
    )
    {
        var rating = Fan.Builder((0, -100)).Build().MaximizeRedundancy(measure, limit);

        Assert.Equal((outcome, redundancy), (rating.Outcome, rating.Redundancy));
        Assert.Equal(
            outcome == RatingOutcome.Undecided,
            rating.Warnings.Any(warning => warning.Contains("local", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Partial_damage_can_be_survived_everywhere()
    {
        var rating = Fan.Builder((0, -100)).SetDamage(1, 0.5).Build().MaximizeRedundancy(Measure.LoadFactor, 3.5);

        Assert.Equal((RatingOutcome.HoldsWithEveryEvent, 3), (rating.Outcome, rating.Redundancy));
    }
}
