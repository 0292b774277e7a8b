namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// One condition's part of an interior point. The movement is by degree of freedom; the rest follows the layout.
/// </summary>
internal sealed record ConditionState(double[] Movement, double[] Forces, double[] Slacks, double[] Duals);

/// <summary>An interior point, kept so that a subproblem with other conditions or members can start from it.</summary>
internal sealed class SavedPoint
{
    private readonly double[] unknowns;
    private readonly Dictionary<int, double> areas;
    private readonly Dictionary<Condition, ConditionState> conditions;

    public SavedPoint(
        Layout layout,
        double[] unknowns,
        Dictionary<Condition, ConditionState> conditions,
        Dictionary<(int Variable, double Sign), (double Slack, double Dual)> areaLimits,
        double barrier,
        double gap
    )
    {
        (this.unknowns, this.conditions, AreaLimits, Barrier, Gap, LimitStart) = (
            unknowns,
            conditions,
            areaLimits,
            barrier,
            gap,
            layout.LimitStart
        );
        areas = layout.Variables.Zip(unknowns).ToDictionary();
        SmallArea = 3 * gap;
        Places = new int[layout.Subproblem.Problem.Model.Members.Count];
        Array.Fill(Places, -1);
        for (int i = 0; i < layout.Members.Length; i++)
            Places[layout.Members[i]] = i;
    }

    public Dictionary<(int Variable, double Sign), (double Slack, double Dual)> AreaLimits { get; }

    /// <summary>The mean of slack × dual.</summary>
    public double Barrier { get; }

    public double Gap { get; }

    /// <summary>The place of each of the model's members in a condition's state, or −1.</summary>
    public int[] Places { get; }

    public int[] LimitStart { get; }

    /// <summary>About the scaled area that a member of little use has at this point.</summary>
    public double SmallArea { get; }

    public double LoadFactor => unknowns[^1];

    public double? Area(int variable) => areas.TryGetValue(variable, out double area) ? area : null;

    /// <summary>The condition itself if it was saved, or else the same load on the intact truss.</summary>
    public (Condition Condition, ConditionState State)? Nearest(Condition condition) =>
        conditions.TryGetValue(condition, out var state) ? (condition, state)
        : condition.Events.Length > 0 ? Nearest(condition with { Events = [] })
        : null;
}
