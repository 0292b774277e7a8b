using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>One column of the projector: the least self-stress that changes one member's force.</summary>
/// <param name="Values">Its entries, padded with zeros to <see cref="SelfStressProjector.Length"/>.</param>
/// <param name="Own">Its entry at that member.</param>
/// <param name="Spill">The largest entry at any other member.</param>
/// <param name="Imbalance">The largest nodal force that it leaves unbalanced, as measured.</param>
internal sealed record SelfStressColumn(double[] Values, double Own, double Spill, double Imbalance);

/// <summary>
/// P = I − S Bᵀ(B S² Bᵀ)⁻¹ B S, the orthogonal projector onto self-stress in scaled coordinates. Columns are computed
/// on demand, eight in one pass over the factor, and kept within a fixed budget of memory. Any thread may ask for one.
/// </summary>
internal sealed class SelfStressProjector
{
    public const int Block = 8;
    private const long BudgetBytes = 320L << 20;

    private readonly SparseColumns scaled;
    private readonly NormalFactor factor;
    private readonly Work work;
    private readonly SelfStressColumn?[] columns;
    private readonly double largestScale;
    private long bytes;

    public SelfStressProjector(SparseColumns matrix, NormalFactor factor, double[] scale, Work work)
    {
        (this.factor, this.work, columns, largestScale) = (
            factor,
            work,
            new SelfStressColumn?[scale.Length],
            Dense.Largest(scale)
        );
        Length = (scale.Length + 15) / 16 * 16;
        double[] values = new double[matrix.Value.Length];
        for (int i = 0; i < scale.Length; i++)
        {
            for (int k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
                values[k] = matrix.Value[k] * scale[i];
        }

        scaled = new SparseColumns(
            matrix.RowCount,
            matrix.Start,
            Array.ConvertAll(matrix.Row, row => factor.Pattern.Position[row]),
            values
        );
    }

    /// <summary>The number of members, rounded up to whole tiles of 16.</summary>
    public int Length { get; }

    public SelfStressColumn this[int member] => columns[member] ?? Compute(member);

    private SelfStressColumn Compute(int member)
    {
        work.ThrowIfStopped();
        int first = member / Block * Block,
            count = Math.Min(Block, columns.Length - first),
            members = columns.Length;
        var field = ArrayPool<Pair>.Shared.Rent(members);
        var nodal = ArrayPool<Pair>.Shared.Rent(scaled.RowCount + 1);
        Array.Clear(field, 0, members);
        var entries = MemoryMarshal.Cast<Pair, double>(field.AsSpan());
        for (int lane = 0; lane < count; lane++)
            entries[(first + lane) * Block + lane] = 1;

        // Projecting a second time removes the error of the first solve, where that is more than rounding.
        Pair imbalance = Unbalanced(field, nodal);
        for (int pass = 0; pass < 3; pass++)
        {
            Solve(nodal);
            var squares = Relieve(field, nodal);
            imbalance = Unbalanced(field, nodal);

            // In an orthogonal projector, a column's own entry is its squared length.
            double error = 0;
            for (int lane = 0; lane < count; lane++)
                error = Math.Max(
                    error,
                    Math.Max(
                        Math.Abs(squares[lane] - entries[(first + lane) * Block + lane]),
                        imbalance[lane] / largestScale
                    )
                );
            if (error <= 4e-14)
                break;
        }

        if (Interlocked.Add(ref bytes, 8L * Length * count) > BudgetBytes)
        {
            Array.Clear(columns);
            Interlocked.Exchange(ref bytes, 0);
        }

        SelfStressColumn? wanted = null;
        for (int lane = 0; lane < count; lane++)
        {
            var column = columns[first + lane] = Extract(
                entries,
                lane,
                first + lane,
                imbalance[lane] + 4e-16 * largestScale
            );
            wanted = first + lane == member ? column : wanted;
        }

        ArrayPool<Pair>.Shared.Return(field);
        ArrayPool<Pair>.Shared.Return(nodal);
        return wanted!;
    }

    [MethodImpl(Simd.Hot)]
    private SelfStressColumn Extract(ReadOnlySpan<double> entries, int lane, int member, double imbalance)
    {
        double[] values = GC.AllocateUninitializedArray<double>(Length);
        values.AsSpan(columns.Length).Clear();
        double spill = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            double size = Math.Abs(values[i] = entries[i * Block + lane]);
            if (!(size <= spill) && i != member)
                spill = double.IsNaN(size) ? double.PositiveInfinity : size;
        }

        return new SelfStressColumn(values, values[member], spill, spill < 2 ? imbalance : double.PositiveInfinity);
    }

