using Redundancy.Execution;
using Redundancy.Plastic.Frames;
using Redundancy.Plastic.Screening;
using Redundancy.Plastic.Screening.Lanes;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>For each event, the worst of the scenarios that include it.</summary>
internal static class CriticalitySearch
{
    /// <summary>One hit per event, in the model's order. α must be at least 1.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static Hit[] Run(LimitProblem problem, Work work)
    {
        var worst = new Hit[problem.Events.Length];
        for (int e = 0; e < worst.Length; e++)
            worst[e] = new Hit([e], 0, LimitState.Unbounded);

        if (problem.MaxEvents > 1)
            SearchAfterEachEvent(problem, worst, work);
        else
            SolveEachEvent(problem, worst, work);
        return worst;
    }

    private static void SearchAfterEachEvent(LimitProblem problem, Hit[] worst, Work work)
    {
        var progress = new SearchProgress(worst.Length, work);
        work.For(worst.Length, (e, _) =>
        {
            var board = new LimitBoard(maxTies: 0);
            WorstCaseSearch.Fill(problem.Given(e), board, work.Inner(threads: 1));
            if (board.Worst is { } hit)
                worst[e] = hit with { Events = [.. hit.Events.Append(e).Distinct().Order()] };
            progress.Advance(1, null);
        });
    }

    private static void SolveEachEvent(LimitProblem problem, Hit[] worst, Work work)
    {
        var truss = new LiveTruss(problem, work);
        int[] loadCases = [.. problem.LoadCases.Where(loadCase => problem.CaseEvents[loadCase] > 0)];
        var progress = new SearchProgress(loadCases.Length * truss.Events.Length, work);
        foreach (int loadCase in loadCases)
        {
            var singles = truss.IsLarge
                ? new SingleEventPass(truss, loadCase, work).Run(progress)
                : SingleEvents(truss, loadCase, progress, work);
            singles.RemoveAll(hit => hit.Value >= worst[hit.Events[0]].Value);
            foreach (var hit in SpanRefinement.Exact(problem, singles, work))
            {
                int e = hit.Events[0];
                if (hit.Value < worst[e].Value)
                    worst[e] = hit;
            }
        }
    }

    /// <summary>Every single event of one load case that is not unbounded, all solved around one centre.</summary>
    private static List<Hit> SingleEvents(LiveTruss truss, int loadCase, SearchProgress progress, Work work)
    {
        using var screen = new CaseScreen(truss, loadCase, work);

        // The intact truss comes first.
        int[][] scenarios = [.. Combinations.UpTo(truss.Events.Length, 1)];
        var hits = new Hit?[scenarios.Length];
        void SolveTheRest(Func<int[], int, Survivor?> attempt)
        {
            int[] unsolved = [.. Enumerable.Range(0, hits.Length).Where(k => hits[k] is null)];
            var survivors = new Survivor?[hits.Length];
            work.For(unsolved.Length, (task, worker) =>
            {
                int k = unsolved[task];
                survivors[k] = attempt(scenarios[k], worker);
            });

            int[] survived = Array.FindAll(unsolved, k => survivors[k] is not null);
            var solved = screen.Finish(Array.ConvertAll(survived, k => survivors[k]!));
            for (int place = 0; place < survived.Length; place++)
                hits[survived[place]] = solved[place];
        }

        if (truss.Problem.HasPermanentLoad(loadCase))
        {
            screen.CentreAt(level: 0, tolerance: 0);
            SolveTheRest((events, worker) => screen[worker].Examine(events, level: 0));
        }

        if (truss.Problem.HasVariableLoad(loadCase))
        {
            hits[0] ??= screen.SolveIntact();
            double intactFactor = hits[0]!.Value;
            SolveTheRest(
                (events, worker) =>
                {
                    progress.Advance(1, null);
                    return screen.Attempt(events, intactFactor, worker);
                }
            );
        }

        List<Hit> singles = [.. hits.Skip(1).OfType<Hit>()];
        if (hits[0] is { } intact)
            singles.AddRange(truss.IdleEvents.Select(e => intact with { Events = [e] }));
        return singles;
    }
}
