using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// One worker's scratch space, and the costliest step of an iteration: adding Cᵀ K⁻¹ C of four conditions to the
/// Schur complement. Column v of C is the imbalance that a unit change of unknown v causes, and −K⁻¹ times that is
/// the unknown's response.
/// </summary>
internal sealed unsafe class Workspace
{
    /// <summary>
    /// The responses found in one pass over K⁻¹: few enough to stay in the cache until they are used.
    /// </summary>
    private const int Batch = 16;

    /// <summary>Up to this many degrees of freedom, K⁻¹ stays in the cache and costs too little to avoid.</summary>
    private const int AlwaysInverted = 200;

    /// <summary>
    /// K⁻¹ takes half a solve for each degree of freedom, and its tiles run about twice as fast as a solve does.
    /// </summary>
    private const double SolvesPerFreedom = 0.25;

    /// <summary>The entries of a column of B, halved since the Schur complement is symmetric.</summary>
    private const double HalfEntriesPerColumn = 3;

    private readonly Layout layout;
    private readonly Work work;

    /// <summary>Null where the unknowns are so few that each response is found by a solve of its own.</summary>
    private readonly LaneInverse? inverse;

    /// <summary>The responses of a batch. Those of one strip lie side by side, row after row.</summary>
    private readonly Lanes* responses;

    /// <summary>The length of a response, with room for its last tile to be written whole.</summary>
    private readonly nint responseLength;

    public Workspace(Layout layout, Arena arena, Work work)
    {
        this.layout = layout;
        this.work = work;
        inverse = Inverts(layout.Pattern, layout.Unknowns) ? new LaneInverse(layout.Pattern, arena) : null;
        responseLength = layout.Size + LaneInverse.Tile;
        responses = arena.Lanes(Batch * responseLength);
        Nodal = arena.Lanes(2 * layout.Size);
        Coupling = arena.Lanes(layout.EntryRow.Length);
    }

    /// <summary>
    /// Scratch space for a vector by position. It shares its memory with <see cref="FactorScratch"/>.
    /// </summary>
    public Lanes* Nodal { get; }

    public Span<Lanes> FactorScratch => new(Nodal, 2 * layout.Size);

    /// <summary>C at each entry of the layout.</summary>
    public Lanes* Coupling { get; }

    /// <summary>About the memory of one workspace, which is mostly K⁻¹.</summary>
    public static double Bytes(Layout layout) =>
        (double)sizeof(Lanes) * layout.Size * (Inverts(layout.Pattern, layout.Unknowns) ? layout.Size : Batch);

    /// <summary>About the multiply-adds of one condition's share of the Schur complement.</summary>
    public static double Cost(EliminationPattern pattern, int unknowns, int columns)
    {
        double products = HalfEntriesPerColumn * columns;
        if (Inverts(pattern, unknowns))
            return (pattern.Row.Length + products) * pattern.Size + products * unknowns;
        return (2.0 * pattern.Row.Length + products) * unknowns;
    }

    public void AddToSchur(LaneFactorizer factorizer, Lanes* factor, Strips schur)
    {
        if (inverse is null)
        {
            AddBySolves(factorizer, new ReadOnlySpan<Lanes>(factor, factorizer.Length), schur);
            return;
        }

        inverse.Invert(factor, work);
        int areas = layout.Variables.Length;
        for (int first = 0; first < areas; first += Batch)
        {
            work.ThrowIfStopped();

            // Later areas have no entry above this one's first row.
            int firstRow = layout.Size;
            for (int e = layout.UnknownStart[first]; e < layout.UnknownStart[first + 1]; e++)
                firstRow = Math.Min(firstRow, layout.EntryRow[e]);
            int end = Math.Min(areas, first + Batch);
            FindResponses(first, end, firstRow);
            for (int v = first; v < end; v += Strips.Width)
                AddStrip(v, Response(v - first), schur.At(v, v));
        }

        if (layout.Unknowns > areas)
            AddLoadFactorRow(schur);
    }

