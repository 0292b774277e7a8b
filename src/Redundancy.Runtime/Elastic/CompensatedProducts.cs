using System.Runtime.CompilerServices;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// Products with B whose terms cancel, summed in twice the working precision (Ogita, Rump and Oishi's Dot2).
/// </summary>
internal static class CompensatedProducts
{
    /// <summary>One entry of Bᵀu.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Elongation(SparseColumns matrix, int column, double[] movement)
    {
        double sum = 0;
        double error = 0;
        for (int entry = matrix.Start[column]; entry < matrix.Start[column + 1]; entry++)
            AddProduct(ref sum, ref error, matrix.Value[entry], movement[matrix.Row[entry]]);
        return sum + error;
    }

    /// <summary>p − B q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Residual(SparseColumns matrix, double[] load, double[] forces)
    {
        double[] sums = [.. load];
        double[] errors = new double[load.Length];
        for (int column = 0; column < forces.Length; column++)
        {
            for (int entry = matrix.Start[column]; entry < matrix.Start[column + 1]; entry++)
            {
                int row = matrix.Row[entry];
                AddProduct(ref sums[row], ref errors[row], matrix.Value[entry], -forces[column]);
            }
        }

        Dense.Add(sums, 1, errors);
        return sums;
    }

    /// <summary>Adds a·b to the sum, and what rounding drops from it to the error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProduct(ref double sum, ref double error, double a, double b)
    {
        double product = a * b;
        double productError = Math.FusedMultiplyAdd(a, b, -product);
        double next = sum + product;
        double added = next - sum;
        double sumError = sum - (next - added) + (product - added);
        error += productError + sumError;
        sum = next;
    }
}
