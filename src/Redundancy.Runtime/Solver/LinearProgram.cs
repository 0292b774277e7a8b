using Redundancy.Sparse;

namespace Redundancy.Solver;

/// <summary>
/// Minimize Cost·x with RowLower ≤ Matrix x ≤ RowUpper and Lower ≤ x ≤ Upper. An infinite bound is no bound.
/// </summary>
internal sealed record LinearProgram(
    SparseColumns Matrix,
    double[] Cost,
    double[] Lower,
    double[] Upper,
    double[] RowLower,
    double[] RowUpper
)
{
    /// <summary>1 for each integer column and 0 for the others; null for a plain LP.</summary>
    public int[]? Integrality { get; init; }

    public bool IsInteger(int column) => Integrality?[column] == 1;
}

/// <summary>The last point of a solve. Cost − Matrixᵀ·RowDuals = ColumnDuals.</summary>
internal sealed record Solution(double[] Columns, double[] ColumnDuals, double[] Rows, double[] RowDuals);

/// <summary>
/// HiGHS's model statuses that callers tell apart, with the header's numbers. Any other number is a failure.
/// </summary>
internal enum SolverStatus
{
    Failed = 4,
    Optimal = 7,
    Infeasible = 8,
    UnboundedOrInfeasible = 9,
    Unbounded = 10,
    IterationLimit = 14,
    Unknown = 15,
    Interrupted = 17,
}
