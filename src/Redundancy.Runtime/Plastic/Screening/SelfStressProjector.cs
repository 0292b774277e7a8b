using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening;

/// <summary>One column of the projector: the least self-stress that changes the force of one column of B.</summary>
/// <param name="Values">Its entries, padded with zeros to <see cref="SelfStressProjector.Length"/>.</param>
/// <param name="Own">Its entry at that column of B.</param>
/// <param name="Spill">The largest of its other entries.</param>
/// <param name="Imbalance">The largest nodal force that it leaves unbalanced, as measured.</param>
internal sealed record SelfStressColumn(double[] Values, double Own, double Spill, double Imbalance);

/// <summary>
/// P = I − S Bᵀ(B S² Bᵀ)⁻¹ B S, the orthogonal projector onto self-stress in scaled coordinates. Columns are computed
/// on demand, eight in one pass over the factor, and kept within a budget of memory. Any thread may ask for one.
/// </summary>
internal sealed class SelfStressProjector
{
    /// <summary>The columns that are computed together.</summary>
    public const int Block = EightLanes.Count;

    /// <summary>Columns are padded to a multiple of this, so that vector loops over them have no remainder.</summary>
    private const int Tile = 16;

    /// <summary>Enough for every column of a truss of 6,000 members. Beyond it, columns are computed again.</summary>
    private const long WantedBytes = 320L << 20;

    /// <summary>Each pass removes the error of the one before. If three do not, the factor is too poor.</summary>
    private const int MostPasses = 3;

    /// <summary>The rounding of the sums that measure the error. Another pass cannot get below it.</summary>
    private const double Converged = 4e-14;

    /// <summary>The measured imbalance may itself be wrong by two units of rounding of the largest force.</summary>
    private const double ImbalanceRounding = 4e-16;

    /// <summary>No entry of an orthogonal projector exceeds 1, so a column with one of this size is spoilt.</summary>
    private const double ImpossibleEntry = 2;

    /// <summary>B S, with its rows by position in the factor.</summary>
    private readonly SparseColumns scaled;

    private readonly IWeightedFactor factor;
    private readonly Work work;
    private readonly SelfStressColumn?[] columns;
    private readonly double largestScale;
    private readonly long budgetBytes = Memory.ForCache(WantedBytes);
    private long bytes;

    /// <param name="matrix">B.</param>
    /// <param name="factor">The factor of B S² Bᵀ.</param>
    /// <param name="scale">S, by column.</param>
    /// <param name="work">The clock.</param>
    public SelfStressProjector(SparseColumns matrix, IWeightedFactor factor, double[] scale, Work work)
    {
        this.factor = factor;
        this.work = work;
        columns = new SelfStressColumn?[scale.Length];
        largestScale = Dense.Largest(scale);
        Length = (scale.Length + Tile - 1) / Tile * Tile;
        scaled = matrix.Scaled(scale).ByPosition(factor);
    }

    /// <summary>The number of columns of B, rounded up to whole tiles of 16.</summary>
    public int Length { get; }

    /// <summary>B S, with its rows by position in the factor.</summary>
    public SparseColumns Scaled => scaled;

    public SelfStressColumn this[int column] => columns[column] ?? ComputeBlockOf(column);

    private static Span<double> Entries(Span<EightLanes> field) => MemoryMarshal.Cast<EightLanes, double>(field);

    private SelfStressColumn ComputeBlockOf(int column)
    {
        work.ThrowIfStopped();
        int first = column / Block * Block;
        int count = Math.Min(Block, columns.Length - first);
        double[] buffer = ArrayPool<double>.Shared.Rent(EightLanes.BufferLength(columns.Length));
        var field = EightLanes.AlignedIn(buffer, columns.Length);
        var imbalance = ProjectUnitForces(first, count, field);
        var block = new SelfStressColumn[count];
        for (int lane = 0; lane < count; lane++)
            block[lane] = Extract(field, lane, first + lane, imbalance[lane] + ImbalanceRounding * largestScale);
        ArrayPool<double>.Shared.Return(buffer);

        if (Interlocked.Add(ref bytes, (long)sizeof(double) * Length * count) > budgetBytes)
        {
            Array.Clear(columns);
            Interlocked.Exchange(ref bytes, 0);
        }

        // Another thread may clear the store at any time, so the result is not read back from it.
        for (int lane = 0; lane < count; lane++)
            columns[first + lane] = block[lane];
        return block[column - first];
    }

