using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Redundancy.Json;

namespace Redundancy;

/// <summary>
/// Writes results, reports and models as JSON, and reads models. Each of these types names it, so it never needs to be
/// registered. It is public for the sake of source-generated serializers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TrussJsonConverter : JsonConverterFactory
{
    // Each converter is made here by name, as a native program cannot make one by reflection.
    private static readonly Dictionary<Type, JsonConverter> ByType = new JsonConverter[]
    {
        new ModelConverter(),
        new BuilderConverter(),
        new ObjectConverter<Report>((json, report) => report.WriteKeys(json)),
        new ObjectConverter<Scenario>((json, scenario) => json.Scenario(scenario)),
        new ObjectConverter<Finding>(ResultJson.Finding),
        new ObjectConverter<SnapResult>(ResultJson.Snap),
        new ObjectConverter<DeflectedShape>(ResultJson.Shape),
        AsReport<Calculation>(calculation => calculation.Report),
        AsReport<CollapseResult>(result => Report.Of(result)),
        AsReport<CollapseWorstCaseResult>(result => Report.Of(result)),
        AsReport<CriticalityResult>(Report.Of),
        AsReport<CustomWorstCaseResult>(Report.Of),
        AsReport<DesignResult>(result => Report.Of(result)),
        AsReport<ElasticResult>(result => Report.Of(result, result.ShownMeasure)),
        AsReport<ElasticWorstCaseResult>(result => Report.Of(result)),
        AsReport<EnvelopeResult>(Report.Of),
        AsReport<LimitResult>(result => Report.Of(result)),
        AsReport<RatingResult>(Report.Of),
        AsReport<RequirementsResult>(Report.Of),
        AsReport<StabilityResult>(result => Report.Of(result)),
        AsReport<StabilityWorstCaseResult>(result => Report.Of(result)),
        AsReport<WorstCaseResult>(result => Report.Of(result)),
    }.ToDictionary(converter => converter.Type!);

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => ByType.ContainsKey(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ByType[typeToConvert];

    private static ObjectConverter<T> AsReport<T>(Func<T, Report> report) =>
        new((json, result) => report(result).WriteKeys(json));
}
