using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;
using Redundancy.Solver;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Plastic;

/// <summary>
/// Dinkelbach's iteration on the program of <see cref="WorstCaseProgram"/>: ask for a scenario that fails at the
/// board's threshold, solve it exactly, exclude it, and repeat until the MILP's bound shows that there is none.
/// </summary>
internal static class MilpSearch
{
    /// <summary>Costs are scaled to the load, and a minimum above −this is zero.</summary>
    private const double Zero = 2e-9;

    /// <summary>
    /// Lowering a capacity to this many times the load can only add scenarios to try, and keeps rounding away from the
    /// minimum.
    /// </summary>
    private const double LargestCost = 1e4;

    public static void Run(LimitProblem problem, LimitBoard board, Work work)
    {
        for (int loadCase = 0; loadCase < problem.Permanent.Length && board.Threshold >= 0; loadCase++)
        {
            using var exact = new LimitSolver(problem, loadCase, work);
            using var milp = new Highs(work);
            milp.Set("mip_rel_gap", 1e-2).Set("mip_abs_gap", Zero / 2).Set("mip_feasibility_tolerance", 1e-9);

            // HiGHS 1.12 prints a line, whatever output_flag says, when it repairs a presolved solution. So nothing is
            // presolved, sub-MIPs included.
            milp.Set("presolve", "off").Set("mip_allow_restart", false);
            foreach (string heuristic in (string[])["feasibility_jump", "rins", "rens", "root_reduced_cost"])
                milp.Set("mip_heuristic_run_" + heuristic, false);
            milp.Set("primal_feasibility_tolerance", 1e-9)
                .Set("dual_feasibility_tolerance", 1e-9)
                .Load(Program(problem, loadCase, 0));
            double Try(int[] events)
            {
                var hit = new Hit(events, loadCase, exact.Solve(problem.After(events)));
                board.Offer(hit);
                Exclude(milp, problem, events);
                work.Report(
                    new SolveProgress("Solving the MILP", work.Elapsed)
                    {
                        Value = board.Worst?.Value is >= 0 and double worst ? worst : null,
                    }
                );
                return hit.Value;
            }

            double intact = Try([]);
            while (
                board.Threshold >= 0
                && Dense.Largest(problem.Permanent[loadCase]) > 0
                && Failing(milp, problem, loadCase, 0) is { } events
            )
                Try(events);
            while (
                board.Threshold > 0
                && double.IsFinite(intact)
                && Failing(milp, problem, loadCase, Level(problem, loadCase, board, intact)) is { } events
            )
                Try(events);
        }
    }

    public static LinearProgram Program(LimitProblem problem, int loadCase, double level)
    {
        var matrix = problem.Structure.WorstCaseConstraints;
        int freedoms = problem.Matrix.RowCount,
            members = problem.Matrix.ColumnCount,
            firstEvent = matrix.ColumnCount - problem.Events.Length;
        var columns = Enumerable.Range(0, matrix.ColumnCount);
        return new LinearProgram(
            matrix,
            Costs(problem, loadCase, level),
            [.. columns.Select(j => j < freedoms ? -1.0 : 0)],
            [.. columns.Select(j => j < freedoms || j >= firstEvent ? 1 : double.PositiveInfinity)],
            [.. Enumerable.Range(0, matrix.RowCount).Select(i => i < members ? 0 : double.NegativeInfinity)],
            [.. new double[matrix.RowCount - 1], problem.MaxEvents]
        )
        {
            Integrality = [.. columns.Select(j => j >= firstEvent ? 1 : 0)],
        };
    }

    /// <summary>
    /// While ties are wanted, the trial factor is a little high, so that they fail by more than the solver's tolerance.
    /// </summary>
    private static double Level(LimitProblem problem, int loadCase, LimitBoard board, double intact)
    {
        double size = Dense.Largest(problem.Variable[loadCase]);
        double scale = intact > 0 ? intact : Dense.Largest(problem.Intact.Tension) / size + 1;
        double level = board.Threshold > 1e-300 ? Math.Min(board.Threshold, scale) : 1e-3 * scale;
        return level == board.Threshold && board.TiesCut
            ? level
            : level + 1e-3 * (level + Dense.Largest(problem.Permanent[loadCase]) / size);
    }

    private static double[] Costs(LimitProblem problem, int loadCase, double level)
    {
        double[] load = [.. problem.Permanent[loadCase]];
        Simd.AddScaled(load, level, problem.Variable[loadCase]);
        var dissipation = problem
            .Events.Select(damage => damage.Left)
            .Prepend(problem.Intact)
            .SelectMany(left => left.Tension.SelectMany((tension, k) => new[] { tension, left.Compression[k] }));
        return [.. load.Select(force => -force), .. dissipation, .. new double[problem.Events.Length]];
    }

    /// <summary>A scenario not yet tried that may fail at the level, or null if there is none.</summary>
    private static int[]? Failing(Highs milp, LimitProblem problem, int loadCase, double level)
    {
        double[] costs = Costs(problem, loadCase, level);
        double scale = Dense.Largest(costs.AsSpan(0, problem.Matrix.RowCount));
        if (scale == 0 || problem.MaxEvents == 0)
            return null;
        milp.SetCosts(Array.ConvertAll(costs, cost => Math.Min(cost / scale, LargestCost)));
        var status = milp.Run();
        if (
            status == SolverStatus.Infeasible
            || (status == SolverStatus.Optimal && milp.Info("mip_dual_bound") > -Zero)
        )
            return null;
        if (status != SolverStatus.Optimal)
            throw new SolverException(
                $"HiGHS could not solve the worst-case MILP (status {status}). Use the default search."
            );
        double[] chosen = milp.GetSolution().Columns[^problem.Events.Length..];
        return [.. Enumerable.Range(0, chosen.Length).Where(e => chosen[e] > 0.5)];
    }

    /// <summary>Cuts off exactly this choice of events.</summary>
    private static void Exclude(Highs milp, LimitProblem problem, int[] events)
    {
        var row = new SparseColumnsBuilder();
        for (int e = 0; e < problem.Events.Length; e++)
            row.Add(milp.ColumnCount - problem.Events.Length + e, events.Contains(e) ? 1 : -1);
        row.EndColumn();
        milp.AddRows(row.Build(milp.ColumnCount), [double.NegativeInfinity], [events.Length - 1]);
    }
}
