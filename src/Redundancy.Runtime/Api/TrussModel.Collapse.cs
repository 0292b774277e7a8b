using Redundancy.Collapse;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Follows one scenario from failure to failure until the truss is a mechanism; without one, the intact truss under
    /// its worst load case.
    /// </summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="NotSupportedException">The model has beams.</exception>
    /// <exception cref="SolverException">A state failed its check, so there is no number.</exception>
    public CollapseResult AnalyzeCollapse(Scenario? scenario = null, CancellationToken cancellationToken = default)
    {
        CollapseProblem.RequireData(this);
        var chosen = scenario is null ? new Scenario(LoadCases[0]) : Own(scenario);
        var work = Work.Start(cancellationToken: cancellationToken);
        try
        {
            work.ThrowIfStopped();
            if (scenario is null && LoadCases.Count > 1)
                chosen = CarriedShares.Worst(WithDamage(0), Measure.CollapseFactor, work).Scenario;
            IEnumerable<LoadCase> covered = scenario is null ? LoadCases : [chosen.LoadCase];
            return CarriedShares.AddedTo(CollapseSearch.Describe(this, chosen, work), work).Warned(covered, work);
        }
        catch (OperationCanceledException)
        {
            return new CollapseResult(this, chosen, ResultStatus.Stopped);
        }
    }

    /// <summary>Finds the scenarios of at most α events that leave the least collapse factor.</summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="NotSupportedException">The model has beams.</exception>
    /// <exception cref="SolverException">A scenario that may be the worst could not be followed to its end.</exception>
    public CollapseWorstCaseResult CollapseWorstCase(
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        if (options.Method == SearchMethod.Milp)
            throw new ArgumentException("The MILP finds the worst load factor only.", nameof(options));
        ValidateLists(options);
        CollapseProblem.RequireData(this);
        var work = StartWork(options, progress, cancellationToken);
        return CarriedShares.Ranked(CollapseSearch.Solve(With(options), options, work), work).Warned(work);
    }
}
