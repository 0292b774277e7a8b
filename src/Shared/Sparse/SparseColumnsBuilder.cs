namespace Redundancy.Sparse;

/// <summary>Collects a <see cref="SparseColumns"/> one column after another, leaving out zeros.</summary>
internal sealed class SparseColumnsBuilder
{
    private readonly List<int> start = [0];
    private readonly List<int> rows = [];
    private readonly List<double> values = [];

    public int ColumnCount => start.Count - 1;

    /// <summary>Adds an entry to the open column. A row may be named once per column.</summary>
    public void Add(int row, double value)
    {
        if (value == 0)
            return;
        rows.Add(row);
        values.Add(value);
    }

    public void EndColumn() => start.Add(rows.Count);

    public SparseColumns Build(int rowCount) => new(rowCount, [.. start], [.. rows], [.. values]);
}
