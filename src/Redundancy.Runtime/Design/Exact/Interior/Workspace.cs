using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// One worker's scratch space, and the costliest step of an iteration: adding Cᵀ K⁻¹ C of four conditions to the
/// Schur complement, where column v of C is the imbalance that a unit change of unknown v causes.
/// </summary>
internal sealed unsafe class Workspace
{
    private const int Tile = 8;
    private const int Batch = 16;

    private readonly Layout layout;
    private readonly Work work;
    private readonly nint stride;
    private readonly Lanes* inverse,
        response;

    public Workspace(Layout layout, Arena arena, Work work)
    {
        (this.layout, this.work, stride) = (layout, work, (layout.Size + 1) * Tile);
        inverse = arena.Lanes(stride * (layout.Size / Tile + 1));
        response = arena.Lanes(Batch * (layout.Size + Tile));
        Nodal = arena.Lanes(2 * layout.Size);
        Coupling = arena.Lanes(layout.EntryRow.Length);
    }

    /// <summary>Twice the number of degrees of freedom.</summary>
    public Lanes* Nodal { get; }

    /// <summary>C at each entry of the layout.</summary>
    public Lanes* Coupling { get; }

    /// <summary>
    /// The lower triangle is kept as strips of four columns; this is the length of all strips before the given one.
    /// </summary>
    public static long StripStart(int strip, int unknowns) => (long)strip * unknowns - 2L * strip * (strip - 1);

    public void AddToSchur(Lanes* factor, Lanes* schur)
    {
        Invert(factor);
        int areas = layout.Variables.Length;
        for (int first = 0; first < areas; first += Batch)
        {
            work.ThrowIfStopped();

            // Later areas have no entry above this one's first row.
            int from = layout.Size,
                end = Math.Min(areas, first + Batch);
            for (int e = layout.UnknownStart[first]; e < layout.UnknownStart[first + 1]; e++)
                from = Math.Min(from, layout.EntryRow[e]);
            Respond(first, end, from / Tile * Tile);
            for (int v = first; v < end; v += 4)
                AddStrip(v, Responses(v - first), schur + StripStart(v / 4, layout.Unknowns));
        }

        if (layout.Unknowns > areas)
            AddLoadFactorRow(schur);
    }

    private void AddLoadFactorRow(Lanes* schur)
    {
        int last = layout.Unknowns - 1;
        Respond(last, last + 1, 0);
        for (int v = 0; v <= last; v++)
        {
            Lanes sum = default;
            for (int e = layout.UnknownStart[v]; e < layout.UnknownStart[v + 1]; e++)
                sum -= Coupling[e] * response[4 * layout.EntryRow[e]];
            ((double*)(schur + StripStart(v / 4, layout.Unknowns) + last - v / 4 * 4))[v % 4] += Vector256.Sum(sum);
        }
    }

    /// <summary>
    /// Z is stored in tiles of eight columns, each tile by rows, so that the work on one tile stays in the cache.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes* Entry(nint row, nint column) => inverse + (column >> 3) * stride + row * Tile + (column & 7);

    /// <summary>Z = K⁻¹ by Takahashi's recurrence, Z = D⁻¹L⁻¹ + (I − Lᵀ)Z, from the last tile to the first.</summary>
    [MethodImpl(Simd.Hot)]
    private void Invert(Lanes* factor)
    {
        int size = layout.Size;
        int[] start = layout.Pattern.Start;
        fixed (int* rows = layout.Pattern.Row)
        {
            for (int first = (size - 1) / Tile * Tile; first >= 0 && size > 0; first -= Tile)
            {
                work.ThrowIfStopped();
                int end = Math.Min(size, first + Tile);
                Lanes* tile = Entry(0, first);
                for (int k = end; k < size; k += Tile)
                {
                    Lanes* mirrored = Entry(first, k),
                        rowsBelow = tile + k * Tile;
                    for (int i = 0, count = Math.Min(Tile, size - k); i < Tile; i++)
                    {
                        for (int c = 0; c < count; c++)
                            rowsBelow[c * Tile + i] = mirrored[i * Tile + c];
                    }
                }

                for (int j = end - 1; j >= 0; j--)
                {
                    Combine(tile + j * Tile, 1, tile, factor, rows, start[j], start[j + 1]);
                    if (j < first)
                        continue;
                    var diagonal = factor[start[size] + j];
                    for (int p = start[j]; p < start[j + 1]; p++)
                        diagonal = Simd.MultiplySubtract(factor[p], *Entry(j, rows[p]), diagonal);
                    *Entry(j, j) = diagonal;
                    for (int i = j + 1; i < end; i++)
                        *Entry(i, j) = *Entry(j, i);
                }
            }
        }
    }

