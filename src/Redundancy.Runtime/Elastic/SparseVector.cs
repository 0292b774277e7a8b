namespace Redundancy.Elastic;

/// <summary>The entries of a vector that are not zero.</summary>
internal readonly record struct SparseVector(int[] Rows, double[] Values)
{
    /// <summary>A dense vector over a divisor, without the entries whose size is at most a threshold.</summary>
    public static SparseVector Of(double[] dense, double divisor, double threshold)
    {
        int[] rows = [.. Enumerable.Range(0, dense.Length).Where(row => Math.Abs(dense[row]) > threshold)];
        return new SparseVector(rows, Array.ConvertAll(rows, row => dense[row] / divisor));
    }

    public double Dot(double[] dense)
    {
        double sum = 0;
        for (int k = 0; k < Rows.Length; k++)
            sum += Values[k] * dense[Rows[k]];
        return sum;
    }

    /// <summary>dense += factor × this.</summary>
    public void AddTo(double[] dense, double factor)
    {
        if (factor == 0)
            return;
        for (int k = 0; k < Rows.Length; k++)
            dense[Rows[k]] += factor * Values[k];
    }
}
