using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Measures;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Linear elastic analysis of one scenario; without one, of the intact truss under its load case of greatest
    /// compliance. After a sudden loss, the forces are those of the state with the greater stress.
    /// </summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public ElasticResult AnalyzeElastic(Scenario? scenario = null, CancellationToken cancellationToken = default)
    {
        Scenario[] scenarios = scenario is null
            ? [.. LoadCases.Select(loadCase => new Scenario(loadCase))]
            : [Own(scenario)];
        var work = Work.Start(cancellationToken: cancellationToken);
        try
        {
            work.ThrowIfStopped();
            var factor = new StiffnessFactor(new ElasticProblem(this, work), SectionsIn(scenarios[0]), work);
            var compliance = new ComplianceMeasure();
            var states = scenarios.Select(each => ScenarioStates.Of(factor, each.LoadCase.Index, work));
            var worst = states.MaxBy(each => each.ValueBy(compliance))!;
            var result = worst.ToResult(scenarios[scenario is null ? worst.Static.LoadCase : 0], Measure.Stress);
            return result.Warned(scenarios.Select(each => each.LoadCase), work);
        }
        catch (OperationCanceledException)
        {
            return new ElasticResult(this, scenarios[0], ResultStatus.Stopped);
        }
    }

    /// <summary>
    /// Finds the scenarios of at most α events in which compliance, displacement or stress is greatest.
    /// </summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public ElasticWorstCaseResult ElasticWorstCase(
        Measure measure,
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        if (KnownMeasures.Elastic(measure) is not { } elastic)
        {
            const string Message = "This is not an elastic measure. WorstCase finds the load factor.";
            throw new ArgumentOutOfRangeException(nameof(measure), measure, Message);
        }

        if (options.Method == SearchMethod.Milp)
            throw new ArgumentException("The MILP finds the worst load factor only.", nameof(options));
        ValidateLists(options);
        elastic.RequireData(this);
        var work = StartWork(options, progress, cancellationToken);
        return elastic.WithIntactValue(elastic.Solve(With(options), options, work), work).Warned(work);
    }
}