    /// <summary>nodal = B S field. Returns the largest entry of each lane.</summary>
    [MethodImpl(Simd.Hot)]
    private Pair Unbalanced(Pair[] field, Pair[] nodal)
    {
        int[] start = scaled.Start,
            row = scaled.Row;
        double[] value = scaled.Value;
        Array.Clear(nodal, 0, scaled.RowCount);
        for (int i = 0; i < columns.Length; i++)
        {
            var force = field[i];
            for (int k = start[i]; k < start[i + 1]; k++)
                nodal[row[k]].Subtract(-value[k], force);
        }

        Pair largest = default;
        for (int k = 0; k < scaled.RowCount; k++)
            (largest.Low, largest.High) = (
                Simd.Max(largest.Low, Vector256.Abs(nodal[k].Low)),
                Simd.Max(largest.High, Vector256.Abs(nodal[k].High))
            );
        return largest;
    }

    /// <summary>field −= S Bᵀ nodal. Returns the squared length of each lane.</summary>
    [MethodImpl(Simd.Hot)]
    private Pair Relieve(Pair[] field, Pair[] nodal)
    {
        int[] start = scaled.Start,
            row = scaled.Row;
        double[] value = scaled.Value;
        Pair squares = default;
        for (int i = 0; i < columns.Length; i++)
        {
            var force = field[i];
            for (int k = start[i]; k < start[i + 1]; k++)
                force.Subtract(value[k], nodal[row[k]]);
            field[i] = force;
            (squares.Low, squares.High) = (
                Simd.MultiplyAdd(force.Low, force.Low, squares.Low),
                Simd.MultiplyAdd(force.High, force.High, squares.High)
            );
        }

        return squares;
    }

    [MethodImpl(Simd.Hot)]
    private unsafe void Solve(Pair[] nodal)
    {
        int size = scaled.RowCount;
        int[] start = factor.Pattern.Start;
        fixed (Pair* x = nodal)
        fixed (int* row = factor.Pattern.Row)
        fixed (double* lower = factor.Lower)
        {
            for (int j = 0; j < size; j++)
            {
                var known = x[j];
                if (known.Low == Vector256<double>.Zero && known.High == Vector256<double>.Zero)
                    continue;
                for (int p = start[j], end = start[j + 1]; p < end; p++)
                    x[row[p]].Subtract(lower[p], known);
            }

            for (int j = size - 1; j >= 0; j--)
            {
                Pair even = default,
                    odd = default;
                even.Subtract(-factor.InversePivot[j], x[j]);
                int p = start[j],
                    end = start[j + 1];
                for (; p + 1 < end; p += 2)
                {
                    even.Subtract(lower[p], x[row[p]]);
                    odd.Subtract(lower[p + 1], x[row[p + 1]]);
                }

                if (p < end)
                    even.Subtract(lower[p], x[row[p]]);
                (x[j].Low, x[j].High) = (even.Low + odd.Low, even.High + odd.High);
            }
        }
    }

    /// <summary>One number for each of the eight columns of a block.</summary>
    private struct Pair
    {
        public Vector256<double> Low;
        public Vector256<double> High;

        public readonly double this[int lane] => lane < 4 ? Low[lane] : High[lane - 4];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Subtract(double factor, in Pair other)
        {
            var scale = Vector256.Create(factor);
            Low = Simd.MultiplySubtract(scale, other.Low, Low);
            High = Simd.MultiplySubtract(scale, other.High, High);
        }
    }
}
