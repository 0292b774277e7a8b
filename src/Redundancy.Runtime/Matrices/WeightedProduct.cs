using Redundancy.Sparse;

namespace Redundancy;

/// <summary>B W Bᵀ written out in the order of B's rows. The solvers only ever hold its reordered factor.</summary>
internal static class WeightedProduct
{
    public static SparseColumns Of(SparseColumns matrix, double[] weights)
    {
        var sums = new Dictionary<int, double>[matrix.RowCount];
        for (int row = 0; row < sums.Length; row++)
            sums[row] = [];
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            for (int a = matrix.Start[column]; a < matrix.Start[column + 1]; a++)
            {
                var sum = sums[matrix.Row[a]];
                for (int b = matrix.Start[column]; b < matrix.Start[column + 1]; b++)
                {
                    // The two entries are multiplied first, so that the result is symmetric to the last digit.
                    double term = matrix.Value[a] * matrix.Value[b] * weights[column];
                    sum[matrix.Row[b]] = sum.GetValueOrDefault(matrix.Row[b]) + term;
                }
            }
        }

        var product = new SparseColumnsBuilder();
        foreach (var sum in sums)
        {
            foreach (int row in sum.Keys.Order())
                product.Add(row, sum[row]);
            product.EndColumn();
        }

        return product.Build(matrix.RowCount);
    }
}
