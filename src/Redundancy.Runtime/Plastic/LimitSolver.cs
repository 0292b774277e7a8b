using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Plastic;

/// <summary>
/// Limit analysis of one load case by LP, for one thread: the permanent load first, then the variable one.
/// </summary>
internal sealed class LimitSolver(LimitProblem problem, int loadCase, Work work) : IDisposable
{
    private readonly double[] permanent = problem.Permanent[loadCase];
    private readonly double[] variable = problem.Variable[loadCase];
    private LimitLp? permanentLp;
    private LimitLp? variableLp;

    public static LimitState SolveOnce(LimitProblem problem, int loadCase, Capacities capacities, Work work)
    {
        using var solver = new LimitSolver(problem, loadCase, work);
        return solver.Solve(capacities);
    }

    public LimitState Solve(Capacities capacities)
    {
        double carriedShare = 1;
        if (Dense.Largest(permanent) > 0)
        {
            permanentLp ??= new LimitLp(LimitCheck.OfLoadAlone(problem.Structure, permanent), work);
            var alone = permanentLp.Maximize(capacities);
            if (alone.Value < LimitCheck.Standing)
                return new LimitState(LimitState.Collapsed, null, alone.Mode);
            carriedShare = alone.Value;
        }

        if (Dense.Largest(variable) == 0)
            return LimitState.Unbounded;
        if (carriedShare < 1)
        {
            // It stands only within rounding, and the LP is feasible only for the load that it does carry.
            double[] carried = Dense.Scaled(permanent, carriedShare);
            using var marginal = new LimitLp(new LimitCheck(problem.Structure, carried, variable), work);
            return marginal.Maximize(capacities);
        }

        variableLp ??= new LimitLp(new LimitCheck(problem.Structure, permanent, variable), work);
        return variableLp.Maximize(capacities);
    }

    public void Dispose()
    {
        permanentLp?.Dispose();
        variableLp?.Dispose();
    }
}
