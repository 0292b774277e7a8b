using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// The default search. A scenario is cleared by a force field that carries the board's threshold, and the rest are
/// solved exactly. The permanent loads alone are screened first, since a collapse outranks every load factor.
/// </summary>
internal sealed class ScreenedSearch(LiveTruss truss, LimitBoard board, Work work)
{
    private readonly LimitProblem problem = truss.Problem;
    private readonly HashSet<(int LoadCase, string Events)> collapsed = [];

    public void Run()
    {
        var cases = Enumerable.Range(0, problem.Permanent.Length).ToArray();
        int[] standingFirst = [.. cases.Where(c => NeedsStandingPass(problem, c))],
            loaded = [.. cases.Where(c => Dense.Largest(problem.Variable[c]) > 0)];
        var progress = new SearchProgress(
            (standingFirst.Length + loaded.Length) * Combinations.CountUpTo(truss.Events.Length, truss.MaxEvents),
            work
        );
        foreach (int loadCase in standingFirst)
            FindCollapses(loadCase, progress);
        foreach (int loadCase in loaded)
            FindWorst(loadCase, progress);
        board.Settle();
        AddIdleEvents();
    }

    /// <summary>
    /// A field for a greater load scales down to a permanent load that is a multiple of the variable one; otherwise it
    /// proves nothing about it.
    /// </summary>
    public static bool NeedsStandingPass(LimitProblem problem, int loadCase)
    {
        double[] permanent = problem.Permanent[loadCase],
            variable = problem.Variable[loadCase],
            rest = [.. permanent];
        double ratio = Simd.Dot(permanent, variable) / Simd.Dot(variable, variable);
        Simd.AddScaled(rest, ratio > 0 ? -ratio : 0, variable);
        return Dense.Largest(rest) > 1e-14 * Dense.Largest(permanent);
    }

    private static (int, string) Key(Hit hit) => (hit.LoadCase, string.Join(',', hit.Events));

    private void FindCollapses(int loadCase, SearchProgress progress)
    {
        void Take(Hit[] hits)
        {
            foreach (var hit in hits.Where(hit => hit.Value < 0 && collapsed.Add(Key(hit))))
                board.Offer(hit);
        }

        if (board.Threshold < 0)
            return;
        using var screen = new CaseScreen(truss, loadCase, work);
        screen.CentreAt(0, 0);
        if (screen[0].Examine([], 0) is { } intact)
            Take(screen.Finish([intact]));
        progress.Advance(1, board.WorstValue);
        for (int size = 1; size <= truss.MaxEvents && board.Threshold >= 0; size++)
        {
            progress.RestartPace(size > 1 || truss.MaxEvents == 1);
            using var pass = new ScenarioPass(screen, size, progress, work);
            while (board.Threshold >= 0 && pass.Next(0, null) is { } hits)
                Take(hits);
        }
    }

    private void FindWorst(int loadCase, SearchProgress progress)
    {
        bool mayCollapse = Dense.Largest(problem.Permanent[loadCase]) > 0 && !NeedsStandingPass(problem, loadCase);
        bool Open() => board.Threshold > 0 || (board.Threshold == 0 && mayCollapse);
        if (!Open() || collapsed.Contains((loadCase, "")))
            return;

        bool Ignored(int[] events) => board.Ignores?.Invoke(events, loadCase) == true;
        using var screen = new CaseScreen(truss, loadCase, work)
        {
            Skips = board.Ignores is null ? null : events => Ignored(truss.ModelEvents(events)),
            Roughness = board.Roughness,
        };
        var intact = screen.SolveIntact();
        board.Offer(intact);
        progress.Advance(1, board.WorstValue);
        var seeds = new Seeds(screen, board, hit => !collapsed.Contains(Key(hit)) && !Ignored(hit.Events));
        seeds.Follow(intact);

        // To tell a load factor of zero from a positive one, any positive level will do; a visible one keeps clear of
        // rounding.
        double Level() =>
            board.Threshold > 1e-300 && intact.Value > 0 ? Math.Min(board.Threshold, intact.Value * (1 + 1e-5))
            : board.Threshold <= 0 || intact.Value < 0 ? 0
            : 1e-3
                * (
                    intact.Value > 0 ? intact.Value : Dense.Largest(truss.Intact.Tension) / screen.Loads.GrowingSize + 1
                );
        for (int size = 1; size <= truss.MaxEvents && Open(); size++)
        {
            progress.RestartPace(size > 1 || truss.MaxEvents == 1);
            using var pass = new ScenarioPass(screen, size, progress, work);
            for (double tolerance = 0.02; Open(); tolerance = 0.3)
            {
                screen.CentreAt(
                    Math.Min(Level(), Math.Max(0, 0.995 * intact.Value)) is > 0 and double level ? level : Level(),
                    tolerance
                );
                if (pass.Next(Level(), board.Worst?.Value) is not { } hits)
                    break;
                var before = board.Worst;
                foreach (var hit in hits.Where(hit => !collapsed.Contains(Key(hit))))
                    board.Offer(hit);
                if (board.Worst != before)
                    seeds.Follow(board.Worst!);
            }
        }
    }

    /// <summary>
    /// An event that damages nothing can join any scenario that has room for it, and leaves its value as it is.
    /// </summary>
    private void AddIdleEvents()
    {
        if (truss.IdleEvents.Length == 0 || board.Ignores is not null)
            return;
        var padded =
            from hit in board.Top.Concat(board.Ties()).Distinct().ToArray()
            from extra in Combinations
                .UpTo(truss.IdleEvents.Length, problem.MaxEvents - hit.Events.Length)
                .Skip(1)
                .Take(Math.Max(board.MaxTies, board.TopCount))
            select hit with
            {
                Events = [.. hit.Events.Concat(extra.Select(k => truss.IdleEvents[k])).Order()],
            };
        foreach (var hit in padded)
            board.Offer(hit);
    }
}
