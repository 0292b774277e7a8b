using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Names the smallest sets of at most α events that leave a load without any path, whatever the areas.
/// </summary>
internal static class RedundancyCheck
{
    /// <summary>More cuts than this are a flood, and the search stops at one more.</summary>
    private const int MostNamed = 10;

    /// <summary>Enough of a flood to show its pattern.</summary>
    private const int NamedOfMany = 3;

    /// <summary>
    /// Sets of more events than this are so many that it pays to try first whether the truss survives all at once.
    /// </summary>
    private const int LargestCheapSet = 2;

    public static void Run(LoadPaths paths, ProblemList problems)
    {
        var truss = paths.Truss;
        int greatest = truss.GreatestAlpha();
        if (greatest == 0)
            return;

        // What is left of a member is a path, however weak.
        var all = DamageEvents.Resolve(truss, paths.Topology);
        ResolvedEvent[] events = [.. all.Where(damage => damage.Residual == 0 && damage.Members.Length > 0)];
        var bypasses = new RigidBypasses(paths, events);
        Loss LossOf(ResolvedEvent damage) => new(damage.Id, paths.Assembly.ColumnsOf(damage.Members));

        // Each α that some load case has is tried on the cases that allow it, from the least up.
        var alphas = truss.LoadCases.Select(loadCase => Math.Min(Math.Min(greatest, events.Length), loadCase.Cap()));
        foreach (int alpha in alphas.Where(alpha => alpha > 0).Distinct().OrderBy(alpha => alpha))
        {
            paths.KeepLoadCasesAllowing(alpha);
            if (Vectors.Norm(paths.Blend) == 0)
                return;
            Loss[] losses = [.. events.Where((_, e) => !bypasses.IsHarmless(e, alpha)).Select(LossOf)];
            if (!Clears(paths, losses, Math.Min(alpha, losses.Length), problems))
                return;
        }
    }

    /// <summary>Returns whether the loads are proved to keep a path after any α events.</summary>
    private static bool Clears(LoadPaths paths, Loss[] events, int alpha, ProblemList problems)
    {
        var search = new CutSearch(paths, events, alpha);
        var (cuts, cleared) = Smallest(paths.Budget, alpha, search.AsBars, search);

        // The size up to which the check must be complete: one below the smallest cut, or else α.
        int Wanted() => cuts.Count > 0 ? cuts[0].Events.Length - 1 : alpha;
        if (paths.Cable.Contains(true))
        {
            int largest = Math.Min(alpha, Wanted() + 1);
            var (slack, clearedWithCables) = Smallest(paths.Budget, largest, search.WithCables, search);
            bool better = slack.Count > 0 && (slack[0].Events.Length <= Wanted() || slack.Count > cuts.Count);
            if (better)
                cuts = slack;
            cleared = clearedWithCables;
        }

        Report(paths, events, cuts, problems);
        if (cleared < Wanted())
        {
            string known = cleared == 0 ? "" : $"every load keeps a path after any {Events(cleared)}, but ";
            problems.Add(
                Rules.CutShort,
                "damage.maxEvents",
                $"The redundancy check was cut short: {known}not every set of {Events(cleared + 1)} was tried; "
                    + $"a worst-case analysis gives the full answer"
            );
        }

        return cuts.Count == 0 && cleared >= alpha;
    }

    /// <summary>
    /// Tries one size after another. Returns the first cuts found, and the greatest size that is proved to have none.
    /// </summary>
    private static (List<Cut> Cuts, int Cleared) Smallest(
        Budget budget,
        int largest,
        Func<int, IEnumerable<Cut>> ofSize,
        CutSearch search
    )
    {
        var cuts = new List<Cut>();
        int cleared = 0;
        budget.StartPhase();
        try
        {
            for (; cleared < largest; cleared++)
            {
                if (cleared == 1)
                    budget.EndSingleEvents();
                if (cleared == LargestCheapSet && search.SurvivesAll())
                    return (cuts, largest);
                foreach (var cut in ofSize(cleared + 1).Take(MostNamed + 1))
                    cuts.Add(cut);
                if (cuts.Count > 0)
                    break;
            }
        }
        catch (BudgetSpentException)
        {
            // What was found and proved so far stands.
        }

        return (cuts, cleared);
    }

    private static void Report(LoadPaths paths, Loss[] events, List<Cut> cuts, ProblemList problems)
    {
        var named = cuts.OrderBy(cut => cut.Events[0])
            .ThenBy(cut => cut.Events.Last())
            .Take(cuts.Count > MostNamed ? NamedOfMany : MostNamed)
            .ToList();
        foreach (var cut in named)
        {
            var motion = new Motion(paths, cut.Failure.Mechanism.Mode, cut.Failure.Load, cut.Lost);
            string set = Names.List(cut.Events.Select(e => events[e].Id), most: cut.Events.Length);
            string more =
                named.Count < cuts.Count && ReferenceEquals(cut, named.Last())
                    ? FormattableString.Invariant($" (and at least {cuts.Count - named.Count} more like this)")
                    : "";
            problems.Add(
                Rules.NoLoadPath,
                PathOf(paths, events[cut.Events[0]].Id),
                $"Losing {set} leaves {motion.Node} free to {motion.Movement} "
                    + $"under {paths.Truss.LoadCaseAt(cut.Failure.LoadCase)}{motion.Slack}{more}",
                (cut.Events.Length - 1).ToString(CultureInfo.InvariantCulture)
            );
        }
    }

    private static string PathOf(LoadPaths paths, string eventId)
    {
        var truss = paths.Truss;
        if (truss.EventsAndZones().FirstOrDefault(place => place.Id == eventId) is { } stated)
            return stated.Path;
        if (truss.DamagesEachMember() && paths.Topology.MemberIndex.TryGetValue(eventId, out int member))
        {
            if (!truss.Members[member].Protected)
                return truss.MemberAt(member).Path;
        }

        int joint = Enumerable
            .Range(0, truss.Nodes.Count)
            .First(n => DamageEvents.JointId(truss.Nodes[n].Id) == eventId);
        return truss.NodeAt(joint).Path;
    }

    private static string Events(int count) => count == 1 ? "1 event" : FormattableString.Invariant($"{count} events");
}
