namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Passes every scenario of one event through the working set, once, as soon as its members have some area. Splitting
/// shows in a few dozen steps whether a scenario governs, which costs less than a search for those that do.
/// </summary>
internal sealed class SingleLosses(DesignProblem problem, WorkingSet workingSet)
{
    /// <summary>The loss of a member below this share of the largest area is left to the final check.</summary>
    private const double LeastAreaShare = 1e-4;

    /// <summary>The working set is filled up to so many forces, which take about 100 MB in the solver.</summary>
    private const double MostForces = 5e6;

    /// <summary>So many may always join, however many govern already.</summary>
    private const double AlwaysAllowedForces = 1e6;

    /// <summary>A batch of this share of the working set moves the optimum far, and is mostly idle.</summary>
    private const double LargeShare = 0.25;

    private readonly HashSet<Condition> tried = [];

    /// <summary>Adds some that are untried. Returns whether those are many, or whether others must wait.</summary>
    /// <param name="values">The design.</param>
    /// <param name="idleOnesLeave">Whether conditions are being dropped yet, which makes room for the next.</param>
    public bool AddSome(double[] values, bool idleOnesLeave)
    {
        var subproblem = workingSet.Subproblem;
        Condition[] untried = [.. WithArea(values, subproblem).Where(condition => !tried.Contains(condition))];
        double room = Math.Max(AlwaysAllowedForces, MostForces - subproblem.ForceCount);
        int batches = (int)Math.Ceiling((subproblem with { Conditions = untried }).ForceCount / room);
        if (batches > 1 && !idleOnesLeave)
            return true;

        // Neighbours in the list are alike, so a batch is spread over all of it.
        for (int k = 0; k < untried.Length; k += batches)
        {
            tried.Add(untried[k]);
            workingSet.Conditions.Add(untried[k]);
        }

        return batches > 1 || untried.Length > LargeShare * workingSet.Conditions.Count;
    }

    private IEnumerable<Condition> WithArea(double[] values, Subproblem subproblem)
    {
        double least = LeastAreaShare * values.Max();
        bool HasArea(int member) => values[problem.Variables.VariableOf[member]] > least;
        bool TakesAnEvent(Condition intact) =>
            problem.Model.LoadCases[intact.LoadCase].Allows(1)
            && problem.Demands.Any(demand => demand.Level == intact.Level && demand.MaxEvents > 0);

        var events = problem.Model.Events.Where(damage => damage.MemberIndices.Any(HasArea));
        var loads = subproblem.Conditions.Where(condition => condition.Events.Length == 0 && TakesAnEvent(condition));
        return loads.SelectMany(intact => events.Select(damage => intact with { Events = [damage.Index] }));
    }
}