    /// <summary>Fills a field with some columns of P, one in each lane. Returns the imbalance of each.</summary>
    private EightLanes ProjectUnitForces(int first, int count, Span<EightLanes> field)
    {
        field.Clear();
        for (int lane = 0; lane < count; lane++)
            Entries(field)[(first + lane) * Block + lane] = 1;

        double[] buffer = ArrayPool<double>.Shared.Rent(EightLanes.BufferLength(scaled.RowCount));
        var nodal = EightLanes.AlignedIn(buffer, scaled.RowCount);
        var imbalance = FindImbalance(field, nodal);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            factor.SolveByPosition(nodal);
            var squaredLength = SubtractElasticForces(field, nodal);
            imbalance = FindImbalance(field, nodal);

            // In an orthogonal projector, a column's own entry is its squared length.
            double error = 0;
            for (int lane = 0; lane < count; lane++)
            {
                error = Math.Max(error, Math.Abs(squaredLength[lane] - field[first + lane][lane]));
                error = Math.Max(error, imbalance[lane] / largestScale);
            }

            if (error <= Converged)
                break;
        }

        ArrayPool<double>.Shared.Return(buffer);
        return imbalance;
    }

    [MethodImpl(Simd.Hot)]
    private SelfStressColumn Extract(Span<EightLanes> field, int lane, int column, double imbalance)
    {
        var entries = Entries(field);
        double[] values = GC.AllocateUninitializedArray<double>(Length);
        values.AsSpan(columns.Length).Clear();
        double spill = 0;
        for (int i = 0; i < columns.Length; i++)
        {
            double value = entries[i * Block + lane];
            values[i] = value;
            double size = Math.Abs(value);
            if (!(size <= spill) && i != column)
                spill = double.IsNaN(size) ? double.PositiveInfinity : size;
        }

        bool spoilt = spill >= ImpossibleEntry;
        return new SelfStressColumn(values, values[column], spill, spoilt ? double.PositiveInfinity : imbalance);
    }

    /// <summary>nodal = B S field. Returns the largest entry of each lane.</summary>
    [MethodImpl(Simd.Hot)]
    private EightLanes FindImbalance(Span<EightLanes> field, Span<EightLanes> nodal)
    {
        int[] start = scaled.Start;
        int[] row = scaled.Row;
        double[] value = scaled.Value;
        nodal.Clear();
        for (int i = 0; i < columns.Length; i++)
        {
            var force = field[i];
            for (int k = start[i]; k < start[i + 1]; k++)
                nodal[row[k]].SubtractProduct(-value[k], force);
        }

        EightLanes largest = default;
        for (int k = 0; k < scaled.RowCount; k++)
            largest.RaiseToSizeOf(nodal[k]);
        return largest;
    }

    /// <summary>field −= S Bᵀ movement. Returns the squared length of each lane.</summary>
    [MethodImpl(Simd.Hot)]
    private EightLanes SubtractElasticForces(Span<EightLanes> field, Span<EightLanes> movement)
    {
        int[] start = scaled.Start;
        int[] row = scaled.Row;
        double[] value = scaled.Value;
        EightLanes squares = default;
        for (int i = 0; i < columns.Length; i++)
        {
            var force = field[i];
            for (int k = start[i]; k < start[i + 1]; k++)
                force.SubtractProduct(value[k], movement[row[k]]);
            field[i] = force;
            squares.AddSquare(force);
        }

        return squares;
    }
}
