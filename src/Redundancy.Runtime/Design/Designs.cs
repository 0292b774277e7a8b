using Redundancy.Design.Catalogue;
using Redundancy.Execution;
using Redundancy.Validation;

namespace Redundancy.Design;

/// <summary>
/// The door to every design: from the model's catalogues if it has any, and else with continuous areas.
/// </summary>
internal static class Designs
{
    /// <inheritdoc cref="Optimizers.WithinVolume"/>
    public static DesignResult WithinVolume(TrussModel model, OptimizeOptions options, Work work) =>
        UsesCatalogues(model, options)
            ? CatalogueOptimizer.WithinVolume(model, options, work)
            : Optimizers.WithinVolume(Sizable(model), options, work);

    /// <inheritdoc cref="Optimizers.LeastVolume"/>
    public static DesignResult LeastVolume(
        TrussModel model,
        Requirement[] requirements,
        OptimizeOptions options,
        Work work
    ) =>
        UsesCatalogues(model, options)
            ? CatalogueOptimizer.LeastVolume(model, requirements, options, work)
            : Optimizers.LeastVolume(Sizable(model), requirements, options.Gap, work);

    /// <summary>The plastic optimum for each α up to the model's, until one is infeasible or stopped.</summary>
    public static List<DesignResult> Sweep(TrussModel model, double? loadFactor, OptimizeOptions options, Work work)
    {
        if (!UsesCatalogues(model, options))
            return Optimizers.Sweep(Sizable(model), loadFactor, options.Gap, work);
        var results = new List<DesignResult>();
        for (int alpha = 0; alpha <= model.MostEvents; alpha++)
        {
            var damaged = model.WithDamage(alpha);
            results.Add(
                loadFactor is { } level
                    ? LeastVolume(damaged, [new(Measure.LoadFactor, level, alpha)], options, work)
                    : WithinVolume(damaged, options, work)
            );
            if (results[^1].Status is ResultStatus.Infeasible or ResultStatus.Stopped)
                break;
        }

        return results;
    }

    /// <exception cref="InvalidModelException">A beam has no section to scale, as in a saved design.</exception>
    private static TrussModel Sizable(TrussModel model) =>
        model.Structure.HasBeams && Validator.RequireSectionsToSize(model.Structure.Assembly.Truss) is [_, ..] missing
            ? throw new InvalidModelException([.. missing.Select(model.Locate)])
            : model;

    private static bool UsesCatalogues(TrussModel model, OptimizeOptions options) =>
        model.Catalogues.Count > 0 && !options.Continuous;
}
