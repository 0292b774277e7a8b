using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Sparse;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Numerics;

/// <summary>
/// B W Bᵀ = L D Lᵀ for four sets of weights at once, one in each SIMD lane. A factor is the entries of L followed by
/// 1/D. Rows, loads and movements go by position in the elimination order. The caller owns all that changes, so any
/// number of threads can share one factorizer.
/// </summary>
internal sealed unsafe class LaneFactorizer
{
    /// <summary>With unit weights and entries of B near 1, a smaller pivot is the rounding of zero.</summary>
    private const double MechanismPivot = 1e-10;

    /// <summary>A pivot below this share of its diagonal entry is all rounding, and is raised to it.</summary>
    private const double LeastPivotShare = 1e-15;

    private readonly EliminationPattern pattern;
    private readonly int[] start;

    // For each column of B, the products of two of its entries, and where in the factor each of them goes.
    private readonly int[] productStart;
    private readonly double[] product;
    private readonly int[] target;

    // L by rows: row j lists the earlier columns that update column j, each with its entry in that row.
    private readonly int[] updateStart;
    private readonly (int Column, int Entry)[] updates;

    /// <param name="pattern">The pattern of L.</param>
    /// <param name="matrix">B, with its rows by position.</param>
    public LaneFactorizer(EliminationPattern pattern, SparseColumns matrix)
    {
        this.pattern = pattern;
        start = pattern.Start;
        List<int> targets = [];
        List<double> products = [];
        productStart = new int[matrix.ColumnCount + 1];
        for (int i = 0; i < matrix.ColumnCount; i++)
        {
            for (int a = matrix.Start[i]; a < matrix.Start[i + 1]; a++)
            {
                for (int b = a; b < matrix.Start[i + 1]; b++)
                {
                    targets.Add(a == b ? LowerLength + matrix.Row[a] : pattern.Entry(matrix.Row[a], matrix.Row[b]));
                    products.Add(matrix.Value[a] * matrix.Value[b]);
                }
            }

            productStart[i + 1] = targets.Count;
        }

        target = [.. targets];
        product = [.. products];
        (updateStart, updates) = ByRows(pattern);
    }

    /// <summary>The length of a factor.</summary>
    public int Length => LowerLength + pattern.Size;

    private int LowerLength => pattern.Row.Length;

    /// <summary>
    /// Marks the pivots that belong to mechanisms. They depend only on which weights are zero, so they are found once,
    /// with weights of 0 and 1: the weights of an interior point method spread too far to tell. Even so, small real
    /// pivots can magnify rounding until it hides a mechanism. Solves in that lane are then inaccurate.
    /// </summary>
    /// <param name="present">1 for each column of B that has weight, and 0 for the others.</param>
    /// <param name="factor">Is overwritten.</param>
    /// <param name="mechanisms">Receives a mask by position.</param>
    /// <param name="scratch">Twice the number of degrees of freedom.</param>
    public void FindMechanisms(Span<Lanes> present, Span<Lanes> factor, Span<Lanes> mechanisms, Span<Lanes> scratch)
    {
        Assemble(present, factor);
        Eliminate(factor, mechanisms, findMechanisms: true, spring: 1, scratch);
    }

    /// <summary>Factorizes. The pivot of a mechanism is a spring to the ground, coupled to nothing later.</summary>
    /// <param name="weights">W, by column of B.</param>
    /// <param name="factor">Receives the factor.</param>
    /// <param name="mechanisms">The mask from <see cref="FindMechanisms"/>.</param>
    /// <param name="spring">The stiffness of the springs.</param>
    /// <param name="scratch">Twice the number of degrees of freedom.</param>
    public void Factorize(
        Span<Lanes> weights,
        Span<Lanes> factor,
        Span<Lanes> mechanisms,
        double spring,
        Span<Lanes> scratch
    )
    {
        Assemble(weights, factor);
        Eliminate(factor, mechanisms, findMechanisms: false, spring, scratch);
    }

    /// <summary>Overwrites loads with their movements.</summary>
    public void Solve(ReadOnlySpan<Lanes> factor, Span<Lanes> x) =>
        Substitution<Lanes, Lanes, FourFactors>.Solve(pattern, factor[..LowerLength], factor[LowerLength..], x);

