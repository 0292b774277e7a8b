using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Solver;
using Redundancy.Sparse;
using Redundancy.Statics;

namespace Redundancy.Plastic;

/// <summary>
/// Dinkelbach's iteration on the program of <see cref="WorstCaseProgram"/>, for one load case: ask for a scenario that
/// fails at the board's threshold, solve it exactly, exclude it, and repeat until the MILP's bound shows that there is
/// none.
/// </summary>
internal sealed class MilpSearch(LimitProblem problem, int loadCase, LimitBoard board, Work work) : IDisposable
{
    /// <summary>HiGHS's tolerances. Costs are scaled to the load, so this is a tenth of what a check allows.</summary>
    private const double SolverTolerance = 1e-9;

    /// <summary>A bound above minus this is zero: it may be off by HiGHS's gap and by its tolerance.</summary>
    private const double Zero = 2 * SolverTolerance;

    /// <summary>Only the sign of the minimum is needed, so a scenario that is nearly the worst will do.</summary>
    private const double RelativeGap = 1e-2;

    /// <summary>
    /// Lowering a capacity to this many times the load can only add scenarios to try, and keeps rounding away from the
    /// minimum.
    /// </summary>
    private const double LargestCost = 1e4;

    /// <summary>A share of the load by which a scenario fails visibly: far above <see cref="Zero"/>.</summary>
    private const double VisibleShare = 1e-3;

    private static readonly string[] PresolvingHeuristics = ["feasibility_jump", "rins", "rens", "root_reduced_cost"];

    private readonly LimitSolver exact = new(problem, loadCase, work);
    private readonly Highs milp = new(work);

    public static void Run(LimitProblem problem, LimitBoard board, Work work)
    {
        for (int loadCase = 0; loadCase < problem.LoadCaseCount && !board.IsComplete; loadCase++)
        {
            using var search = new MilpSearch(problem, loadCase, board, work);
            search.Iterate();
        }
    }

    /// <summary>The program at a trial load factor.</summary>
    public static LinearProgram Program(LimitProblem problem, int loadCase, double level)
    {
        // The unknowns are movements, then stretches and shortenings, then a binary for each event.
        var matrix = problem.Structure.WorstCaseConstraints;
        int freedoms = problem.Matrix.RowCount;
        int firstBinary = matrix.ColumnCount - problem.Events.Length;
        double[] lower = new double[matrix.ColumnCount];
        double[] upper = new double[matrix.ColumnCount];
        int[] integrality = new int[matrix.ColumnCount];
        lower.AsSpan(..freedoms).Fill(-1);
        upper.AsSpan().Fill(1);
        upper.AsSpan(freedoms..firstBinary).Fill(double.PositiveInfinity);
        integrality.AsSpan(firstBinary..).Fill(1);

        // The rows are an equation for each column of B, then inequalities, of which the last counts the events.
        double[] rowLower = new double[matrix.RowCount];
        double[] rowUpper = new double[matrix.RowCount];
        rowLower.AsSpan(problem.Matrix.ColumnCount..).Fill(double.NegativeInfinity);
        rowUpper[^1] = problem.MaxEvents;
        return new LinearProgram(matrix, Costs(problem, loadCase, level), lower, upper, rowLower, rowUpper)
        {
            Integrality = integrality,
        };
    }

    public void Dispose()
    {
        exact.Dispose();
        milp.Dispose();
    }

    /// <summary>Dissipation less the work of the load.</summary>
    private static double[] Costs(LimitProblem problem, int loadCase, double level)
    {
        double[] load = Dense.Sum(problem.Permanent[loadCase], level, problem.Variable[loadCase]);
        List<double> costs = [.. load.Select(force => -force)];
        void AddStretchAndShortening(Capacities capacities, int place)
        {
            costs.Add(capacities.Tension[place]);
            costs.Add(capacities.Compression[place]);
        }

        for (int column = 0; column < problem.Intact.Count; column++)
            AddStretchAndShortening(problem.Intact, column);
        foreach (var damageEvent in problem.Model.Events)
        {
            // The constraints pair an event with its own columns.
            var damage = problem.Events[damageEvent.Index];
            foreach (int column in damageEvent.Columns)
                AddStretchAndShortening(damage.Left, Array.BinarySearch(damage.Columns, column));
        }

        return [.. costs, .. new double[problem.Events.Length]];
    }

