using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Optimization.Interior;

/// <summary>
/// One worker's scratch space, and the costliest step of an iteration: adding Cᵀ K⁻¹ C of four conditions to the
/// Schur complement, where column v of C is the imbalance that a unit change of unknown v causes.
/// </summary>
internal sealed unsafe class Workspace
{
    private const int Tile = 8;

    private readonly Layout layout;
    private readonly Work work;
    private readonly nint stride;
    private readonly Lanes* inverse, response;

    public Workspace(Layout layout, Arena arena, Work work)
    {
        (this.layout, this.work, stride) = (layout, work, (layout.Size + Tile - 1) / Tile * Tile + 2);
        inverse = arena.Lanes(stride * stride);
        response = arena.Lanes(4 * stride);
        Nodal = arena.Lanes(2 * layout.Size);
        Coupling = arena.Lanes(layout.EntryRow.Length);
    }

    /// <summary>Twice the number of degrees of freedom.</summary>
    public Lanes* Nodal { get; }

    /// <summary>C at each entry of the layout.</summary>
    public Lanes* Coupling { get; }

    /// <summary>The lower triangle is kept as strips of four columns; this is the length of all strips before the given one.</summary>
    public static long StripStart(int strip, int unknowns) => (long)strip * unknowns - 2L * strip * (strip - 1);

    public void AddToSchur(Lanes* factor, Lanes* schur)
    {
        Invert(factor);
        int loadRow = layout.EntryRow.AsSpan(layout.EntryStart[^2]).ToArray().DefaultIfEmpty(layout.Size).Min();
        for (int first = 0; first < layout.Unknowns; first += 4)
        {
            if (first % 256 == 0)
                work.ThrowIfStopped();

            // Later unknowns have no entry above this one's first row, apart from the load factor.
            int from = layout.Size;
            for (int e = layout.UnknownStart[first]; e < layout.UnknownStart[first + 1]; e++)
                from = Math.Min(from, layout.EntryRow[e]);
            for (int k = 0; k < 4 && first + k < layout.Unknowns; k++)
                Respond(first + k, Math.Min(from, loadRow) & ~3, response + k);
            AddStrip(first, schur + StripStart(first / 4, layout.Unknowns));
        }
    }

    /// <summary>Z = K⁻¹ by Takahashi's recurrence, Z = D⁻¹L⁻¹ + (I − Lᵀ)Z, in tiles of columns from the last to the first.</summary>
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
                for (int k = end; k < size; k++)
                {
                    for (int i = first; i < end; i++)
                        inverse[k * stride + i] = inverse[i * stride + k];
                }

                for (int j = end - 1; j >= 0; j--)
                {
                    Lanes* z = inverse + j * stride;
                    Combine(z + first, inverse + first, factor, rows, start[j], start[j + 1]);
                    if (j < first)
                        continue;
                    var diagonal = factor[start[size] + j];
                    for (int p = start[j]; p < start[j + 1]; p++)
                        diagonal = Simd.MultiplySubtract(factor[p], z[rows[p]], diagonal);
                    z[j] = diagonal;
                    for (int i = j + 1; i < end; i++)
                        inverse[i * stride + j] = z[i];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Combine(Lanes* target, Lanes* tile, Lanes* factor, int* rows, nint from, nint end)
    {
        Lanes a = default, b = default, c = default, d = default, e = default, f = default, g = default, h = default;
        for (nint p = from, width = stride; p < end; p++)
        {
            Lanes* z = tile + rows[p] * width;
            var l = factor[p];
            a = Simd.MultiplySubtract(l, z[0], a);
            b = Simd.MultiplySubtract(l, z[1], b);
            c = Simd.MultiplySubtract(l, z[2], c);
            d = Simd.MultiplySubtract(l, z[3], d);
            e = Simd.MultiplySubtract(l, z[4], e);
            f = Simd.MultiplySubtract(l, z[5], f);
            g = Simd.MultiplySubtract(l, z[6], g);
            h = Simd.MultiplySubtract(l, z[7], h);
        }

        (target[0], target[1], target[2], target[3]) = (a, b, c, d);
        (target[4], target[5], target[6], target[7]) = (e, f, g, h);
    }

    /// <summary>Z times one column of C, from a row on, into every fourth place of the target.</summary>
    [MethodImpl(Simd.Hot)]
    private void Respond(int unknown, int from, Lanes* target)
    {
        nint first = layout.UnknownStart[unknown], end = layout.UnknownStart[unknown + 1], width = stride;
        Lanes* coupling = Coupling;
        fixed (int* rows = layout.EntryRow)
        {
            for (nint k = from, size = layout.Size; k < size; k += 4)
            {
                Lanes a = default, b = default, c = default, d = default;
                for (nint e = first; e < end; e++)
                {
                    Lanes* z = inverse + rows[e] * width + k;
                    var scale = coupling[e];
                    a = Simd.MultiplyAdd(scale, z[0], a);
                    b = Simd.MultiplyAdd(scale, z[1], b);
                    c = Simd.MultiplyAdd(scale, z[2], c);
                    d = Simd.MultiplyAdd(scale, z[3], d);
                }

                (target[4 * k], target[4 * k + 4], target[4 * k + 8], target[4 * k + 12]) = (a, b, c, d);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void AddStrip(int first, Lanes* strip)
    {
        Lanes* coupling = Coupling, responses = response;
        fixed (int* rows = layout.EntryRow, start = layout.UnknownStart)
        {
            for (nint v = first, count = layout.Unknowns, e = start[first]; v < count; v++)
            {
                Lanes a = default, b = default, c = default, d = default;
                for (nint end = start[v + 1]; e < end; e++)
                {
                    Lanes* t = responses + 4 * (nint)rows[e];
                    var scale = coupling[e];
                    a = Simd.MultiplyAdd(scale, t[0], a);
                    b = Simd.MultiplyAdd(scale, t[1], b);
                    c = Simd.MultiplyAdd(scale, t[2], c);
                    d = Simd.MultiplyAdd(scale, t[3], d);
                }

                strip[v - first] += Simd.Sums(a, b, c, d);
            }
        }
    }
}