    /// <summary>Transposes the pattern of L by a counting sort.</summary>
    private static (int[] Start, (int Column, int Entry)[] Entries) ByRows(EliminationPattern pattern)
    {
        int[] rowStart = new int[pattern.Size + 1];
        foreach (int row in pattern.Row)
            rowStart[row + 1]++;
        for (int row = 0; row < pattern.Size; row++)
            rowStart[row + 1] += rowStart[row];

        int[] next = [.. rowStart];
        var entries = new (int, int)[pattern.Row.Length];
        for (int column = 0; column < pattern.Size; column++)
        {
            for (int p = pattern.Start[column]; p < pattern.Start[column + 1]; p++)
                entries[next[pattern.Row[p]]++] = (column, p);
        }

        return (rowStart, entries);
    }

    /// <summary>factor = Σ weightᵢ bᵢbᵢᵀ.</summary>
    [MethodImpl(Simd.Hot)]
    private void Assemble(ReadOnlySpan<Lanes> weights, Span<Lanes> factor)
    {
        factor[..Length].Clear();
        for (int i = 0; i < weights.Length; i++)
        {
            var weight = weights[i];
            for (int k = productStart[i]; k < productStart[i + 1]; k++)
                factor[target[k]] += weight * product[k];
        }
    }

    /// <summary>Turns the assembled matrix into its factor, left-looking.</summary>
    [MethodImpl(Simd.Hot)]
    private void Eliminate(
        Span<Lanes> factor,
        Span<Lanes> mechanisms,
        bool findMechanisms,
        double spring,
        Span<Lanes> scratch
    )
    {
        int size = pattern.Size;
        fixed (int* rows = pattern.Row)
        fixed (Lanes* lower = factor)
        fixed (Lanes* column = scratch[..(2 * size)])
        {
            Lanes* diagonal = lower + LowerLength;
            Lanes* pivots = column + size;
            for (int j = 0; j < size; j++)
            {
                for (int p = start[j]; p < start[j + 1]; p++)
                    column[rows[p]] = lower[p];
                column[j] = diagonal[j];
                SubtractEarlierColumns(j, lower, column, pivots, rows);

                if (findMechanisms)
                    mechanisms[j] = Vector256.LessThan(column[j], Vector256.Create(MechanismPivot));
                var stiffness = Simd.Max(column[j], diagonal[j] * LeastPivotShare);
                pivots[j] = Vector256.ConditionalSelect(mechanisms[j], Vector256.Create(spring), stiffness);
                diagonal[j] = Lanes.One / pivots[j];
                var scale = Vector256.AndNot(diagonal[j], mechanisms[j]);
                for (int p = start[j]; p < start[j + 1]; p++)
                    lower[p] = column[rows[p]] * scale;
            }
        }
    }

    /// <summary>column −= Σ Lⱼₖ Dₖ × (column k of L), over the earlier columns k with an entry in row j.</summary>
    [MethodImpl(Simd.Hot)]
    private void SubtractEarlierColumns(int j, Lanes* lower, Lanes* column, Lanes* pivots, int* rows)
    {
        int last = updateStart[j + 1] - 1;
        for (int u = updateStart[j]; u <= last; u++)
        {
            var (k, entry) = updates[u];
            int count = start[k + 1] - entry;
            int* at = rows + entry;
            Lanes* first = lower + entry;
            var firstScale = *first * pivots[k];

            // The rows of column k are among those of its parent in the elimination tree. If that is column k + 1, and
            // it has as many rows from j on, they are the same rows, and one pass serves both columns.
            bool nextIsParent = u < last && rows[start[k]] == k + 1 && updates[u + 1].Column == k + 1;
            if (!nextIsParent || start[k + 2] - updates[u + 1].Entry != count)
            {
                for (nint p = 0; p < count; p++)
                    column[at[p]] = Simd.MultiplySubtract(firstScale, first[p], column[at[p]]);
                continue;
            }

            u++;
            Lanes* second = lower + updates[u].Entry;
            var secondScale = *second * pivots[k + 1];
            for (nint p = 0; p < count; p++)
            {
                var afterFirst = Simd.MultiplySubtract(firstScale, first[p], column[at[p]]);
                column[at[p]] = Simd.MultiplySubtract(secondScale, second[p], afterFirst);
            }
        }
    }

    /// <summary>Each lane has its own factor and its own load.</summary>
    private readonly struct FourFactors : ILaneArithmetic<Lanes, Lanes>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsZero(Lanes x) => x == Lanes.Zero;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes Add(Lanes x, Lanes y) => x + y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes Multiply(Lanes entry, Lanes x) => entry * x;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void SubtractProduct(ref Lanes target, Lanes entry, in Lanes x) =>
            target = Simd.MultiplySubtract(entry, x, target);
    }
}
