using Redundancy.Scenarios;
using Redundancy.Stability;

namespace Redundancy.Measures;

/// <summary>The verdict of every result on a limit.</summary>
internal static class Limits
{
    /// <summary>Whether a value meets a limit, and no warning says that it may be on the unsafe side.</summary>
    public static bool AreMet(
        Measure measure,
        double limit,
        ResultStatus status,
        double? value,
        IEnumerable<string> warnings
    )
    {
        if (!Enum.IsDefined(measure))
            throw new ArgumentOutOfRangeException(nameof(measure), measure, "There is no such measure.");
        Validate(limit, nameof(limit));
        return IsMet(KnownMeasures.Of(measure).Sense, limit, status, value) && !Doubts.Remain(warnings, measure, limit);
    }

    /// <summary>The same for a user's own measure, which may be negative.</summary>
    public static bool AreMetByCustom(double limit, ResultStatus status, double? value) =>
        double.IsFinite(limit)
            ? IsMet(Sense.SmallerIsBetter, limit, status, value)
            : throw new ArgumentOutOfRangeException(nameof(limit), limit, "A limit must be finite.");

    /// <summary>Whether each check is met, and no warning doubts it.</summary>
    public static bool AreMet(IEnumerable<RequirementResult> checks, IReadOnlyList<string> warnings) =>
        checks.All(each => each.IsMet && !Doubts.Remain(warnings, each.Requirement.Measure, each.Requirement.Limit));

    /// <summary>The warnings that matter to a limit: up to the first failure, a collapse path is certain.</summary>
    public static IEnumerable<string> OfCollapse(IEnumerable<string> warnings, double? firstFailure, double limit) =>
        firstFailure >= limit ? warnings.Where(warning => !Doubts.IsOfSequence(warning)) : warnings;

    /// <summary>The same verdict for an elastic measure. A displacement is judged between the nodes too.</summary>
    public static bool AreMet(
        Measure measure,
        double limit,
        ResultStatus status,
        double? value,
        double? spanDisplacement,
        IEnumerable<string> warnings
    ) =>
        measure == Measure.Displacement && (value, spanDisplacement) is ({ } atNodes, { } between)
            ? AreMet(measure, limit, status, Math.Max(atNodes, between), warnings.Where(each => !Doubts.IsOfSpan(each)))
            : AreMet(measure, limit, status, value, warnings);

    public static void Validate(double? limit, string name)
    {
        if (limit is { } value && !(double.IsFinite(value) && value >= 0))
            throw new ArgumentOutOfRangeException(name, value, "A limit must be finite and not negative.");
    }

    private static bool IsMet(Sense sense, double limit, ResultStatus status, double? value) =>
        status == ResultStatus.Unbounded
        || (status == ResultStatus.Solved && value is { } number && sense.Meets(number, limit));
}
