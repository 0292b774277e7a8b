using Redundancy.Execution;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>
/// B W Bᵀ = L D Lᵀ by way of W^½ Bᵀ = Q R, rotating one column of B at a time into the Cholesky pattern (George and
/// Heath). It never forms the product, so it resolves angles and stiffness ratios whose squares would be lost in
/// rounding.
/// </summary>
internal static class GivensFactor
{
    /// <param name="factor">Receives L and D.</param>
    /// <param name="matrix">B.</param>
    /// <param name="weights">W.</param>
    /// <param name="held">Positions that are known to be held at zero.</param>
    /// <param name="work">The clock.</param>
    /// <param name="isMechanism">
    /// Asked for each position in turn, with R's diagonal, once the earlier columns of L are final.
    /// </param>
    public static void Factorize(
        NormalFactor factor,
        SparseColumns matrix,
        double[] weights,
        bool[]? held,
        Work work,
        Func<int, double, bool> isMechanism
    )
    {
        var pattern = factor.Pattern;

        // Row j of R has the pattern of column j of L, so R is built in the place of L.
        double[] upper = factor.Lower;
        double[] diagonal = new double[pattern.Size];
        double[] incoming = new double[pattern.Size];
        Array.Clear(upper);

        // Stiffest first, so that the rounding of a stiff row never lands on a soft one.
        var present = Enumerable.Range(0, weights.Length).Where(column => weights[column] > 0);
        foreach (int column in present.OrderByDescending(column => weights[column]))
        {
            work.ThrowIfStopped();
            int first = pattern.Size;
            for (int a = matrix.Start[column]; a < matrix.Start[column + 1]; a++)
            {
                int position = pattern.Position[matrix.Row[a]];
                if (held is not null && held[position])
                    continue;
                incoming[position] = Math.Sqrt(weights[column]) * matrix.Value[a];
                first = Math.Min(first, position);
            }

            RotateIn(pattern, upper, diagonal, incoming, first);
        }

        for (int j = 0; j < pattern.Size; j++)
        {
            work.ThrowIfStopped();
            if (isMechanism(j, diagonal[j]) || diagonal[j] == 0)
            {
                // The rest of a dropped row still stiffens the later positions.
                factor.InversePivot[j] = 0;
                for (int p = pattern.Start[j]; p < pattern.Start[j + 1]; p++)
                {
                    incoming[pattern.Row[p]] = upper[p];
                    upper[p] = 0;
                }

                RotateIn(pattern, upper, diagonal, incoming, Parent(pattern, j));
                continue;
            }

            // Dⱼ = Rⱼⱼ², and Lᵢⱼ = Rⱼᵢ / Rⱼⱼ.
            factor.InversePivot[j] = 1 / (diagonal[j] * diagonal[j]);
            for (int p = pattern.Start[j]; p < pattern.Start[j + 1]; p++)
                upper[p] /= diagonal[j];
        }
    }

    /// <summary>Rotates a row into R along its path up the elimination tree, and leaves it zero.</summary>
    private static void RotateIn(
        EliminationPattern pattern,
        double[] upper,
        double[] diagonal,
        double[] incoming,
        int first
    )
    {
        int[] start = pattern.Start;
        int[] row = pattern.Row;
        for (int j = first; j < diagonal.Length; j = Parent(pattern, j))
        {
            if (incoming[j] == 0)
                continue;

            // The rotation that turns (Rⱼⱼ, incomingⱼ) into (length, 0).
            double length = double.Hypot(diagonal[j], incoming[j]);
            double cos = diagonal[j] / length;
            double sin = incoming[j] / length;
            diagonal[j] = length;
            incoming[j] = 0;
            int end = start[j + 1];
            for (int p = start[j]; p < end; p++)
            {
                double kept = upper[p];
                double passing = incoming[row[p]];
                upper[p] = cos * kept + sin * passing;
                incoming[row[p]] = cos * passing - sin * kept;
            }
        }
    }

    /// <summary>The first row of column j of L, or the size at a root of the elimination tree.</summary>
    private static int Parent(EliminationPattern pattern, int j) =>
        pattern.Start[j] < pattern.Start[j + 1] ? pattern.Row[pattern.Start[j]] : pattern.Size;
}
