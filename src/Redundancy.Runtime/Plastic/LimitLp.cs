using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Solver;
using Redundancy.Sparse;

namespace Redundancy.Plastic;

/// <summary>
/// Limit analysis as a HiGHS LP, warm-started from one set of capacities to the next. An answer that fails its check
/// is solved again from cold, in the ways of <see cref="LpAttempt.Retries"/>. One that is borderline, or that
/// is still missing then, goes to <see cref="PreciseLimit"/>.
/// </summary>
/// <param name="check">The loads. The fixed one must be known to stand, and the growing one must not be zero.</param>
/// <param name="work">The clock.</param>
internal sealed class LimitLp(LimitCheck check, Work work) : IDisposable
{
    /// <summary>The tightest feasibility tolerance that HiGHS accepts.</summary>
    private const double TightestTolerance = 1e-10;

    /// <summary>However noisy the geometry, a looser tolerance would leave λ less accurate than a tie.</summary>
    private const double LoosestTolerance = 1e-6;

    /// <summary>HiGHS's tolerance takes this share of the geometry's noise, and the rows' slack the rest.</summary>
    private const double ToleratedNoise = 0.5;

    /// <summary>An imbalance of a tenth of what the check allows, in the unit of force, passes unnoticed.</summary>
    private const double UnnoticedImbalance = 1e-9;

    private WarmStart? warm;

    /// <exception cref="SolverException">No answer passed the check.</exception>
    public LimitState Maximize(Capacities capacities)
    {
        if (SolveByHighs(capacities) is { } state)
        {
            bool isSettled = Borderline.IsSharp(check, capacities, state) && !Borderline.MayHideMechanism(check, state);
            return isSettled ? state : PreciseLimit.Improve(check, capacities, state, work);
        }

        return PreciseLimit.Rescue(check, capacities, work)
            ?? throw new SolverException(
                "No limit analysis of a scenario passed its check of equilibrium and work. Look for members that are "
                    + "all but collinear, or for loads and capacities more than ten orders of magnitude apart."
            );
    }

    public void Dispose() => warm?.Highs.Dispose();

    /// <summary>
    /// The first answer that passes the check; else the first that passes near a mechanism; else null.
    /// </summary>
    private LimitState? SolveByHighs(Capacities capacities)
    {
        warm = WarmStartFor(capacities);
        var answer = Run(warm.Highs, warm.Unit);
        if (Certify(capacities, answer, nearMechanism: false) is { } state)
            return state;

        var lastResort = Certify(capacities, answer, nearMechanism: true);
        double collapseLoad = warm.Unit;
        foreach (var attempt in LpAttempt.Retries)
        {
            collapseLoad = SuggestedLoad(capacities, answer) ?? collapseLoad;
            double unit = collapseLoad * attempt.UnitInLoads;
            using var cold = Load(capacities, unit, attempt);
            answer = Run(cold, unit);
            if (Certify(capacities, answer, nearMechanism: false) is { } retried)
                return retried;
            lastResort ??= Certify(capacities, answer, nearMechanism: true);
        }

        return lastResort;
    }

    private WarmStart WarmStartFor(Capacities capacities)
    {
        if (warm is null)
        {
            double unit = TypicalForce(capacities);
            return new WarmStart(Load(capacities, unit, LpAttempt.Plain), unit, capacities);
        }

        for (int column = 0; column < capacities.Count; column++)
        {
            double tension = capacities.Tension[column];
            double compression = capacities.Compression[column];
            if (tension != warm.Capacities.Tension[column] || compression != warm.Capacities.Compression[column])
                warm.Highs.SetBounds(column, -compression / warm.Unit, tension / warm.Unit);
        }

        return warm with
        {
            Capacities = capacities,
        };
    }

    /// <summary>The median capacity, or the fixed load if that is greater.</summary>
    private double TypicalForce(Capacities capacities)
    {
        double[] sorted = [.. capacities.Tension.Where(capacity => capacity > 0).Order()];
        double median = sorted.Length > 0 ? sorted[sorted.Length / 2] : check.GrowingSize;
        return Math.Max(check.FixedSize, median);
    }

