using Redundancy.Design;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// The price of redundancy: the optimum for each α from 0 to <see cref="MaxEvents"/>. Each step starts from the
    /// scenarios, members and bound of the one before. The list ends early with a step that is infeasible or stopped.
    /// </summary>
    /// <param name="options">
    /// The greatest α, the gap, and a time limit for the whole sweep. The method and the measure must be the defaults.
    /// </param>
    /// <param name="loadFactor">
    /// The load factor that least-volume designs must reach; null maximizes it within the volume.
    /// </param>
    /// <param name="progress">Receives the value and the bound of the step at hand.</param>
    /// <param name="cancellationToken">Stops the sweep.</param>
    public IReadOnlyList<DesignResult> Sweep(
        OptimizeOptions? options = null,
        double? loadFactor = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        if (options is not { Method: OptimizeMethod.Exact, Measure: Measure.LoadFactor, CustomMeasure: null })
            throw new ArgumentException("A sweep uses the exact optimizer and the load factor.", nameof(options));
        ValidateGap(options.Gap, nameof(options));
        if (loadFactor is not (null or (> 0 and < double.PositiveInfinity)))
            throw new ArgumentOutOfRangeException(
                nameof(loadFactor),
                loadFactor,
                "The load factor must be positive and finite."
            );

        var work = StartWork(options, progress, cancellationToken);
        var steps = Designs.Sweep(With(options), loadFactor, options, work);
        return [.. steps.Select(step => step.Warned(work))];
    }
}
