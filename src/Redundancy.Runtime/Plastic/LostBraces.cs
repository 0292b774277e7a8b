using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Struts;

namespace Redundancy.Plastic;

/// <summary>
/// The scenarios that do more than their events do to their own columns, which the MILP cannot express.
/// </summary>
internal static class LostBraces
{
    /// <summary>
    /// Each choice of events that leaves a strut longer than it is intact, or damages one that is long.
    /// </summary>
    public static IEnumerable<int[]> Scenarios(LimitProblem problem, int loadCase, Work work)
    {
        if (problem.Model.Bracing is null)
            yield break;
        foreach (int[] events in Combinations.UpTo(problem.Events.Length, problem.CaseEvents[loadCase]))
        {
            work.ThrowIfStopped();
            var damage = problem.DamageAfter(events);
            var compression = damage.Left.Compression;
            if (
                damage.Columns.Where((column, place) => compression[place] < ByOwnDamage(problem, events, column)).Any()
            )
                yield return events;
        }
    }

    /// <summary>
    /// The problem with each strut at the longest that any scenario makes it. It is on the safe side.
    /// </summary>
    public static LimitProblem AtLongest(LimitProblem problem, int loadCase, Work work)
    {
        var model = problem.Model;
        var longest = new Dictionary<int, Lengthening>();
        foreach (int[] events in Scenarios(problem, loadCase, work))
        {
            foreach (var strut in model.SectionsAfter(events).Struts)
            {
                foreach (int column in problem.Structure.Assembly.AxialColumnsOf(strut.Member.Index))
                {
                    if (!longest.TryGetValue(column, out var known) || strut.Length > known.Length)
                        longest[column] = strut;
                }
            }
        }

        return problem.WithBucklingShares(
            longest.ToDictionary(pair => pair.Key, pair => Math.Pow(pair.Value.Member.Length / pair.Value.Length, 2))
        );
    }

    /// <summary>The compression capacity that the MILP gives a column after some events.</summary>
    private static double ByOwnDamage(LimitProblem problem, int[] events, int column)
    {
        double capacity = problem.Intact.Compression[column];
        foreach (var damage in events.Select(e => problem.Events[e]))
        {
            int place = Array.BinarySearch(damage.Columns, column);
            if (place >= 0)
                capacity = Math.Min(capacity, damage.Left.Compression[place]);
        }

        return capacity;
    }
}
