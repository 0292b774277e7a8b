using System.Runtime.CompilerServices;
using Redundancy.Numerics;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// The inverse of a small square matrix W whose rows and columns come and go. Row j of the inverse belongs to column j
/// of W. In the updates, d = W⁻¹·(the new column) and w = (the new row)·W⁻¹.
/// </summary>
/// <param name="capacity">The greatest size.</param>
internal sealed class BasisInverse(int capacity)
{
    /// <summary>The entries of W are at most 1, so a smaller pivot than this leaves too few digits.</summary>
    private const double SingularPivot = 1e-11;

    private readonly double[]?[] rows = new double[capacity][];

    public int Size { get; private set; }

    public Span<double> this[int row] => (rows[row] ??= new double[capacity]).AsSpan(0, Size);

    /// <summary>Takes another size, with entries that the caller is to fill in.</summary>
    public void Resize(int size) => Size = size;

    public void CopyFrom(BasisInverse other)
    {
        Size = other.Size;
        for (int row = 0; row < Size; row++)
            other[row].CopyTo(this[row]);
    }

    /// <summary>Replaces the matrix that it holds by its inverse, by Gauss and Jordan. False if singular.</summary>
    [MethodImpl(Simd.Hot)]
    public bool Invert(Effort effort)
    {
        int[] swapped = new int[Size];
        double[] column = new double[Size];
        for (int step = 0; step < Size; step++)
        {
            effort.Spend(Size * (Size + Effort.Scattered * Effort.Scattered));
            int pivot = step;
            for (int row = step + 1; row < Size; row++)
                pivot = Math.Abs(rows[row]![step]) > Math.Abs(rows[pivot]![step]) ? row : pivot;
            if (!(Math.Abs(rows[pivot]![step]) > SingularPivot))
                return false;
            swapped[step] = pivot;
            (rows[step], rows[pivot]) = (rows[pivot], rows[step]);
            for (int row = 0; row < Size; row++)
            {
                column[row] = rows[row]![step];
                rows[row]![step] = row == step ? 1 : 0;
            }

            ReplaceColumn(step, column);
        }

        for (int step = Size - 1; step >= 0; step--)
        {
            for (int row = 0; row < Size; row++)
                (rows[row]![step], rows[row]![swapped[step]]) = (rows[row]![swapped[step]], rows[row]![step]);
        }

        return true;
    }

    [MethodImpl(Simd.Hot)]
    public void ReplaceColumn(int column, ReadOnlySpan<double> d)
    {
        var pivot = this[column];
        foreach (ref double entry in pivot)
            entry /= d[column];
        for (int row = 0; row < Size; row++)
        {
            if (row != column && d[row] != 0)
                Simd.AddScaled(this[row], -d[row], pivot);
        }
    }

    [MethodImpl(Simd.Hot)]
    public void ReplaceRow(int replaced, ReadOnlySpan<double> w)
    {
        for (int row = 0; row < Size; row++)
        {
            double factor = this[row][replaced] / w[replaced];
            Simd.AddScaled(this[row], -factor, w[..Size]);
            this[row][replaced] = factor;
        }
    }

    /// <summary>Adds a last row and a last column to W. The pivot is its new corner less w·(the new column).</summary>
    [MethodImpl(Simd.Hot)]
    public void Grow(ReadOnlySpan<double> d, ReadOnlySpan<double> w, double pivot)
    {
        int last = Size++;
        for (int row = 0; row < last; row++)
        {
            Simd.AddScaled(this[row][..last], d[row] / pivot, w[..last]);
            this[row][last] = -d[row] / pivot;
            this[last][row] = -w[row] / pivot;
        }

        this[last][last] = 1 / pivot;
    }

    /// <summary>Removes a row and a column of W. The last of each takes the vacant place.</summary>
    [MethodImpl(Simd.Hot)]
    public void Shrink(int removedRow, int removedColumn)
    {
        int last = Size - 1;
        var pivot = this[removedColumn];
        for (int row = 0; row < Size; row++)
        {
            if (row == removedColumn)
                continue;
            Simd.AddScaled(this[row], -this[row][removedRow] / pivot[removedRow], pivot);
            this[row][removedRow] = this[row][last];
        }

        (rows[removedColumn], rows[last]) = (rows[last], rows[removedColumn]);
        Size = last;
    }
}
