using Redundancy.Sparse;

namespace Redundancy.Solver;

/// <summary>Collects a linear program in any order. Entries at one place add up.</summary>
internal sealed class ProgramBuilder
{
    private const int RowBits = 32;

    private readonly List<(double Cost, double Lower, double Upper)> columns = [];
    private readonly List<(double Lower, double Upper)> rows = [];

    /// <summary>Each entry's column in the high half and its row in the low half, which sorts them by column.</summary>
    private readonly List<long> places = [];

    private readonly List<double> values = [];

    public int Column(double cost, double lower, double upper)
    {
        columns.Add((cost, lower, upper));
        return columns.Count - 1;
    }

    public int Row(double lower, double upper)
    {
        rows.Add((lower, upper));
        return rows.Count - 1;
    }

    public int AtMost(double upper, params ReadOnlySpan<(int Column, double Value)> terms)
    {
        int row = Row(double.NegativeInfinity, upper);
        foreach (var (column, value) in terms)
            Add(row, column, value);
        return row;
    }

    public void Add(int row, int column, double value)
    {
        if (value == 0)
            return;
        places.Add((long)column << RowBits | (uint)row);
        values.Add(value);
    }

    public LinearProgram Build() =>
        new(
            BuildMatrix(),
            [.. columns.Select(column => column.Cost)],
            [.. columns.Select(column => column.Lower)],
            [.. columns.Select(column => column.Upper)],
            [.. rows.Select(row => row.Lower)],
            [.. rows.Select(row => row.Upper)]
        );

    private SparseColumns BuildMatrix()
    {
        long[] keys = [.. places];
        double[] entries = [.. values];
        Array.Sort(keys, entries);
        var matrix = new SparseColumnsBuilder();
        int k = 0;
        for (int column = 0; column < columns.Count; column++)
        {
            while (k < keys.Length && keys[k] >> RowBits == column)
            {
                bool isRepeated = k + 1 < keys.Length && keys[k + 1] == keys[k];
                if (isRepeated)
                    entries[k + 1] += entries[k];
                else
                    matrix.Add(row: (int)keys[k], entries[k]);
                k++;
            }

            matrix.EndColumn();
        }

        return matrix.Build(rows.Count);
    }
}
