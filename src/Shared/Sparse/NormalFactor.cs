using System.Runtime.CompilerServices;

namespace Redundancy.Sparse;

/// <summary>
/// The numeric phase: B W Bᵀ = L D Lᵀ, for any number of freedoms to a node. A pivot that is negligible beside its
/// node's diagonal marks a mechanism; its degree of freedom is held at zero, so a solve is exact only for loads that do
/// no work on the mechanisms. Solving is thread-safe; factorizing is not.
/// </summary>
/// <remarks>
/// The order of the pivots is fixed. Small real pivots magnify the rounding in the later ones, which can lift the pivot
/// of a mechanism over a tight tolerance. So the number of dropped pivots is an estimate, not a proof of the rank.
/// </remarks>
internal sealed class NormalFactor(EliminationPattern pattern)
{
    /// <summary>The rounding of thousands of updates to a pivot stays below this share of the diagonal.</summary>
    private const double DefaultPivotTolerance = 1e-12;

    /// <summary>A pin in space has three columns of L, so it takes one pass over its rows.</summary>
    private const int ColumnsPerPass = 3;

    private NormalMatrix? normal;

    public EliminationPattern Pattern { get; } = pattern;

    /// <summary>The entries of L, in the order of <see cref="EliminationPattern.Row"/>.</summary>
    public double[] Lower { get; } = new double[pattern.Row.Length];

    /// <summary>1/D by position; zero where the pivot was dropped.</summary>
    public double[] InversePivot { get; } = new double[pattern.Size];

    /// <summary>Factorizes Σ weightᵢ bᵢbᵢᵀ over the columns of B, left-looking and a node at a time.</summary>
    /// <param name="matrix">B.</param>
    /// <param name="weights">W, by column. A column of zero weight needs no link in the pattern.</param>
    /// <param name="pivotTolerance">A pivot must exceed this share of its node's largest diagonal entry.</param>
    /// <param name="checkpoint">Called for each node, so that a caller can stop the work by throwing.</param>
    [MethodImpl(Compile.Optimized)]
    public void Factorize(
        SparseColumns matrix,
        double[] weights,
        double pivotTolerance = DefaultPivotTolerance,
        Action? checkpoint = null
    )
    {
        // The pivots begin as the diagonal of B W Bᵀ, and L as the entries below it.
        double[] pivot = new double[Pattern.Size];
        double[] lower = Lower;
        Array.Clear(lower, 0, lower.Length);
        if (normal?.Matrix != matrix)
            normal = new NormalMatrix(matrix, Pattern);
        normal.AddTo(pivot, lower, weights);

        int[] start = Pattern.Start;
        int[] row = Pattern.Row;
        int[] blockStart = Pattern.BlockStart;
        double[] column = new double[Pattern.Size];
        var pending = new PendingUpdates(Pattern);
        for (int block = 0; block + 1 < blockStart.Length; block++)
        {
            checkpoint?.Invoke();
            int first = blockStart[block];
            int end = blockStart[block + 1];
            double largestDiagonal = 0;
            for (int j = first; j < end; j++)
                largestDiagonal = Math.Max(largestDiagonal, pivot[j]);
            for (int j = first; j < end; j++)
            {
                column[j] = pivot[j];
                for (int p = start[j]; p < start[j + 1]; p++)
                    column[row[p]] = lower[p];

                // column −= Σ Lⱼₖ Dₖ × (column k of L), over the earlier nodes and then this node's earlier columns.
                while (pending.TryTake(j, out int earlier, out int rows))
                {
                    Subtract(column, pivot, blockStart[earlier], blockStart[earlier + 1], rows);
                    pending.Add(earlier, rows - 1);
                }

                if (j > first)
                    Subtract(column, pivot, first, j, start[j] - start[j - 1]);

                pivot[j] = column[j];
                double inverse = pivot[j] > pivotTolerance * largestDiagonal ? 1 / pivot[j] : 0;
                InversePivot[j] = inverse;
                for (int p = start[j]; p < start[j + 1]; p++)
                    lower[p] = column[row[p]] * inverse;
            }

            pending.Add(block, start[end] - start[end - 1]);
        }
    }

