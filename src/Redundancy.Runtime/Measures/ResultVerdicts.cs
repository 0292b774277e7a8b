using Redundancy.Measures;
using Redundancy.Stability;

namespace Redundancy;

// The verdict of each result. It needs the sense of the measure, so it stands here and not with the result.

public sealed partial class WorstCaseResult
{
    /// <summary>Whether the load factor is proved to be at least a limit in every scenario.</summary>
    /// <remarks>
    /// It is false after a collapse or a stop, and where a warning says that the number may be on the unsafe side. An
    /// unbounded factor meets any limit. A limit that is met to rounding, 1e-9 relative, is met.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The limit is negative or not finite.</exception>
    public bool Meets(double limit) => Limits.AreMet(Measure.LoadFactor, limit, Status, LoadFactor, Warnings);
}

public sealed partial class LimitResult
{
    /// <summary>Whether the load factor is proved to be at least a limit in this scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit)
    {
        // A scenario that a search lists leaves this warning to the search.
        string[] ofModel = LoadFactor > 0 ? DuctilityWarning.Of(Model) : [];
        return Limits.AreMet(Measure.LoadFactor, limit, Status, LoadFactor, [.. Warnings, .. ofModel]);
    }
}

public sealed partial class CollapseWorstCaseResult
{
    /// <summary>Whether the collapse factor is proved to be at least a limit in every scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit)
    {
        var warnings = Limits.OfCollapse(Warnings, Worst?.FirstFailure, limit);
        return Limits.AreMet(Measure.CollapseFactor, limit, Status, CollapseFactor, warnings);
    }
}

public sealed partial class CollapseResult
{
    /// <summary>Whether the collapse factor is proved to be at least a limit in this scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit)
    {
        var warnings = Limits.OfCollapse(Warnings, FirstFailure, limit);
        return Limits.AreMet(Measure.CollapseFactor, limit, Status, CollapseFactor, warnings);
    }
}

public sealed partial class StabilityWorstCaseResult
{
    /// <summary>Whether the critical factor is proved to be at least a limit in every scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit) => Limits.AreMet(Measure.Stability, limit, Status, CriticalFactor, Warnings);
}

public sealed partial class StabilityResult
{
    /// <summary>Whether the critical factor is proved to be at least a limit in this scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit) => Limits.AreMet(Measure.Stability, limit, Status, CriticalFactor, Warnings);
}

public sealed partial class ElasticWorstCaseResult
{
    /// <summary>
    /// Whether the measure is proved to be at most a limit in every scenario. A displacement must be so between the
    /// nodes too.
    /// </summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit) => Limits.AreMet(Measure, limit, Status, Value, SpanDisplacement, Warnings);
}

public sealed partial class ElasticResult
{
    /// <summary>
    /// Whether an elastic measure is proved to be at most a limit in this scenario. A displacement must be so between
    /// the nodes too.
    /// </summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(Measure measure, double limit) =>
        Limits.AreMet(measure, limit, Status, ValueOf(measure), SpanDisplacement, Warnings);
}

public sealed partial class CustomWorstCaseResult
{
    /// <summary>
    /// Whether the measure is at most a limit in every scenario. It is false after a collapse or a stop.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The limit is not finite.</exception>
    public bool Meets(double limit) => Limits.AreMetByCustom(limit, Status, Value);
}

public sealed partial class EnvelopeResult
{
    /// <summary>Whether every member's utilization is proved to be at most a limit in every scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit)
    {
        double greatest = Members.Max(each => each.Governing?.Utilization) ?? 0;
        return Limits.AreMet(Measure.Stress, limit, Status, greatest, Warnings);
    }
}

public sealed partial class CriticalityResult
{
    /// <summary>Whether the measure is proved to meet a limit intact, and in each member's worst scenario.</summary>
    /// <inheritdoc cref="WorstCaseResult.Meets"/>
    public bool Meets(double limit) =>
        Limits.AreMet(Measure, limit, Intact?.Status ?? Status, Intact?.Value, Warnings)
        && Members.All(each => each.Worst.Meets(Measure, limit));
}

public sealed partial class ScenarioValue
{
    /// <summary>
    /// Whether the value meets a limit, which is false after a collapse. The warnings are with the whole result.
    /// </summary>
    /// <param name="measure">What this is a value of.</param>
    /// <param name="limit">The least value of a factor, or the greatest compliance, displacement or stress.</param>
    public bool Meets(Measure measure, double limit) => Limits.AreMet(measure, limit, Status, Value, []);
}

public sealed partial class RatingResult
{
    /// <summary>
    /// Whether the strong redundancy is proved to be at least so many events. A stopped rating vouches for the α that
    /// it reached. It is false where a warning says that the measure may be on the unsafe side.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is negative.</exception>
    public bool Meets(int events)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(events);
        bool isReached = Redundancy >= events || Outcome == RatingOutcome.HoldsWithEveryEvent;
        return isReached && !Doubts.Remain(Warnings, Measure, Limit);
    }
}

public sealed partial class RequirementsResult
{
    /// <summary>
    /// Whether the requirements <see cref="AreMet"/>, and no warning says that a number may be on the unsafe side.
    /// </summary>
    public bool MeetsRequirements() => AreMet && Limits.AreMet(Requirements, Warnings);
}

public sealed partial class DesignResult
{
    /// <summary>
    /// Whether the design is proved to meet a limit on the measure that was optimized. For a least-volume design it is
    /// a limit on <see cref="LoadFactor"/>, and the requirements must be met too.
    /// </summary>
    /// <remarks>
    /// A design need not be optimal to meet a limit, so that of a stopped or local search may do. It is false without a
    /// design, and where a warning says that the number may be on the unsafe side.
    /// </remarks>
    /// <exception cref="InvalidOperationException">
    /// It is a least-volume design without a required load factor: see <see cref="MeetsRequirements"/>.
    /// </exception>
    public bool Meets(double limit)
    {
        // The value of a design comes from a whole search, even if the optimizer was stopped.
        var status = Status == ResultStatus.Stopped && Design is not null ? ResultStatus.Solved : Status;
        if (Objective == Objective.Custom)
            return Limits.AreMetByCustom(limit, status, Value);
        if (KnownMeasures.MeasureOf(Objective) is { } measure)
        {
            double? value = measure == Measure.LoadFactor ? LoadFactor : Value;
            return Limits.AreMet(measure, limit, status, value, ElasticWorstCase?.SpanDisplacement, Warnings);
        }

        if (Requirements.Count > 0 && Requirements.All(each => each.Requirement.Measure != Measure.LoadFactor))
            throw new InvalidOperationException("No load factor was required of this design. Ask MeetsRequirements.");
        var plastic = WorstCase?.Status ?? ResultStatus.Stopped;
        return Limits.AreMet(Measure.LoadFactor, limit, plastic, LoadFactor, Warnings) && MeetsRequirements();
    }

    /// <summary>Whether there is a least-volume design that is proved to meet all its requirements.</summary>
    /// <inheritdoc cref="Meets" path="/remarks"/>
    /// <exception cref="InvalidOperationException">The design was optimized within a volume.</exception>
    public bool MeetsRequirements()
    {
        if (Objective != Objective.Volume)
            throw new InvalidOperationException("A design within a volume has no requirements. Ask Meets for a limit.");
        bool isChecked = Design is not null && Status != ResultStatus.Collapsed && Requirements.Count > 0;
        return isChecked && Limits.AreMet(Requirements, Warnings);
    }
}
