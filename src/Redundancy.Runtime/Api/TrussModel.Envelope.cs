using Redundancy.Elastic;
using Redundancy.Measures.Envelope;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Finds each member's greatest elastic tension, compression and utilization, over all scenarios.
    /// </summary>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public EnvelopeResult Envelope(
        EnvelopeOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        ElasticProblem.RequireStrength(this, "the envelope");
        var work = StartWork(options, progress, cancellationToken);
        var model = With(options);
        try
        {
            return new EnvelopeSearch(new ElasticProblem(model, work), work).Run().Warned(work);
        }
        catch (OperationCanceledException)
        {
            return new EnvelopeResult(model, ResultStatus.Stopped);
        }
    }
}
