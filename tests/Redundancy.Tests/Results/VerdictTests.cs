namespace Redundancy.Tests.Results;

/// <summary>Without its strut or its tie the bracket carries 100√2 kN, and 10 kN moves its tip by 0.1914 mm.</summary>
public sealed class VerdictTests
{
    private const double Factor = 14.142135623730951;
    private const double Drop = 1.914213562e-4;

    private static readonly CancellationToken Cancelled = new(canceled: true);
    private static readonly TrussModel Model = Brackets.Loaded();

    [Fact]
    public void A_factor_meets_the_limits_below_it()
    {
        var lost = new Scenario(Model.LoadCases[0], Model.Events["tie"]);
        Func<double, bool>[] verdicts =
        [
            Model.WorstCase().Meets,
            Model.Analyze(lost).Meets,
            Model.CollapseWorstCase().Meets,
            Model.AnalyzeCollapse(lost).Meets,
            Model.Criticality().Meets,
        ];
        Assert.All(verdicts, meets => Assert.True(meets(1) && meets(Factor) && !meets(1.0001 * Factor)));
    }

    [Theory]
    [InlineData(Measure.Displacement, Drop)]
    [InlineData(Measure.Compliance, 10 * Drop)]
    [InlineData(Measure.Stress, 1 / Factor)]
    public void A_response_meets_the_limits_above_it(Measure measure, double value)
    {
        var one = Model.AnalyzeElastic(new Scenario(Model.LoadCases[0], Model.Events["tie"]));
        Func<double, bool>[] verdicts =
        [
            Model.ElasticWorstCase(measure).Meets,
            Model.Criticality(new() { Measure = measure }).Meets,
            limit => one.Meets(measure, limit),
        ];
        Assert.All(verdicts, meets => Assert.True(meets(1.001 * value) && !meets(0.999 * value)));
    }

    [Fact]
    public void An_envelope_is_judged_by_its_greatest_utilization()
    {
        Assert.True(Model.Envelope().Meets(1.001 / Factor));
        Assert.False(Model.Envelope().Meets(0.999 / Factor));
    }

    [Fact]
    public void A_collapse_meets_nothing()
    {
        var model = Brackets.Loaded(permanent: -1).WithDamage(2);
        var worst = model.WorstCase();
        Assert.Null(worst.LoadFactor);
        Assert.False(worst.Meets(0));
        Assert.False(worst.Scenarios[0].Meets(0));
        Assert.False(model.CollapseWorstCase().Meets(0));
        Assert.False(model.StabilityWorstCase().Meets(0));
        Assert.False(model.ElasticWorstCase(Measure.Stress).Meets(1e9));
        Assert.False(model.Envelope().Meets(1e9));
        Assert.False(model.Criticality().Meets(0));
        Assert.False(model.Criticality().Members[0].Worst.Meets(Measure.LoadFactor, 0));
        Assert.False(model.CheckRequirements().MeetsRequirements());
        Assert.False(model.Calculate().MeetsRequirements());
        Assert.False(model.Optimize().Meets(0));
        Assert.False(model.MinimizeVolume().MeetsRequirements());
        Assert.False(model.MinimizeVolume().Meets(1));
        Assert.False(model.CustomWorstCase((_, _) => double.PositiveInfinity).Meets(1e9));
    }

    [Fact]
    public void A_search_that_was_stopped_meets_nothing()
    {
        Assert.False(Model.WorstCase(cancellationToken: Cancelled).Meets(0));
        Assert.False(Model.Analyze(cancellationToken: Cancelled).Meets(0));
        Assert.False(Model.CollapseWorstCase(cancellationToken: Cancelled).Meets(0));
        Assert.False(Model.ElasticWorstCase(Measure.Stress, cancellationToken: Cancelled).Meets(1e9));
        Assert.False(Model.Envelope(cancellationToken: Cancelled).Meets(1e9));
        Assert.False(Model.Criticality(cancellationToken: Cancelled).Meets(0));
        Assert.False(Model.Rate(Measure.LoadFactor, 1, cancellationToken: Cancelled).Meets(0));
        Assert.False(Model.CheckRequirements(cancellationToken: Cancelled).MeetsRequirements());
        Assert.False(Model.Calculate(cancellationToken: Cancelled).MeetsRequirements());
        Assert.False(Model.Optimize(cancellationToken: Cancelled).Meets(2 * Factor));
        Assert.False(Model.CustomWorstCase((_, _) => 0, cancellationToken: Cancelled).Meets(1));
    }

