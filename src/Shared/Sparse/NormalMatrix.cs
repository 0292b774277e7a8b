using System.Runtime.CompilerServices;

namespace Redundancy.Sparse;

/// <summary>
/// Forms B W Bᵀ in the pattern of L. It remembers where each product of two entries of a column of B goes, since a
/// matrix is usually factorized many times with other weights.
/// </summary>
internal sealed class NormalMatrix
{
    private const int NotLookedUp = -1;

    private readonly EliminationPattern pattern;

    /// <summary>The pairs of entries of column i are firstPair[i] to firstPair[i + 1] − 1.</summary>
    private readonly int[] firstPair;

    /// <summary>The entry of L for each pair. It is looked up late: a column of zero weight may have none.</summary>
    private readonly int[] entryOfPair;

    public NormalMatrix(SparseColumns matrix, EliminationPattern pattern)
    {
        Matrix = matrix;
        this.pattern = pattern;
        firstPair = new int[matrix.ColumnCount + 1];
        for (int i = 0; i < matrix.ColumnCount; i++)
        {
            int length = matrix.Start[i + 1] - matrix.Start[i];
            firstPair[i + 1] = firstPair[i] + length * (length - 1) / 2;
        }

        entryOfPair = new int[firstPair[matrix.ColumnCount]];
        for (int pair = 0; pair < entryOfPair.Length; pair++)
            entryOfPair[pair] = NotLookedUp;
    }

    /// <summary>B.</summary>
    public SparseColumns Matrix { get; }

    /// <summary>Adds Σ weightᵢ bᵢbᵢᵀ to a diagonal, by position, and to the entries below it.</summary>
    [MethodImpl(Compile.Optimized)]
    public void AddTo(double[] diagonal, double[] lower, double[] weights)
    {
        int[] position = pattern.Position;
        int[] row = Matrix.Row;
        double[] value = Matrix.Value;
        for (int i = 0; i < weights.Length; i++)
        {
            if (weights[i] == 0)
                continue;
            int pair = firstPair[i];
            int end = Matrix.Start[i + 1];
            for (int a = Matrix.Start[i]; a < end; a++)
            {
                double scaled = weights[i] * value[a];
                diagonal[position[row[a]]] += scaled * value[a];
                for (int b = a + 1; b < end; b++)
                {
                    if (entryOfPair[pair] == NotLookedUp)
                        entryOfPair[pair] = pattern.Entry(position[row[a]], position[row[b]]);
                    lower[entryOfPair[pair]] += scaled * value[b];
                    pair++;
                }
            }
        }
    }
}
