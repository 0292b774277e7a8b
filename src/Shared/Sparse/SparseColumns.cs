using System.Runtime.CompilerServices;

namespace Redundancy.Sparse;

/// <summary>
/// A matrix in compressed sparse column form: column j holds the entries Start[j] to Start[j + 1] − 1.
/// </summary>
internal sealed class SparseColumns(int rowCount, int[] start, int[] row, double[] value)
{
    public int RowCount { get; } = rowCount;

    public int ColumnCount => Start.Length - 1;

    public int[] Start { get; } = start;

    public int[] Row { get; } = row;

    public double[] Value { get; } = value;

    /// <summary>The dot product of one column with a vector over the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(int column, double[] vector)
    {
        double sum = 0;
        int[] rows = Row;
        double[] values = Value;
        for (int k = Start[column], end = Start[column + 1]; k < end; k++)
            sum += values[k] * vector[rows[k]];
        return sum;
    }

    /// <summary>Adds a multiple of one column to a vector over the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddColumn(int column, double factor, double[] vector)
    {
        int[] rows = Row;
        double[] values = Value;
        for (int k = Start[column], end = Start[column + 1]; k < end; k++)
            vector[rows[k]] += factor * values[k];
    }

    public double[] Multiply(double[] vector)
    {
        double[] product = new double[RowCount];
        for (int j = 0; j < ColumnCount; j++)
            AddColumn(j, vector[j], product);
        return product;
    }

    public double[] MultiplyTransposed(double[] vector)
    {
        double[] product = new double[ColumnCount];
        MultiplyTransposed(vector, product);
        return product;
    }

    public void MultiplyTransposed(double[] vector, double[] product)
    {
        for (int j = 0; j < product.Length; j++)
            product[j] = Dot(j, vector);
    }
}
