using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// The parts of the projector onto self-stress, I − Gᵀ(G Gᵀ)⁻¹G with G = B S, for eight fields at once. Each field may
/// have lost other columns. No column of the projector is stored. Any thread may use it.
/// </summary>
/// <param name="scaled">G, with its rows by position in the factor.</param>
/// <param name="factor">The factor of G Gᵀ.</param>
internal sealed class LaneProjector(SparseColumns scaled, SupernodalFactor factor)
{
    /// <summary>Enough for every column of a truss of 10,000 members. Beyond it, paths are computed again.</summary>
    private const long WantedBytes = 96L << 20;

    private readonly PathVector?[] paths = new PathVector?[scaled.ColumnCount];
    private long bytesLeft = Memory.ForCache(WantedBytes);

    /// <summary>G.</summary>
    public SparseColumns Scaled => scaled;

    /// <summary>What makes a solve that of the structure without some columns.</summary>
    public Downdate Without(IEnumerable<int> columns, Work work) => new([.. columns.Select(PathOf)], work);

    /// <summary>Overwrites eight loads with their movements, each on its own damaged structure.</summary>
    public void Solve(Span<EightLanes> nodal, ReadOnlySpan<Downdate?> losses)
    {
        factor.Forward(nodal);
        var entries = MemoryMarshal.Cast<EightLanes, double>(nodal);
        for (int lane = 0; lane < losses.Length && !entries.IsEmpty; lane++)
            losses[lane]?.Apply(entries[lane..]);
        factor.Back(nodal);
    }

    /// <summary>nodal += G × (field ∘ share), where the share goes by lane.</summary>
    [MethodImpl(Simd.Hot)]
    public void AddLoads(ReadOnlySpan<EightLanes> field, EightLanes share, Span<EightLanes> nodal)
    {
        for (int column = 0; column < field.Length; column++)
            AddLoad(column, field[column] * share, nodal);
    }

    /// <summary>nodal += force × a column of G.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLoad(int column, EightLanes force, Span<EightLanes> nodal)
    {
        int[] row = scaled.Row;
        double[] value = scaled.Value;
        for (int k = scaled.Start[column], end = scaled.Start[column + 1]; k < end; k++)
            nodal[row[k]].AddProduct(value[k], force);
    }

    /// <summary>field = −Gᵀ movement.</summary>
    [MethodImpl(Simd.Hot)]
    public void Shorten(ReadOnlySpan<EightLanes> movement, Span<EightLanes> field)
    {
        int[] start = scaled.Start;
        int[] row = scaled.Row;
        double[] value = scaled.Value;
        for (int column = 0; column < field.Length; column++)
        {
            EightLanes sum = default;
            for (int k = start[column], end = start[column + 1]; k < end; k++)
                sum.SubtractProduct(value[k], movement[row[k]]);
            field[column] = sum;
        }
    }

    private PathVector PathOf(int column)
    {
        if (paths[column] is { } known)
            return known;
        var path = factor.Forward(scaled, column);
        if (Interlocked.Add(ref bytesLeft, -sizeof(double) * path.Values.Length) > 0)
            paths[column] = path;
        return path;
    }
}
