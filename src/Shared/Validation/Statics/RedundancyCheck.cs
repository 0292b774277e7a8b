using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Names the smallest sets of at most α events that leave a load without any path, whatever the areas.
/// </summary>
internal static class RedundancyCheck
{
    private const int MostNamed = 10;
    private const int NamedOfMany = 3;

    public static void Run(LoadPaths paths, ProblemList problems)
    {
        var truss = paths.Truss;
        int alpha = truss.Requirements.Aggregate(truss.Damage.MaxEvents, (most, requirement) =>
            Math.Max(most, requirement.MaxEvents ?? 0)
        );
        if (alpha == 0 || Vectors.Norm(paths.Blend) == 0)
            return;

        // What is left of a member is a path, however weak.
        ResolvedEvent[] events =
        [
            .. DamageEvents
                .Resolve(truss, paths.Topology)
                .Where(damage => damage.Residual == 0 && damage.Members.Length > 0),
        ];
        alpha = Math.Min(alpha, events.Length);
        var search = new CutSearch(paths, events, alpha);
        var (cuts, cleared) = Smallest(paths.Budget, alpha, search.AsBars, search);
        int Wanted() => cuts.Count > 0 ? cuts[0].Events.Length - 1 : alpha;
        if (paths.Cable.Contains(true))
        {
            var (slack, clearedWithCables) = Smallest(
                paths.Budget,
                Math.Min(alpha, Wanted() + 1),
                search.WithCables,
                search
            );
            bool better = slack.Count > 0 && (slack[0].Events.Length <= Wanted() || slack.Count > cuts.Count);
            (cuts, cleared) = (better ? slack : cuts, clearedWithCables);
        }

        Report(paths, events, cuts, problems);
        if (cleared < Wanted())
        {
            string known =
                cleared == 0
                    ? ""
                    : FormattableString.Invariant($"every load keeps a path after any {Events(cleared)}, but ");
            problems.Add(
                Rules.CutShort,
                "damage.maxEvents",
                $"The redundancy check was cut short: {known}not every set of {Events(cleared + 1)} was tried; a worst-case analysis gives the full answer"
            );
        }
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
                if (cleared == 2 && search.SurvivesAll())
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

    private static void Report(LoadPaths paths, ResolvedEvent[] events, List<Cut> cuts, ProblemList problems)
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
                $"Losing {set} leaves {motion.Node} free to move along {motion.Direction} under {paths.Truss.LoadCaseAt(cut.Failure.LoadCase)}{motion.Slack}{more}",
                (cut.Events.Length - 1).ToString(CultureInfo.InvariantCulture)
            );
        }
    }

    private static string PathOf(LoadPaths paths, string eventId)
    {
        var truss = paths.Truss;
        var stated = truss
            .ListedEvents()
            .Select(listed => listed.Place)
            .Concat(truss.Zones().Select(zone => zone.Place));
        if (stated.Where(place => place.Id == eventId).Select(place => place.Path).FirstOrDefault() is { } path)
            return path;
        return
            truss.DamagesEachMember()
            && paths.Topology.MemberIndex.TryGetValue(eventId, out int member)
            && !truss.Members[member].Protected
            ? truss.MemberAt(member).Path
            : truss
                .NodeAt(
                    Enumerable
                        .Range(0, truss.Nodes.Count)
                        .First(n => DamageEvents.JointId(truss.Nodes[n].Id) == eventId)
                )
                .Path;
    }

    private static string Events(int count) => count == 1 ? "1 event" : FormattableString.Invariant($"{count} events");
}
