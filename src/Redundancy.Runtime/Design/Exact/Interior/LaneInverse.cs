using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// Z = K⁻¹ in full for four conditions, one in each SIMD lane. It is stored in tiles of eight columns, each tile by
/// rows, so that the work on one tile stays in the cache.
/// </summary>
internal sealed unsafe class LaneInverse
{
    /// <summary>The columns of a tile. A row of sums then takes half of the sixteen vector registers.</summary>
    public const int Tile = 1 << TileBits;

    private const int TileBits = 3;

    private readonly EliminationPattern pattern;
    private readonly nint tileLength;
    private readonly Lanes* values;

    public LaneInverse(EliminationPattern pattern, Arena arena)
    {
        this.pattern = pattern;
        tileLength = (pattern.Size + 1) * Tile;
        values = arena.Lanes(tileLength * (pattern.Size / Tile + 1));
    }

    /// <summary>
    /// target = −Σ scales[p] × (row rows[p] of a tile), for p from <paramref name="from"/> to
    /// <paramref name="end"/> − 1. The eight results are written <paramref name="interval"/> apart.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CombineRows(
        Lanes* target,
        nint interval,
        Lanes* tile,
        Lanes* scales,
        int* rows,
        nint from,
        nint end
    )
    {
        var sum0 = Lanes.Zero;
        var sum1 = Lanes.Zero;
        var sum2 = Lanes.Zero;
        var sum3 = Lanes.Zero;
        var sum4 = Lanes.Zero;
        var sum5 = Lanes.Zero;
        var sum6 = Lanes.Zero;
        var sum7 = Lanes.Zero;
        for (nint p = from; p < end; p++)
        {
            Lanes* z = tile + (nint)rows[p] * Tile;
            var scale = scales[p];
            sum0 = Simd.MultiplySubtract(scale, z[0], sum0);
            sum1 = Simd.MultiplySubtract(scale, z[1], sum1);
            sum2 = Simd.MultiplySubtract(scale, z[2], sum2);
            sum3 = Simd.MultiplySubtract(scale, z[3], sum3);
            sum4 = Simd.MultiplySubtract(scale, z[4], sum4);
            sum5 = Simd.MultiplySubtract(scale, z[5], sum5);
            sum6 = Simd.MultiplySubtract(scale, z[6], sum6);
            sum7 = Simd.MultiplySubtract(scale, z[7], sum7);
        }

        target[0] = sum0;
        target[interval] = sum1;
        target[2 * interval] = sum2;
        target[3 * interval] = sum3;
        target[4 * interval] = sum4;
        target[5 * interval] = sum5;
        target[6 * interval] = sum6;
        target[7 * interval] = sum7;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes* At(nint row, nint column) =>
        values + (column >> TileBits) * tileLength + row * Tile + (column & (Tile - 1));

    /// <summary>Takahashi's recurrence, Z = D⁻¹L⁻¹ + (I − Lᵀ)Z, from the last tile to the first.</summary>
    /// <param name="factor">The entries of L, followed by 1/D.</param>
    /// <param name="work">The clock.</param>
    [MethodImpl(Simd.Hot)]
    public void Invert(Lanes* factor, Work work)
    {
        int size = pattern.Size;
        if (size == 0)
            return;
        int[] start = pattern.Start;
        Lanes* inversePivot = factor + start[size];
        int lastTile = (size - 1) / Tile * Tile;
        fixed (int* rows = pattern.Row)
        {
            for (int first = lastTile; first >= 0; first -= Tile)
            {
                work.ThrowIfStopped();
                int end = Math.Min(size, first + Tile);
                Lanes* tile = At(0, first);
                MirrorRowsBelow(first, end);
                for (int j = end - 1; j >= 0; j--)
                {
                    // Right of the diagonal, Zⱼₖ = −Σ Lᵢⱼ Zᵢₖ over the rows i of column j of L.
                    CombineRows(tile + j * Tile, 1, tile, factor, rows, start[j], start[j + 1]);
                    if (j < first)
                        continue;

                    // Zⱼⱼ = 1/Dⱼ − Σ Lᵢⱼ Zⱼᵢ.
                    var diagonal = inversePivot[j];
                    for (int p = start[j]; p < start[j + 1]; p++)
                        diagonal = Simd.MultiplySubtract(factor[p], *At(j, rows[p]), diagonal);
                    *At(j, j) = diagonal;
                    for (int i = j + 1; i < end; i++)
                        *At(i, j) = *At(j, i);
                }
            }
        }
    }

    /// <summary>Z is symmetric, so a tile's rows below its diagonal block are known from the later tiles.</summary>
    [MethodImpl(Simd.Hot)]
    private void MirrorRowsBelow(int first, int end)
    {
        for (int later = end; later < pattern.Size; later += Tile)
        {
            Lanes* source = At(first, later);
            Lanes* target = At(later, first);
            int rows = Math.Min(Tile, pattern.Size - later);
            for (int column = 0; column < Tile; column++)
            {
                for (int row = 0; row < rows; row++)
                    target[row * Tile + column] = source[column * Tile + row];
            }
        }
    }
}
