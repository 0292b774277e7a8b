using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>The shares of a Newton direction that keep slacks and duals positive, 1 being a full step.</summary>
internal readonly record struct StepLengths(double Primal, double Dual)
{
    /// <summary>The shorter of the two. It is NaN or 0 if the direction is not finite.</summary>
    public double Shorter => Math.Min(Primal, Dual);
}

/// <summary>
/// A primal-dual point for forces q inside a box with B q = p, and the Newton direction that moves it.
/// </summary>
/// <remarks>
/// Column i has two limits, its tension at 2i and its compression at 2i + 1, each with a slack s and a dual z. With a
/// mode u as the multiplier of equilibrium, Newton's method is applied to
/// B q = p, Bᵀu = z⁺ − z⁻ and s·z = target. Eliminating the rest leaves B W Bᵀ Δu = p − B(q + Δq₀), where
/// W = 1/(z⁺/s⁺ + z⁻/s⁻) and Δq₀ = W(Bᵀu − target⁺/s⁺ + target⁻/s⁻). Then Δq = Δq₀ + W BᵀΔu. So a direction is
/// built by <see cref="Aim"/>, then <see cref="Unbalanced"/>, a solve and <see cref="Add"/>, and then
/// <see cref="Complete"/>. Repeating the middle part refines it.
/// </remarks>
internal sealed class InteriorPoint
{
    /// <summary>The start keeps this share of half the box from a limit, as that of a cable must.</summary>
    private const double LeastStartingSlack = 0.05;

    private readonly SparseColumns matrix;
    private readonly Work work;

    /// <summary>Bᵀu.</summary>
    private readonly double[] elongations;

    private readonly double[] forceChange;
    private readonly double[] modeChange;

    /// <summary>Starts in the middle of the box, with s·z = 1.</summary>
    /// <param name="matrix">B.</param>
    /// <param name="factor">Room for the factor of B W Bᵀ.</param>
    /// <param name="box">The limits of each column. One with no width keeps zero force, duals and weight.</param>
    /// <param name="work">The clock.</param>
    public InteriorPoint(SparseColumns matrix, IWeightedFactor factor, Capacities box, Work work)
    {
        this.matrix = matrix;
        this.work = work;
        Factor = factor;
        Forces = new double[box.Count];
        Weights = new double[box.Count];
        elongations = new double[box.Count];
        forceChange = new double[box.Count];
        Slacks = new double[2 * box.Count];
        Duals = new double[2 * box.Count];
        Targets = new double[2 * box.Count];
        SlackChange = new double[2 * box.Count];
        DualChange = new double[2 * box.Count];
        Mode = new double[matrix.RowCount];
        modeChange = new double[matrix.RowCount];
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

    /// <summary>The values of s·z that the next direction aims at.</summary>
    public double[] Targets { get; }

    /// <summary>Δs of the direction that was completed last.</summary>
    public double[] SlackChange { get; }

    /// <summary>Δz of that direction.</summary>
    public double[] DualChange { get; }

    /// <summary>W. Where s·z = 1, it is about the square of each force's distance from its nearer limit.</summary>
    public double[] Weights { get; }

    /// <summary>B W Bᵀ, as of the last call of <see cref="Factorize"/>.</summary>
    public IWeightedFactor Factor { get; }

    /// <summary>The distance between the limits of a column.</summary>
    public double Width(int column) => Slacks[2 * column] + Slacks[2 * column + 1];

    /// <summary>
    /// Moves the start to zero force, where that is well inside the box. A load that grows from zero is then balanced
    /// at every step.
    /// </summary>
    public void StartAtRest()
    {
        for (int column = 0; column < Forces.Length; column++)
        {
            double halfWidth = Slacks[2 * column];
            double farthest = (1 - LeastStartingSlack) * halfWidth;
            double move = Math.Clamp(-Forces[column], -farthest, farthest);
            if (move == 0)
                continue;
            Forces[column] += move;
            Slacks[2 * column] -= move;
            Slacks[2 * column + 1] += move;
            Duals[2 * column] = 1 / Slacks[2 * column];
            Duals[2 * column + 1] = 1 / Slacks[2 * column + 1];
        }
    }

    /// <summary>
    /// Moves the start to another point, whose box may differ. Each force keeps its place between its limits, and each
    /// product s·z its value.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void StartAt(InteriorPoint other)
    {
        other.Mode.CopyTo(Mode, 0);
        for (int column = 0; column < Forces.Length; column++)
        {
            int tension = 2 * column;
            if (Duals[tension] == 0)
                continue;
            double tensionLimit = Forces[column] + Slacks[tension];
            double scale = Width(column) / other.Width(column);
            for (int limit = tension; limit <= tension + 1; limit++)
            {
                Slacks[limit] = scale * other.Slacks[limit];
                Duals[limit] = other.Duals[limit] / scale;
            }

            Forces[column] = tensionLimit - Slacks[tension];
        }
    }

    /// <summary>Updates the weights to the present point. A caller may temper them before it factorizes.</summary>
    [MethodImpl(Simd.Hot)]
    public void Weigh()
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

        matrix.MultiplyTransposed(Mode, elongations);
    }

