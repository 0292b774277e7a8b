using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Scenarios;

/// <summary>
/// Fills in a measure for each choice of a strip, and within each choice for each load case. It may leave out the cases
/// that do not allow so many events.
/// </summary>
internal delegate void StripMeasure(Strip strip, Span<double> values);

/// <summary>
/// Evaluates any measure in every scenario of at most α events, on every thread and in bounded memory. The sink sees
/// the values in one fixed order, so its result does not depend on the threads.
/// </summary>
internal static class ScenarioScan
{
    /// <summary>
    /// Threads wait for each other after each batch. With this many strips each, the wait is a small part.
    /// </summary>
    private const int StripsPerThread = 8;

    /// <summary>Starting the threads costs about as much as a few cheap strips, so no batch is smaller.</summary>
    private const int FewestStrips = 64;

    public static double Count(TrussModel model) =>
        model.LoadCases.Sum(loadCase =>
            Combinations.CountUpTo(model.Events.Count, Math.Min(model.MaxEvents, loadCase.Cap))
        );

    /// <param name="model">The events, the load cases and α.</param>
    /// <param name="width">The most choices that one thread takes at a time.</param>
    /// <param name="createMeasure">Makes the measure for one thread.</param>
    /// <param name="sink">Receives the values.</param>
    /// <param name="work">The threads and the clock.</param>
    public static void Run(TrussModel model, int width, Func<StripMeasure> createMeasure, IScenarioSink sink, Work work)
    {
        int loadCases = model.LoadCases.Count;
        int batchSize = Math.Max(FewestStrips, StripsPerThread * work.Threads);
        var measures = new StripMeasure?[work.Threads];
        double[]?[] values = new double[batchSize][];
        var progress = new SearchProgress(Count(model), work);
        foreach (var batch in Strip.UpTo(model.Events.Count, model.MostEvents, width).Chunk(batchSize))
        {
            bool[] done = new bool[batch.Length];
            void Evaluate(int k, int worker)
            {
                var measure = measures[worker] ??= createMeasure();
                double[] target = values[k] ??= new double[width * loadCases];
                measure(batch[k], target.AsSpan(0, batch[k].Count * loadCases));
                done[k] = true;
            }

            try
            {
                work.For(batch.Length, Evaluate);
            }
            finally
            {
                // After a stop, the sink still gets the strips before the first unfinished one.
                for (int k = 0; k < batch.Length && done[k]; k++)
                    Offer(batch[k], values[k]!, model.LoadCases, sink);
            }

            if (sink.IsComplete)
                return;
            double Scenarios(Strip strip) =>
                strip.Count * (double)model.LoadCases.Count(each => each.Allows(strip.Size));
            progress.Advance(batch.Sum(Scenarios), sink.WorstValue);
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Offer(Strip strip, double[] values, PartList<LoadCase> loadCases, IScenarioSink sink)
    {
        int[] buffer = new int[strip.Size];
        for (int index = 0; index < strip.Count; index++)
        {
            var events = strip.Choice(index, buffer);
            for (int loadCase = 0; loadCase < loadCases.Count; loadCase++)
            {
                if (loadCases[loadCase].Allows(events.Length))
                    sink.Offer(events, loadCase, values[index * loadCases.Count + loadCase]);
            }
        }
    }
}
