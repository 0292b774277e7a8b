using Redundancy.Execution;

namespace Redundancy.Scenarios;

/// <summary>Consecutive choices of events that differ only in the last one; or the intact truss alone.</summary>
/// <param name="First">The events of the first choice, ascending.</param>
/// <param name="Count">The number of choices.</param>
internal readonly record struct Stretch(int[] First, int Count)
{
    /// <summary>Writes the events of one of the choices into a buffer of the right length.</summary>
    public ReadOnlySpan<int> Choice(int index, Span<int> buffer)
    {
        First.CopyTo(buffer);
        if (index > 0)
            buffer[^1] += index;
        return buffer;
    }
}

/// <summary>
/// Fills in a measure, greater being worse, for each choice of a stretch and within it for each load case.
/// </summary>
internal delegate void StretchMeasure(Stretch stretch, Span<double> values);

/// <summary>Keeps what it needs of the scenarios, which reach it one at a time, fewest events first.</summary>
internal interface IScenarioSink
{
    /// <summary>Whether no further scenario can matter.</summary>
    bool IsComplete { get; }

    /// <summary>The worst finite value so far, for progress.</summary>
    double? WorstValue { get; }

    void Offer(ReadOnlySpan<int> events, int loadCase, double value);
}

/// <summary>
/// Evaluates any measure in every scenario of at most α events, on every thread and in bounded memory. The sink sees
/// the values in one fixed order, so its result does not depend on the threads.
/// </summary>
internal static class ScenarioScan
{
    public static double Count(TrussModel model) =>
        model.LoadCases.Count * Combinations.CountUpTo(model.Events.Count, model.MaxEvents);

    /// <param name="model">The events, the load cases and α.</param>
    /// <param name="grain">The most choices that one thread takes at a time.</param>
    /// <param name="createMeasure">Makes the measure for one thread.</param>
    /// <param name="sink">Receives the values.</param>
    /// <param name="work">The threads and the clock.</param>
    public static void Run(
        TrussModel model,
        int grain,
        Func<StretchMeasure> createMeasure,
        IScenarioSink sink,
        Work work
    )
    {
        int loadCases = model.LoadCases.Count;
        var measures = new StretchMeasure?[work.Threads];
        var progress = new SearchProgress(Count(model), work);
        double[]?[] values = new double[Math.Max(64, 8 * work.Threads)][];
        foreach (var batch in Stretches(model.Events.Count, model.MaxEvents, grain).Chunk(values.Length))
        {
            bool[] done = new bool[batch.Length];
            try
            {
                work.For(batch.Length, (k, worker) =>
                {
                    var target = (values[k] ??= new double[grain * loadCases]).AsSpan(0, batch[k].Count * loadCases);
                    (measures[worker] ??= createMeasure())(batch[k], target);
                    done[k] = true;
                });
            }
            finally
            {
                for (int k = 0; k < batch.Length && done[k]; k++)
                    Offer(batch[k], values[k]!, loadCases, sink);
            }

            if (sink.IsComplete)
                return;
            progress.Advance(batch.Sum(stretch => stretch.Count) * (double)loadCases, sink.WorstValue);
        }
    }

    private static void Offer(Stretch stretch, double[] values, int loadCases, IScenarioSink sink)
    {
        int[] buffer = new int[stretch.First.Length];
        for (int index = 0; index < stretch.Count; index++)
        {
            var events = stretch.Choice(index, buffer);
            for (int c = 0; c < loadCases; c++)
                sink.Offer(events, c, values[index * loadCases + c]);
        }
    }

    private static IEnumerable<Stretch> Stretches(int events, int maxEvents, int grain)
    {
        yield return new Stretch([], 1);
        if (maxEvents == 0 || events == 0)
            yield break;
        foreach (int[] others in Combinations.UpTo(events - 1, maxEvents - 1))
        {
            for (int last = others.Length == 0 ? 0 : others[^1] + 1; last < events; last += grain)
                yield return new Stretch([.. others, last], Math.Min(grain, events - last));
        }
    }
}
