using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Collapse;

/// <summary>The worst cases by collapse factor, at the model's own α and residuals.</summary>
internal static class CollapseSearch
{
    /// <summary>After a stop, the worst scenario so far gets this long for its sequence: too short to notice.</summary>
    private static readonly TimeSpan AfterStop = TimeSpan.FromMilliseconds(300);

    private static readonly Sense Sense = Sense.GreaterIsBetter;

    /// <summary>One worst scenario; the intact truss, with an infinite value, if all are unbounded.</summary>
    public static Scored Worst(TrussModel model, Work work)
    {
        var board = new CollapseBoard();
        Fill(new CollapseScan(new CollapseProblem(model, work), work), board);
        return board.Worst ?? new Scored([], 0, double.PositiveInfinity);
    }

    /// <summary>For each event, the worst scenario that includes it. α must be at least 1.</summary>
    public static Scored[] WorstByEvent(TrussModel model, Work work)
    {
        var scan = new CollapseScan(new CollapseProblem(model, work), work);
        var board = new EventBoard(CeilingsByEvent(model, scan, work));
        scan.Run(board);
        int damaged = model.LoadCases.First(loadCase => loadCase.Allows(1)).Index;
        return [.. board.Worst.Select((worst, e) => worst ?? new Scored([e], damaged, double.PositiveInfinity))];
    }

    /// <summary>The sequence of one scenario.</summary>
    public static CollapseResult Describe(TrussModel model, Scenario scenario, Work work) =>
        Describe(new CollapseProblem(model, work), scenario, work);

    /// <summary>The full result. A stop gives a stopped result.</summary>
    public static CollapseWorstCaseResult Solve(TrussModel model, WorstCaseOptions options, Work work)
    {
        var board = new CollapseBoard(options.MaxTies, options.Top);
        bool enumerates = options.Method == SearchMethod.Enumerate;
        try
        {
            work.ThrowIfStopped();
            var problem = new CollapseProblem(model, work);
            Fill(new CollapseScan(problem, work) { Enumerates = enumerates }, board);
            if (board.Ties().FirstOrDefault() is not { } first)
                return Result(model, board, ResultStatus.Unbounded, worst: null);

            var worst = Describe(problem, first.In(model), work, enumerates);
            double? intact = first.Events.Length == 0 ? worst.CollapseFactor : Intact(problem, first.LoadCase, work);
            return Result(model, board, Sense.StatusOf(board.Worst!.Value), worst, intact);
        }
        catch (OperationCanceledException)
        {
            board.Settle();
            return Result(model, board, ResultStatus.Stopped, DescribeAfterStop(model, board, work));
        }
    }

    /// <summary>Offers a board every scenario that could matter to it.</summary>
    public static void Fill(CollapseScan scan, CollapseBoard board)
    {
        scan.Guess(board);
        scan.Run(board);
        board.Settle();
        while (board.MayMissTies)
        {
            board.Restart();
            scan.Run(board);
            board.Settle();
        }
    }

    private static CollapseResult Describe(CollapseProblem problem, Scenario scenario, Work work, bool alone = false)
    {
        var sections = problem.Model.SectionsIn(scenario);
        var collapse = new ScenarioCollapse(problem, sections, scenario.LoadCase.Index, work) { Refactorizes = alone };
        return collapse.Describe(scenario);
    }

    private static CollapseResult? DescribeAfterStop(TrussModel model, CollapseBoard board, Work work)
    {
        try
        {
            var first = board.Ties().FirstOrDefault();
            return first is null ? null : Describe(model, first.In(model), work.Grace(AfterStop));
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Null where it has no value, or none in time: the worst case stands without it.</summary>
    private static double? Intact(CollapseProblem problem, int loadCase, Work work)
    {
        try
        {
            var intact = new ScenarioCollapse(problem, problem.Model.SectionsAfter([]), loadCase, work);
            var (value, failure) = intact.Follow(double.PositiveInfinity);
            return failure is null && Sense.StatusOf(value) == ResultStatus.Solved ? value : null;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>An event is mostly at its worst beside those of the worst scenario, which is tried first.</summary>
    private static double[] CeilingsByEvent(TrussModel model, CollapseScan scan, Work work)
    {
        var events = Enumerable.Range(0, model.Events.Count);
        if (model.MostEvents < 2 || Worst(model, work.Inner()) is not { Events.Length: > 0 } worst)
            return [.. events.Select(_ => double.PositiveInfinity)];

        int others = Math.Min(model.MostEvents, model.LoadCases[worst.LoadCase].Cap) - 1;
        Scored Beside(int e) => worst with { Events = [.. worst.Events.Except([e]).Take(others).Append(e).Order()] };
        var tried = scan.FollowAhead([.. events.Select(Beside)], double.PositiveInfinity);
        return Array.ConvertAll(tried, scenario => Sense.TieLimit(scenario.Value));
    }

    private static CollapseWorstCaseResult Result(
        TrussModel model,
        CollapseBoard board,
        ResultStatus status,
        CollapseResult? worst,
        double? intact = null
    ) =>
        new(model, status)
        {
            CollapseFactor = board.WorstValue,
            IntactCollapseFactor = intact,
            Worst = worst,
            Scenarios = [.. board.Ties().Select(tie => tie.ToResult(model, Sense))],
            ScenariosCut = board.TiesCut,
            Top = [.. board.Top.Select(entry => entry.ToResult(model, Sense))],
            ScenarioCount = ScenarioScan.Count(model),
            Warnings = worst?.Warnings ?? [],
        };
}
