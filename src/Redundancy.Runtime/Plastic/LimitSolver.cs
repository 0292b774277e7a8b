using Redundancy.Execution;
using Redundancy.Plastic.Screening;

namespace Redundancy.Plastic;

/// <summary>
/// Limit analysis of the scenarios of one load case by LP, for one thread. Their static states share their loads, and
/// so a warm start. Each sudden state has loads of its own.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="loadCase">The load case.</param>
/// <param name="work">The clock.</param>
/// <param name="truss">If it is given and large, the interior point method is tried before HiGHS.</param>
internal sealed class LimitSolver(LimitProblem problem, int loadCase, Work work, LiveTruss? truss = null) : IDisposable
{
    private readonly StateSolver staticSolver = new(problem.StaticCheck(loadCase), work, truss);

    public static LimitState SolveOnce(LimitProblem problem, int loadCase, Capacities capacities, Work work)
    {
        using var solver = new LimitSolver(problem, loadCase, work, new LiveTruss(problem, work));
        return solver.Solve(capacities);
    }

    /// <summary>The state that governs the scenario which leaves these capacities.</summary>
    public LimitState Solve(Capacities capacities)
    {
        var slow = SolveStatic(capacities);
        if (slow.Status == ResultStatus.Collapsed || problem.SuddenCheck(loadCase, capacities) is not { } loads)
            return slow;
        using var suddenSolver = new StateSolver(loads, work, truss);
        return LimitState.Worse(slow, suddenSolver.Solve(capacities) with { IsSudden = true });
    }

    public void Dispose() => staticSolver.Dispose();

    private LimitState SolveStatic(Capacities capacities)
    {
        if (problem.RelievedCheck(loadCase, capacities) is not { } loads)
            return staticSolver.Solve(capacities);
        using var solver = new StateSolver(loads, work, truss);
        return solver.Solve(capacities);
    }
}
