using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Limit analysis of one scenario by Mehrotra's interior point method. Its two dozen factorizations cost the same
/// however many members yield, which makes it the quicker way on optimized designs, where nearly all do.
/// </summary>
internal sealed class InteriorLimit
{
    private readonly LiveTruss truss;
    private readonly LimitCheck loads;
    private readonly Capacities capacities;
    private readonly Work work;
    private readonly NormalFactor factor;

    // Each member has two limits, its tension at 2i and its compression at 2i + 1. A lost member's duals stay zero.
    private readonly double[] slack,
        dual,
        forces,
        weights;
    private double[] response = [];

    /// <param name="truss">The live truss.</param>
    /// <param name="loads">The loads; the growing one must not be zero.</param>
    /// <param name="capacities">The scenario's capacities, for all of the model's members.</param>
    /// <param name="work">The clock.</param>
    public InteriorLimit(LiveTruss truss, LimitCheck loads, Capacities capacities, Work work)
    {
        (this.truss, this.loads, this.capacities, this.work, factor) = (
            truss,
            loads,
            capacities,
            work,
            new NormalFactor(truss.Pattern)
        );
        int count = truss.Columns.Length;
        (slack, dual, forces, weights, Mode) = (
            new double[2 * count],
            new double[2 * count],
            new double[count],
            new double[count],
            new double[truss.Matrix.RowCount]
        );
        for (int i = 0; i < count; i++)
        {
            double tension = capacities.Tension[truss.Columns[i]],
                compression = capacities.Compression[truss.Columns[i]];
            forces[i] = 0.5 * (tension - compression);
            slack[2 * i] = slack[2 * i + 1] = tension > 0 ? 0.5 * (tension + compression) : 1;
            dual[2 * i] = dual[2 * i + 1] = tension > 0 ? 1 / slack[2 * i] : 0;
        }
    }

    /// <summary>The load factor of <see cref="Forces"/>, which they may not yet balance.</summary>
    public double Level { get; private set; }

    public double[] Mode { get; }

    /// <summary>The bound that <see cref="Mode"/> proves.</summary>
    public double Upper { get; private set; } = double.PositiveInfinity;

    public double[] Forces => truss.Expand(forces);

    /// <summary>
    /// Steps until the bracket is within a relative tolerance, the level passes the given one, or progress ends.
    /// </summary>
    public void Run(double tolerance, double enough = double.PositiveInfinity)
    {
        for (int step = 0; step < 45 && Upper > 0 && Step(); step++)
        {
            Upper = loads.WorkEquation(capacities, Mode).Upper;
            if (Math.Abs(Upper - Level) <= tolerance * Level || (Level >= enough && Carries(enough)))
                break;
        }
    }

    public bool Carries(double level) => Level >= level && loads.Carries(capacities, Level, Forces);

    [MethodImpl(Simd.Hot)]
    private bool Step()
    {
        for (int i = 0; i < weights.Length; i++)
            weights[i] = dual[2 * i] > 0 ? 1 / (dual[2 * i] / slack[2 * i] + dual[2 * i + 1] / slack[2 * i + 1]) : 0;
        factor.Factorize(truss.Matrix, weights, 1e-15, work.ThrowIfStopped);
        response = factor.Solve(loads.Growing);

        var predictor = Direction(new double[slack.Length]);
        double now = Simd.Dot(slack, dual),
            predicted = 0;
        for (int k = 0; k < slack.Length; k++)
            predicted +=
                (slack[k] + predictor.PrimalStep * predictor.Slack[k])
                * (dual[k] + predictor.DualStep * predictor.Dual[k]);
        double barrier = Math.Max(1e-3, Math.Pow(predicted / now, 3)) * now / slack.Length;
        double[] targets = new double[slack.Length];
        for (int k = 0; k < slack.Length; k++)
            targets[k] = dual[k] > 0 ? barrier - predictor.Slack[k] * predictor.Dual[k] : 0;

        var move = Direction(targets);
        if (!(Math.Min(move.PrimalStep, move.DualStep) > 1e-5) || !double.IsFinite(move.Rise))
            return false;
        Simd.AddScaled(slack, move.PrimalStep, move.Slack);
        Simd.AddScaled(dual, move.DualStep, move.Dual);
        Simd.AddScaled(Mode, move.DualStep, move.Turn);
        for (int i = 0; i < forces.Length; i++)
            forces[i] -= move.PrimalStep * move.Slack[2 * i];
        Level += move.PrimalStep * move.Rise;
        return true;
    }

    /// <summary>The Newton direction towards slack × dual = target.</summary>
    [MethodImpl(Simd.Hot)]
    private Move Direction(double[] targets)
    {
        var matrix = truss.Matrix;
        double[] change = new double[forces.Length],
            residual = [.. loads.Held];
        Simd.AddScaled(residual, Level, loads.Growing);
        for (int i = 0; i < forces.Length; i++)
        {
            change[i] =
                weights[i]
                * (matrix.Dot(i, Mode) - targets[2 * i] / slack[2 * i] + targets[2 * i + 1] / slack[2 * i + 1]);
            matrix.AddColumn(i, -forces[i] - change[i], residual);
        }

        // growing·u is held at its first value, which is chosen to match the scale of the starting duals.
        double[] turn = factor.Solve(residual);
        double flexibility = Simd.Dot(response, loads.Growing),
            missing = Simd.Dot(Mode, loads.Growing) > 0 ? 0 : Math.Sqrt(flexibility * forces.Length);
        double rise = (missing - Simd.Dot(turn, loads.Growing)) / flexibility,
            primal = 0.995,
            dualRate = 0.995;
        Simd.AddScaled(turn, rise, response);

        double[] slackMove = new double[slack.Length],
            dualMove = new double[slack.Length];
        for (int k = 0; k < slack.Length; k++)
        {
            slackMove[k] = k % 2 == 0 ? -change[k / 2] - weights[k / 2] * matrix.Dot(k / 2, turn) : -slackMove[k - 1];
            dualMove[k] = (targets[k] - dual[k] * slackMove[k]) / slack[k] - dual[k];
            (primal, dualRate) = (
                Math.Max(primal, -slackMove[k] / slack[k]),
                dual[k] > 0 ? Math.Max(dualRate, -dualMove[k] / dual[k]) : dualRate
            );
        }

        return new Move(slackMove, dualMove, turn, rise, 0.995 / primal, 0.995 / dualRate);
    }

    private sealed record Move(
        double[] Slack,
        double[] Dual,
        double[] Turn,
        double Rise,
        double PrimalStep,
        double DualStep
    );
}
