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
    /// <summary>Two loads are proportional if they differ by no more than this share, which is rounding.</summary>
    private const double ProportionalRounding = 1e-14;

    /// <summary>
    /// To tell a load factor of zero from a positive one, any positive level will do. This share of a typical factor
    /// keeps clear of rounding, and few scenarios lie below it.
    /// </summary>
    private const double VisibleShare = 1e-3;

    /// <summary>
    /// The centre stays below this share of the intact factor, at which the capacities leave no inside.
    /// </summary>
    private const double HighestCentre = 0.995;

    /// <summary>
    /// Before a pass the centre is moved if the level is off by this share, since the whole pass gains.
    /// </summary>
    private const double RecentreBeforePass = 0.02;

    /// <summary>Within a pass it is moved only for this share, since a move discards the projector's columns.</summary>
    private const double RecentreWithinPass = 0.3;

    private readonly LimitProblem problem = truss.Problem;

    /// <summary>The scenarios that their permanent load alone brings down. They are on the board already.</summary>
    private readonly SortedSet<Scored> collapses = new(Scored.ListOrder);

    public void Run()
    {
        var loadCases = problem.LoadCases;
        int[] toScreenForCollapse = board.SkipsCollapsePass ? [] : [.. loadCases.Where(NeedsCollapsePass)];
        int[] toScreenForWorst = [.. loadCases.Where(problem.HasVariableLoad)];
        double ScenariosOf(int loadCase) => Combinations.CountUpTo(truss.Events.Length, truss.MaxEvents(loadCase));
        var progress = new SearchProgress(toScreenForCollapse.Concat(toScreenForWorst).Sum(ScenariosOf), work);

        foreach (int loadCase in toScreenForCollapse)
            FindCollapses(loadCase, progress);
        board.SkipsCollapsePass |= collapses.Count == 0 && !board.IsComplete;
        foreach (int loadCase in toScreenForWorst)
            FindWorst(loadCase, progress);
        board.Settle();
        AddIdleEvents();
    }

    /// <summary>
    /// A field for a greater load scales down to a permanent load that is a positive multiple of the variable one.
    /// It proves nothing about any other permanent load, which therefore needs a pass of its own.
    /// </summary>
    private bool NeedsCollapsePass(int loadCase)
    {
        double[] permanent = problem.Permanent[loadCase];
        double[] variable = problem.Variable[loadCase];
        double multiple = Simd.Dot(permanent, variable) / Simd.Dot(variable, variable);
        double[] rest = multiple > 0 ? Dense.Sum(permanent, -multiple, variable) : permanent;
        return Dense.Largest(rest) > ProportionalRounding * Dense.Largest(permanent);
    }

    private void FindCollapses(int loadCase, SearchProgress progress)
    {
        if (board.IsComplete)
            return;

        using var screen = new CaseScreen(truss, loadCase, work);
        screen.CentreAt(level: 0, tolerance: 0);
        if (screen[0].Examine([], level: 0) is { } intact)
            OfferCollapses(screen.Finish([intact]));
        progress.Advance(1, board.WorstValue);

        for (int size = 1; size <= truss.MaxEvents(loadCase) && !board.IsComplete; size++)
        {
            using var pass = new ScenarioPass(screen, size, progress, work);
            while (!board.IsComplete)
            {
                if (pass.Next(level: 0, worst: null) is not { } hits)
                    break;
                OfferCollapses(hits);
            }
        }
    }

    private void OfferCollapses(Hit[] hits)
    {
        foreach (var hit in hits.Where(hit => hit.State.Status == ResultStatus.Collapsed))
        {
            if (collapses.Add(hit))
                board.Offer(hit);
        }
    }

    private void FindWorst(int loadCase, SearchProgress progress)
    {
        // At a threshold of zero only collapses matter, and a load case that had its own pass has no more of them.
        bool mayCollapse = problem.HasPermanentLoad(loadCase) && !NeedsCollapsePass(loadCase);
        bool CanMatter() => board.Threshold > 0 || (board.Threshold == 0 && mayCollapse);
        bool intactCollapses = collapses.Contains(new Scored([], loadCase, LimitState.Collapsed));
        if (!CanMatter() || intactCollapses)
            return;

        bool IsIgnored(int[] events) => board.Ignores?.Invoke(events, loadCase) == true;
        using var screen = new CaseScreen(truss, loadCase, work)
        {
            Skips = board.Ignores is null ? null : events => IsIgnored(truss.ModelEvents(events)),
            Roughness = board.Roughness,
        };
        var intact = screen.SolveIntact();
        board.Offer(intact);
        progress.Advance(1, board.WorstValue);
        var guesses = new EarlyGuesses(screen, board, hit => !collapses.Contains(hit) && !IsIgnored(hit.Events));
        guesses.StartFrom(intact);
        guesses.FillRanking(intact);
        double highest = problem.HighestFactor(loadCase, CaseScreen.JustAbove(intact.Value));

        for (int size = 1; size <= truss.MaxEvents(loadCase) && CanMatter(); size++)
        {
            using var pass = new ScenarioPass(screen, size, progress, work);
            double recentre = RecentreBeforePass;
            while (CanMatter())
            {
                double level = ScreeningLevel(intact, highest);
                if (truss.IsLarge)
                    screen.CentreBelow(intact.State, level, recentre);
                else
                    screen.CentreAt(intact.Value > 0 ? Math.Min(level, HighestCentre * intact.Value) : level, recentre);
                recentre = RecentreWithinPass;
                if (pass.Next(level, board.Worst?.Value) is not { } hits)
                    break;
                OfferSurvivors(hits, guesses);
            }
        }
    }

    /// <summary>A load factor such that no scenario that carries it matters to the board.</summary>
    private double ScreeningLevel(Hit intact, double highest)
    {
        if (board.Threshold <= 0 || intact.State.Status == ResultStatus.Collapsed)
            return 0;
        if (board.WantsOnlyZeros || highest == 0)
            return VisibleShare * problem.TypicalFactor(intact.LoadCase, intact.Value);

        double level = Math.Min(board.Threshold, highest);
        if (board.Roughness > 0)
            return level;

        // Near a mechanism, the imbalance that a field may have lets a scenario seem to carry more than it does. The
        // modes that are known tell how much, and a scenario must then carry that much more to be cleared.
        double margin = Borderline.ClearingMargin(problem.CheckOf(intact), intact.State, level);
        if (board.Worst is { } worst && worst.LoadCase == intact.LoadCase)
            margin = Math.Max(margin, Borderline.ClearingMargin(problem.CheckOf(worst), worst.State, level));
        return level + margin;
    }

    private void OfferSurvivors(Hit[] hits, EarlyGuesses guesses)
    {
        var worstBefore = board.Worst;
        foreach (var hit in hits.Where(hit => !collapses.Contains(hit)))
            board.Offer(hit);
        if (board.Worst != worstBefore)
            guesses.StartFrom(board.Worst!);
    }

    /// <summary>
    /// An event that damages nothing can join any scenario of fewer than α events, and leaves its value as it is.
    /// </summary>
    private void AddIdleEvents()
    {
        if (truss.IdleEvents.Length == 0 || board.Ignores is not null)
            return;

        int mostListed = Math.Max(board.MaxTies, board.TopCount);
        Hit[] listed = [.. board.Top.Concat(board.Ties()).Distinct()];
        foreach (var hit in listed)
        {
            int spare = problem.CaseEvents[hit.LoadCase] - hit.Events.Length;
            var choices = Combinations.UpTo(truss.IdleEvents.Length, spare);
            foreach (int[] choice in choices.Where(choice => choice.Length > 0).Take(mostListed))
            {
                var idle = choice.Select(k => truss.IdleEvents[k]);
                board.Offer(hit with { Events = [.. hit.Events.Concat(idle).Order()] });
            }
        }
    }
}
