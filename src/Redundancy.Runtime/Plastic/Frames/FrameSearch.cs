using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Statics;

namespace Redundancy.Plastic.Frames;

/// <summary>
/// The worst case of a frame, by any method. The method searches a safe fibre model, whose values are never above the
/// true ones. So a scenario that it clears is cleared, and only those that it lists need their true values. If some of
/// these are higher, it searches again for all that lie below the new threshold.
/// </summary>
/// <param name="problem">A problem of a frame.</param>
/// <param name="work">The clock.</param>
/// <param name="method">The method.</param>
internal sealed class FrameSearch(LimitProblem problem, Work work, SearchMethod method)
{
    /// <summary>A second search lists so many new scenarios at most, and each later one twice as many.</summary>
    private const int FirstBatch = 64;

    private readonly SortedDictionary<Scored, Refined> known = new(Scored.ListOrder);

    /// <summary>The problem on the fibre model of the latest search.</summary>
    private LimitProblem safe = problem;

    /// <summary>
    /// Adds to the cuts of a safe fibre model those with which it gives some scenarios their true values.
    /// </summary>
    public static TrussModel Sharpened(TrussModel fibres, IEnumerable<Refined> scenarios)
    {
        var cuts = new Dictionary<int, SpanCuts>(fibres.FibreLayout!.Cuts);
        var added = scenarios.SelectMany(each => each.Cuts).ToLookup(cut => cut.Member, cut => cut.Place);
        foreach (var places in added)
            cuts[places.Key] = cuts.GetValueOrDefault(places.Key, SpanCuts.Halves).With(places);
        return added.Count == 0 ? fibres : fibres.WithLayout(fibres.FibreLayout with { Cuts = cuts });
    }

    /// <summary>The problem on a safe fibre model that fails at a level only if the frame does.</summary>
    public static LimitProblem SharpAt(LimitProblem safe, double level, Work work)
    {
        while (true)
        {
            var below = new LimitBoard(maxTies: 0, top: FirstBatch, ceiling: level);
            WorstCaseSearch.FillUnrefined(safe, below, work, SearchMethod.Auto);
            List<Refined> falseAlarms = [];
            foreach (var refined in below.Top.Select(hit => SpanRefinement.Of(safe, hit, work)))
            {
                if (refined.Hit.Value < level)
                    return safe;
                falseAlarms.Add(refined);
            }

            var sharper = Sharpened(safe.Model, falseAlarms);
            if (sharper.Structure.Matrix.ColumnCount == safe.Matrix.ColumnCount)
                return safe;
            safe = safe.On(sharper);
        }
    }

    /// <exception cref="OperationCanceledException">It was stopped; the board holds the true values so far.</exception>
    public void Fill(LimitBoard board)
    {
        // One tie more than is listed shows that the list was cut.
        var first = new LimitBoard(board.MaxTies == 0 ? 0 : board.MaxTies + 1, board.TopCount, board.Ceiling)
        {
            Ignores = board.Ignores,
        };
        var start = safe;
        try
        {
            if (!SearchOnce(first) && known.Count < safe.ScenarioCount)
                SearchBelowThreshold(board, first.SkipsCollapsePass);
            if (board.WantsIntact && BoardOfKnown(board).Worst is { State.Status: ResultStatus.Solved } worst)
            {
                if (first.IntactUnder(worst.LoadCase) is { } intact)
                    Refine(start, intact);
            }
        }
        finally
        {
            OfferKnown(board);
        }
    }

    /// <summary>Returns whether every scenario that it lists has its true value already.</summary>
    private bool SearchOnce(LimitBoard board)
    {
        try
        {
            WorstCaseSearch.FillUnrefined(safe, board, work, method);
        }
        catch (OperationCanceledException)
        {
            // What is true as it stands is still worth reporting. The first that is not throws again.
            board.Settle();
            RefineListed(board);
            throw;
        }

        return RefineListed(board);
    }

    private bool RefineListed(LimitBoard board)
    {
        Hit[] listed = board.Worst is { } worst ? [worst, .. board.Ties(), .. board.Top] : [];
        Hit[] refined = Array.ConvertAll(listed, hit => Refine(safe, hit));
        return listed.Zip(refined).All(pair => SpanRefinement.IsSame(pair.First.Value, pair.Second.Value));
    }

    private void SearchBelowThreshold(LimitBoard wanted, bool skipsCollapsePass)
    {
        for (int batch = FirstBatch; ; batch *= 2)
        {
            var sofar = BoardOfKnown(wanted);
            if (sofar.IsComplete)
                return;

            // Where one beam governs every scenario, its margin would otherwise bring them all below the threshold.
            Hit[] governing = sofar.Worst is { } worst ? [worst, .. sofar.Top] : [];
            var sharper = Sharpened(
                safe.Model,
                governing.Length > 0 ? governing.Select(hit => known[hit]) : known.Values
            );
            safe = sharper == safe.Model ? safe : safe.On(sharper);

            var below = new LimitBoard(maxTies: 0, top: known.Count + batch, sofar.Threshold)
            {
                Ignores = wanted.Ignores,
                SkipsCollapsePass = skipsCollapsePass,
            };
            WorstCaseSearch.FillUnrefined(safe, below, work, method);
            double threshold = sofar.Threshold;
            foreach (var hit in below.Top.Where(hit => !known.ContainsKey(hit)))
            {
                if (hit.Value >= threshold)
                    return;
                Refine(safe, hit);
                threshold = BoardOfKnown(wanted).Threshold;
            }

            if (below.Top.Count < below.TopCount)
                return;
        }
    }

    private Hit Refine(LimitProblem on, Hit hit)
    {
        if (!known.TryGetValue(hit, out var refined))
            known[hit] = refined = SpanRefinement.Of(on, hit, work);
        return refined.Hit;
    }

    private LimitBoard BoardOfKnown(LimitBoard like)
    {
        var board = new LimitBoard(like.MaxTies, like.TopCount, like.Ceiling) { Ignores = like.Ignores };
        OfferKnown(board);
        return board;
    }

    /// <summary>
    /// The worst come first, so that no tie is passed over, and those that tie in the order of a search.
    /// </summary>
    private void OfferKnown(LimitBoard board)
    {
        Hit[] hits = [.. known.Values.Select(each => each.Hit)];
        double tieLimit = hits.Length == 0 ? 0 : board.Sense.TieLimit(hits.Min(hit => hit.Value));
        foreach (var hit in hits.OrderBy(hit => hit.Value >= tieLimit))
            board.Offer(hit);
    }
}
