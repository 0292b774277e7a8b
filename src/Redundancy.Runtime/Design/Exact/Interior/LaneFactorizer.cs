using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// B W Bᵀ = L D Lᵀ for four conditions at once, one in each SIMD lane; they share the sparsity and differ in W. A
/// factor is the entries of L followed by 1/D.
/// </summary>
internal sealed unsafe class LaneFactorizer
{
    private readonly Layout layout;
    private readonly int[] start,
        row,
        productStart,
        target,
        updateStart;
    private readonly double[] product;
    private readonly (int Column, int Entry)[] updates;

    public LaneFactorizer(Layout layout)
    {
        (this.layout, start, row) = (layout, layout.Pattern.Start, layout.Pattern.Row);
        var (targets, products) = (new List<int>(), new List<double>());
        productStart = new int[layout.Members.Length + 1];
        for (int i = 0; i < layout.Members.Length; i++)
        {
            for (int a = layout.EntryStart[i]; a < layout.EntryStart[i + 1]; a++)
            {
                for (int b = a; b < layout.EntryStart[i + 1]; b++)
                {
                    int first = layout.EntryRow[a],
                        second = layout.EntryRow[b];
                    targets.Add(
                        a == b
                            ? row.Length + first
                            : layout.Pattern.Entry(Math.Max(first, second), Math.Min(first, second))
                    );
                    products.Add(layout.Direction[a] * layout.Direction[b]);
                }
            }

            productStart[i + 1] = targets.Count;
        }

        (target, product) = ([.. targets], [.. products]);

        // The entries of L by rows: the earlier columns that update column j.
        (updateStart, updates) = (new int[layout.Size + 2], new (int, int)[row.Length]);
        Array.ForEach(row, j => updateStart[j + 2]++);
        for (int j = 2; j < updateStart.Length; j++)
            updateStart[j] += updateStart[j - 1];
        for (int k = 0; k < layout.Size; k++)
        {
            for (int p = start[k]; p < start[k + 1]; p++)
                updates[updateStart[row[p] + 1]++] = (k, p);
        }
    }

    public int Length => row.Length + layout.Size;

    /// <summary>
    /// Factorizes. Which pivots belong to mechanisms does not depend on W, so that is found once, with equal weights,
    /// and kept in a mask: later weights spread too far to tell. Such a pivot gets a soft spring in place of a
    /// stiffness.
    /// </summary>
    /// <param name="weights">W for each member.</param>
    /// <param name="factor">Receives the factor.</param>
    /// <param name="loose">The mask, by degree of freedom.</param>
    /// <param name="spring">The stiffness of the springs; 0 to find the mask.</param>
    /// <param name="scratch">Twice the number of degrees of freedom.</param>
    [MethodImpl(Simd.Hot)]
    public void Factorize(Lanes* weights, Lanes* factor, Lanes* loose, double spring, Lanes* scratch)
    {
        new Span<Lanes>(factor, Length).Clear();
        for (int i = 0; i < layout.Members.Length; i++)
        {
            for (int k = productStart[i]; k < productStart[i + 1]; k++)
                factor[target[k]] += weights[i] * product[k];
        }

        Lanes* diagonal = factor + row.Length,
            column = scratch,
            pivots = scratch + layout.Size;
        fixed (int* rows = row)
        {
            for (int j = 0; j < layout.Size; j++)
            {
                for (int p = start[j]; p < start[j + 1]; p++)
                    column[rows[p]] = factor[p];
                column[j] = diagonal[j];
                Update(j, factor, column, pivots, rows);
                if (spring == 0)
                    loose[j] = Vector256.LessThan(column[j], Vector256.Create(1e-10));
                pivots[j] = Vector256.ConditionalSelect(
                    loose[j],
                    Vector256.Create(spring > 0 ? spring : 1),
                    Simd.Max(column[j], diagonal[j] * 1e-15)
                );
                diagonal[j] = Lanes.One / pivots[j];
                var scale = Vector256.AndNot(diagonal[j], loose[j]);
                for (int p = start[j]; p < start[j + 1]; p++)
                    factor[p] = column[rows[p]] * scale;
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    public void Solve(Lanes* factor, Lanes* x)
    {
        fixed (int* rows = row)
        {
            for (int j = 0; j < layout.Size; j++)
            {
                var known = x[j];
                for (int p = start[j], end = start[j + 1]; p < end; p++)
                    x[rows[p]] = Simd.MultiplySubtract(factor[p], known, x[rows[p]]);
            }

            for (int j = layout.Size - 1; j >= 0; j--)
            {
                Lanes even = x[j] * factor[row.Length + j],
                    odd = default;
                int p = start[j + 1] - 1,
                    first = start[j];
                for (; p > first; p -= 2)
                    (even, odd) = (
                        Simd.MultiplySubtract(factor[p], x[rows[p]], even),
                        Simd.MultiplySubtract(factor[p - 1], x[rows[p - 1]], odd)
                    );
                x[j] = (p == first ? Simd.MultiplySubtract(factor[p], x[rows[p]], even) : even) + odd;
            }
        }
    }

    /// <summary>
    /// Subtracts the earlier columns from column j. Neighbouring columns with the same rows from j on go in pairs.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void Update(int j, Lanes* factor, Lanes* column, Lanes* pivots, int* rows)
    {
        for (int u = updateStart[j], last = updateStart[j + 1] - 1; u <= last; u++)
        {
            var (k, entry) = updates[u];
            int count = start[k + 1] - entry;
            Lanes* first = factor + entry;
            int* at = rows + entry;
            var scale = *first * pivots[k];
            if (
                u < last
                && rows[start[k]] == k + 1
                && updates[u + 1].Column == k + 1
                && start[k + 2] - updates[u + 1].Entry == count
            )
            {
                Lanes* second = factor + updates[++u].Entry;
                var other = *second * pivots[k + 1];
                for (nint p = 0; p < count; p++)
                    column[at[p]] = Simd.MultiplySubtract(
                        other,
                        second[p],
                        Simd.MultiplySubtract(scale, first[p], column[at[p]])
                    );
                continue;
            }

            for (nint p = 0; p < count; p++)
                column[at[p]] = Simd.MultiplySubtract(scale, first[p], column[at[p]]);
        }
    }
}