    private void Iterate()
    {
        Load();
        double intactFactor = Solve([]);

        // The program knows what each event does to its own columns, so it would overrate the scenarios that also
        // lengthen a strut.
        foreach (int[] events in LostBraces.Scenarios(problem, work).TakeWhile(_ => !board.IsComplete))
            Solve(events);

        // Collapses come first, since they outrank every load factor.
        while (!board.IsComplete && problem.HasPermanentLoad(loadCase))
        {
            if (FailingScenario(level: 0) is not { } events)
                break;
            Solve(events);
        }

        while (board.Threshold > 0 && double.IsFinite(intactFactor))
        {
            if (FailingScenario(TrialLevel(intactFactor)) is not { } events)
                break;
            Solve(events);
        }
    }

    private void Load()
    {
        milp.Set("mip_rel_gap", RelativeGap);
        milp.Set("mip_abs_gap", SolverTolerance);
        milp.Set("mip_feasibility_tolerance", SolverTolerance);
        milp.Set("primal_feasibility_tolerance", SolverTolerance);
        milp.Set("dual_feasibility_tolerance", SolverTolerance);

        // HiGHS 1.12 prints a line, whatever output_flag says, when it repairs a presolved solution. So nothing is
        // presolved, sub-MIPs included.
        milp.Set("presolve", "off");
        milp.Set("mip_allow_restart", false);
        foreach (string heuristic in PresolvingHeuristics)
            milp.Set("mip_heuristic_run_" + heuristic, false);
        milp.Load(Program(problem, loadCase, level: 0));
    }

    /// <summary>Offers a scenario to the board, excludes it from the MILP, and returns its load factor.</summary>
    private double Solve(int[] events)
    {
        var hit = new Hit(events, loadCase, exact.Solve(problem.After(events)));
        board.Offer(hit);
        Exclude(events);
        work.Report(new SolveProgress("Solving the MILP", work.Elapsed) { Value = board.WorstValue });
        return hit.Value;
    }

    /// <summary>A load factor at which every scenario that matters to the board fails.</summary>
    private double TrialLevel(double intactFactor)
    {
        double typical = problem.TypicalFactor(loadCase, intactFactor);
        double level = board.WantsOnlyZeros ? VisibleShare * typical : Math.Min(board.Threshold, typical);
        if (level == board.Threshold && board.TiesCut)
            return level;

        // While ties are wanted, the level is a little high, so that they fail by more than the solver's tolerance.
        double permanentAsFactor =
            Dense.Largest(problem.Permanent[loadCase]) / Dense.Largest(problem.Variable[loadCase]);
        return level + VisibleShare * (level + permanentAsFactor);
    }

    /// <summary>A scenario not yet tried that may fail at the level, or null if there is none.</summary>
    private int[]? FailingScenario(double level)
    {
        double[] costs = Costs(problem, loadCase, level);
        double loadSize = Dense.Largest(costs.AsSpan(0, problem.Matrix.RowCount));
        if (loadSize == 0 || problem.MaxEvents == 0)
            return null;

        milp.SetCosts(Array.ConvertAll(costs, cost => Math.Min(cost / loadSize, LargestCost)));
        var status = milp.Run();
        if (status == SolverStatus.Infeasible)
            return null;
        if (status != SolverStatus.Optimal)
        {
            throw new SolverException(
                $"HiGHS could not solve the worst-case MILP (status {status}). Use the default search."
            );
        }

        if (milp.Info("mip_dual_bound") > -Zero)
            return null;
        double[] binaries = milp.GetSolution().Columns[^problem.Events.Length..];
        return [.. Enumerable.Range(0, binaries.Length).Where(e => Math.Round(binaries[e]) == 1)];
    }

    /// <summary>Cuts off exactly this choice of events: Σ chosen z − Σ other z ≤ the number chosen − 1.</summary>
    private void Exclude(int[] events)
    {
        int firstBinary = milp.ColumnCount - problem.Events.Length;
        var row = new SparseColumnsBuilder();
        for (int e = 0; e < problem.Events.Length; e++)
            row.Add(firstBinary + e, events.Contains(e) ? 1 : -1);
        row.EndColumn();
        milp.AddRows(row.Build(milp.ColumnCount), [double.NegativeInfinity], [events.Length - 1]);
    }
}
