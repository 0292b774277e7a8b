using System.Collections.Immutable;
using Redundancy.Sparse;

namespace Redundancy;

/// <summary>
/// An immutable matrix in compressed sparse column form, counted from 0. Column j holds the entries from
/// <c>ColumnStarts[j]</c> to <c>ColumnStarts[j + 1] − 1</c>, with ascending rows and no zeros.
/// </summary>
public sealed class CompressedMatrix
{
    private readonly SparseColumns columns;

    internal CompressedMatrix(SparseColumns columns)
    {
        this.columns = columns;
        ColumnStarts = [.. columns.Start];
        RowIndices = [.. columns.Row];
        Values = [.. columns.Value];
    }

    /// <summary>The number of rows.</summary>
    public int RowCount => columns.RowCount;

    /// <summary>The number of columns.</summary>
    public int ColumnCount => columns.ColumnCount;

    /// <summary>The first entry of each column, and last the number of entries.</summary>
    public ImmutableArray<int> ColumnStarts { get; }

    /// <summary>The row of each entry.</summary>
    public ImmutableArray<int> RowIndices { get; }

    /// <summary>The value of each entry.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The value in a row and a column, which is 0 where no entry is stored.</summary>
    public double this[int row, int column]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(row);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(row, RowCount);
            ArgumentOutOfRangeException.ThrowIfNegative(column);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(column, ColumnCount);
            int entry = RowIndices.BinarySearch(
                ColumnStarts[column],
                ColumnStarts[column + 1] - ColumnStarts[column],
                row
            );
            return entry >= 0 ? Values[entry] : 0;
        }
    }

    /// <summary>The matrix times a vector with a value for each column.</summary>
    public double[] Multiply(IEnumerable<double> vector) => columns.Multiply(OfLength(ColumnCount, vector));

    /// <summary>The transposed matrix times a vector with a value for each row.</summary>
    public double[] MultiplyTransposed(IEnumerable<double> vector) =>
        columns.MultiplyTransposed(OfLength(RowCount, vector));

    /// <summary>Its size and its number of entries.</summary>
    public override string ToString() => $"{RowCount} × {ColumnCount} with {Values.Length} entries";

    /// <summary>A copy of a user's vector.</summary>
    /// <exception cref="ArgumentException">It has another length.</exception>
    internal static double[] OfLength(int length, IEnumerable<double> vector)
    {
        ArgumentNullException.ThrowIfNull(vector);
        double[] copy = [.. vector];
        return copy.Length == length
            ? copy
            : throw new ArgumentException($"The vector needs {length} values, but has {copy.Length}.", nameof(vector));
    }
}