    [Fact]
    public void The_design_of_a_stopped_optimizer_is_judged_by_its_own_worst_case()
    {
        var stopped = Model.Optimize(
            new()
            {
                Method = OptimizeMethod.Sqp,
                Sqp = new() { MaxIterations = 1 },
            }
        );
        Assert.Equal(ResultStatus.Stopped, stopped.Status);
        double truth = stopped.Design.WorstCase().LoadFactor.Value;
        Assert.True(stopped.Meets(0.999 * truth));
        Assert.False(stopped.Meets(1.001 * truth));
    }

    [Fact]
    public void A_design_that_was_found_before_a_cancellation_can_pass()
    {
        using var stop = new CancellationTokenSource();
        var listener = new Listener(now =>
        {
            if (now.Value > 0)
                stop.Cancel();
        });
        var stopped = Cases.Load("kanno-1").Optimize(new() { MaxEvents = 1 }, listener, stop.Token);
        Assert.Equal(ResultStatus.Stopped, stopped.Status);

        // The checks after a stop have little time, and say so if it was not enough.
        bool isUnchecked = stopped.Warnings.Any(warning => warning.EndsWith("stopped.", StringComparison.Ordinal));
        Assert.Equal(!isUnchecked, stopped.Meets(1));
        Assert.False(stopped.Meets(1.001 * stopped.Design.WorstCase().LoadFactor.Value));
    }

    [Fact]
    public void An_unbounded_factor_meets_any_limit() =>
        Assert.True(Brackets.Loaded(variable: 0, permanent: -1).WorstCase().Meets(1e12));

    [Fact]
    public void A_rating_is_judged_by_its_events()
    {
        var rating = Model.Rate(Measure.LoadFactor, 1);
        Assert.Equal([true, true, false], Enumerable.Range(0, 3).Select(rating.Meets));
        Assert.False(Model.Rate(Measure.LoadFactor, 100).Meets(0));
        Assert.False(Model.Rate(Measure.LoadFactor, 1, new() { MaxEvents = 0 }).Meets(1));
    }

    [Fact]
    public void A_design_is_judged_by_what_it_was_made_for()
    {
        var lightest = Model.MinimizeVolume([new(Measure.LoadFactor, 2)]);
        Assert.True(lightest.MeetsRequirements() && lightest.Meets(2) && !lightest.Meets(2.1));
        Assert.True(Model.Calculate().MeetsRequirements());

        var stiffest = Model.Optimize(new() { Measure = Measure.Compliance });
        Assert.True(stiffest.Meets(10 * Drop) && !stiffest.Meets(Drop));
        Assert.Throws<InvalidOperationException>(() => stiffest.MeetsRequirements());
        Assert.Throws<InvalidOperationException>(() => Model.MinimizeVolume([new(Measure.Stress, 1)]).Meets(1));
    }

    [Fact]
    public void A_custom_measure_may_be_negative()
    {
        var worst = Model.CustomWorstCase((_, scenario) => scenario.Events.Count - 3);
        Assert.True(worst.Meets(-2) && !worst.Meets(-2.001));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(-1)]
    public void A_limit_that_means_nothing_is_refused(double limit) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Model.WorstCase().Meets(limit));

    [Fact]
    public void An_infinite_time_span_is_no_limit()
    {
        var never = Timeout.InfiniteTimeSpan;
        Assert.True(Model.WorstCase(new() { TimeLimit = never }).Meets(Factor));
        Assert.Equal(ResultStatus.Solved, Model.Optimize(new() { TimeLimit = never }).Status);
        Assert.Equal(ResultStatus.Solved, Model.Calculate(new() { TimeLimit = never }).Status);
        Assert.Throws<ArgumentOutOfRangeException>(() => Model.WorstCase(new() { TimeLimit = 2 * never }));
    }

    [Fact]
    public void Scenarios_are_equal_whatever_the_order_of_their_events()
    {
        var (load, tie, arm) = (Model.LoadCases[0], Model.Events["tie"], Model.Events["arm"]);
        var both = new Scenario(load, tie, arm);
        var ofCopy = Model.WithDamage(residual: 0.5).Analyze(new Scenario(load, arm, tie, arm)).Scenario;
        Assert.True(both == ofCopy && both.Equals((object)ofCopy));
        Assert.Single(new HashSet<Scenario> { both, ofCopy });
        Assert.True(both != new Scenario(load, tie) && both != null);
        Assert.NotEqual(new Scenario(load), new Scenario(Brackets.Loaded().LoadCases[0]));
    }
}
