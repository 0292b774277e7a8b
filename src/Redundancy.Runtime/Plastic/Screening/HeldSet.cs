using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// The members A whose forces are held at a limit, the amounts y of their self-stresses, and the Cholesky factor
/// RᵀR = P[A, A], which is updated as members come and go.
/// </summary>
internal sealed class HeldSet
{
    private double[] triangle = [];
    private int capacity;

    public int Count { get; private set; }

    public int[] Members { get; private set; } = [];

    /// <summary>
    /// +1 where the member is pushed up to its lower limit, so that y ≥ 0; −1 where it is pushed down to its upper one.
    /// </summary>
    public double[] Signs { get; private set; } = [];

    public double[] Amounts { get; private set; } = [];

    public SelfStressColumn[] Columns { get; private set; } = [];

    /// <summary>An entry of R.</summary>
    public double this[int row, int column] => triangle[row * capacity + column];

    public void Clear() => Count = 0;

    public int IndexOf(int member) => Members.AsSpan(0, Count).IndexOf(member);

    public void CopyFrom(HeldSet other)
    {
        Count = 0;
        Reserve(other.Count);
        Count = other.Count;
        for (int a = 0; a < Count; a++)
        {
            (Members[a], Signs[a], Amounts[a], Columns[a]) = (
                other.Members[a],
                other.Signs[a],
                other.Amounts[a],
                other.Columns[a]
            );
            other.Row(a, a).CopyTo(Row(a, a));
        }
    }

    /// <summary>Adds a member, given R⁻ᵀP[A, member] and the part of P[member, member] that this leaves.</summary>
    public void Add(
        int member,
        SelfStressColumn column,
        double sign,
        double amount,
        ReadOnlySpan<double> reduced,
        double freedom
    )
    {
        Reserve(Count + 1);
        for (int a = 0; a < Count; a++)
            triangle[a * capacity + Count] = reduced[a];
        triangle[Count * capacity + Count] = Math.Sqrt(freedom);
        (Members[Count], Signs[Count], Amounts[Count], Columns[Count]) = (member, sign, amount, column);
        Count++;
    }

    /// <summary>Deletes a column of R and rotates the rows below it back into a triangle.</summary>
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
            (Members[a], Signs[a], Amounts[a], Columns[a]) = (
                Members[a + 1],
                Signs[a + 1],
                Amounts[a + 1],
                Columns[a + 1]
            );
            Span<double> upper = Row(a, a),
                lower = Row(a + 1, a);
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
            x[a] /= triangle[a * capacity + a];
            if (a + 1 < Count)
                Simd.AddScaled(x[(a + 1)..Count], -x[a], Row(a, a + 1));
        }
    }

    /// <summary>x becomes R⁻¹x.</summary>
    [MethodImpl(Simd.Hot)]
    public void Backward(Span<double> x)
    {
        for (int a = Count - 1; a >= 0; a--)
            x[a] = (x[a] - (a + 1 < Count ? Simd.Dot(Row(a, a + 1), x[(a + 1)..]) : 0)) / triangle[a * capacity + a];
    }

    private Span<double> Row(int row, int from) => triangle.AsSpan(row * capacity + from, Count - from);

    private void Reserve(int size)
    {
        if (size <= capacity)
            return;

        // An odd multiple of eight keeps a column of the triangle out of a single cache set.
        int grown = (size * 3 / 2 + 8) / 16 * 16 + 8;
        double[] moved = new double[grown * grown];
        for (int a = 0; a < Count; a++)
            Row(a, a).CopyTo(moved.AsSpan(a * grown + a));
        T[] Grow<T>(T[] items) => [.. items, .. new T[grown - capacity]];
        (Members, Signs, Amounts, Columns) = (Grow(Members), Grow(Signs), Grow(Amounts), Grow(Columns));
        (triangle, capacity) = (moved, grown);
    }
}
