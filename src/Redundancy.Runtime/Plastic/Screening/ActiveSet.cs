using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// The active set A: the columns whose forces are kept on a limit. It holds the multipliers y of their self-stresses,
/// and the Cholesky factor RᵀR = P[A, A], which is updated as columns come and go.
/// </summary>
internal sealed class ActiveSet
{
    /// <summary>The doubles in a cache line.</summary>
    private const int CacheLine = 8;

    /// <summary>R by rows, each of which has <see cref="stride"/> places.</summary>
    private double[] triangle = [];

    private int stride;

    public int Count { get; private set; }

    public int[] Columns { get; private set; } = [];

    /// <summary>
    /// +1 where the force is pushed up to its lower limit, so that y ≥ 0; −1 where it is pushed down to its upper one.
    /// </summary>
    public double[] Signs { get; private set; } = [];

    public double[] Multipliers { get; private set; } = [];

    /// <summary>P[:, A].</summary>
    public SelfStressColumn[] SelfStresses { get; private set; } = [];

    /// <summary>An entry of R.</summary>
    public double this[int row, int column] => triangle[row * stride + column];

    public void Clear() => Count = 0;

    public bool Contains(int column) => Columns.AsSpan(0, Count).Contains(column);

    public void CopyFrom(ActiveSet other)
    {
        Clear();
        Reserve(other.Count);
        Count = other.Count;
        for (int a = 0; a < Count; a++)
        {
            CopyEntry(other, a, a);
            other.Row(a, a).CopyTo(Row(a, a));
        }
    }

    /// <summary>Adds a column j.</summary>
    /// <param name="column">j.</param>
    /// <param name="selfStress">P[:, j].</param>
    /// <param name="sign">Its entry of <see cref="Signs"/>.</param>
    /// <param name="multiplier">Its entry of <see cref="Multipliers"/>.</param>
    /// <param name="reduced">R⁻ᵀP[A, j].</param>
    /// <param name="pivot">P[j, j] − ‖reduced‖².</param>
    public void Add(
        int column,
        SelfStressColumn selfStress,
        double sign,
        double multiplier,
        ReadOnlySpan<double> reduced,
        double pivot
    )
    {
        Reserve(Count + 1);
        for (int a = 0; a < Count; a++)
            triangle[a * stride + Count] = reduced[a];
        triangle[Count * stride + Count] = Math.Sqrt(pivot);
        Columns[Count] = column;
        Signs[Count] = sign;
        Multipliers[Count] = multiplier;
        SelfStresses[Count] = selfStress;
        Count++;
    }

    /// <summary>Deletes a column of R, and makes a triangle of the rows below it by Givens rotations.</summary>
    [MethodImpl(Simd.Hot)]
    public void RemoveAt(int index)
    {
        for (int a = 0; a < Count; a++)
        {
            int from = Math.Max(a, index + 1);
            Row(a, from).CopyTo(Row(a, from - 1));
        }

        Count--;
        for (int a = index; a < Count; a++)
        {
            CopyEntry(this, a + 1, a);
            var upper = Row(a, a);
            var lower = Row(a + 1, a);
            double size = Math.Sqrt(upper[0] * upper[0] + lower[0] * lower[0]);
            Simd.Rotate(upper, lower, upper[0] / size, lower[0] / size);
        }
    }

    /// <summary>x becomes R⁻ᵀx.</summary>
    [MethodImpl(Simd.Hot)]
    public void Forward(Span<double> x)
    {
        for (int a = 0; a < Count; a++)
        {
            x[a] /= this[a, a];
            if (a + 1 < Count)
                Simd.AddScaled(x[(a + 1)..Count], -x[a], Row(a, a + 1));
        }
    }

    /// <summary>x becomes R⁻¹x.</summary>
    [MethodImpl(Simd.Hot)]
    public void Backward(Span<double> x)
    {
        for (int a = Count - 1; a >= 0; a--)
        {
            double known = a + 1 < Count ? Simd.Dot(Row(a, a + 1), x[(a + 1)..]) : 0;
            x[a] = (x[a] - known) / this[a, a];
        }
    }

    private Span<double> Row(int row, int from) => triangle.AsSpan(row * stride + from, Count - from);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyEntry(ActiveSet source, int from, int to)
    {
        Columns[to] = source.Columns[from];
        Signs[to] = source.Signs[from];
        Multipliers[to] = source.Multipliers[from];
        SelfStresses[to] = source.SelfStresses[from];
    }

    private void Reserve(int size)
    {
        if (size <= stride)
            return;

        // It grows by about half. An odd number of cache lines keeps a column of R out of a single cache set.
        int lines = (size * 3 / 2 / CacheLine + 1) | 1;
        int grown = lines * CacheLine;
        double[] moved = new double[grown * grown];
        for (int a = 0; a < Count; a++)
            Row(a, a).CopyTo(moved.AsSpan(a * grown + a));

        T[] Grow<T>(T[] items) => [.. items, .. new T[grown - stride]];
        Columns = Grow(Columns);
        Signs = Grow(Signs);
        Multipliers = Grow(Multipliers);
        SelfStresses = Grow(SelfStresses);
        triangle = moved;
        stride = grown;
    }
}
