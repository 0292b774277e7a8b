namespace Redundancy.Struts;

/// <summary>
/// Tells a search, at little cost, that adding one more event to a scenario changes only that event's own members. That
/// is so for nearly every scenario of a well-braced truss. It is for one thread.
/// </summary>
/// <param name="bracing">The bracing of the design.</param>
/// <param name="events">The model's events.</param>
internal sealed class LengtheningTest(Bracing bracing, IReadOnlyList<DamageEvent> events)
{
    /// <summary>
    /// Rows that are independent by a wider margin than this stay so in whatever order the events come.
    /// </summary>
    private const double ClearlyIndependent = 30 * RowSpan.Dependent;

    private readonly EventFacts?[] facts = new EventFacts?[events.Count];
    private readonly HashSet<int> touchedJoints = [];
    private readonly HashSet<int> weakLines = [];
    private readonly RowSpan lostRows = new();
    private bool isClear;

    /// <summary>Takes the events that have happened.</summary>
    public void StartFrom(IReadOnlyList<DamageEvent> prefix)
    {
        var after = bracing.After(prefix);
        touchedJoints.Clear();
        touchedJoints.UnionWith(prefix.SelectMany(damage => damage.Columns).SelectMany(bracing.JointsAtEndsOf));
        weakLines.Clear();
        weakLines.UnionWith(after.WeakLines);
        lostRows.Clear();
        var lost = bracing.LostColumns(prefix);
        isClear = lost.Count <= RowSpan.MostRows && !after.OpensMechanism && AddsRows(lost);
    }

    /// <summary>False only if the event changes nothing but its own members, and those by its residual alone.</summary>
    public bool MayLengthen(int next)
    {
        var known = facts[next] ??= FactsOf(events[next]);
        if (!isClear || known.WeakensAlone)
            return true;
        foreach (int joint in known.Joints)
        {
            if (touchedJoints.Contains(joint) || weakLines.Contains(bracing.Lines.LineOfJoint(joint)))
                return true;
        }

        int before = lostRows.Count;
        bool independent = before + known.Lost.Count <= RowSpan.MostRows && AddsRows(known.Lost);
        lostRows.Truncate(before);
        return !independent;
    }

    private bool AddsRows(List<int> columns)
    {
        foreach (int column in columns)
        {
            if (!lostRows.TryAdd(bracing.SelfStressRowOf(column), ClearlyIndependent))
                return false;
        }

        return true;
    }

    private EventFacts FactsOf(DamageEvent damage)
    {
        int[] joints = [.. damage.Columns.SelectMany(bracing.JointsAtEndsOf).Distinct()];
        bool weakens = bracing.After([damage]).WeakLines.Intersect(joints.Select(bracing.Lines.LineOfJoint)).Any();
        return new EventFacts(joints, bracing.LostColumns([damage]), weakens);
    }

    /// <param name="Joints">The joints at the ends of the event's members.</param>
    /// <param name="Lost">The columns that it takes out of the kinematics.</param>
    /// <param name="WeakensAlone">Whether, by itself, it leaves a weak joint on a line that it touches.</param>
    private sealed record EventFacts(int[] Joints, List<int> Lost, bool WeakensAlone);
}
