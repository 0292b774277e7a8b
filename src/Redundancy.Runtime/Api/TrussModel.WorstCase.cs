using Redundancy.Execution;
using Redundancy.Measures;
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
        var result = WorstCaseSearch.Solve(With(options), options, work);
        return CarriedShares.Ranked(result, work).Warned(work);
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
        try
        {
            return CarriedShares.AddedTo(WorstCaseSearch.Analyze(this, scenario, work), work);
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
            ResultStatus.Collapsed => (0, result.CarriedShare ?? 1),
            ResultStatus.Stopped => (1, 0),
            _ => (2, result.LoadFactor ?? double.PositiveInfinity),
        };
}