    private Highs Load(Capacities capacities, double unit, LpAttempt attempt)
    {
        double primalTolerance = TightestTolerance + ToleratedNoise * LimitCheck.GeometryNoise(check.Structure);
        var highs = new Highs(work);
        try
        {
            highs.Set("presolve", "off");
            highs.Set("solver", attempt.Algorithm);
            highs.Set("dual_feasibility_tolerance", TightestTolerance);
            highs.Set("primal_feasibility_tolerance", Math.Min(LoosestTolerance, primalTolerance));
            highs.Load(Program(capacities, unit, attempt));
            return highs;
        }
        catch
        {
            highs.Dispose();
            throw;
        }
    }

    /// <summary>Maximizes λ with B q − λ·growing = fixed. The unknowns are q/unit and λ‖growing‖/unit.</summary>
    private LinearProgram Program(Capacities capacities, double unit, LpAttempt attempt)
    {
        var matrix = check.Structure.Matrix;
        int[] loadedRows = [.. Enumerable.Range(0, matrix.RowCount).Where(row => check.GrowingLoad[row] != 0)];
        var withLoadColumn = new SparseColumns(
            matrix.RowCount,
            [.. matrix.Start, matrix.Row.Length + loadedRows.Length],
            [.. matrix.Row, .. loadedRows],
            [.. matrix.Value, .. loadedRows.Select(row => -check.GrowingLoad[row] / check.GrowingSize)]
        );

        double Bound(double capacity) => Math.Min(capacity / unit, attempt.LargestForce);
        double[] costs = [.. new double[matrix.ColumnCount], -1];
        double[] lower = [.. capacities.Compression.Select(capacity => -Bound(capacity)), 0];
        double[] upper = [.. capacities.Tension.Select(Bound), double.PositiveInfinity];

        double slack = attempt.RowSlack * (UnnoticedImbalance + LimitCheck.GeometryNoise(check.Structure));
        double[] rowLower = Array.ConvertAll(check.FixedLoad, load => load / unit - slack);
        double[] rowUpper = Array.ConvertAll(check.FixedLoad, load => load / unit + slack);
        return new LinearProgram(withLoadColumn, costs, lower, upper, rowLower, rowUpper);
    }

    /// <summary>HiGHS's answer in the model's units, or null if it has none.</summary>
    private Answer? Run(Highs highs, double unit)
    {
        // HiGHS calls a point unknown when it misses a tolerance after unscaling. Our own check decides.
        if (highs.Run() is not (SolverStatus.Optimal or SolverStatus.Unknown))
            return null;

        var solution = highs.GetSolution();
        double factor = solution.Columns[^1] * unit / check.GrowingSize;
        return new Answer(factor, Dense.Scaled(solution.Columns[..^1], unit), solution.RowDuals);
    }

    private LimitState? Certify(Capacities capacities, Answer? answer, bool nearMechanism) =>
        answer is null ? null : check.Certify(capacities, answer.Factor, answer.Forces, answer.Mode, nearMechanism);

    /// <summary>The size of the load at collapse, as far as a failed attempt tells it.</summary>
    private double? SuggestedLoad(Capacities capacities, Answer? failed)
    {
        if (failed is null)
            return check.FixedSize > 0 ? check.FixedSize : null;
        double upper = check.WorkEquation(capacities, failed.Mode).Upper;
        return double.IsFinite(upper) ? Math.Max(check.FixedSize, upper * check.GrowingSize) : null;
    }

    /// <summary>A solver that keeps its basis, with its unit of force and the capacities that it holds.</summary>
    private sealed record WarmStart(Highs Highs, double Unit, Capacities Capacities);

    /// <summary>A solution that has not been checked.</summary>
    private sealed record Answer(double Factor, double[] Forces, double[] Mode);
}
