using Redundancy.Execution;
using Redundancy.Plastic.Frames;
using Redundancy.Plastic.Screening;

namespace Redundancy.Plastic;

/// <summary>The worst case by load factor, for the public call and for the optimizers.</summary>
internal static class WorstCaseSearch
{
    /// <summary>Fills the board with the scenarios that matter to it.</summary>
    /// <exception cref="OperationCanceledException">It was stopped; the board holds the worst so far.</exception>
    public static void Fill(LimitProblem problem, LimitBoard board, Work work, SearchMethod method = SearchMethod.Auto)
    {
        if (problem.IsRefined)
            new FrameSearch(problem, work, method).Fill(board);
        else
            FillUnrefined(problem, board, work, method);
    }

    /// <summary>The same with the values that the problem's own columns give.</summary>
    public static void FillUnrefined(LimitProblem problem, LimitBoard board, Work work, SearchMethod method)
    {
        Search(problem, board, work, method);
        while (board.MayMissTies)
        {
            board.Restart();
            Search(problem, board, work, method);
        }
    }

    /// <summary>The full result at the model's own α and residuals. A stop gives a stopped result.</summary>
    public static WorstCaseResult Solve(TrussModel model, WorstCaseOptions options, Work work)
    {
        var problem = new LimitProblem(model);
        var board = new LimitBoard(options.MaxTies, options.Top) { WantsIntact = true };
        bool stopped = false;
        try
        {
            Fill(problem, board, work, options.Method);
        }
        catch (OperationCanceledException)
        {
            board.Settle();
            stopped = true;
        }

        return ToResult(problem, board, stopped);
    }

    /// <summary>The limit state of one scenario.</summary>
    public static LimitResult Analyze(TrussModel model, Scenario scenario, Work work)
    {
        var problem = new LimitProblem(model);
        var board = new LimitBoard(0);
        Fill(problem.Only(scenario), board, work);
        return (board.Worst?.State ?? LimitState.Unbounded).ToResult(problem, scenario);
    }

    public static WorstCaseResult ToResult(LimitProblem problem, LimitBoard board, bool stopped)
    {
        var model = problem.Model.Frame;
        LimitResult Describe(Hit hit) => hit.State.ToResult(problem, model.Scenario(hit.LoadCase, hit.Events));
        var found = board.Worst?.State.Status ?? ResultStatus.Unbounded;
        double? factor = found == ResultStatus.Solved ? board.Worst!.Value : null;
        var intact = factor is null ? null : board.IntactUnder(board.Worst!.LoadCase);

        // Of the scenarios that a stopped search has not seen, nothing is known unless none can collapse.
        bool mayCollapse = problem.LoadCases.Any(problem.HasPermanentLoad);
        double? boundIfStopped = mayCollapse ? null : 0;
        return new WorstCaseResult(model, stopped ? ResultStatus.Stopped : found)
        {
            LoadFactor = factor,
            IntactLoadFactor = intact?.State.Status == ResultStatus.Solved ? intact.Value : null,
            Bound = stopped ? boundIfStopped : factor,
            Scenarios = [.. board.Ties().Select(Describe)],
            ScenariosCut = board.TiesCut,
            Top = [.. board.Top.Select(Describe)],
            ScenarioCount = problem.ScenarioCount,
        };
    }

    private static void Search(LimitProblem problem, LimitBoard board, Work work, SearchMethod method)
    {
        work.ThrowIfStopped();
        if (method == SearchMethod.Milp)
            MilpSearch.Run(problem, board, work);
        else if (method == SearchMethod.Enumerate || LossMayPreventCollapse(problem, board, work))
            Enumeration.Run(problem, board, work);
        else
            new ScreenedSearch(new LiveTruss(problem, work), board, work).Run();
        board.Settle();
    }

    /// <summary>Screening takes all scenarios to collapse if the intact one does, which a ranking would show.</summary>
    private static bool LossMayPreventCollapse(LimitProblem problem, LimitBoard board, Work work) =>
        board.TopCount > 0
        && problem.LoadCases.Any(loadCase =>
            FibreFields.LossMayHelp(problem, loadCase, level: 0)
            && LimitSolver.SolveOnce(problem, loadCase, problem.Intact, work).Status == ResultStatus.Collapsed
        );
}
