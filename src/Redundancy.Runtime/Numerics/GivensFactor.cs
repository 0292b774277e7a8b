using Redundancy.Execution;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>
/// B W Bᵀ = L D Lᵀ by way of W^½ Bᵀ = Q R, rotating one member at a time into the Cholesky pattern (George and Heath).
/// It never forms the product, so it resolves angles and stiffness ratios whose squares would be lost in rounding.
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
        double[] upper = factor.Lower,
            diagonal = new double[pattern.Size],
            incoming = new double[pattern.Size];
        Array.Clear(upper);

        // Stiffest first, so that the rounding of a stiff row never lands on a soft one.
        foreach (
            int i in Enumerable.Range(0, weights.Length).Where(i => weights[i] > 0).OrderByDescending(i => weights[i])
        )
        {
            work.ThrowIfStopped();
            int first = pattern.Size;
            for (int a = matrix.Start[i]; a < matrix.Start[i + 1]; a++)
            {
                int position = pattern.Position[matrix.Row[a]];
                if (held?[position] != true)
                    (incoming[position], first) = (Math.Sqrt(weights[i]) * matrix.Value[a], Math.Min(first, position));
            }

            RotateIn(pattern, upper, diagonal, incoming, first);
        }

        for (int j = 0; j < pattern.Size; j++)
        {
            work.ThrowIfStopped();
            bool dropped = isMechanism(j, diagonal[j]) || diagonal[j] == 0;
            factor.InversePivot[j] = dropped ? 0 : 1 / (diagonal[j] * diagonal[j]);
            for (int p = pattern.Start[j]; p < pattern.Start[j + 1]; p++)
                (incoming[pattern.Row[p]], upper[p]) = dropped ? (upper[p], 0) : (0.0, upper[p] / diagonal[j]);

            // The rest of a dropped row still stiffens the later positions.
            if (dropped)
                RotateIn(pattern, upper, diagonal, incoming, Parent(pattern, j));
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
        int[] start = pattern.Start,
            row = pattern.Row;
        for (int j = first; j < diagonal.Length; j = Parent(pattern, j))
        {
            if (incoming[j] == 0)
                continue;
            double length = double.Hypot(diagonal[j], incoming[j]),
                cos = diagonal[j] / length,
                sin = incoming[j] / length;
            (diagonal[j], incoming[j]) = (length, 0);
            for (int p = start[j], end = start[j + 1]; p < end; p++)
            {
                double kept = upper[p],
                    passing = incoming[row[p]];
                upper[p] = cos * kept + sin * passing;
                incoming[row[p]] = cos * passing - sin * kept;
            }
        }
    }

    private static int Parent(EliminationPattern pattern, int j) =>
        pattern.Start[j] < pattern.Start[j + 1] ? pattern.Row[pattern.Start[j]] : pattern.Size;
}
