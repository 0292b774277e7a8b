using Redundancy.Execution;
using Redundancy.Solver;

namespace Redundancy.Design.Exact;

/// <summary>
/// Solves a subproblem in one step with HiGHS, which wins while the LP is small, and ends on a vertex. If it is
/// infeasible, the modes come from the LP that minimizes the unbalanced load, and so can prove it.
/// </summary>
internal sealed class HighsDesignSolver(Subproblem subproblem, Work work) : IDesignSolver
{
    /// <summary>The tightest feasibility tolerance that HiGHS accepts.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>Beyond this many forces, HiGHS's interior point method is faster than its simplex method.</summary>
    private const int MostForcesForSimplex = 1500;

    /// <summary>
    /// An unbalanced load of this share of a typical force is far beyond what the tolerance explains.
    /// </summary>
    private const double ClearImbalance = 1e-6;

    private IReadOnlyList<ConditionMode>? modes;

    /// <summary>
    /// Whether no design is known to meet the subproblem. The unbalanced load is then minimized first, since on an
    /// infeasible LP the dual simplex method can wander among nearly singular bases for minutes.
    /// </summary>
    public bool MayBeInfeasible { get; init; }

    public double[] Values { get; private set; } = new double[subproblem.Problem.Variables.Count];

    public double Objective { get; private set; }

    public double Gap { get; private set; } = double.PositiveInfinity;

    public bool Step()
    {
        if (modes is not null)
            return false;
        if (MayBeInfeasible && LeastImbalance() > ClearImbalance)
            return false;

        // Presolve sometimes calls a barely feasible LP infeasible, so a failure is tried again without it.
        var program = new DesignLp(subproblem, allowsImbalance: false, work);
        if ((Solve(program, presolve: true) ?? Solve(program, presolve: false)) is not null)
        {
            Gap = 0;
            return true;
        }

        LeastImbalance();
        return false;
    }

    public IReadOnlyList<ConditionMode> Modes() => modes ?? [];

    public void Dispose() { }

    private double? LeastImbalance() => Solve(new DesignLp(subproblem, allowsImbalance: true, work), presolve: false);

    /// <summary>Keeps what HiGHS ends with. Returns the LP's minimum, or null if it was not found.</summary>
    private double? Solve(DesignLp lp, bool presolve)
    {
        using var highs = new Highs(work);
        highs.Set("primal_feasibility_tolerance", Tolerance);
        highs.Set("dual_feasibility_tolerance", Tolerance);
        highs.Set("presolve", presolve ? "choose" : "off");
        highs.Set("solver", subproblem.ForceCount > MostForcesForSimplex ? "ipm" : "simplex");
        highs.Load(lp.Program);
        var status = highs.Run();

        var solution = highs.GetSolution();
        var problem = subproblem.Problem;
        Values = lp.Values(solution);
        Objective = problem.MaximizesLoad ? lp.LoadFactor(solution) : problem.Variables.Volume(Values);
        modes = lp.Modes(solution);
        return status == SolverStatus.Optimal ? highs.Objective : null;
    }
}
