using Redundancy.Design;
using Redundancy.Measures;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Finds the areas, within <see cref="MaxVolume"/>, whose worst case is best: by default, the greatest load factor.
    /// A model with <see cref="Catalogues"/> gets sections from them.
    /// </summary>
    /// <exception cref="InvalidModelException">An elastic measure needs a modulus that a material lacks.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public DesignResult Optimize(
        OptimizeOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        ValidateGap(options.Gap, nameof(options));
        if (!Enum.IsDefined(options.Method))
            throw new ArgumentOutOfRangeException(nameof(options), options.Method, "There is no such method.");
        if (options.CustomMeasure is null)
            RequirementCheck.Validate(this, options.Measure, nameof(options));
        var work = StartWork(options, progress, cancellationToken);
        return Designs.WithinVolume(With(options), options, work).Warned(work);
    }

    /// <summary>
    /// Finds the areas of least volume that meet requirements, each in all the scenarios of its own α. A model with
    /// <see cref="Catalogues"/> gets sections from them.
    /// </summary>
    /// <param name="requirements">By default the model's, or where it has none, a load factor of 1.</param>
    /// <param name="options">The settings. Their α serves the requirements that state none.</param>
    /// <param name="progress">Receives progress.</param>
    /// <param name="cancellationToken">
    /// Stops the call, which returns its best design that meets the requirements, if it has one.
    /// </param>
    /// <exception cref="InvalidModelException">An elastic measure needs a modulus that a material lacks.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public DesignResult MinimizeVolume(
        IEnumerable<Requirement>? requirements = null,
        OptimizeOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        ValidateGap(options.Gap, nameof(options));
        if (options.Method != OptimizeMethod.Exact || options.CustomMeasure is not null)
            throw new ArgumentException(
                "The SQP works within a volume. A least-volume design takes the default method.",
                nameof(options)
            );
        if (options.Measure != Measure.LoadFactor && requirements is null)
            throw new ArgumentException(
                "A least-volume design takes its measures from requirements. Give one with a limit.",
                nameof(options)
            );
        var model = With(options);
        var work = StartWork(options, progress, cancellationToken);
        var resolved = RequirementCheck.Resolve(model, requirements);
        return Designs.LeastVolume(model, resolved, options, work).Warned(work);
    }
}
