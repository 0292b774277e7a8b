using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// The load factor after every single event of one load case, on a large truss. An event that leaves the intact factor
/// as it is needs only a repair at the limit load, since the intact mode is its other proof.
/// </summary>
internal sealed class SingleEventPass(LiveTruss truss, int loadCase, Work work)
{
    private readonly Hit?[] hits = new Hit?[truss.Events.Length];

    /// <summary>Every single event that is not unbounded.</summary>
    public List<Hit> Run(SearchProgress progress)
    {
        using var screen = new CaseScreen(truss, loadCase, work) { Skips = events => hits[events[0]] is not null };
        var intact = screen.SolveIntact();
        if (truss.Problem.HasPermanentLoad(loadCase))
        {
            screen.CentreAt(level: 0, tolerance: 0);
            screen.RepairInPatches(level: 0, progress: null);
            Screen(screen, level: 0, progress: null);
        }

        if (truss.Problem.HasVariableLoad(loadCase))
        {
            if (intact.Value > 0)
            {
                screen.CentreBelow(intact.State, intact.Value, tolerance: 0);
                Screen(screen, CaseScreen.JustAbove(intact.Value), progress);
            }

            var unsolved = Enumerable.Range(0, hits.Length).Where(e => hits[e] is null);
            foreach (int[] batch in unsolved.Chunk(LpLanes.FullBatch))
                Record(screen, [.. batch.Select(e => new Survivor([e], State: null))]);
        }

        return [.. hits.OfType<Hit>(), .. truss.IdleEvents.Select(e => intact with { Events = [e] })];
    }

    private void Screen(CaseScreen screen, double level, SearchProgress? progress)
    {
        Strip[] strips = [.. Strip.Exactly(hits.Length, size: 1, LaneScreen.StripWidth(truss, size: 1))];
        var survivors = new Survivor[strips.Length][];
        work.For(strips.Length, (task, worker) =>
        {
            List<Survivor> found = [];
            screen[worker].Screen(strips[task], level, found, mostSurvivors: int.MaxValue);
            survivors[task] = [.. found.Select(survivor => survivor with { State = Kept(survivor.State) })];
            progress?.Advance(strips[task].Count, null);
        });
        foreach (var ofStrip in survivors)
            Record(screen, ofStrip);
    }

    private void Record(CaseScreen screen, Survivor[] survivors)
    {
        foreach (var (survivor, hit) in survivors.Zip(screen.Finish(survivors)))
            hits[survivor.Events[0]] = hit with { State = Kept(hit.State)! };
    }

    /// <summary>
    /// Only a frame needs the forces and the mode again. For every event of a truss they take gigabytes.
    /// </summary>
    private LimitState? Kept(LimitState? state) =>
        state is null || truss.Problem.IsRefined ? state : state with { Forces = null, Mode = null };
}
