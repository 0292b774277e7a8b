using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic.Screening;
using Redundancy.Scenarios;
using Redundancy.Solver;
using Redundancy.Statics;

namespace Redundancy.Plastic;

/// <summary>
/// Branch and bound on the program of <see cref="WorstCaseProgram"/>, for one load case. HiGHS solves the linear
/// relaxation at the board's threshold. A branch in which no scenario can fail is cut off, and each scenario that is
/// left is solved exactly, which lowers the threshold.
/// </summary>
/// <remarks>
/// HiGHS's own branch and bound is not used. In version 1.12 it prints to standard output whenever it repairs a
/// solution, and no option prevents that.
/// Sudden states get a search of their own, in which a damaged column's dissipation is less the work of the force that
/// it releases. The program may then underrate a scenario, which only costs an exact solution.
/// </remarks>
internal sealed class MilpSearch(LimitProblem problem, int loadCase, LimitBoard board, Work work) : IDisposable
{
    /// <summary>Costs are scaled to the load, so this is a tenth of what a check allows.</summary>
    private const double PrimalTolerance = 1e-9;

    /// <summary>The tightest that HiGHS accepts, since a branch is cut off by the duals.</summary>
    private const double DualTolerance = 1e-10;

    /// <summary>A minimum above minus this is zero, within those tolerances.</summary>
    private const double Zero = 2 * PrimalTolerance;

    /// <summary>
    /// Lowering a capacity to this many times the load can only add scenarios to try, and keeps rounding away from the
    /// minimum.
    /// </summary>
    private const double LargestCost = 1e4;

    /// <summary>A share of the load by which a scenario fails visibly: far above <see cref="Zero"/>.</summary>
    private const double VisibleShare = 1e-3;

    private readonly LimitSolver exact = new(problem, loadCase, work);
    private readonly Highs relaxation = new(work);
    private readonly SortedSet<Scored> solved = new(Scored.ListOrder);

    /// <summary>Whether the present branch fixes each event's binary.</summary>
    private readonly bool[] isFixed = new bool[problem.Events.Length];

    /// <summary>What sudden losses add, while their states are searched.</summary>
    private SuddenLoads? sudden;

    public static void Run(LimitProblem problem, LimitBoard board, Work work)
    {
        foreach (int loadCase in problem.LoadCases.TakeWhile(_ => !board.IsComplete))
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
        double[] ofSpans =
        [
            .. from damage in problem.Model.Events
            from row in damage.MemberIndices.SelectMany(problem.Structure.Assembly.LoadedRowsOf)
            from limit in Enumerable.Repeat(damage.Residual == 0 ? 1.0 : 2, 2)
            select limit,
        ];
        ofSpans.CopyTo(rowUpper, rowUpper.Length - 1 - ofSpans.Length);
        rowUpper[^1] = problem.CaseEvents[loadCase];
        return new LinearProgram(
            matrix,
            Costs(problem, loadCase, level, sudden: null),
            lower,
            upper,
            rowLower,
            rowUpper
        )
        {
            Integrality = integrality,
        };
    }

    public void Dispose()
    {
        exact.Dispose();
        relaxation.Dispose();
    }

    /// <summary>Dissipation less the work of the load.</summary>
    private static double[] Costs(LimitProblem problem, int loadCase, double level, SuddenLoads? sudden)
    {
        double[] load = Dense.Sum(problem.Permanent[loadCase], level, problem.Variable[loadCase]);
        List<double> costs = [.. load.Select(force => -force)];
        void AddStretchAndShortening(Capacities capacities, int place, int column)
        {
            double rate = sudden is null ? 0 : sudden.FixedRates[column] + level * sudden.GrowingRates[column];
            double released = rate * (problem.Intact.Tension[column] - capacities.Tension[place]);
            costs.Add(capacities.Tension[place] - released);
            costs.Add(capacities.Compression[place] + released);
        }

        for (int column = 0; column < problem.Intact.Count; column++)
            AddStretchAndShortening(problem.Intact, column, column);
        foreach (var damageEvent in problem.Model.Events)
        {
            // The constraints pair an event with its own columns.
            var damage = problem.Events[damageEvent.Index];
            foreach (int column in damageEvent.Columns)
                AddStretchAndShortening(damage.Left, Array.BinarySearch(damage.Columns, column), column);
        }

        return [.. costs, .. new double[problem.Events.Length]];
    }

