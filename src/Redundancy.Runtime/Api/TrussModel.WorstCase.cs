using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;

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
        return WorstCaseSearch.Solve(With(options), options, StartWork(options, progress, cancellationToken));
    }

    /// <summary>Limit analysis of one scenario; without one, of the intact truss under its worst load case.</summary>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public LimitResult Analyze(Scenario? scenario = null, CancellationToken cancellationToken = default)
    {
        if (scenario is null)
            return LoadCases.Select(loadCase => Analyze(new Scenario(loadCase), cancellationToken)).MinBy(WorstFirst)!;

        scenario = Own(scenario);
        var problem = new LimitProblem(this);
        try
        {
            var board = new LimitBoard(0);
            WorstCaseSearch.Fill(problem.Only(scenario), board, Work.Start(cancellationToken: cancellationToken));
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
