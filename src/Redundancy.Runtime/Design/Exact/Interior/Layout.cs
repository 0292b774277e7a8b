using Redundancy.Execution;
using Redundancy.Sparse;

namespace Redundancy.Design.Exact.Interior;

/// <summary>
/// The index arrays that all conditions of a subproblem share. Degrees of freedom are in elimination order, and the
/// unknown areas are sorted by their first one. Each unknown's columns of B are contiguous, and so are each column's
/// entries and limits. The load factor is one more unknown after the areas, with the loaded degrees of freedom as its
/// entries. A column's index in this order is its place.
/// </summary>
internal sealed class Layout
{
    private readonly Structure structure;
    private readonly Dictionary<Loading, double[]> loads = [];

    public Layout(Subproblem subproblem, Work work)
    {
        Subproblem = subproblem;
        var problem = subproblem.Problem;
        var areas = problem.Variables;
        structure = problem.Structure;
        Pattern = structure.PatternOfColumns(subproblem.Variables.SelectMany(areas.ColumnsOf), work);

        Variables = [.. subproblem.Variables.OrderBy(variable => FirstPosition(areas.ColumnsOf(variable)))];
        int[][] columnsOfUnknown = Array.ConvertAll(Variables, areas.ColumnsOf);
        Columns = [.. columnsOfUnknown.SelectMany(columns => columns)];
        UnknownOf = [.. columnsOfUnknown.SelectMany((columns, unknown) => columns.Select(_ => unknown))];

        int[][] rows = Array.ConvertAll(Columns, RowsOf);
        int[] loaded = problem.MaximizesLoad ? [.. Enumerable.Range(0, Size).Where(HasVariableLoad)] : [];
        EntryStart = Starts(rows);
        EntryRow = [.. rows.SelectMany(row => row).Concat(loaded).Select(row => Pattern.Position[row])];
        UnknownStart = Array.ConvertAll(Starts(columnsOfUnknown), place => EntryStart[place]);
        if (problem.MaximizesLoad)
            UnknownStart = [.. UnknownStart, EntryRow.Length];

        double[] AtEntries(Func<int, int, double> valueAt) =>
            [.. Columns.SelectMany((column, place) => rows[place].Select(row => valueAt(row, column)))];

        Direction = AtEntries((row, column) => ValueAt(structure.Matrix, row, column));
        double perArea = subproblem.Area / subproblem.Force;
        foreach (var loading in subproblem.Conditions.Select(problem.LoadingOf).Distinct())
        {
            double[] weight = AtEntries((row, column) => perArea * WeightAt(loading.SelfWeight, row, column));
            var variable = loaded.Select(row => loading.VariableNodal[row] * subproblem.LoadFactor / subproblem.Force);
            loads[loading] = [.. weight, .. variable];
        }

        var limits = Array.ConvertAll(Columns, column => ForceLimit.Of(problem, column));
        LimitStart = Starts(limits);
        Limits = [.. limits.SelectMany(ofColumn => ofColumn)];
        Sign = Array.ConvertAll(Limits, limit => limit.Sign);
    }

    public Subproblem Subproblem { get; }

    public EliminationPattern Pattern { get; }

    /// <summary>The number of degrees of freedom.</summary>
    public int Size => Pattern.Size;

    public int Unknowns => UnknownStart.Length - 1;

    /// <summary>The problem's variable for each unknown area.</summary>
    public int[] Variables { get; }

    /// <summary>The column of B at each place.</summary>
    public int[] Columns { get; }

    /// <summary>The unknown area at each place.</summary>
    public int[] UnknownOf { get; }

    /// <summary>The first entry of each place. The entries from the last of these on are the load factor's.</summary>
    public int[] EntryStart { get; }

    /// <summary>The first entry of each unknown.</summary>
    public int[] UnknownStart { get; }

    /// <summary>The position of each entry's degree of freedom.</summary>
    public int[] EntryRow { get; }

    /// <summary>B at each entry of a column.</summary>
    public double[] Direction { get; }

    /// <summary>B by position and place.</summary>
    public SparseColumns Matrix => new(Size, EntryStart, EntryRow, Direction);

    /// <summary>
    /// For each entry, a condition's load per unit of its unknown: self-weight, or the variable load.
    /// </summary>
    public double[] LoadOf(Condition condition) => loads[Subproblem.Problem.LoadingOf(condition)];

    /// <summary>The first limit of each place.</summary>
    public int[] LimitStart { get; }

    public ForceLimit[] Limits { get; }

    /// <summary>The sign of each limit, in an array of its own for the hot loops.</summary>
    public double[] Sign { get; }

    public int LimitCountAt(int place) => LimitStart[place + 1] - LimitStart[place];

    private static int[] Starts<T>(T[][] lists)
    {
        int[] starts = new int[lists.Length + 1];
        for (int i = 0; i < lists.Length; i++)
            starts[i + 1] = starts[i] + lists[i].Length;
        return starts;
    }

    private static int[] RowsIn(SparseColumns matrix, int column) =>
        matrix.Row[matrix.Start[column]..matrix.Start[column + 1]];

    private static double ValueAt(SparseColumns matrix, int row, int column)
    {
        int first = matrix.Start[column];
        int entry = Array.IndexOf(matrix.Row, row, first, matrix.Start[column + 1] - first);
        return entry >= 0 ? matrix.Value[entry] : 0;
    }

    /// <summary>The member whose weight goes with a column. Only its first column has it, so it counts once.</summary>
    private int? WeighedMember(int column)
    {
        int member = structure.Assembly.MemberOf[column];
        return column == structure.Assembly.FirstColumn[member] ? member : null;
    }

    private double WeightAt(SparseColumns? weights, int row, int column) =>
        weights is not null && WeighedMember(column) is { } member ? ValueAt(weights, row, member) : 0;

    /// <summary>The degrees of freedom on which a column's force acts, or its weight in some load case.</summary>
    private int[] RowsOf(int column)
    {
        int[] rows = RowsIn(structure.Matrix, column);
        foreach (var weights in structure.Loadings.SelectMany(each => new[] { each.SelfWeight, each.VariableWeight }))
        {
            if (weights is not null && WeighedMember(column) is { } member)
                rows = [.. rows.Union(RowsIn(weights, member))];
        }

        return rows;
    }

    private int FirstPosition(int[] columns) =>
        columns.SelectMany(RowsOf).Select(row => Pattern.Position[row]).DefaultIfEmpty(Size).Min();

    private bool HasVariableLoad(int row) => structure.Loadings.Any(loading => loading.VariableNodal[row] != 0);
}
