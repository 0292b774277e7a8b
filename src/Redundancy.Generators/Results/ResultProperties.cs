using Microsoft.CodeAnalysis;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators.Results;

/// <summary>Which values of a number are the bad ones, among which a collapse belongs.</summary>
internal enum BadSide
{
    Low,
    High,

    /// <summary>It depends on the measure, which is known only at run time.</summary>
    Unknown,
}

/// <summary>The numbers of results that are null after a collapse.</summary>
internal static class ResultProperties
{
    /// <summary>Null for any other member.</summary>
    public static BadSide? BadSideOf(ISymbol member)
    {
        if (member.ContainingType is not { } type || !Mark.IsInLibraryNamespace(type))
            return null;
        return (type.Name, member.Name) switch
        {
            (_, "CapacityRatio") => BadSide.Low,
            ("LimitResult" or "DesignResult", "LoadFactor") => BadSide.Low,
            ("WorstCaseResult", "LoadFactor" or "IntactLoadFactor" or "Bound") => BadSide.Low,
            ("CollapseResult", "CollapseFactor" or "FirstFailure" or "PlasticFactor") => BadSide.Low,
            ("CollapseWorstCaseResult", "CollapseFactor" or "IntactCollapseFactor") => BadSide.Low,
            ("StabilityResult" or "StabilityWorstCaseResult", "CriticalFactor" or "IntactCriticalFactor") =>
                BadSide.Low,
            ("ElasticResult", "Compliance" or "Displacement" or "SpanDisplacement" or "Stress" or "ValueOf") =>
                BadSide.High,
            ("ElasticWorstCaseResult", "Value" or "IntactValue" or "SpanDisplacement") => BadSide.High,
            ("CustomWorstCaseResult", "Value") => BadSide.High,
            ("ScenarioValue" or "DesignResult", "Value") => BadSide.Unknown,
            _ => null,
        };
    }

    /// <summary>
    /// The arguments before the limit with which Meets judges just this number; null where it judges another. That of
    /// a design judges whatever was optimized.
    /// </summary>
    public static string? ArgumentsOfMeets(ISymbol member) =>
        (member.ContainingType.Name, member.Name) switch
        {
            ("DesignResult" or "ScenarioValue", _) => null,
            ("ElasticResult", "Compliance" or "Displacement" or "Stress") =>
                $"global::Redundancy.Measure.{member.Name}, ",
            (_, "LoadFactor" or "CollapseFactor" or "CriticalFactor" or "Value") => "",
            _ => null,
        };

    public static BadSide Opposite(this BadSide side) =>
        side switch
        {
            BadSide.Low => BadSide.High,
            BadSide.High => BadSide.Low,
            _ => side,
        };
}
