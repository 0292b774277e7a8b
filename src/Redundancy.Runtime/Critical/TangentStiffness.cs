using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Redundancy.Validation;

namespace Redundancy.Critical;

/// <summary>
/// K + λG at any factor λ. By Sylvester's law of inertia it has no negative pivot below the critical factor, and at
/// least one above it. It is for one thread.
/// </summary>
/// <param name="truss">K and G.</param>
/// <param name="idle">The mechanisms that neither resists. A spring on each changes no other eigenvalue.</param>
/// <param name="factor">Scratch space.</param>
/// <param name="work">The clock.</param>
internal sealed class TangentStiffness(StressedTruss truss, Mechanisms idle, NormalFactor factor, Work work)
{
    /// <summary>
    /// The diagonal is raised by this share, some twenty roundings, so that a pivot which rounding alone would make
    /// negative does not count.
    /// </summary>
    private const double PivotRounding = 4e-15;

    private readonly double[] elasticDiagonal = DiagonalOf(truss.Problem.Matrix, truss.Stiffness);
    private readonly double[] geometricDiagonal = DiagonalOf(truss.Problem.Turns, truss.Geometric);
    private readonly double stiffest = Dense.Largest(truss.Stiffness);

    public StressedTruss Truss => truss;

    /// <summary>
    /// Factorizes it, and counts the pivots that are not positive. Each is held at zero from there on, which keeps the
    /// elimination stable.
    /// </summary>
    public int NegativePivots(double level)
    {
        double[] springs = new double[elasticDiagonal.Length];
        for (int freedom = 0; freedom < springs.Length; freedom++)
        {
            double diagonal = elasticDiagonal[freedom] + level * geometricDiagonal[freedom];
            springs[freedom] = idle.Restrained[factor.Pattern.Position[freedom]] ? stiffest : PivotRounding * diagonal;
        }

        double[] weights = [.. truss.Stiffness, .. Dense.Scaled(truss.Geometric, level), .. springs];
        factor.Factorize(truss.Problem.AllColumns, weights, pivotTolerance: 0, work.ThrowIfStopped);
        return factor.InversePivot.AsSpan().Count(0.0);
    }

    public bool IsStableAt(double level) => NegativePivots(level) == 0;

    /// <summary>
    /// Estimates of the lowest modes, the better the nearer they are above the last factor that was tested. That one
    /// must have been stable.
    /// </summary>
    public double[][] LowestModes(int count, int seed)
    {
        double[] start = truss.Push(Vectors.Random(elasticDiagonal.Length, seed));
        double[][] modes = Lanczos.Greatest(truss.Push, factor.Solve, start, count, work);
        Array.ForEach(modes, idle.Remove);
        return modes;
    }

    /// <summary>The diagonal of A |W| Aᵀ.</summary>
    private static double[] DiagonalOf(SparseColumns matrix, double[] weights)
    {
        double[] diagonal = new double[matrix.RowCount];
        for (int column = 0; column < weights.Length; column++)
        {
            for (int entry = matrix.Start[column]; entry < matrix.Start[column + 1]; entry++)
                diagonal[matrix.Row[entry]] += Math.Abs(weights[column]) * matrix.Value[entry] * matrix.Value[entry];
        }

        return diagonal;
    }
}
