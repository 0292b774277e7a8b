using Redundancy.Execution;
using Redundancy.Measures;

namespace Redundancy.Design.Catalogue;

/// <summary>Chooses one section for each group from a model's catalogues.</summary>
internal static class CatalogueOptimizer
{
    /// <summary>The best worst case within the volume.</summary>
    /// <exception cref="ArgumentException">The options ask for a method that needs continuous areas.</exception>
    public static DesignResult WithinVolume(TrussModel model, OptimizeOptions options, Work work)
    {
        if (options.Method == OptimizeMethod.Sqp || options.CustomMeasure is not null)
            throw new ArgumentException(
                "The SQP, which also serves a custom measure, varies areas continuously and cannot choose from the "
                    + "model's catalogues. Set Continuous to leave the catalogues aside.",
                nameof(options)
            );
        var measure = KnownMeasures.Of(options.Measure);
        var history = new History(work);
        var outcome = Run(model, choices => new WithinVolumeSearch(choices, options, history, work), work);
        return outcome.DescribedBy(measure, work).ToResult(model, measure.Objective, history);
    }

    /// <summary>The least volume under requirements that each state their α.</summary>
    public static DesignResult LeastVolume(
        TrussModel model,
        Requirement[] requirements,
        OptimizeOptions options,
        Work work
    )
    {
        var history = new History(work);
        var outcome = Run(model, choices => new LightestSearch(choices, requirements, options, history, work), work);
        return outcome.DescribedByRequirements(work).ToResult(model, Objective.Volume, history);
    }

    private static Outcome Run(TrussModel model, Func<SectionChoices, CatalogueSearch> searchOf, Work work)
    {
        try
        {
            var choices = new SectionChoices(model, SizedGroup.Of(model), work);
            return searchOf(choices).Run() with { FromCatalogues = true };
        }
        catch (OperationCanceledException)
        {
            return new Outcome(ResultStatus.Stopped) { FromCatalogues = true };
        }
    }
}
