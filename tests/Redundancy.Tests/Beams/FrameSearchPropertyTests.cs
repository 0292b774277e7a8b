using Redundancy.Scenarios;
using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Beams;

/// <summary>The searches of random frames, against an analysis of every scenario on its own.</summary>
public class FrameSearchPropertyTests
{
    private static readonly Measure[] Measures = [Measure.Compliance, Measure.Displacement, Measure.Stress];

    [Fact]
    public void An_update_that_trusts_itself_is_right_and_most_do()
    {
        (int trusted, int all) = (0, 0);
        Seeds.ForEach(0.06, seed =>
        {
            var model = Frame(seed);
            var updates = new Updates(model);
            foreach (var result in EveryScenario(model))
            {
                foreach (var measure in Measures)
                {
                    all++;
                    if (updates.ValueOf(measure, result.Scenario) is not { } value)
                        continue;
                    trusted++;
                    Near.Equal(result.ValueOf(measure) ?? double.PositiveInfinity, value);
                }
            }
        });
        Assert.True(trusted > 0.8 * all, $"Only {trusted} of {all} updates were trusted.");
    }

    [Fact]
    public void The_worst_case_and_the_criticality_are_those_of_plain_analysis() => Seeds.ForEach(0.06, seed =>
        {
            var model = Frame(seed);
            var results = EveryScenario(model);
            var measure = Measures[seed % Measures.Length];
            double? Worst(IEnumerable<ElasticResult> some) =>
                some.All(each => each.Status == ResultStatus.Solved) ? some.Max(each => each.ValueOf(measure)) : null;

            var worst = model.ElasticWorstCase(measure);

            Near.Equal(Worst(results), worst.Value);
            if (measure == Measure.Displacement && worst.Value is not null)
                Near.Equal(results.Max(each => each.SpanDisplacement), worst.SpanDisplacement);
            foreach (var entry in model.Criticality(new() { Measure = measure }).Members)
                Near.Equal(
                    Worst([.. results.Where(each => each.Scenario.ResidualOf(entry.Member) < 1)]),
                    entry.Worst.Value
                );
        });

    [Fact]
    public void The_envelope_holds_the_extremes_of_every_state() => Seeds.ForEach(0.06, seed =>
        {
            var model = Frame(seed);
            var states = EveryScenario(model)
                .SelectMany(each => each.States)
                .Where(each => each.Forces is not null)
                .ToList();

            var envelope = model.Envelope();

            if (states.Count == 0)
            {
                Assert.Empty(envelope.Reactions);
                return;
            }

            double error = 1e-5 * states.Max(state => state.Reactions.Max(reaction => reaction.Length));
            void Spans(ForceRange range, Func<ElasticResult, IEnumerable<double>> values)
            {
                Assert.Equal(states.SelectMany(values).Min(), range.Least.Value, error);
                Assert.Equal(states.SelectMany(values).Max(), range.Greatest.Value, error);
            }

            foreach (var each in envelope.Members)
            {
                MemberForces In(ElasticResult state) => state.MemberForces[each.Member];
                Near.Equal(
                    states.Max(state => state.Utilizations[each.Member]) + 1,
                    (each.Governing?.Utilization ?? 0) + 1
                );
                Spans(each.AtFrom.Vz, state => [In(state).AtFrom.Vz]);
                Spans(each.AtFrom.T, state => [In(state).AtFrom.T]);
                Spans(each.AtTo.Mz, state => [In(state).AtTo.Mz]);
                Spans(each.Along.N, state => [In(state).AtFrom.N, In(state).AtTo.N]);
                Spans(each.Along.My, state =>
                    new[] { 0, In(state).Span.VertexOfMy, 1 }.Select(place => In(state).At(place).My)
                );
                Assert.Equal(Math.Max(0, each.Along.N.Greatest.Value), each.Tension?.Force ?? 0, error);
            }

            foreach (var support in envelope.Reactions)
            {
                Spans(support.Fy, state => [state.Reactions[support.Node].Y]);
                Spans(support.Mz, state => [state.ReactionMoments[support.Node].Z]);
            }
        });

    [Fact]
    public void The_least_critical_factor_is_that_of_enumeration() => Seeds.ForEach(0.04, seed =>
        {
            var model = Frame(seed).WithDamage(1);
            var plain = model.StabilityWorstCase(new() { Method = SearchMethod.Enumerate });
            var searched = model.StabilityWorstCase();
            Assert.Equal(plain.Status, searched.Status);
            Near.Equal(plain.CriticalFactor, searched.CriticalFactor);
        });

    private static TrussModel Frame(int seed) =>
        RandomFrames.Create(seed, cables: seed % 4 == 0).WithDynamicFactor(seed % 5 < 2 ? 2 : 1);

    private static ElasticResult[] EveryScenario(TrussModel model) =>
        [
            .. from events in Combinations.UpTo(model.Events.Count, model.MaxEvents)
            from loadCase in model.LoadCases
            select model.AnalyzeElastic(model.Scenario(loadCase.Index, events)),
        ];
}