    /// <summary>Responses are stored in fours, row by row, as a strip reads them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes* Responses(nint place) => response + (place >> 2) * (4 * (layout.Size + Tile)) + (place & 3);

    /// <summary>
    /// −Z times some columns of C, from a tile on. Neighbouring columns read the same rows of a tile.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void Respond(int first, int end, int from)
    {
        Lanes* coupling = Coupling;
        fixed (
            int* rows = layout.EntryRow,
                start = layout.UnknownStart
        )
        {
            for (nint k = from, size = layout.Size; k < size; k += Tile)
            {
                Lanes* tile = Entry(0, k);
                for (nint v = first; v < end; v++)
                    Combine(Responses(v - first) + 4 * k, 4, tile, coupling, rows, start[v], start[v + 1]);
            }
        }
    }

    /// <summary>Minus the sum of some rows of a tile, each times its scale, written at intervals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Combine(
        Lanes* target,
        nint interval,
        Lanes* tile,
        Lanes* scales,
        int* rows,
        nint from,
        nint end
    )
    {
        Lanes a = default,
            b = default,
            c = default,
            d = default,
            e = default,
            f = default,
            g = default,
            h = default;
        for (nint p = from; p < end; p++)
        {
            Lanes* z = tile + (nint)rows[p] * Tile;
            var scale = scales[p];
            a = Simd.MultiplySubtract(scale, z[0], a);
            b = Simd.MultiplySubtract(scale, z[1], b);
            c = Simd.MultiplySubtract(scale, z[2], c);
            d = Simd.MultiplySubtract(scale, z[3], d);
            e = Simd.MultiplySubtract(scale, z[4], e);
            f = Simd.MultiplySubtract(scale, z[5], f);
            g = Simd.MultiplySubtract(scale, z[6], g);
            h = Simd.MultiplySubtract(scale, z[7], h);
        }

        target[0] = a;
        target[interval] = b;
        target[2 * interval] = c;
        target[3 * interval] = d;
        target[4 * interval] = e;
        target[5 * interval] = f;
        target[6 * interval] = g;
        target[7 * interval] = h;
    }

    [MethodImpl(Simd.Hot)]
    private void AddStrip(int first, Lanes* responses, Lanes* strip)
    {
        Lanes* coupling = Coupling;
        fixed (
            int* rows = layout.EntryRow,
                start = layout.UnknownStart
        )
        {
            for (nint v = first, count = layout.Variables.Length, e = start[first]; v < count; v++)
            {
                Lanes a = default,
                    b = default,
                    c = default,
                    d = default;
                for (nint end = start[v + 1]; e < end; e++)
                {
                    Lanes* t = responses + 4 * (nint)rows[e];
                    var scale = coupling[e];
                    a = Simd.MultiplyAdd(scale, t[0], a);
                    b = Simd.MultiplyAdd(scale, t[1], b);
                    c = Simd.MultiplyAdd(scale, t[2], c);
                    d = Simd.MultiplyAdd(scale, t[3], d);
                }

                strip[v - first] -= Simd.Sums(a, b, c, d);
            }
        }
    }
}