    /// <summary>Returns u with B W Bᵀ u = load, both by degree of freedom.</summary>
    [MethodImpl(Compile.Optimized)]
    public double[] Solve(double[] load)
    {
        int[] position = Pattern.Position;
        double[] x = new double[load.Length];
        for (int k = 0; k < x.Length; k++)
            x[position[k]] = load[k];
        SolveByPosition<double, OneLoad>(x);
        double[] movement = new double[load.Length];
        for (int k = 0; k < x.Length; k++)
            movement[k] = x[position[k]];
        return movement;
    }

    /// <summary>Overwrites some loads, one in each lane, with their movements. Both go by position.</summary>
    public void SolveByPosition<TLanes, TArithmetic>(Span<TLanes> x)
        where TLanes : struct
        where TArithmetic : struct, ILaneArithmetic<double, TLanes> =>
        Substitution<double, TLanes, TArithmetic>.Solve(Pattern, Lower, InversePivot, x);

    /// <summary>
    /// Subtracts the updates of the columns from first to end − 1, which belong to one node and so end in the same
    /// rows. Of their last <paramref name="rows"/> rows, the first is the one being eliminated.
    /// </summary>
    [MethodImpl(Compile.Optimized)]
    private void Subtract(double[] column, double[] pivot, int first, int end, int rows)
    {
        int[] start = Pattern.Start;
        int[] row = Pattern.Row;
        double[] lower = Lower;
        for (int k = first; k < end; k += ColumnsPerPass)
        {
            // The rows begin at a, b and c in the columns k, k + 1 and k + 2, whose multipliers are x, y and z.
            int a = start[k + 1] - rows;
            double x = lower[a] * pivot[k];
            if (k + 1 == end)
            {
                for (int p = 0; p < rows; p++)
                    column[row[a + p]] -= x * lower[a + p];
                return;
            }

            int b = start[k + 2] - rows;
            double y = lower[b] * pivot[k + 1];
            if (k + 2 == end)
            {
                for (int p = 0; p < rows; p++)
                    column[row[a + p]] -= x * lower[a + p] + y * lower[b + p];
                return;
            }

            int c = start[k + 3] - rows;
            double z = lower[c] * pivot[k + 2];
            for (int p = 0; p < rows; p++)
                column[row[a + p]] -= x * lower[a + p] + y * lower[b + p] + z * lower[c + p];
        }
    }

    private readonly struct OneLoad : ILaneArithmetic<double, double>
    {
        public bool IsZero(double x) => x == 0;

        public double Add(double x, double y) => x + y;

        public double Multiply(double entry, double x) => entry * x;

        public void SubtractProduct(ref double target, double entry, in double x) => target -= entry * x;
    }

    /// <summary>For each position, a linked list of the finished nodes whose next row of L is that position.</summary>
    private readonly struct PendingUpdates(EliminationPattern pattern)
    {
        // The lists hold a block's number plus one, so that zero ends them.
        private readonly int[] head = new int[pattern.Size];
        private readonly int[] next = new int[pattern.BlockStart.Length];
        private readonly int[] rowsLeft = new int[pattern.BlockStart.Length];

        /// <summary>Lists a node under the first of its last so many rows.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int block, int rows)
        {
            if (rows == 0)
                return;
            int endOfRows = pattern.Start[pattern.BlockStart[block + 1]];
            int position = pattern.Row[endOfRows - rows];
            rowsLeft[block] = rows;
            next[block] = head[position];
            head[position] = block + 1;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryTake(int position, out int block, out int rows)
        {
            block = head[position] - 1;
            rows = 0;
            if (block < 0)
                return false;
            head[position] = next[block];
            rows = rowsLeft[block];
            return true;
        }
    }
}
