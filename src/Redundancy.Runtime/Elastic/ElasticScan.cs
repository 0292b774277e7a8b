using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Elastic;

/// <summary>
/// An elastic measure in every scenario: by low-rank updates, and by a new factorization where those are in doubt.
/// </summary>
internal static class ElasticScan
{
    public static void Run(
        ElasticProblem problem,
        Measure measure,
        IScenarioSink sink,
        Work work,
        SearchMethod method = SearchMethod.Auto
    )
    {
        var model = problem.Model;
        if (method == SearchMethod.Enumerate || model.MaxEvents == 0)
        {
            ScenarioScan.Run(
                model,
                1,
                () => (strip, values) => Refactorize(problem, measure, strip.Choice(0), values, work),
                sink,
                work
            );
            return;
        }

        // With one event at a time a column is used once or twice, and is not worth keeping.
        var influence = new Influence(problem, measure == Measure.Displacement, work);
        var kept = model.MaxEvents > 1 ? influence.TryAllColumns(work) : null;
        ScenarioScan.Run(model, kept is null ? 16 : 256, () => Updates(influence, kept, measure, work), sink, work);
    }

    private static StripMeasure Updates(Influence influence, Response?[]? kept, Measure measure, Work work)
    {
        var problem = influence.Problem;
        var update = new LowRankUpdate(influence, measure);
        var columns = kept ?? new Response?[influence.Root.Length];
        int loadCases = problem.Loads.Length;
        return (strip, values) =>
        {
            int[] buffer = new int[strip.Size];
            if (kept is null && buffer.Length > 0)
            {
                Array.Clear(columns);
                var damaged = strip
                    .Prefix.Concat(Enumerable.Range(strip.From, strip.Count))
                    .Select(e => problem.Model.Events[e].MemberIndices)
                    .Where(members => members.Length <= LowRankUpdate.MostMembers);
                influence.Fill(
                    damaged.SelectMany(members => members).Distinct().Where(i => influence.Root[i] > 0),
                    columns,
                    work
                );
            }

            for (int index = 0; index < strip.Count; index++)
            {
                var events = strip.Choice(index, buffer);
                var ofChoice = values.Slice(index * loadCases, loadCases);
                if (!update.TryEvaluate(events, columns, ofChoice))
                    Refactorize(problem, measure, events, ofChoice, work);
            }
        };
    }

    private static void Refactorize(
        ElasticProblem problem,
        Measure measure,
        ReadOnlySpan<int> events,
        Span<double> values,
        Work work
    )
    {
        work.ThrowIfStopped();
        var factor = new StiffnessFactor(problem, problem.Shares(events), work);
        for (int c = 0; c < values.Length; c++)
            values[c] = factor.Analyze(c).ValueOf(measure);
    }
}
