using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;

namespace Redundancy.Design.Exact;

/// <summary>A condition that a design falls short of, with the mode that shows it.</summary>
/// <param name="Mode">The condition and its collapse mode.</param>
/// <param name="Shortfall">
/// The share of the wanted load factor that is missing; 1 for a mechanism or a collapse.
/// </param>
internal sealed record Violation(ConditionMode Mode, double Shortfall);

/// <summary>
/// The conditions that are in the LP. They join when a design fails them, and leave, once, when they prove idle.
/// </summary>
internal sealed class ConditionPool(DesignProblem problem)
{
    /// <summary>A load factor beyond that of any design, so that every scenario falls short of it.</summary>
    private const double Unreachable = 1e100;

    /// <summary>A margin so wide that the worst scenarios are listed however well they pass.</summary>
    private const double AnyMargin = 1e6;

    /// <summary>
    /// A search may be as rough as its margin, up to this share. Beyond it, it would rank scenarios badly.
    /// </summary>
    private const double GreatestRoughness = 0.1;

    /// <summary>A condition within this factor of the intact truss's weight is as far from governing.</summary>
    private const double AsLightAsIntact = 1.1;

    /// <summary>A restart pays only if this many conditions leave, and <see cref="LeastIdleShare"/> besides.</summary>
    private const int FewestIdle = 16;

    /// <summary>A share of the pool, since a restart costs more in a larger LP.</summary>
    private const double LeastIdleShare = 0.15;

    private readonly HashSet<Condition> present = [];

    /// <summary>Those that have left once. If one comes back it stays, so the search cannot cycle.</summary>
    private readonly HashSet<Condition> dropped = [];

    private readonly List<Condition> ordered = [];

    public int Count => ordered.Count;

    public Condition[] All => [.. ordered];

    /// <summary>The worst conditions of a design for each demand, whether or not it fails them.</summary>
    public static List<Violation> Worst(DesignProblem problem, double[] values, int most, Work work) =>
        new ConditionPool(problem).Violations(values, Unreachable, AnyMargin, most, work);

    /// <summary>Conditions in which a design collapses, or carries none of the variable load.</summary>
    public static List<Violation> Mechanisms(DesignProblem problem, double[] values, int most, Work work) =>
        new ConditionPool(problem).Violations(values, loadFactor: 0, margin: -1, most, work);

    public void Add(Condition condition)
    {
        if (present.Add(condition))
            ordered.Add(condition);
    }

    /// <summary>Adds the intact truss under each load. These never leave.</summary>
    public void AddIntact()
    {
        for (int loadCase = 0; loadCase < problem.Model.LoadCases.Count; loadCase++)
        {
            foreach (var demand in problem.Demands)
                Add(new Condition([], loadCase, problem.HasVariableLoad(loadCase) ? demand.Level : 0));
            if (problem.HasPermanentLoad(loadCase))
                Add(new Condition([], loadCase, 0));
        }
    }

    /// <summary>
    /// For each scenario that is here with its permanent load alone, adds the load factors that are demanded of it.
    /// False if none was absent.
    /// </summary>
    public bool AddFullLoads()
    {
        int before = Count;
        foreach (var condition in All.Where(each => each.Level == 0 && problem.HasVariableLoad(each.LoadCase)))
        {
            foreach (var demand in problem.Demands.Where(demand => demand.MaxEvents >= condition.Events.Length))
                Add(condition with { Level = demand.Level });
        }

        return Count > before;
    }

    /// <summary>
    /// The worst conditions outside the pool that some areas fail, or pass by less than a margin.
    /// </summary>
    /// <param name="values">The design.</param>
    /// <param name="loadFactor">The wanted load factor, where it is the objective.</param>
    /// <param name="margin">The share by which a condition must pass.</param>
    /// <param name="most">How many to return for each demand.</param>
    /// <param name="work">The threads and the clock.</param>
    public List<Violation> Violations(double[] values, double loadFactor, double margin, int most, Work work)
    {
        var violations = new List<Violation>();
        foreach (var demand in problem.Demands)
        {
            double wanted = Math.Max(0, demand.Level ?? loadFactor);

            // A ceiling of zero finds only collapses. The least one above it finds mechanisms too.
            double ceiling = demand.Level == 0 ? 0 : wanted * (1 + margin) + double.Epsilon;
            var board = new LimitBoard(0, most, ceiling)
            {
                Ignores = (events, loadCase) => present.Contains(new Condition(events, loadCase, demand.Level)),
                Roughness = Math.Clamp(margin, 0, GreatestRoughness),
            };
            WorstCaseSearch.Fill(problem.Analysis(values, demand), board, work.Inner());
            foreach (var hit in board.Top)
            {
                // A collapse is a failure under the permanent load alone.
                var condition = new Condition(hit.Events, hit.LoadCase, hit.Value < 0 ? 0 : demand.Level);
                double shortfall = hit.Value > 0 ? 1 - hit.Value / wanted : 1;
                if (!present.Contains(condition))
                    violations.Add(new Violation(new ConditionMode(condition, hit.State.Mode!), shortfall));
            }
        }

        return violations;
    }

    /// <summary>
    /// On the central path, a condition's weight is inverse to its margin. So one that weighs no more than the intact
    /// truss is as safe, and leaves. None leave unless enough do to be worth a restart, which is what this returns.
    /// </summary>
    public bool DropIdle(IReadOnlyList<ConditionMode> modes, double[] values, double loadFactor)
    {
        double[] areas = problem.Variables.Areas(values);
        var weights = modes
            .DistinctBy(mode => mode.Condition)
            .ToDictionary(mode => mode.Condition, mode => Weight(mode, areas, loadFactor));
        double meanWeight = weights.Values.Sum() / weights.Count;
        bool IsIdle(Condition condition)
        {
            if (!MayLeave(condition))
                return false;
            double intactWeight = weights.GetValueOrDefault(condition with { Events = [] });
            return weights[condition] < Math.Min(AsLightAsIntact * intactWeight, meanWeight);
        }

        HashSet<Condition> idle = [.. weights.Keys.Where(IsIdle)];
        if (idle.Count < FewestIdle + LeastIdleShare * Count)
            return false;
        Drop(idle.Contains);
        return true;
    }

    /// <summary>Drops the idle conditions, but for the intact truss and those that have left before.</summary>
    public void Drop(Func<Condition, bool> isIdle)
    {
        HashSet<Condition> idle = [.. ordered.Where(condition => MayLeave(condition) && isIdle(condition))];
        dropped.UnionWith(idle);
        present.ExceptWith(idle);
        ordered.RemoveAll(idle.Contains);
    }

    private bool MayLeave(Condition condition) => condition.Events.Length > 0 && !dropped.Contains(condition);

    /// <summary>
    /// The work of a condition's load on its mode. In the solver's modes, it is its weight in the optimum.
    /// </summary>
    private double Weight(ConditionMode mode, double[] areas, double loadFactor)
    {
        double[] load = problem.Scenario(mode.Condition).Loading.Total(areas, mode.Condition.Level ?? loadFactor);
        return Math.Abs(Simd.Dot(load, mode.Movement));
    }
}
