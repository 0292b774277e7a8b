using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// The elastic critical factor of one scenario, with its mode; without one, of the intact truss under its worst
    /// load case. The factor multiplies the whole load.
    /// </summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public StabilityResult AnalyzeStability(Scenario? scenario = null, CancellationToken cancellationToken = default)
    {
        var measure = KnownMeasures.Of(Measure.Stability);
        measure.RequireData(this);
        var chosen = scenario is null ? null : Own(scenario);
        var work = Work.Start(cancellationToken: cancellationToken);
        try
        {
            work.ThrowIfStopped();
            return StabilityMeasure.Analyze(this, chosen ?? measure.Worst(WithDamage(0), work).Scenario, work);
        }
        catch (OperationCanceledException)
        {
            return new StabilityResult(this, chosen ?? Scenario(0, []), ResultStatus.Stopped);
        }
    }

    /// <summary>Finds the scenarios of at most α events whose elastic critical factor is least.</summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public StabilityWorstCaseResult StabilityWorstCase(
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        if (options.Method == SearchMethod.Milp)
            throw new ArgumentException("The MILP finds the worst load factor only.", nameof(options));
        ValidateLists(options);
        KnownMeasures.Of(Measure.Stability).RequireData(this);
        var work = StartWork(options, progress, cancellationToken);
        var result = StabilityMeasure.Solve(With(options), options, work);
        result.Warnings = [.. result.Warnings, .. ScopeWarnings.OfCaps(result.Model, result.Model.MaxEvents)];
        return result;
    }
}
