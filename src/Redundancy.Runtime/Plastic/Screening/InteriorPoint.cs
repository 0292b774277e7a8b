using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>A Newton direction, and the shares of it that keep the slacks and the duals positive.</summary>
internal sealed record NewtonStep(
    double[] SlackChange,
    double[] DualChange,
    double[] ModeChange,
    double PrimalLength,
    double DualLength
)
{
    /// <summary>
    /// The shorter of the two lengths, 1 being a full step. It is NaN or 0 if the direction is not finite.
    /// </summary>
    public double Length => Math.Min(PrimalLength, DualLength);
}

/// <summary>
/// A primal-dual point for forces q inside a box with B q = p, and the Newton step that moves it.
/// </summary>
/// <remarks>
/// Column i has two limits, its tension at 2i and its compression at 2i + 1, each with a slack s and a dual z. With a
/// mode u as the multiplier of equilibrium, Newton's method is applied to
/// B q = p, Bᵀu = z⁺ − z⁻ and s·z = target. Eliminating the rest leaves B W Bᵀ Δu = p − B(q + Δq₀), where
/// W = 1/(z⁺/s⁺ + z⁻/s⁻) and Δq₀ = W(Bᵀu − target⁺/s⁺ + target⁻/s⁻). Then Δq = Δq₀ + W BᵀΔu.
/// </remarks>
internal sealed class InteriorPoint
{
    private readonly SparseColumns matrix;
    private readonly Work work;

    /// <summary>Starts in the middle of the box, with s·z = 1.</summary>
    /// <param name="truss">The live truss.</param>
    /// <param name="box">The limits of each live column. One with no width keeps zero force, duals and weight.</param>
    /// <param name="work">The clock.</param>
    public InteriorPoint(LiveTruss truss, Capacities box, Work work)
    {
        matrix = truss.Matrix;
        this.work = work;
        Factor = new NormalFactor(truss.Pattern);
        Forces = new double[box.Count];
        Weights = new double[box.Count];
        Slacks = new double[2 * box.Count];
        Duals = new double[2 * box.Count];
        Mode = new double[matrix.RowCount];
        for (int column = 0; column < box.Count; column++)
        {
            double halfWidth = 0.5 * (box.Tension[column] + box.Compression[column]);
            Forces[column] = 0.5 * (box.Tension[column] - box.Compression[column]);
            Slacks.AsSpan(2 * column, 2).Fill(halfWidth > 0 ? halfWidth : 1);
            Duals.AsSpan(2 * column, 2).Fill(halfWidth > 0 ? 1 / halfWidth : 0);
        }
    }

    public double[] Forces { get; }

    public double[] Slacks { get; }

    public double[] Duals { get; }

    public double[] Mode { get; }

    /// <summary>W. Where s·z = 1, it is about the square of each force's distance from its nearer limit.</summary>
    public double[] Weights { get; }

    /// <summary>B W Bᵀ, as of the last call of <see cref="Factorize"/>.</summary>
    public NormalFactor Factor { get; }

    /// <summary>Updates the weights and their factor to the present point.</summary>
    /// <param name="pivotTolerance">The share of its diagonal below which a pivot marks a mechanism.</param>
    /// <param name="leastWeightShare">Weights are raised to this share of the largest.</param>
    [MethodImpl(Simd.Hot)]
    public void Factorize(double pivotTolerance, double leastWeightShare)
    {
        double[] slacks = Slacks;
        double[] duals = Duals;
        for (int column = 0; column < Weights.Length; column++)
        {
            int tension = 2 * column;
            int compression = tension + 1;
            double curvature = duals[tension] / slacks[tension] + duals[compression] / slacks[compression];
            Weights[column] = duals[tension] > 0 ? 1 / curvature : 0;
        }

        if (leastWeightShare > 0)
        {
            double leastWeight = leastWeightShare * Dense.Largest(Weights);
            for (int column = 0; column < Weights.Length; column++)
                Weights[column] = Math.Max(Weights[column], leastWeight);
        }

        Factor.Factorize(matrix, Weights, pivotTolerance, work.ThrowIfStopped);
    }

    /// <summary>Δu of the step towards balancing a load, with s·z at the targets.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] ModeChange(double[] load, double[] targets)
    {
        double[] residual = [.. load];
        for (int column = 0; column < Forces.Length; column++)
            matrix.AddColumn(column, -Forces[column] - ForceChangeAtFixedMode(column, targets), residual);
        return Factor.Solve(residual);
    }

    /// <summary>The whole step that goes with Δu.</summary>
    /// <param name="modeChange">Δu.</param>
    /// <param name="targets">The targets of s·z for which Δu was found.</param>
    /// <param name="shareToBoundary">The most of the way to zero that any slack or dual may go.</param>
    [MethodImpl(Simd.Hot)]
    public NewtonStep StepWith(double[] modeChange, double[] targets, double shareToBoundary)
    {
        double[] slacks = Slacks;
        double[] duals = Duals;
        double[] slackChange = new double[slacks.Length];
        for (int column = 0; column < Forces.Length; column++)
        {
            double fromMode = Weights[column] * matrix.Dot(column, modeChange);
            double forceChange = ForceChangeAtFixedMode(column, targets) + fromMode;
            slackChange[2 * column] = -forceChange;
            slackChange[2 * column + 1] = forceChange;
        }

        // The greatest share of a slack, and of a dual, that a full step would take. Starting them at the share that
        // is allowed caps the lengths at 1.
        double slackTaken = shareToBoundary;
        double dualTaken = shareToBoundary;
        double[] dualChange = new double[slacks.Length];
        for (int k = 0; k < slacks.Length; k++)
        {
            dualChange[k] = (targets[k] - duals[k] * slackChange[k]) / slacks[k] - duals[k];
            slackTaken = Math.Max(slackTaken, -slackChange[k] / slacks[k]);
            if (duals[k] > 0)
                dualTaken = Math.Max(dualTaken, -dualChange[k] / duals[k]);
        }

        double primalLength = shareToBoundary / slackTaken;
        double dualLength = shareToBoundary / dualTaken;
        return new NewtonStep(slackChange, dualChange, modeChange, primalLength, dualLength);
    }

    [MethodImpl(Simd.Hot)]
    public void Take(NewtonStep step)
    {
        Simd.AddScaled(Slacks, step.PrimalLength, step.SlackChange);
        Simd.AddScaled(Duals, step.DualLength, step.DualChange);
        Simd.AddScaled(Mode, step.DualLength, step.ModeChange);
        for (int column = 0; column < Forces.Length; column++)
            Forces[column] -= step.PrimalLength * step.SlackChange[2 * column];
    }

    /// <summary>Δq₀.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ForceChangeAtFixedMode(int column, double[] targets)
    {
        double fromTension = targets[2 * column] / Slacks[2 * column];
        double fromCompression = targets[2 * column + 1] / Slacks[2 * column + 1];
        return Weights[column] * (matrix.Dot(column, Mode) - fromTension + fromCompression);
    }
}
