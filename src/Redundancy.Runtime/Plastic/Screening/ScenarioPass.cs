using Redundancy.Execution;
using Redundancy.Plastic.Screening.Lanes;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Screens every scenario of one size in parallel batches of strips. The level is fixed within a batch and its
/// survivors are taken in order, so that the outcome does not depend on the number of threads.
/// </summary>
internal sealed class ScenarioPass : IDisposable
{
    /// <summary>Enough to keep the cores of a desktop busy.</summary>
    private const int FewestStrips = 8;

    /// <summary>With this many, the threads' wait for each other after a batch is a small part of it.</summary>
    private const int MostStrips = 512;

    /// <summary>A strip pauses after so many survivors, since they may lower the level for the rest of it.</summary>
    private const int MostSurvivors = 2;

    /// <summary>With more survivors to a strip than this, the level is likely to fall soon.</summary>
    private const double ManySurvivors = 0.25;

    private readonly CaseScreen screen;
    private readonly SearchProgress progress;
    private readonly Work work;
    private readonly IEnumerator<Strip> fresh;
    private readonly List<Strip> paused = [];
    private readonly bool isTypical;
    private int batchSize = FewestStrips;

    /// <summary>Whether the last batch had few survivors. Until then the pace says nothing of the rest.</summary>
    private bool isSettled;

    /// <param name="screen">The load case.</param>
    /// <param name="size">The number of events in each scenario, at least one.</param>
    /// <param name="progress">Counts the scenarios that have been screened.</param>
    /// <param name="work">The threads and the clock.</param>
    public ScenarioPass(CaseScreen screen, int size, SearchProgress progress, Work work)
    {
        this.screen = screen;
        this.progress = progress;
        this.work = work;

        // Single events pay for the projector's columns. So they go a block to a thread, and they are slower than the
        // larger scenarios that follow.
        int width = size == 1 ? SelfStressProjector.Block : SpillTest.MostEvents;
        if (screen.Truss.IsLarge)
            width = LaneScreen.StripWidth(screen.Truss, size);
        fresh = Strip.Exactly(screen.Truss.Events.Length, size, width).GetEnumerator();
        isTypical = size > 1 || screen.Truss.Problem.MaxEvents == 1;
        progress.RestartPace(isTypical: false);
    }

    /// <summary>
    /// The scenarios of the next batch that do not carry the level; null when all have been screened.
    /// </summary>
    /// <param name="level">The load factor to screen at.</param>
    /// <param name="worst">The worst load factor so far, for progress.</param>
    public Hit[]? Next(double level, double? worst)
    {
        var batch = NextBatch();
        if (batch.Count == 0)
            return null;

        screen.PrepareFor(batch[0].Size);
        if (batch[0].Size == 1)
            screen.RepairInPatches(level, progress);
        var survivors = new List<Survivor>[batch.Count];
        var unfinished = new Strip[batch.Count];
        work.For(batch.Count, (task, worker) =>
        {
            var strip = batch[task];
            survivors[task] = [];
            int reached = screen[worker].Screen(strip, level, survivors[task], MostSurvivors);
            unfinished[task] = strip with { From = reached };
            progress.Advance(reached - strip.From, worst);
        });
        paused.InsertRange(0, Array.FindAll(unfinished, strip => strip.Count > 0));

        // While the level may be about to fall, small batches waste less work on the old one.
        Survivor[] all = [.. survivors.SelectMany(ofStrip => ofStrip)];
        bool mayFall = all.Length > ManySurvivors * batch.Count;
        batchSize = Math.Clamp(mayFall ? batchSize / 2 : batchSize * 2, FewestStrips, MostStrips);
        if (mayFall || !isSettled)
            progress.RestartPace(isTypical && !mayFall);
        isSettled = !mayFall;
        return screen.Finish(all);
    }

    public void Dispose() => fresh.Dispose();

    private List<Strip> NextBatch()
    {
        var batch = paused.GetRange(0, Math.Min(batchSize, paused.Count));
        paused.RemoveRange(0, batch.Count);
        while (batch.Count < batchSize && fresh.MoveNext())
            batch.Add(fresh.Current);
        return batch;
    }
}
