using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// A force field of the intact truss that keeps well inside the capacities, and the coordinates ξ around it:
/// q = Forces + (λ − Level)·Growth + Scale·ξ. That field is balanced whenever ξ is a combination of the columns of
/// <see cref="SelfStress"/>.
/// </summary>
internal sealed class Centre
{
    private readonly NormalFactor factor;
    private readonly double[] weights;
    private readonly double imbalance,
        growthImbalance;

    public Centre(LiveTruss truss, LimitCheck loads, double level, Work work)
    {
        (Truss, Loads, Level) = (truss, loads, level);
        double[] load = [.. loads.Held];
        Simd.AddScaled(load, level, loads.Growing);
        var path = new CentralPath(truss, load, ForceCeiling(truss, load, work), work);
        path.Centre();
        (factor, weights) = (path.Factor, path.Weights);
        Scale = Array.ConvertAll(weights, Math.Sqrt);
        (Forces, Growth) = (path.Forces, new double[weights.Length]);
        (imbalance, growthImbalance) = (Balance(Forces, load), Balance(Growth, loads.Growing));
        SelfStress = new SelfStressProjector(truss.Matrix, factor, Scale, work);
    }

    public LiveTruss Truss { get; }

    public LimitCheck Loads { get; }

    public double Level { get; }

    public double[] Forces { get; }

    public double[] Growth { get; }

    /// <summary>√W, about the distance of each force from its nearer capacity.</summary>
    public double[] Scale { get; }

    public SelfStressProjector SelfStress { get; }

    /// <summary>The imbalance that self-stresses may add at a load factor, after that of the centre itself.</summary>
    public double Allowance(double level) =>
        0.5 * Loads.Imbalance(level, 0) - imbalance - Math.Abs(level - Level) * growthImbalance;

    /// <summary>The movement whose elongations are nearest to the given ones.</summary>
    public double[] Movement(double[] elongations)
    {
        double[] mode = new double[Truss.Matrix.RowCount];
        for (int pass = 0; pass < 2; pass++)
        {
            double[] load = new double[mode.Length];
            for (int i = 0; i < weights.Length; i++)
                Truss.Matrix.AddColumn(i, weights[i] * (elongations[i] - Truss.Matrix.Dot(i, mode)), load);
            Simd.AddScaled(mode, 1, factor.Solve(load));
        }

        return mode;
    }

    /// <summary>
    /// A force that no member should need: a multiple of the largest in an elastic solution. Capacity beyond it is
    /// ignored when centring, or else strong idle members would carry self-stress whose rounding swamps the load.
    /// </summary>
    private static double ForceCeiling(LiveTruss truss, double[] load, Work work)
    {
        var factor = new NormalFactor(truss.Pattern);
        double[] stiffness = truss.Intact.Tension;
        factor.Factorize(truss.Matrix, stiffness, 1e-13, work.ThrowIfStopped);
        double[] movement = factor.Solve(load);
        double largest = Dense.Largest([.. stiffness.Select((k, i) => k * truss.Matrix.Dot(i, movement))]);
        return largest > 0 ? 20 * largest : double.PositiveInfinity;
    }

    /// <summary>Corrects the forces to balance the load, and returns the imbalance that remains.</summary>
    private double Balance(double[] forces, double[] load)
    {
        for (int pass = 0; ; pass++)
        {
            double[] residual = [.. load];
            Simd.AddScaled(residual, -1, Truss.Matrix.Multiply(forces));
            if (pass == 3)
                return Dense.Largest(residual) + 4e-16 * Dense.Largest(forces);
            double[] movement = factor.Solve(residual);
            for (int i = 0; i < forces.Length; i++)
                forces[i] += weights[i] * Truss.Matrix.Dot(i, movement);
        }
    }
}
