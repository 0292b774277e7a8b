using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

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
    private readonly HashSet<Condition> present = [],
        dropped = [];
    private readonly List<Condition> ordered = [];

    public int Count => ordered.Count;

    public Condition[] All => [.. ordered];

    public bool Add(Condition condition)
    {
        if (!present.Add(condition))
            return false;
        ordered.Add(condition);
        return true;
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
            double wanted = Math.Max(0, demand.Level ?? loadFactor),
                ceiling = demand.Level == 0 ? 0 : wanted * (1 + margin) + double.Epsilon;
            var board = new LimitBoard(0, most, ceiling)
            {
                Ignores = (events, loadCase) => present.Contains(new Condition(events, loadCase, demand.Level)),
                Roughness = Math.Clamp(margin, 0, 0.1),
            };
            WorstCaseSearch.Fill(problem.Analysis(values, demand), board, work.Inner());
            violations.AddRange(
                board.Top.Select(hit => new Violation(
                    new ConditionMode(
                        new Condition(hit.Events, hit.LoadCase, hit.Value < 0 ? 0 : demand.Level),
                        hit.State.Mode!
                    ),
                    hit.Value > 0 ? 1 - hit.Value / wanted : 1
                ))
            );
        }

        return violations.FindAll(violation => !present.Contains(violation.Mode.Condition));
    }

    /// <summary>
    /// The work of a condition's load on its mode. In the solver's modes, that is its weight in the optimum.
    /// </summary>
    public double Weight(ConditionMode mode, double[] values, double loadFactor)
    {
        var loading = problem.Scenario(mode.Condition).Loading;
        double[] load = loading.Total(problem.Variables.Areas(values), mode.Condition.Level ?? loadFactor);
        return Math.Abs(Simd.Dot(load, mode.Movement));
    }

    /// <summary>
    /// On the central path, a condition's weight is inverse to its margin. One that weighs no more than the intact
    /// truss has as much room, and leaves. Returns whether enough of them do to be worth a new solver.
    /// </summary>
    public bool DropIdle(IReadOnlyList<ConditionMode> modes, double[] values, double loadFactor)
    {
        var weights = modes
            .DistinctBy(mode => mode.Condition)
            .ToDictionary(mode => mode.Condition, mode => Weight(mode, values, loadFactor));
        double total = weights.Values.Sum();
        HashSet<Condition> idle =
        [
            .. weights.Keys.Where(condition =>
                condition.Events.Length > 0
                && !dropped.Contains(condition)
                && weights[condition]
                    < Math.Min(1.1 * weights.GetValueOrDefault(condition with { Events = [] }), total / weights.Count)
            ),
        ];
        if (idle.Count < 16 + 0.15 * Count)
            return false;
        dropped.UnionWith(idle);
        present.ExceptWith(idle);
        ordered.RemoveAll(idle.Contains);
        return true;
    }
}
