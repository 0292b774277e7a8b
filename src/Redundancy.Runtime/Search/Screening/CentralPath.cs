using Redundancy.Execution;
using Redundancy.Limit;
using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Search.Screening;

/// <summary>
/// Primal-dual Newton steps for B q = held + λ·growing with q inside a box. With λ free they approach the limit load;
/// with λ fixed, the analytic centre, which is the field furthest from the capacities. Both serve as guides only, so
/// neither needs to converge.
/// </summary>
internal sealed class CentralPath
{
    /// <summary>The box is this much wider than the capacities, so that it has an inside even for cables and at the limit load.</summary>
    private const double Widening = 0.03;

    private readonly LiveTruss truss;
    private readonly LimitCheck loads;
    private readonly Work work;
    private readonly double[] lower, upper, lowerDual, upperDual, mode;
    private double level;

    public CentralPath(LiveTruss truss, LimitCheck loads, double level, double largestForce, Work work)
    {
        (this.truss, this.loads, this.level, this.work) = (truss, loads, level, work);
        int count = truss.Members.Length;
        (lower, upper, lowerDual, upperDual) = (new double[count], new double[count], new double[count], new double[count]);
        (Forces, Weights, mode, Factor) = (new double[count], new double[count], new double[truss.Matrix.RowCount], new NormalFactor(truss.Pattern));
        for (int i = 0; i < count; i++)
        {
            double tension = Math.Min(truss.Intact.Tension[i], largestForce), compression = Math.Min(truss.Intact.Compression[i], largestForce);
            double margin = Widening * Math.Max(tension, compression);
            (lower[i], upper[i], Forces[i]) = (-compression - margin, tension + margin, 0.5 * (tension - compression));
            lowerDual[i] = upperDual[i] = 2 / (upper[i] - lower[i]);
        }
    }

    public double[] Forces { get; }

    /// <summary>The inverse curvature of the barrier: about the square of each member's distance from its nearer capacity.</summary>
    public double[] Weights { get; }

    /// <summary>B W Bᵀ for <see cref="Weights"/>.</summary>
    public NormalFactor Factor { get; }

    /// <summary>An upper bound on the intact load factor, usually within a few percent; infinite if no mode was found.</summary>
    public double EstimateLimit()
    {
        double best = double.PositiveInfinity, barrier = 1;
        for (int step = 0; step < 40; step++)
        {
            double length = Step(barrier, freeLevel: true);
            best = Math.Min(best, loads.WorkEquation(truss.Problem.Intact, mode).Upper);
            if (best <= 0 || (step > 0 && best <= level * 1.01) || !(length > 1e-6))
                break;
            barrier = Complementarity() * (length > 0.5 ? 0.1 : 0.5);
        }

        return best;
    }

    public void Centre()
    {
        for (int step = 0; step < 25; step++)
        {
            double length = Step(1, freeLevel: false);
            if (!(length > 1e-4) || (length == 1 && IsCentred()))
                break;
        }
    }

    private bool IsCentred() =>
        Enumerable.Range(0, Forces.Length).All(i => Math.Min((upper[i] - Forces[i]) * upperDual[i], (Forces[i] - lower[i]) * lowerDual[i]) > 0.6);

    private double Complementarity()
    {
        double sum = 0;
        for (int i = 0; i < Forces.Length; i++)
            sum += (upper[i] - Forces[i]) * upperDual[i] + (Forces[i] - lower[i]) * lowerDual[i];
        return sum / (2 * Forces.Length);
    }

    /// <summary>One step towards slack × dual = barrier. Returns its length, 1 being a full step.</summary>
    private double Step(double barrier, bool freeLevel)
    {
        var matrix = truss.Matrix;
        double[] q = Forces, move = new double[q.Length], residual = new double[mode.Length];
        for (int i = 0; i < q.Length; i++)
            Weights[i] = 1 / (upperDual[i] / (upper[i] - q[i]) + lowerDual[i] / (q[i] - lower[i]));
        double floor = 1e-9 * LimitCheck.Largest(Weights);
        for (int i = 0; i < q.Length; i++)
        {
            Weights[i] = Math.Max(Weights[i], floor);
            move[i] = Weights[i] * (matrix.Dot(i, mode) - barrier / (upper[i] - q[i]) + barrier / (q[i] - lower[i]));
            matrix.AddColumn(i, -q[i] - move[i], residual);
        }

        Simd.AddScaled(residual, 1, loads.Held);
        Simd.AddScaled(residual, level, loads.Growing);
        Factor.Factorize(matrix, Weights, 1e-13, work.ThrowIfStopped);
        double[] turn = Factor.Solve(residual);
        double rise = 0;
        if (freeLevel)
        {
            // growing·u is held at its first value, which is chosen to match the scale of the starting duals.
            double[] response = Factor.Solve(loads.Growing);
            double flexibility = Simd.Dot(response, loads.Growing), present = Simd.Dot(mode, loads.Growing);
            rise = ((present > 0 ? 0 : Math.Sqrt(flexibility * q.Length)) - Simd.Dot(turn, loads.Growing)) / flexibility;
            Simd.AddScaled(turn, rise, response);
        }

        return Advance(move, turn, rise, barrier);
    }

    private double Advance(double[] move, double[] turn, double rise, double barrier)
    {
        double[] q = Forces, upperMove = new double[q.Length], lowerMove = new double[q.Length];
        double primal = 0, dual = 0;
        for (int i = 0; i < q.Length; i++)
        {
            double above = upper[i] - q[i], below = q[i] - lower[i];
            move[i] += Weights[i] * truss.Matrix.Dot(i, turn);
            upperMove[i] = (barrier + upperDual[i] * move[i]) / above - upperDual[i];
            lowerMove[i] = (barrier - lowerDual[i] * move[i]) / below - lowerDual[i];
            primal = Math.Max(primal, Math.Max(move[i] / above, -move[i] / below));
            dual = Math.Max(dual, Math.Max(-upperMove[i] / upperDual[i], -lowerMove[i] / lowerDual[i]));
        }

        if (!double.IsFinite(primal + dual + rise))
            return 0;
        (primal, dual) = (Math.Min(1, 0.9 / primal), Math.Min(1, 0.9 / dual));
        Simd.AddScaled(q, primal, move);
        Simd.AddScaled(upperDual, dual, upperMove);
        Simd.AddScaled(lowerDual, dual, lowerMove);
        Simd.AddScaled(mode, dual, turn);
        level += primal * rise;
        return Math.Min(primal, dual);
    }
}