    private void Iterate()
    {
        relaxation.Set("presolve", "off");
        relaxation.Set("primal_feasibility_tolerance", PrimalTolerance);
        relaxation.Set("dual_feasibility_tolerance", DualTolerance);
        relaxation.Load(Program(problem, loadCase, level: 0));
        double intactFactor = Solve([]);

        // The program knows what each event does to its own columns, so it would overrate the scenarios that also
        // lengthen a strut.
        foreach (int[] events in LostBraces.Scenarios(problem, loadCase, work).TakeWhile(_ => !board.IsComplete))
            Solve(events);
        if (problem.CaseEvents[loadCase] == 0)
            return;

        BranchFromRoot(intactFactor);
        if (!problem.HasSuddenStates)
            return;
        sudden = problem.SuddenLoads(loadCase);
        BranchFromRoot(intactFactor);
    }

    private void BranchFromRoot(double intactFactor)
    {
        // Collapses come first, since they outrank every load factor.
        if (problem.HasPermanentLoad(loadCase))
            Branch([], () => board.IsComplete ? null : 0);
        if (!double.IsFinite(intactFactor))
            return;
        double typical = problem.TypicalFactor(loadCase, intactFactor);
        double highest = problem.HighestFactor(loadCase, CaseScreen.JustAbove(typical));
        Branch([], () => board.Threshold > 0 ? TrialLevel(typical, highest) : null);
    }

    /// <summary>
    /// Searches the scenarios that hold the chosen events, and any more of those that are not yet fixed. The threshold
    /// only falls, so a branch that has been cut off stays so.
    /// </summary>
    /// <param name="chosen">The events whose binaries are fixed at 1.</param>
    /// <param name="trialLevel">The level at which to ask now; null when no scenario matters any more.</param>
    private void Branch(int[] chosen, Func<double?> trialLevel)
    {
        var branched = new List<int>();
        while (trialLevel() is { } level && BinariesIfAnyMayFail(level) is { } binaries)
        {
            int[] open = [.. Enumerable.Range(0, isFixed.Length).Where(e => !isFixed[e])];
            if (chosen.Length == problem.CaseEvents[loadCase] || open.Length == 0)
            {
                SolveIfNew([.. chosen.Order()]);
                break;
            }

            // First the scenarios with the event that the relaxation uses most, then those without it.
            int next = open.MaxBy(e => binaries[e]);
            branched.Add(next);
            SetBinary(next, lower: 1, upper: 1);
            Branch([.. chosen, next], trialLevel);
            SetBinary(next, lower: 0, upper: 0);
        }

        foreach (int damageEvent in branched)
            SetBinary(damageEvent, lower: 0, upper: 1);
    }

    private void SetBinary(int damageEvent, int lower, int upper)
    {
        isFixed[damageEvent] = lower == upper;
        relaxation.SetBounds(relaxation.ColumnCount - isFixed.Length + damageEvent, lower, upper);
    }

    private void SolveIfNew(int[] events)
    {
        if (!solved.Contains(new Scored(events, loadCase, 0)))
            Solve(events);
    }

    /// <summary>Offers a scenario to the board, and returns its load factor.</summary>
    private double Solve(int[] events)
    {
        var hit = new Hit(events, loadCase, exact.Solve(problem.After(events)));
        board.Offer(hit);
        solved.Add(new Scored(events, loadCase, 0));
        work.Report(new SolveProgress("Solving the MILP", work.Elapsed) { Value = board.WorstValue });
        return hit.Value;
    }

    /// <summary>A load factor at which every scenario that matters to the board fails.</summary>
    private double TrialLevel(double typical, double highest)
    {
        double level = board.WantsOnlyZeros ? VisibleShare * typical : Math.Min(board.Threshold, highest);
        if (level == board.Threshold && board.TiesCut)
            return level;

        // While ties are wanted, the level is a little high, so that they fail by more than the solver's tolerance.
        double permanentAsFactor =
            Dense.Largest(problem.Permanent[loadCase]) / Dense.Largest(problem.Variable[loadCase]);
        return level + VisibleShare * (level + permanentAsFactor);
    }

    /// <summary>
    /// The binaries of the relaxation's solution; null if it shows that no scenario of this branch fails at the level.
    /// </summary>
    private double[]? BinariesIfAnyMayFail(double level)
    {
        double[] costs = Costs(problem, loadCase, level, sudden);
        double loadSize = Dense.Largest(costs.AsSpan(0, problem.Matrix.RowCount));
        if (loadSize == 0)
            return null;
        relaxation.SetCosts(Array.ConvertAll(costs, cost => Math.Min(cost / loadSize, LargestCost)));

        // An LP that was not solved shows nothing, so its branch is searched.
        if (relaxation.Run() != SolverStatus.Optimal)
            return new double[isFixed.Length];
        return relaxation.Objective > -Zero ? null : relaxation.GetSolution().Columns[^isFixed.Length..];
    }
}
