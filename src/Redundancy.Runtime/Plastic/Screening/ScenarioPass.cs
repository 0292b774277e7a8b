using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Screens every scenario of one size in parallel batches. The level is fixed within a batch and its survivors are
/// taken in order, so that the outcome does not depend on the number of threads.
/// </summary>
internal sealed class ScenarioPass(CaseScreen screen, int size, SearchProgress progress, Work work) : IDisposable
{
    private const int FewestTasks = 8;
    private const int MostTasks = 512;
    private const int MostSurvivors = 2;

    private readonly IEnumerator<Strip> fresh = Strips(screen.Truss.Events.Length, size).GetEnumerator();
    private List<Strip> paused = [];
    private int tasks = FewestTasks;

    /// <summary>
    /// The scenarios of the next batch that do not carry the level; null when all have been screened.
    /// </summary>
    public Hit[]? Next(double level, double? worst)
    {
        var batch = paused.GetRange(0, Math.Min(tasks, paused.Count));
        paused.RemoveRange(0, batch.Count);
        while (batch.Count < tasks && fresh.MoveNext())
            batch.Add(fresh.Current);
        if (batch.Count == 0)
            return null;

        var survivors = new List<Survivor>[batch.Count];
        work.For(batch.Count, (task, worker) =>
        {
            var strip = batch[task];
            int reached = screen[worker]
                .Screen(strip.Prefix, strip.From, strip.To, level, survivors[task] = [], MostSurvivors);
            batch[task] = strip with { From = reached };
            progress.Advance(reached - strip.From, worst);
        });

        // While survivors turn up, the level may be about to fall, and small batches waste less work on the old one.
        paused = [.. batch.Where(strip => strip.From < strip.To), .. paused];
        Survivor[] all = [.. survivors.SelectMany(list => list)];
        tasks = all.Length * 4 > batch.Count ? Math.Max(FewestTasks, tasks / 2) : Math.Min(MostTasks, tasks * 2);
        return screen.Finish(all);
    }

    public void Dispose() => fresh.Dispose();

    private static IEnumerable<Strip> Strips(int events, int size)
    {
        int width = size == 1 ? SelfStressProjector.Block : SpillTest.MostEvents;
        foreach (int[] prefix in Combinations.Exactly(events, size - 1))
        {
            for (int from = size == 1 ? 0 : prefix[^1] + 1; from < events; from += width)
                yield return new Strip(prefix, from, Math.Min(events, from + width));
        }
    }

    /// <summary>The scenarios that share all their events but the last.</summary>
    private sealed record Strip(int[] Prefix, int From, int To);
}
