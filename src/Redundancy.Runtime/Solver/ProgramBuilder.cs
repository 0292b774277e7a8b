using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Solver;

/// <summary>Collects a linear program in any order. Entries at one place add up.</summary>
internal sealed class ProgramBuilder
{
    private readonly List<(double Cost, double Lower, double Upper)> columns = [];
    private readonly List<(double Lower, double Upper)> rows = [];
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
        places.Add((long)column << 32 | (uint)row);
        values.Add(value);
    }

    public LinearProgram Build()
    {
        var (keys, entries) = (places.ToArray(), values.ToArray());
        Array.Sort(keys, entries);
        var matrix = new SparseColumnsBuilder();
        for (int j = 0, k = 0; j < columns.Count; j++)
        {
            for (; k < keys.Length && keys[k] >> 32 == j; k++)
            {
                if (k + 1 < keys.Length && keys[k + 1] == keys[k])
                    entries[k + 1] += entries[k];
                else
                    matrix.Add((int)keys[k], entries[k]);
            }

            matrix.EndColumn();
        }

        return new LinearProgram(
            matrix.Build(rows.Count),
            [.. columns.Select(column => column.Cost)],
            [.. columns.Select(column => column.Lower)],
            [.. columns.Select(column => column.Upper)],
            [.. rows.Select(row => row.Lower)],
            [.. rows.Select(row => row.Upper)]
        );
    }
}
