namespace Redundancy.Statics;

/// <summary>
/// The numeric phase: B W Bᵀ = L D Lᵀ. A pivot that is negligible beside its node's diagonal marks a mechanism; its
/// degree of freedom is held at zero, so a solve is exact only for loads that do no work on the mechanisms.
/// Solving is thread-safe; factorizing is not.
/// </summary>
internal sealed class NormalFactor(EliminationPattern pattern)
{
    public EliminationPattern Pattern { get; } = pattern;

    /// <summary>The entries of L, in the order of <see cref="EliminationPattern.Row"/>.</summary>
    public double[] Lower { get; } = new double[pattern.Row.Length];

    /// <summary>1/D by position; zero where the pivot was dropped.</summary>
    public double[] InversePivot { get; } = new double[pattern.Size];

    /// <summary>Factorizes the sum over members of weight × bᵢbᵢᵀ. Members of zero weight need no link in the pattern.</summary>
    public void Factorize(SparseColumns matrix, double[] weights, double pivotTolerance = 1e-12, Action? checkpoint = null)
    {
        double[] pivot = Assemble(matrix, weights);
        int[] start = Pattern.Start, row = Pattern.Row, blockStart = Pattern.BlockStart;
        double[] lower = Lower, column = new double[Pattern.Size];

        // Left-looking: waiting[j] lists, through link, the earlier columns whose next entry, at cursor, is in row j.
        int[] waiting = new int[Pattern.Size], link = new int[Pattern.Size], cursor = new int[Pattern.Size];
        void Enqueue(int k, int entry)
        {
            if (entry == start[k + 1])
                return;
            (cursor[k], link[k]) = (entry, waiting[row[entry]]);
            waiting[row[entry]] = k + 1;
        }

        for (int block = 0; block + 1 < blockStart.Length; block++)
        {
            checkpoint?.Invoke();
            double reference = 0;
            for (int j = blockStart[block]; j < blockStart[block + 1]; j++)
                reference = Math.Max(reference, pivot[j]);
            for (int j = blockStart[block]; j < blockStart[block + 1]; j++)
            {
                for (int p = start[j]; p < start[j + 1]; p++)
                    column[row[p]] = lower[p];
                for (int k = waiting[j] - 1, following; k >= 0; k = following)
                {
                    following = link[k] - 1;
                    int first = cursor[k];
                    double factor = lower[first] * pivot[k];
                    pivot[j] -= factor * lower[first];
                    if (factor != 0)
                        Subtract(column, row, lower, first + 1, start[k + 1], factor);
                    Enqueue(k, first + 1);
                }

                double inverse = InversePivot[j] = pivot[j] > pivotTolerance * reference ? 1 / pivot[j] : 0;
                for (int p = start[j]; p < start[j + 1]; p++)
                    lower[p] = column[row[p]] * inverse;
                if (inverse != 0)
                    Enqueue(j, start[j]);
            }
        }
    }

    /// <summary>Returns u with B W Bᵀ u = load, both by degree of freedom.</summary>
    public double[] Solve(double[] load)
    {
        int[] start = Pattern.Start, row = Pattern.Row, position = Pattern.Position;
        double[] lower = Lower, x = new double[load.Length], result = new double[load.Length];
        for (int k = 0; k < x.Length; k++)
            x[position[k]] = load[k];
        for (int j = 0; j < x.Length; j++)
        {
            if (x[j] != 0)
                Subtract(x, row, lower, start[j], start[j + 1], x[j]);
        }

        for (int j = x.Length - 1; j >= 0; j--)
        {
            double sum = x[j] * InversePivot[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++)
                sum -= lower[p] * x[row[p]];
            x[j] = sum;
        }

        for (int k = 0; k < x.Length; k++)
            result[k] = x[position[k]];
        return result;
    }

    private static void Subtract(double[] target, int[] row, double[] lower, int first, int end, double factor)
    {
        for (int p = first; p < end; p++)
            target[row[p]] -= factor * lower[p];
    }

    private double[] Assemble(SparseColumns matrix, double[] weights)
    {
        double[] diagonal = new double[Pattern.Size];
        Array.Clear(Lower, 0, Lower.Length);
        for (int i = 0; i < weights.Length; i++)
        {
            for (int a = matrix.Start[i]; weights[i] != 0 && a < matrix.Start[i + 1]; a++)
            {
                int first = Pattern.Position[matrix.Row[a]];
                double scaled = weights[i] * matrix.Value[a];
                diagonal[first] += scaled * matrix.Value[a];
                for (int b = a + 1; b < matrix.Start[i + 1]; b++)
                {
                    int second = Pattern.Position[matrix.Row[b]];
                    Lower[Pattern.Entry(Math.Max(first, second), Math.Min(first, second))] += scaled * matrix.Value[b];
                }
            }
        }

        return diagonal;
    }
}
