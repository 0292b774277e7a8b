using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic.Screening;

namespace Redundancy.Plastic;

/// <summary>
/// Limit analysis by LP under given loads, for one thread: the permanent load first, then the variable one.
/// </summary>
/// <param name="loads">The loads.</param>
/// <param name="work">The clock.</param>
/// <param name="truss">If it is given and large, the interior point method is tried before HiGHS.</param>
internal sealed class StateSolver(LimitCheck loads, Work work, LiveTruss? truss = null) : IDisposable
{
    private readonly double[] permanent = loads.FixedLoad;
    private readonly double[] variable = loads.GrowingLoad;
    private LimitLp? permanentLp;
    private LimitLp? variableLp;

    public LimitState Solve(Capacities capacities)
    {
        if (truss is { IsLarge: true } && InteriorStateSolver.Solve(truss, loads, capacities, work) is { } state)
            return state;

        double carriedShare = 1;
        if (Dense.Largest(permanent) > 0)
        {
            permanentLp ??= new LimitLp(LimitCheck.OfLoadAlone(loads.Structure, permanent), work);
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
            using var marginal = new LimitLp(new LimitCheck(loads.Structure, carried, variable), work);
            return marginal.Maximize(capacities);
        }

        variableLp ??= new LimitLp(loads, work);
        return variableLp.Maximize(capacities);
    }

    public void Dispose()
    {
        permanentLp?.Dispose();
        variableLp?.Dispose();
    }
}
