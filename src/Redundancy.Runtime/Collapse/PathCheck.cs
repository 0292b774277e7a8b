using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Collapse;

/// <summary>Checks the states and the mechanism of a path against B itself, without G or any factor.</summary>
internal static class PathCheck
{
    /// <summary>
    /// The share of the largest force or load that may be out of balance at a node. It leaves room for the ties of
    /// <see cref="PathState.Tie"/> among the members that meet there.
    /// </summary>
    private const double Imbalance = 2e-8;

    /// <summary>A member that stretches by less than this share of a mechanism's movement is rigid in it.</summary>
    private const double RigidShare = 1e-7;

    /// <summary>The work equation holds to this share, a tenth of what counts as a tie between scenarios.</summary>
    private const double WorkAgreement = 1e-7;

    /// <summary>Where no load acts yet, it holds to the work of this factor on the load that is to come.</summary>
    private const double NegligibleFactor = 1e-12;

    /// <summary>The true forces, each brought within its limits; null unless they balance the load.</summary>
    /// <param name="state">The state.</param>
    /// <param name="overload">The greatest force over resistance in a passing state, and 1 at rest.</param>
    [MethodImpl(Simd.Hot)]
    public static double[]? BalancedForces(PathState state, double overload)
    {
        var limits = state.Limits;
        double[] forces = new double[state.Forces.Length];
        double[] residual = state.Load();
        double largestLoad = state.GrossSize(load => load.Load);
        var matrix = state.Flexibility.Problem.Matrix;
        for (int column = 0; column < forces.Length; column++)
        {
            double least = overload > 1 ? limits.Lower[column] : limits.Least(column);
            double greatest = overload > 1 ? limits.Upper[column] : limits.Greatest(column);
            double force = state.Forces[column];
            force = force > greatest ? greatest : force;
            force = force < least ? least : force;

            // Adding zero turns the −0 of a lost column into 0.
            forces[column] = force * state.Flexibility.Root[column] + 0.0;
            matrix.AddColumn(column, -forces[column], residual);
        }

        // A passing state only says which member goes next, and a gross overload needs few digits for that.
        double allowed = Imbalance * overload * Math.Max(largestLoad, Dense.LargestSize(forces));
        return Dense.Largest(residual) <= allowed ? forces : null;
    }

    /// <summary>
    /// Proves by the upper-bound theorem that the truss, with what its members now hold, carries no greater load.
    /// </summary>
    /// <param name="state">The load and the limits.</param>
    /// <param name="mode">The mechanism, over the free degrees of freedom.</param>
    /// <param name="growing">The load that was to grow; null if the mechanism formed in a drop.</param>
    /// <exception cref="SolverException">The members can dissipate more than the load does work.</exception>
    public static void Mechanism(PathState state, double[] mode, double[]? growing)
    {
        // A member that counts as rigid does the work of the force that it has.
        double dissipation = InnerWork(state, mode) + Reserve(state, mode, RigidShare);
        double[] load = state.Load();
        double grossWork = 0;
        for (int k = 0; k < load.Length; k++)
            grossWork += Math.Abs(load[k] * mode[k]);
        double growingWork = growing is null ? 0 : Simd.Dot(growing, mode);
        double allowed = WorkAgreement * grossWork + NegligibleFactor * growingWork;
        double netWork = Simd.Dot(load, mode);
        bool isDriven = (growing is null ? netWork : growingWork) > 0;
        if (!(isDriven && dissipation - netWork <= allowed))
            throw new SolverException("The final mechanism failed its work equation.");
    }

    /// <summary>The work that the present forces do in a movement.</summary>
    public static double InnerWork(PathState state, double[] mode) =>
        Simd.Dot(state.Flexibility.Unscaled(state.Forces), state.Flexibility.Problem.Matrix.MultiplyTransposed(mode));

    /// <summary>
    /// How much more work the columns would do at their limits. Those that deform by less than a share of the movement
    /// are left out.
    /// </summary>
    public static double Reserve(PathState state, double[] mode, double share)
    {
        double reserve = 0;
        foreach (var (column, elongation) in Deforming(state.Flexibility, mode, share))
        {
            double limit = elongation > 0 ? state.Limits.Greatest(column) : state.Limits.Least(column);
            reserve += (limit - state.Forces[column]) * state.Flexibility.Root[column] * elongation;
        }

        return reserve;
    }

    /// <summary>The columns that stretch or shorten by more than a share of a mechanism's movement.</summary>
    public static IEnumerable<(int Column, double Elongation)> Deforming(
        Flexibility flexibility,
        double[] mode,
        double share
    )
    {
        double rigid = share * Dense.Largest(mode);
        double[] elongations = flexibility.Problem.Matrix.MultiplyTransposed(mode);
        return elongations.Select((size, column) => (column, size)).Where(each => Math.Abs(each.size) > rigid);
    }
}
