namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// One condition's part of an interior point. The movement is by degree of freedom; the rest follows the layout.
/// </summary>
internal sealed record ConditionState(double[] Movement, double[] Forces, double[] Slacks, double[] Duals);

/// <summary>
/// An interior point, kept so that a subproblem with other conditions or variables can start from it. That subproblem
/// must have the same scales, and the same limits on each column.
/// </summary>
internal sealed class SavedPoint
{
    /// <summary>On the central path, the scaled area of a useless member is a small multiple of the gap.</summary>
    private const double SmallAreaPerGap = 3;

    private readonly Dictionary<int, double> areas;
    private readonly Dictionary<Condition, ConditionState> conditions;
    private readonly int?[] places;

    public SavedPoint(Layout layout, double[] unknowns, Dictionary<Condition, ConditionState> conditions)
    {
        this.conditions = conditions;
        areas = layout.Variables.Zip(unknowns).ToDictionary();
        LoadFactor = layout.Subproblem.Problem.MaximizesLoad ? unknowns[^1] : 0;
        LimitStart = layout.LimitStart;
        places = new int?[layout.Subproblem.Problem.Structure.Assembly.ColumnCount];
        for (int place = 0; place < layout.Columns.Length; place++)
            places[layout.Columns[place]] = place;
    }

    public required Dictionary<(int Variable, double Sign), (double Slack, double Dual)> AreaLimits { get; init; }

    /// <summary>The mean of slack × dual.</summary>
    public required double Barrier { get; init; }

    public required double Gap { get; init; }

    /// <summary>The first limit of each place in a condition's state.</summary>
    public int[] LimitStart { get; }

    /// <summary>About the scaled area that a member of little use has at this point.</summary>
    public double SmallArea => SmallAreaPerGap * Gap;

    /// <summary>The scaled load factor, where that is an unknown.</summary>
    public double LoadFactor { get; }

    /// <summary>The scaled area of a variable, or null if the subproblem did not have it.</summary>
    public double? Area(int variable) => areas.TryGetValue(variable, out double area) ? area : null;

    /// <summary>The place of a column of B in a condition's state, or null if the subproblem did not have it.</summary>
    public int? PlaceOf(int column) => places[column];

    public ConditionState StateOf(Condition saved) => conditions[saved];

    /// <summary>The condition itself if it was saved, or else the same load on the intact truss, if that was.</summary>
    public Condition? Nearest(Condition condition)
    {
        if (conditions.ContainsKey(condition))
            return condition;
        var intact = condition with { Events = [] };
        return conditions.ContainsKey(intact) ? intact : null;
    }
}
