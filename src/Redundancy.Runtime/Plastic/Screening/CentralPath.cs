using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Primal-dual Newton steps to the analytic centre of B q = load with q inside a box: the field furthest from the
/// capacities. It serves as a guide only, so it need not converge.
/// </summary>
internal sealed class CentralPath
{
    /// <summary>
    /// The box is this much wider than the capacities, so that it has an inside even for cables and at the limit load.
    /// </summary>
    private const double Widening = 0.03;

    private readonly LiveTruss truss;
    private readonly Work work;
    private readonly double[] load,
        lower,
        upper,
        lowerDual,
        upperDual,
        mode;

    public CentralPath(LiveTruss truss, double[] load, double largestForce, Work work)
    {
        (this.truss, this.load, this.work) = (truss, load, work);
        int count = truss.Columns.Length;
        (lower, upper, lowerDual, upperDual) = (
            new double[count],
            new double[count],
            new double[count],
            new double[count]
        );
        (Forces, Weights, mode, Factor) = (
            new double[count],
            new double[count],
            new double[truss.Matrix.RowCount],
            new NormalFactor(truss.Pattern)
        );
        for (int i = 0; i < count; i++)
        {
            double tension = Math.Min(truss.Intact.Tension[i], largestForce),
                compression = Math.Min(truss.Intact.Compression[i], largestForce);
            double margin = Widening * Math.Max(tension, compression);
            (lower[i], upper[i], Forces[i]) = (-compression - margin, tension + margin, 0.5 * (tension - compression));
            lowerDual[i] = upperDual[i] = 2 / (upper[i] - lower[i]);
        }
    }

    public double[] Forces { get; }

    /// <summary>
    /// The inverse curvature of the barrier: about the square of each member's distance from its nearer capacity.
    /// </summary>
    public double[] Weights { get; }

    /// <summary>B W Bᵀ for <see cref="Weights"/>.</summary>
    public NormalFactor Factor { get; }

    public void Centre()
    {
        for (int step = 0; step < 25; step++)
        {
            double length = Step();
            if (!(length > 1e-4) || (length == 1 && IsCentred()))
                break;
        }
    }

    private bool IsCentred() =>
        Enumerable
            .Range(0, Forces.Length)
            .All(i => Math.Min((upper[i] - Forces[i]) * upperDual[i], (Forces[i] - lower[i]) * lowerDual[i]) > 0.6);

    /// <summary>One step towards slack × dual = 1. Returns its length, 1 being a full step.</summary>
    private double Step()
    {
        var matrix = truss.Matrix;
        double[] q = Forces,
            move = new double[q.Length],
            residual = [.. load];
        for (int i = 0; i < q.Length; i++)
            Weights[i] = 1 / (upperDual[i] / (upper[i] - q[i]) + lowerDual[i] / (q[i] - lower[i]));
        double floor = 1e-9 * Dense.Largest(Weights);
        for (int i = 0; i < q.Length; i++)
        {
            Weights[i] = Math.Max(Weights[i], floor);
            move[i] = Weights[i] * (matrix.Dot(i, mode) - 1 / (upper[i] - q[i]) + 1 / (q[i] - lower[i]));
            matrix.AddColumn(i, -q[i] - move[i], residual);
        }

        Factor.Factorize(matrix, Weights, 1e-13, work.ThrowIfStopped);
        return Advance(move, Factor.Solve(residual));
    }

    private double Advance(double[] move, double[] turn)
    {
        double[] q = Forces,
            upperMove = new double[q.Length],
            lowerMove = new double[q.Length];
        double primal = 0,
            dual = 0;
        for (int i = 0; i < q.Length; i++)
        {
            double above = upper[i] - q[i],
                below = q[i] - lower[i];
            move[i] += Weights[i] * truss.Matrix.Dot(i, turn);
            upperMove[i] = (1 + upperDual[i] * move[i]) / above - upperDual[i];
            lowerMove[i] = (1 - lowerDual[i] * move[i]) / below - lowerDual[i];
            primal = Math.Max(primal, Math.Max(move[i] / above, -move[i] / below));
            dual = Math.Max(dual, Math.Max(-upperMove[i] / upperDual[i], -lowerMove[i] / lowerDual[i]));
        }

        if (!double.IsFinite(primal + dual))
            return 0;
        (primal, dual) = (Math.Min(1, 0.9 / primal), Math.Min(1, 0.9 / dual));
        Simd.AddScaled(q, primal, move);
        Simd.AddScaled(upperDual, dual, upperMove);
        Simd.AddScaled(lowerDual, dual, lowerMove);
        Simd.AddScaled(mode, dual, turn);
        return Math.Min(primal, dual);
    }
}
