using Redundancy.Measures;
using Redundancy.Rating;
using Redundancy.Stability;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>The strong redundancy of this design: the greatest α at which every scenario meets a limit.</summary>
    /// <param name="measure">What is measured.</param>
    /// <param name="limit">The least value of a factor, or the greatest compliance, displacement or stress.</param>
    /// <param name="options">The settings.</param>
    /// <param name="progress">Receives progress.</param>
    /// <param name="cancellationToken">Stops the call, which returns the α shown so far.</param>
    /// <exception cref="InvalidModelException">An elastic measure needs a modulus that a material lacks.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public RatingResult Rate(
        Measure measure,
        double limit,
        RateOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        var requirement = new Requirement(measure, limit);
        RequirementCheck.Validate(this, requirement, nameof(limit));
        var work = StartWork(options, progress, cancellationToken);
        return DesignRating.Run(With(options), requirement, options.MaxEvents ?? int.MaxValue, work).Warned(work);
    }

    /// <summary>
    /// The greatest strong redundancy of any design within <see cref="MaxVolume"/>, with a design that has it.
    /// </summary>
    /// <inheritdoc cref="Rate"/>
    public RatingResult MaximizeRedundancy(
        Measure measure,
        double limit,
        RateOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        var requirement = new Requirement(measure, limit);
        RequirementCheck.Validate(this, requirement, nameof(limit));
        ValidateGap(options.Gap, nameof(options));
        var work = StartWork(options, progress, cancellationToken);
        return RedundancyMaximizer.Run(With(options), requirement, options, work).Warned(work);
    }

    /// <summary>Checks this design against requirements, each over all the scenarios of its own α.</summary>
    /// <param name="requirements">By default the model's, or where it has none, a load factor of 1.</param>
    /// <param name="options">
    /// The settings that every long call takes. Their α serves the requirements that state none.
    /// </param>
    /// <param name="progress">Receives progress.</param>
    /// <param name="cancellationToken">Stops the call, which returns the checks that were finished.</param>
    /// <exception cref="InvalidModelException">An elastic measure needs a modulus that a material lacks.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public RequirementsResult CheckRequirements(
        IEnumerable<Requirement>? requirements = null,
        WorstCaseOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var model = With(options ?? new());
        var work = StartWork(options, progress, cancellationToken);
        var checks = new List<RequirementResult>();
        try
        {
            foreach (var requirement in RequirementCheck.Resolve(model, requirements))
                checks.Add(RequirementCheck.RunRanked(model, requirement, work));
            var result = new RequirementsResult(model, ResultStatus.Solved, [.. checks]).Warned(work);
            result.Warnings = [.. result.Warnings.Union(CarriedShares.Notes(model, checks, work))];
            return result;
        }
        catch (OperationCanceledException)
        {
            return new RequirementsResult(model, ResultStatus.Stopped, [.. checks]);
        }
    }

    /// <summary>
    /// Ranks the members by the worst result among the scenarios of at most α events that damage them.
    /// </summary>
    /// <exception cref="InvalidModelException">An elastic measure needs a modulus that a material lacks.</exception>
    /// <exception cref="SolverException">No result passed its check.</exception>
    public CriticalityResult Criticality(
        CriticalityOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        RequirementCheck.Validate(this, options.Measure, nameof(options));
        var model = With(options);
        try
        {
            var work = StartWork(options, progress, cancellationToken);
            return CriticalityRanking.Run(model, options.Measure, work).Warned(work);
        }
        catch (OperationCanceledException)
        {
            return new CriticalityResult(model, options.Measure, ResultStatus.Stopped);
        }
    }
}
