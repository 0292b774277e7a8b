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
}
