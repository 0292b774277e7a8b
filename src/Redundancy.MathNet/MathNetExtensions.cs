using MathNet.Numerics.LinearAlgebra;

namespace Redundancy;

/// <summary>Copies Redundancy's matrices and vectors into those of Math.NET Numerics.</summary>
public static class MathNetExtensions
{
    /// <summary>A sparse copy of a matrix.</summary>
    public static Matrix<double> ToMathNet(this CompressedMatrix matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);

        // Math.NET stores by rows, and the columns of a matrix are the rows of its transpose.
        var transposed = Matrix<double>.Build.SparseFromCompressedSparseRowFormat(
            matrix.ColumnCount,
            matrix.RowCount,
            matrix.Values.Length,
            [.. matrix.ColumnStarts],
            [.. matrix.RowIndices],
            [.. matrix.Values]
        );
        return transposed.Transpose();
    }

    /// <summary>A dense copy of a vector, such as a load, the costs of the MILP or the forces of a result.</summary>
    public static Vector<double> ToMathNet(this IReadOnlyList<double> vector)
    {
        ArgumentNullException.ThrowIfNull(vector);
        return Vector<double>.Build.Dense([.. vector]);
    }
}
