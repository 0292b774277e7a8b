namespace Redundancy.Numerics;

/// <summary>Arithmetic on dense matrices, which are arrays of rows.</summary>
internal static class DenseMatrix
{
    /// <summary>A square matrix with one value on its diagonal.</summary>
    public static double[][] Diagonal(int size, double value)
    {
        double[][] matrix = new double[size][];
        for (int i = 0; i < size; i++)
        {
            matrix[i] = new double[size];
            matrix[i][i] = value;
        }

        return matrix;
    }

    /// <summary>Adds weight × vvᵀ to a lower triangle.</summary>
    public static void AddOuter(double[][] matrix, double weight, double[] vector)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            if (vector[i] != 0)
                Simd.AddScaled(matrix[i].AsSpan(0, i + 1), weight * vector[i], vector);
        }
    }

    public static double[] Multiply(double[][] matrix, double[] vector) =>
        Array.ConvertAll(matrix, row => Simd.Dot(row, vector));
}
