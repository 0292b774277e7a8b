using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>Finds the scenarios of at most α events that leave the least limit load factor.</summary>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public WorstCaseResult WorstCase(
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        ValidateLists(options);
        var work = StartWork(options, progress, cancellationToken);
        return WorstCaseSearch.Solve(With(options), options, work).Warned(work);
    }

    /// <summary>Limit analysis of one scenario; without one, of the intact truss under its worst load case.</summary>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public LimitResult Analyze(Scenario? scenario = null, CancellationToken cancellationToken = default)
    {
        var work = Work.Start(cancellationToken: cancellationToken);
        if (scenario is not null)
        {
            scenario = Own(scenario);
            return AtLimit(scenario, work).Warned([scenario.LoadCase], work);
        }

        var intact = LoadCases.Select(loadCase => AtLimit(new Scenario(loadCase), work));
        return intact.MinBy(WorstFirst)!.Warned(LoadCases, work);
    }

    private LimitResult AtLimit(Scenario scenario, Work work)
    {
        var problem = new LimitProblem(this);
        try
        {
            var board = new LimitBoard(0);
            WorstCaseSearch.Fill(problem.Only(scenario), board, work);
            return (board.Worst?.State ?? LimitState.Unbounded).ToResult(problem, scenario);
        }
        catch (OperationCanceledException)
        {
            return new LimitResult(this, scenario, ResultStatus.Stopped);
        }
    }

    /// <summary>
    /// A collapse is the answer whatever else happened. Otherwise a stop leaves every factor in doubt.
    /// </summary>
    private static (int Kind, double Factor) WorstFirst(LimitResult result) =>
        result.Status switch
        {
            ResultStatus.Collapsed => (0, 0),
            ResultStatus.Stopped => (1, 0),
            _ => (2, result.LoadFactor ?? double.PositiveInfinity),
        };
}
