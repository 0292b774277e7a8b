namespace Redundancy.Numerics;

/// <summary>
/// Minimize ½ xᵀ Hessian x + Cost·x with Rows x ≤ Limits and Lower ≤ x ≤ Upper. Convex, dense, and scaled to O(1).
/// </summary>
internal sealed record QuadraticProgram(
    double[][] Hessian,
    double[] Cost,
    double[][] Rows,
    double[] Limits,
    double[] Lower,
    double[] Upper
);

/// <param name="X">The minimizer, within its bounds.</param>
/// <param name="Multipliers">One for each row, not negative.</param>
/// <param name="Error">The largest residual of the optimality conditions at that point.</param>
internal sealed record QuadraticSolution(double[] X, double[] Multipliers, double Error);
