using Redundancy.Execution;
using Redundancy.Plastic.Screening;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>For each event, the worst of the scenarios that include it.</summary>
internal static class CriticalitySearch
{
    /// <summary>One hit per event, in the model's order. α must be at least 1.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static Hit[] Run(LimitProblem problem, Work work)
    {
        Hit[] worst =
        [
            .. Enumerable.Range(0, problem.Events.Length).Select(e => new Hit([e], 0, LimitState.Unbounded)),
        ];
        if (problem.MaxEvents > 1)
        {
            var progress = new SearchProgress(worst.Length, work);
            work.For(worst.Length, (e, _) =>
            {
                var board = new LimitBoard(0);
                WorstCaseSearch.Fill(problem.Given(e), board, work.Inner(1));
                if (board.Worst is { } hit)
                    worst[e] = hit with { Events = [.. hit.Events.Append(e).Distinct().Order()] };
                progress.Advance(1, null);
            });
            return worst;
        }

        var truss = new LiveTruss(problem, work);
        var singles = new SearchProgress(problem.Permanent.Length * truss.Events.Length, work);
        for (int loadCase = 0; loadCase < problem.Permanent.Length; loadCase++)
        {
            foreach (
                var hit in Singles(truss, loadCase, singles, work).Where(hit => hit.Value < worst[hit.Events[0]].Value)
            )
                worst[hit.Events[0]] = hit;
        }

        return worst;
    }

    /// <summary>Every single event of one load case, all solved around one centre.</summary>
    private static IEnumerable<Hit> Singles(LiveTruss truss, int loadCase, SearchProgress progress, Work work)
    {
        using var screen = new CaseScreen(truss, loadCase, work);
        int[][] scenarios =
        [
            [],
            .. Combinations.Exactly(truss.Events.Length, 1),
        ];
        var hits = new Hit?[scenarios.Length];
        void SolveOpen(Func<int[], int, Survivor?> attempt)
        {
            int[] open = [.. Enumerable.Range(0, hits.Length).Where(k => hits[k] is null)];
            var survivors = new Survivor?[open.Length];
            work.For(open.Length, (k, worker) => survivors[k] = attempt(scenarios[open[k]], worker));
            foreach (
                var (k, hit) in open.Where((_, k) => survivors[k] is not null)
                    .Zip(screen.Finish([.. survivors.OfType<Survivor>()]))
            )
                hits[k] = hit;
        }

        if (screen.Loads.HeldSize > 0)
        {
            screen.CentreAt(0, 0);
            SolveOpen((events, worker) => screen[worker].Examine(events, 0));
        }

        if (screen.Loads.GrowingSize > 0)
        {
            double intact = (hits[0] ??= screen.SolveIntact()).Value;
            SolveOpen(
                (events, worker) =>
                {
                    progress.Advance(1, null);
                    return screen.Attempt(events, intact, worker);
                }
            );
        }

        return hits.Skip(1)
            .OfType<Hit>()
            .Concat(hits[0] is { } whole ? truss.IdleEvents.Select(e => whole with { Events = [e] }) : []);
    }
}
