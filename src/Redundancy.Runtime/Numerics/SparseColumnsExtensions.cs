using Redundancy.Sparse;

namespace Redundancy.Numerics;

internal static class SparseColumnsExtensions
{
    /// <summary>The matrix of the given columns, in that order.</summary>
    public static SparseColumns Select(this SparseColumns matrix, int[] columns)
    {
        var selected = new SparseColumnsBuilder();
        foreach (int j in columns)
        {
            for (int k = matrix.Start[j]; k < matrix.Start[j + 1]; k++)
                selected.Add(matrix.Row[k], matrix.Value[k]);
            selected.EndColumn();
        }

        return selected.Build(matrix.RowCount);
    }

    /// <summary>The matrix with each column times its own factor.</summary>
    public static SparseColumns Scaled(this SparseColumns matrix, double[] scales)
    {
        double[] values = [.. matrix.Value];
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            for (int k = matrix.Start[column]; k < matrix.Start[column + 1]; k++)
                values[k] *= scales[column];
        }

        return new SparseColumns(matrix.RowCount, matrix.Start, matrix.Row, values);
    }

    /// <summary>The matrix with its rows by position in a factor.</summary>
    public static SparseColumns ByPosition(this SparseColumns matrix, IWeightedFactor factor)
    {
        int[] position = factor.Position;
        return new(matrix.RowCount, matrix.Start, Array.ConvertAll(matrix.Row, row => position[row]), matrix.Value);
    }
}
