using Redundancy.Numerics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The lower triangle of a symmetric matrix, as strips of four columns. A strip holds one vector for each row, from
/// the row of its first column down.
/// </summary>
internal readonly unsafe struct Strips(int size, Arena arena)
{
    public const int Width = 4;

    private readonly Lanes* values = arena.Lanes(LengthBefore(Count(size), size));

    public static int Count(int size) => (size + Width - 1) / Width;

    public static long Bytes(int size) => sizeof(Lanes) * LengthBefore(Count(size), size);

    /// <summary>A row's part of the strip that holds a column. The rows below follow it.</summary>
    public Lanes* At(int row, int column)
    {
        int strip = column / Width;
        return values + LengthBefore(strip, size) + (row - strip * Width);
    }

    public void Add(int row, int column, double value) => ((double*)At(row, column))[column % Width] += value;

    /// <summary>Σ (size − Width × s) over the strips s before one.</summary>
    private static long LengthBefore(int strip, int size) => (long)strip * size - (long)Width * strip * (strip - 1) / 2;
}