    private static bool Inverts(EliminationPattern pattern, int unknowns) =>
        pattern.Size <= AlwaysInverted || unknowns > SolvesPerFreedom * pattern.Size;

    [MethodImpl(Simd.Hot)]
    private void AddBySolves(LaneFactorizer factorizer, ReadOnlySpan<Lanes> factor, Strips schur)
    {
        int[] start = layout.UnknownStart;
        int[] rows = layout.EntryRow;
        var movement = new Span<Lanes>(responses, layout.Size);
        for (int v = 0; v < layout.Unknowns; v++)
        {
            work.ThrowIfStopped();
            movement.Clear();
            for (int e = start[v]; e < start[v + 1]; e++)
                movement[rows[e]] += Coupling[e];
            factorizer.Solve(factor, movement);
            for (int later = v; later < layout.Unknowns; later++)
            {
                var sum = Lanes.Zero;
                for (int e = start[later]; e < start[later + 1]; e++)
                    sum = Simd.MultiplyAdd(Coupling[e], movement[rows[e]], sum);
                schur.Add(later, v, Vector256.Sum(sum));
            }
        }
    }

    private void AddLoadFactorRow(Strips schur)
    {
        int last = layout.Unknowns - 1;
        FindResponses(last, last + 1, firstRow: 0);
        for (int v = 0; v <= last; v++)
        {
            var sum = Lanes.Zero;
            for (int e = layout.UnknownStart[v]; e < layout.UnknownStart[v + 1]; e++)
                sum -= Coupling[e] * responses[Strips.Width * layout.EntryRow[e]];
            schur.Add(last, v, Vector256.Sum(sum));
        }
    }

    /// <summary>The first row of one response of the batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes* Response(nint index)
    {
        nint inStrip = index & (Strips.Width - 1);
        return responses + (index - inStrip) * responseLength + inStrip;
    }

    /// <summary>
    /// The responses of some unknowns, from the tile of a row on. Neighbouring unknowns read the same rows of a tile.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void FindResponses(int first, int end, int firstRow)
    {
        Lanes* coupling = Coupling;
        nint size = layout.Size;
        nint firstTile = firstRow / LaneInverse.Tile * LaneInverse.Tile;
        fixed (int* rows = layout.EntryRow)
        fixed (int* start = layout.UnknownStart)
        {
            for (nint row = firstTile; row < size; row += LaneInverse.Tile)
            {
                Lanes* tile = inverse!.At(0, row);
                for (nint v = first; v < end; v++)
                {
                    Lanes* target = Response(v - first) + Strips.Width * row;
                    LaneInverse.CombineRows(target, Strips.Width, tile, coupling, rows, start[v], start[v + 1]);
                }
            }
        }
    }

    /// <summary>strip −= Cᵀ × four responses, summed over the lanes, for the areas from the first on.</summary>
    [MethodImpl(Simd.Hot)]
    private void AddStrip(int first, Lanes* fourResponses, Lanes* strip)
    {
        Lanes* coupling = Coupling;
        nint areas = layout.Variables.Length;
        fixed (int* rows = layout.EntryRow)
        fixed (int* start = layout.UnknownStart)
        {
            nint e = start[first];
            for (nint v = first; v < areas; v++)
            {
                var sum0 = Lanes.Zero;
                var sum1 = Lanes.Zero;
                var sum2 = Lanes.Zero;
                var sum3 = Lanes.Zero;
                for (nint end = start[v + 1]; e < end; e++)
                {
                    Lanes* row = fourResponses + Strips.Width * (nint)rows[e];
                    var scale = coupling[e];
                    sum0 = Simd.MultiplyAdd(scale, row[0], sum0);
                    sum1 = Simd.MultiplyAdd(scale, row[1], sum1);
                    sum2 = Simd.MultiplyAdd(scale, row[2], sum2);
                    sum3 = Simd.MultiplyAdd(scale, row[3], sum3);
                }

                strip[v - first] -= Simd.Sums(sum0, sum1, sum2, sum3);
            }
        }
    }
}