    /// <param name="pivotTolerance">The share of its diagonal below which a pivot marks a mechanism.</param>
    public void Factorize(double pivotTolerance) => Factor.Factorize(Weights, pivotTolerance, work);

    /// <summary>Starts a direction towards the targets, with Δu = 0 and Δq = Δq₀.</summary>
    [MethodImpl(Simd.Hot)]
    public void Aim()
    {
        double[] targets = Targets;
        double[] slacks = Slacks;
        Array.Clear(modeChange);
        for (int column = 0; column < forceChange.Length; column++)
        {
            double fromTension = targets[2 * column] / slacks[2 * column];
            double fromCompression = targets[2 * column + 1] / slacks[2 * column + 1];
            forceChange[column] = Weights[column] * (elongations[column] - fromTension + fromCompression);
        }
    }

    /// <summary>The part of a load that a full step in the direction so far would not balance.</summary>
    [MethodImpl(Simd.Hot)]
    public double[] Unbalanced(double[] load)
    {
        double[] residual = [.. load];
        for (int column = 0; column < forceChange.Length; column++)
            matrix.AddColumn(column, -Forces[column] - forceChange[column], residual);
        return residual;
    }

    /// <summary>Adds a movement to Δu, and its forces to Δq.</summary>
    [MethodImpl(Simd.Hot)]
    public void Add(double[] movement)
    {
        Simd.AddScaled(modeChange, 1, movement);
        for (int column = 0; column < forceChange.Length; column++)
            forceChange[column] += Weights[column] * matrix.Dot(column, movement);
    }

    /// <summary>Finds Δs and Δz of the direction.</summary>
    /// <param name="shareToBoundary">The most of the way to zero that any slack or dual may go.</param>
    [MethodImpl(Simd.Hot)]
    public StepLengths Complete(double shareToBoundary)
    {
        double[] slacks = Slacks;
        double[] duals = Duals;
        double[] targets = Targets;
        double[] slackChange = SlackChange;
        double[] dualChange = DualChange;
        for (int column = 0; column < forceChange.Length; column++)
        {
            slackChange[2 * column] = -forceChange[column];
            slackChange[2 * column + 1] = forceChange[column];
        }

        // The greatest share of a slack, and of a dual, that a full step would take. Starting them at the share that
        // is allowed caps the lengths at 1.
        double slackTaken = shareToBoundary;
        double dualTaken = shareToBoundary;
        for (int k = 0; k < slacks.Length; k++)
        {
            dualChange[k] = (targets[k] - duals[k] * slackChange[k]) / slacks[k] - duals[k];

            // Few limits set a new greatest share, and the tests spare the others their divisions. NaN passes them.
            if (!(-slackChange[k] <= slackTaken * slacks[k]))
                slackTaken = Math.Max(slackTaken, -slackChange[k] / slacks[k]);
            if (!(-dualChange[k] <= dualTaken * duals[k]) && duals[k] > 0)
                dualTaken = Math.Max(dualTaken, -dualChange[k] / duals[k]);
        }

        return new StepLengths(shareToBoundary / slackTaken, shareToBoundary / dualTaken);
    }

    /// <summary>Moves along the direction that was completed last.</summary>
    [MethodImpl(Simd.Hot)]
    public void Take(StepLengths step)
    {
        Simd.AddScaled(Slacks, step.Primal, SlackChange);
        Simd.AddScaled(Duals, step.Dual, DualChange);
        Simd.AddScaled(Mode, step.Dual, modeChange);
        for (int column = 0; column < forceChange.Length; column++)
            Forces[column] += step.Primal * forceChange[column];
    }
}
