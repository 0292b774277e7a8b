using System.Runtime.CompilerServices;

namespace Redundancy.Sparse;

/// <summary>
/// The numeric phase: B W Bᵀ = L D Lᵀ. A pivot that is negligible beside its node's diagonal marks a mechanism; its
/// degree of freedom is held at zero, so a solve is exact only for loads that do no work on the mechanisms.
/// Solving is thread-safe; factorizing is not.
/// </summary>
internal sealed class NormalFactor(EliminationPattern pattern)
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 has no name for: these loops skip the JIT's slow first tier.
    /// </summary>
    private const MethodImplOptions Optimized = (MethodImplOptions)512;

    private SparseColumns? assembled;
    private int[] entries = [];

    public EliminationPattern Pattern { get; } = pattern;

    /// <summary>The entries of L, in the order of <see cref="EliminationPattern.Row"/>.</summary>
    public double[] Lower { get; } = new double[pattern.Row.Length];

    /// <summary>1/D by position; zero where the pivot was dropped.</summary>
    public double[] InversePivot { get; } = new double[pattern.Size];

    /// <summary>
    /// Factorizes the sum over members of weight × bᵢbᵢᵀ. Members of zero weight need no link in the pattern.
    /// </summary>
    [MethodImpl(Optimized)]
    public void Factorize(
        SparseColumns matrix,
        double[] weights,
        double pivotTolerance = 1e-12,
        Action? checkpoint = null
    )
    {
        double[] pivot = Assemble(matrix, weights),
            lower = Lower,
            column = new double[Pattern.Size];
        int[] start = Pattern.Start,
            row = Pattern.Row,
            blockStart = Pattern.BlockStart;

        // Left-looking, a node at a time: waiting[j] lists, through link, the earlier nodes whose next row is j. The
        // columns of a node end in the same rows, of which it has so many left.
        int[] waiting = new int[Pattern.Size],
            link = new int[blockStart.Length],
            left = new int[blockStart.Length];
        for (int block = 0; block + 1 < blockStart.Length; block++)
        {
            checkpoint?.Invoke();
            int first = blockStart[block],
                end = blockStart[block + 1];
            double reference = 0;
            for (int j = first; j < end; j++)
                reference = Math.Max(reference, pivot[j]);
            for (int j = first; j < end; j++)
            {
                column[j] = pivot[j];
                for (int p = start[j]; p < start[j + 1]; p++)
                    column[row[p]] = lower[p];
                for (int earlier = waiting[j] - 1, following; earlier >= 0; earlier = following)
                {
                    following = link[earlier] - 1;
                    Update(column, pivot, blockStart[earlier], blockStart[earlier + 1], left[earlier]);
                    Enqueue(earlier, left[earlier] - 1);
                }

                if (j > first)
                    Update(column, pivot, first, j, start[j] - start[j - 1]);
                pivot[j] = column[j];
                double inverse = InversePivot[j] = pivot[j] > pivotTolerance * reference ? 1 / pivot[j] : 0;
                for (int p = start[j]; p < start[j + 1]; p++)
                    lower[p] = column[row[p]] * inverse;
            }

            Enqueue(block, start[end] - start[end - 1]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Enqueue(int block, int rows)
        {
            if ((left[block] = rows) == 0)
                return;
            int next = row[start[blockStart[block + 1]] - rows];
            (link[block], waiting[next]) = (waiting[next], block + 1);
        }
    }

    /// <summary>Returns u with B W Bᵀ u = load, both by degree of freedom.</summary>
    [MethodImpl(Optimized)]
    public double[] Solve(double[] load)
    {
        int[] start = Pattern.Start,
            row = Pattern.Row,
            position = Pattern.Position;
        double[] lower = Lower,
            x = new double[load.Length],
            result = new double[load.Length];
        for (int k = 0; k < x.Length; k++)
            x[position[k]] = load[k];
        for (int j = 0; j < x.Length; j++)
        {
            double known = x[j];
            for (int p = start[j], end = known == 0 ? p : start[j + 1]; p < end; p++)
                x[row[p]] -= known * lower[p];
        }

        for (int j = x.Length - 1; j >= 0; j--)
        {
            double sum = x[j] * InversePivot[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++)
                sum -= lower[p] * x[row[p]];
            x[j] = sum;
        }

        for (int k = 0; k < x.Length; k++)
            result[k] = x[position[k]];
        return result;
    }

    /// <summary>
    /// Subtracts the last so many rows of up to three columns, in one pass. The first of those rows is the one being
    /// eliminated.
    /// </summary>
    [MethodImpl(Optimized)]
    private void Update(double[] column, double[] pivot, int first, int end, int count)
    {
        int[] start = Pattern.Start,
            row = Pattern.Row;
        double[] lower = Lower;
        int a = start[first + 1] - count,
            b = start[Math.Min(first + 2, end)] - count,
            c = start[end] - count;
        double x = lower[a] * pivot[first],
            y = end - first > 1 ? lower[b] * pivot[first + 1] : 0;
        if (end - first < 3)
        {
            for (int p = 0; p < count; p++)
                column[row[a + p]] -= x * lower[a + p] + y * lower[b + p];
            return;
        }

        double z = lower[c] * pivot[first + 2];
        for (int p = 0; p < count; p++)
            column[row[a + p]] -= x * lower[a + p] + y * lower[b + p] + z * lower[c + p];
    }

    [MethodImpl(Optimized)]
    private double[] Assemble(SparseColumns matrix, double[] weights)
    {
        double[] diagonal = new double[Pattern.Size];
        Array.Clear(Lower, 0, Lower.Length);

        // Where each product goes is looked up once per matrix. A member has at most six entries, and so fifteen pairs.
        if (assembled != matrix)
            (assembled, entries) = (matrix, new int[15 * weights.Length]);
        for (int i = 0; i < weights.Length; i++)
        {
            for (int a = matrix.Start[i], pair = 15 * i; weights[i] != 0 && a < matrix.Start[i + 1]; a++)
            {
                int first = Pattern.Position[matrix.Row[a]];
                double scaled = weights[i] * matrix.Value[a];
                diagonal[first] += scaled * matrix.Value[a];
                for (int b = a + 1; b < matrix.Start[i + 1]; b++, pair++)
                {
                    if (entries[pair] == 0)
                        entries[pair] =
                            1
                            + Pattern.Entry(
                                Math.Max(first, Pattern.Position[matrix.Row[b]]),
                                Math.Min(first, Pattern.Position[matrix.Row[b]])
                            );
                    Lower[entries[pair] - 1] += scaled * matrix.Value[b];
                }
            }
        }

        return diagonal;
    }
}
