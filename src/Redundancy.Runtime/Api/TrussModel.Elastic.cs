using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Linear elastic analysis of one scenario; without one, of the intact truss under its load case of greatest
    /// compliance.
    /// </summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public ElasticResult AnalyzeElastic(Scenario? scenario = null, CancellationToken cancellationToken = default)
    {
        Scenario[] scenarios = scenario is null
            ? [.. LoadCases.Select(loadCase => new Scenario(loadCase))]
            : [scenario];
        TrussPart.IndexIn(Structure, scenarios[0].LoadCase);
        var work = Work.Start(cancellationToken: cancellationToken);
        try
        {
            work.ThrowIfStopped();
            var factor = new StiffnessFactor(new ElasticProblem(this, work), scenarios[0].Shares(), work);
            var (worst, state) = scenarios
                .Select(each => (each, State: factor.Analyze(each.LoadCase.Index)))
                .MaxBy(pair => pair.State.ValueOf(Measure.Compliance));
            return state.ToResult(worst);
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
        if (measure is not (Measure.Compliance or Measure.Displacement or Measure.Stress))
            throw new ArgumentOutOfRangeException(
                nameof(measure),
                measure,
                "This is not an elastic measure. WorstCase finds the load factor."
            );
        if (options.Method == SearchMethod.Milp)
            throw new ArgumentException("The MILP finds the worst load factor only.", nameof(options));
        ValidateLists(options);
        return ElasticSearch.Solve(With(options), measure, options, StartWork(options, progress, cancellationToken));
    }
}
