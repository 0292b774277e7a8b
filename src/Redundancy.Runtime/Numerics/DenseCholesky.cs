using Redundancy.Execution;

namespace Redundancy.Numerics;

/// <summary>
/// L Lᵀ of a dense positive semidefinite matrix. An unknown whose pivot is lost in rounding is held at zero.
/// </summary>
internal sealed class DenseCholesky
{
    private readonly double[][] lower;

    /// <summary>Overwrites the lower triangle, given by rows, with L; its diagonal holds reciprocals.</summary>
    public DenseCholesky(double[][] matrix, Work work)
    {
        lower = matrix;
        for (int i = 0; i < lower.Length; i++)
        {
            work.ThrowIfStopped();
            double[] row = lower[i];
            for (int j = 0; j < i; j++)
                row[j] = (row[j] - Simd.Dot(row.AsSpan(0, j), lower[j])) * lower[j][j];
            double pivot = row[i] - Simd.Dot(row.AsSpan(0, i), row);
            row[i] = pivot > 1e-15 * row[i] ? 1 / Math.Sqrt(pivot) : 0;
        }
    }

    /// <summary>A square matrix, by rows, with one value on its diagonal.</summary>
    public static double[][] Diagonal(int size, double value)
    {
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++)
            (matrix[i] = new double[size])[i] = value;
        return matrix;
    }

    /// <summary>Adds weight × vvᵀ to a lower triangle.</summary>
    public static void AddOuter(double[][] matrix, double weight, double[] vector)
    {
        for (int i = 0; i < vector.Length; i++)
            Dense.Add(matrix[i], weight * vector[i], vector.AsSpan(0, vector[i] == 0 ? 0 : i + 1));
    }

    public double[] Solve(double[] right)
    {
        double[] x = [.. right];
        for (int i = 0; i < x.Length; i++)
            x[i] = (x[i] - Simd.Dot(x.AsSpan(0, i), lower[i])) * lower[i][i];
        for (int i = x.Length - 1; i >= 0; i--)
            Dense.Add(x, -(x[i] *= lower[i][i]), lower[i].AsSpan(0, i));
        return x;
    }
}
