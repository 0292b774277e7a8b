namespace Redundancy.Measures;

/// <summary>The one place that turns the public <see cref="Measure"/> into its implementation.</summary>
internal static class KnownMeasures
{
    private static readonly Dictionary<Measure, IKnownMeasure> ByName = new()
    {
        [Measure.LoadFactor] = new LoadFactorMeasure(),
        [Measure.CollapseFactor] = new CollapseMeasure(),
        [Measure.Compliance] = new ComplianceMeasure(),
        [Measure.Displacement] = new DisplacementMeasure(),
        [Measure.Stress] = new StressMeasure(),
        [Measure.Stability] = new StabilityMeasure(),
    };

    public static IKnownMeasure Of(Measure measure) => ByName[measure];

    public static IKnownMeasure Of(Requirement requirement) => Of(requirement.Measure);

    /// <summary>The measure that an optimization within a volume makes best.</summary>
    public static IMeasure Of(OptimizeOptions options) =>
        options.CustomMeasure is { } custom ? new UserMeasure(custom) : Of(options.Measure);

    /// <inheritdoc cref="IKnownMeasure.ImpliedBy"/>
    public static Requirement ImpliedBy(Requirement requirement) => Of(requirement).ImpliedBy(requirement);

    /// <inheritdoc cref="IKnownMeasure.StrengthFor"/>
    public static LoadShares? StrengthFor(Requirement requirement) => Of(requirement).StrengthFor(requirement.Limit);

    /// <summary>A measure of elastic analysis; null for any other value.</summary>
    public static ElasticMeasure? Elastic(Measure measure) => ByName.GetValueOrDefault(measure) as ElasticMeasure;

    /// <summary>The measure of an objective; null for the volume and for a user's own measure.</summary>
    public static Measure? MeasureOf(Objective objective) =>
        ByName.Where(pair => pair.Value.Objective == objective).Select(pair => (Measure?)pair.Key).FirstOrDefault();
}
