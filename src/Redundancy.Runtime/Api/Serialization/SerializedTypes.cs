using System.Text.Json.Serialization;

namespace Redundancy;

// The types with JSON of their own. Any other is serialized by its properties.

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class Calculation;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class CollapseResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class CollapseWorstCaseResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class CriticalityResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class CustomWorstCaseResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class DeflectedShape;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class DesignResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class ElasticResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class ElasticWorstCaseResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class EnvelopeResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class Finding;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class LimitResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class RatingResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class Report;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class RequirementsResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class Scenario;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class SnapResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class StabilityResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class StabilityWorstCaseResult;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class TrussBuilder;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class TrussModel;

[JsonConverter(typeof(TrussJsonConverter))]
public sealed partial class WorstCaseResult;

// Options that are held as their base type would otherwise lose what they add to it.
[JsonDerivedType(typeof(CalculationOptions), "calculation")]
[JsonDerivedType(typeof(CriticalityOptions), "criticality")]
[JsonDerivedType(typeof(EnvelopeOptions), "envelope")]
[JsonDerivedType(typeof(OptimizeOptions), "optimize")]
[JsonDerivedType(typeof(RateOptions), "rate")]
[JsonDerivedType(typeof(WorstCaseOptions), "worstCase")]
public abstract partial record SolveOptions;
