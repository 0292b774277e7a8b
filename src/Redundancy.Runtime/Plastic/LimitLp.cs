using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Solver;
using Redundancy.Sparse;

namespace Redundancy.Plastic;

/// <summary>
/// Limit analysis as a HiGHS LP, warm-started from one set of capacities to the next. An answer that fails its check
/// is solved again from cold, rescaled to the forces that govern.
/// </summary>
/// <param name="check">The loads. The held one must be known to stand, and the growing one must not be zero.</param>
/// <param name="work">The clock.</param>
internal sealed class LimitLp(LimitCheck check, Work work) : IDisposable
{
    private static readonly Attempt First = new(double.PositiveInfinity, 0, "simplex");

    private static readonly Attempt[] Careful =
    [
        new(1e3, 0, "simplex"),
        new(1e3, 0, "simplex"),
        new(1e6, 0, "simplex"),
        new(double.PositiveInfinity, 0, "simplex"),
        new(1e2, 0.5, "simplex"),
        new(1e5, 0.5, "simplex"),
        new(1e3, 0, "ipm"),
        new(1e9, 0, "ipm"),
        new(1e6, 0, "simplex", 1e3),
        new(1e6, 0, "ipm", 1e3),
        new(1e3, 0.5, "simplex", 10),
        new(1e3, 0.5, "simplex", 100),
        new(1e3, 0.5, "simplex", 1e3),
    ];

    private Highs? warm;
    private Capacities? loaded;
    private LimitState? lastResort;
    private double warmScale,
        loadScale;

    public LimitState Maximize(Capacities capacities)
    {
        if (warm is null || loaded is null)
        {
            warmScale = TypicalForce(capacities);
            warm = Load(capacities, warmScale, First);
        }
        else
        {
            for (int i = 0; i < capacities.Tension.Length; i++)
            {
                if (capacities.Tension[i] != loaded.Tension[i] || capacities.Compression[i] != loaded.Compression[i])
                    warm.SetBounds(i, -capacities.Compression[i] / warmScale, capacities.Tension[i] / warmScale);
            }
        }

        loaded = capacities;
        (lastResort, loadScale) = (null, warmScale);
        var state = Run(warm, capacities, warmScale);
        for (int k = 0; state is null && k < Careful.Length; k++)
        {
            double scale = loadScale * Careful[k].Coarseness;
            using var cold = Load(capacities, scale, Careful[k]);
            state = Run(cold, capacities, scale);
        }

        return state
            ?? lastResort
            ?? throw new SolverException(
                "No limit analysis of a scenario passed its check of equilibrium and work. Look for members that are all but "
                    + "collinear, or for loads and capacities more than ten orders of magnitude apart."
            );
    }

    public void Dispose() => warm?.Dispose();

    private double TypicalForce(Capacities capacities)
    {
        double[] sorted = [.. capacities.Tension.Where(capacity => capacity > 0).Order()];
        return Math.Max(check.HeldSize, sorted.Length > 0 ? sorted[sorted.Length / 2] : check.GrowingSize);
    }

    /// <summary>Columns are q/scale and λ‖growing‖/scale.</summary>
    private Highs Load(Capacities capacities, double scale, Attempt attempt)
    {
        var matrix = check.Structure.Matrix;
        int[] loadedRows = [.. Enumerable.Range(0, matrix.RowCount).Where(k => check.Growing[k] != 0)];
        var columns = new SparseColumns(
            matrix.RowCount,
            [.. matrix.Start, matrix.Row.Length + loadedRows.Length],
            [.. matrix.Row, .. loadedRows],
            [.. matrix.Value, .. loadedRows.Select(k => -check.Growing[k] / check.GrowingSize)]
        );
        double slack = attempt.Slack * (1e-9 + 8 * check.Structure.DirectionNoise);
        var program = new LinearProgram(
            columns,
            [.. new double[matrix.ColumnCount], -1],
            [.. capacities.Compression.Select(capacity => -Math.Min(capacity / scale, attempt.LargestForce)), 0],
            [
                .. capacities.Tension.Select(capacity => Math.Min(capacity / scale, attempt.LargestForce)),
                double.PositiveInfinity,
            ],
            [.. check.Held.Select(load => load / scale - slack)],
            [.. check.Held.Select(load => load / scale + slack)]
        );
        var highs = new Highs(work);
        try
        {
            highs.Set("presolve", "off").Set("solver", attempt.Solver).Set("dual_feasibility_tolerance", 1e-10);
            highs
                .Set("primal_feasibility_tolerance", Math.Min(1e-6, 1e-10 + 4 * check.Structure.DirectionNoise))
                .Load(program);
            return highs;
        }
        catch
        {
            highs.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Runs and checks. A failure leaves the size of the load that its mode suggests, as the next scale.
    /// </summary>
    private LimitState? Run(Highs highs, Capacities capacities, double scale)
    {
        // HiGHS calls a point unknown when it misses a tolerance after unscaling. Our own check decides.
        if (highs.Run() is not (SolverStatus.Optimal or SolverStatus.Unknown))
        {
            loadScale = check.HeldSize > 0 ? check.HeldSize : loadScale;
            return null;
        }

        var solution = highs.GetSolution();
        double factor = solution.Columns[^1] * scale / check.GrowingSize;
        double[] forces = Array.ConvertAll(solution.Columns[..^1], q => q * scale),
            mode = solution.RowDuals;
        var state = check.Certify(capacities, factor, forces, mode);
        lastResort ??= state ?? check.Certify(capacities, factor, forces, mode, nearMechanism: true);
        if (state is null && check.WorkEquation(capacities, mode).Upper is var upper && double.IsFinite(upper))
            loadScale = Math.Max(check.HeldSize, upper * check.GrowingSize);
        return state;
    }

    /// <param name="LargestForce">
    /// A cap on scaled forces, which keeps idle strong members from drowning weak ones in rounding.
    /// </param>
    /// <param name="Slack">
    /// The share of the allowed imbalance that is given to the rows, for geometry that is flat but for rounding.
    /// </param>
    /// <param name="Solver">HiGHS's algorithm.</param>
    /// <param name="Coarseness">The unit of force as a multiple of the load, for forces that are far above it.</param>
    private sealed record Attempt(double LargestForce, double Slack, string Solver, double Coarseness = 1);
}
