using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Elastic;

/// <summary>
/// An elastic measure in every scenario: by low-rank updates, and by a new factorization where those are in doubt.
/// The values of updates have passed no check, so they only choose the scenarios that are analysed and reported.
/// </summary>
internal sealed class ElasticScan(ElasticProblem problem, IElasticMeasure measure, Work work)
{
    /// <summary>
    /// The choices in a strip when all responses are kept: enough to outweigh handing it to a thread.
    /// </summary>
    private const int WideStrip = 256;

    /// <summary>The same when each strip computes its own responses: a few SIMD blocks, in little memory.</summary>
    private const int NarrowStrip = 16;

    private readonly Lazy<Influence> influence = new(() => new Influence(problem, measure.NeedsComponents, work));

    private Influence Influence => influence.Value;

    private bool HasCables => problem.Cables.Length > 0;

    /// <summary>A checked analysis, by way of the intact truss's factorization where that is safe.</summary>
    public ScenarioStates AnalyzeByUpdate(Scored scenario)
    {
        var sections = problem.SectionsAfter(scenario.Events);
        StiffnessSolver? updated = HasCables ? null : UpdatedSolver.TryCreate(Influence, sections);
        var solver = updated ?? new StiffnessFactor(problem, sections, work);
        return ScenarioStates.Of(solver, scenario.LoadCase, work);
    }

    /// <summary>Gives every scenario a factorization and a check of its own.</summary>
    public void Enumerate(IScenarioSink sink)
    {
        void Evaluate(Strip strip, Span<double> values) =>
            Refactorize(problem.SectionsAfter(strip.Choice(0)), strip.Size, values);

        ScenarioScan.Run(problem.Model, width: 1, () => Evaluate, sink, work);
    }

    public void Update(IScenarioSink sink)
    {
        var model = problem.Model;
        if (model.MostEvents == 0)
        {
            Enumerate(sink);
            return;
        }

        if (HasCables)
        {
            UpdateWithCables(sink);
            return;
        }

        var estimator = measure.EstimatorFor(Influence);

        // With one event at a time a response is used once or twice, and is not worth keeping.
        var kept = model.MostEvents > 1 ? Influence.TryAllResponses(work) : null;
        int width = kept is null ? NarrowStrip : WideStrip;
        ScenarioScan.Run(model, width, () => UpdatesOfOneThread(estimator, kept), sink, work);
    }

    private StripMeasure UpdatesOfOneThread(Estimator estimator, Response?[]? kept)
    {
        var responses = kept ?? new Response?[problem.ColumnCount];
        var update = new LowRankUpdate(Influence, responses);
        int loadCases = problem.Loads.Length;
        return [MethodImpl(Simd.Hot)]
        (strip, values) =>
        {
            if (kept is null)
                FillResponses(Influence, strip, responses);
            int[] events = new int[strip.Size];
            for (int index = 0; index < strip.Count; index++)
            {
                strip.Choice(index, events);
                var valuesOfChoice = values.Slice(index * loadCases, loadCases);
                if (!update.TryEvaluate(events, estimator, valuesOfChoice))
                    Refactorize(update.Sections, strip.Size, valuesOfChoice);
            }
        };
    }

    /// <summary>Each load case has slack cables of its own, and so an influence of its own.</summary>
    private void UpdateWithCables(IScenarioSink sink)
    {
        int loadCases = problem.Loads.Length;
        var allTaut = new StiffnessFactor(problem, problem.SectionsAfter([]), work);
        Func<StripMeasure> UpdatesUnder(int loadCase)
        {
            var from = new Influence(SlackGuess.WithoutSlackCables(allTaut, loadCase, work), measure.NeedsComponents);
            var estimator = measure.EstimatorFor(from);

            // The response to a cable is worth keeping at any α, since it may change sides in any scenario.
            var kept = from.TryAllResponses(work, sharers: loadCases);
            return () => CableUpdatesOfOneThread(from, loadCase, estimator, kept);
        }

        Func<StripMeasure>[] byLoadCase = [.. Enumerable.Range(0, loadCases).Select(UpdatesUnder)];
        StripMeasure OfOneThread() => byLoadCase.Select(create => create()).Aggregate((first, next) => first + next);
        ScenarioScan.Run(problem.Model, NarrowStrip, OfOneThread, sink, work);
    }

    /// <summary>Fills in the values of one load case only.</summary>
    private StripMeasure CableUpdatesOfOneThread(Influence from, int loadCase, Estimator estimator, Response?[]? kept)
    {
        var responses = kept ?? new Response?[problem.ColumnCount];
        var update = new LowRankUpdate(from, responses);
        double ByAnalysis() => ScenarioStates.Of(problem, update.Sections, loadCase, work).ValueBy(measure);
        return (strip, values) =>
        {
            if (!problem.Model.LoadCases[loadCase].Allows(strip.Size))
                return;
            if (kept is null)
                FillResponses(from, strip, responses);
            int[] events = new int[strip.Size];
            for (int index = 0; index < strip.Count; index++)
            {
                strip.Choice(index, events);
                double? updated = update.EvaluateWithCables(events, loadCase, estimator, work);
                values[index * problem.Loads.Length + loadCase] = updated ?? ByAnalysis();
            }

            // The next load case needs the room.
            if (kept is null)
                Array.Clear(responses);
        };
    }

    /// <summary>Replaces the responses with those to the columns that the events of a strip damage.</summary>
    private void FillResponses(Influence from, Strip strip, Response?[] responses)
    {
        Array.Clear(responses);
        if (strip.Size == 0)
            return;
        var columns = strip
            .Prefix.Concat(Enumerable.Range(strip.From, strip.Count))
            .Select(damage => problem.Model.Events[damage].Columns)
            .Where(ofEvent => ofEvent.Length <= LowRankUpdate.MostColumns)
            .SelectMany(ofEvent => ofEvent);
        from.Fill([.. columns.Distinct().Where(column => from.Root[column] > 0)], responses, work);
    }

    private void Refactorize(ScenarioSections sections, int events, Span<double> values)
    {
        work.ThrowIfStopped();
        var factor = new StiffnessFactor(problem, sections, work);
        foreach (var loadCase in problem.Model.LoadCases.Where(each => each.Allows(events)))
            values[loadCase.Index] = ScenarioStates.Of(factor, loadCase.Index, work).ValueBy(measure);
    }
}
