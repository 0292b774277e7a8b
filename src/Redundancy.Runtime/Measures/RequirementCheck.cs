using System.Globalization;
using Redundancy.Execution;

namespace Redundancy.Measures;

/// <summary>Checks requirements on a design, for any measure, over all of their scenarios.</summary>
internal static class RequirementCheck
{
    /// <summary>
    /// The given requirements, or else the model's, or else a load factor of 1; each valid, and with its α.
    /// </summary>
    public static Requirement[] Resolve(TrussModel model, IEnumerable<Requirement>? requirements)
    {
        Requirement[] all =
        [
            .. requirements ?? (model.Requirements.Count > 0 ? model.Requirements : [new(Measure.LoadFactor, 1)]),
        ];
        if (all.Length == 0)
            throw new ArgumentException(
                "Give at least one requirement, or null for the model's.",
                nameof(requirements)
            );
        Array.ForEach(all, requirement => Validate(model, requirement, nameof(requirements)));
        return Array.ConvertAll(all, requirement =>
            requirement with
            {
                MaxEvents = requirement.MaxEvents ?? model.MaxEvents,
            }
        );
    }

    /// <summary>Refuses a requirement that means nothing, or that the model lacks the data for.</summary>
    public static void Validate(TrussModel model, Requirement requirement, string parameter)
    {
        ArgumentNullException.ThrowIfNull(requirement, parameter);
        Validate(model, requirement.Measure, parameter);
        if (!double.IsFinite(requirement.Limit) || requirement.Limit <= 0)
            throw new ArgumentOutOfRangeException(
                parameter,
                requirement.Limit,
                "A limit must be finite and above zero."
            );
        if (requirement.MaxEvents < 0)
            throw new ArgumentOutOfRangeException(
                parameter,
                requirement.MaxEvents,
                "The number of events cannot be negative."
            );
    }

    public static void Validate(TrussModel model, Measure measure, string parameter)
    {
        if (!Enum.IsDefined(measure))
            throw new ArgumentOutOfRangeException(parameter, measure, "There is no such measure.");
        KnownMeasures.Of(measure).RequireData(model);
    }

    public static RequirementResult Run(TrussModel design, Requirement requirement, Work work) =>
        Judge(requirement, KnownMeasures.Of(requirement).Worst(design.WithDamage(requirement.MaxEvents), work));

    public static RequirementResult Judge(Requirement requirement, ScenarioValue worst) =>
        new(
            requirement,
            worst.Value is { } value ? Meets(requirement, value) : worst.Status == ResultStatus.Unbounded,
            worst
        );

    public static bool Meets(Requirement requirement, double value) =>
        KnownMeasures.Of(requirement).Sense.Meets(value, requirement.Limit);

    /// <summary>A requirement in words, for messages.</summary>
    public static string Describe(Requirement requirement) =>
        (
            requirement.Measure == Measure.LoadFactor
                ? "load factor at least"
                : requirement.Measure.ToString().ToLowerInvariant() + " at most"
        ) + string.Create(CultureInfo.InvariantCulture, $" {requirement.Limit:G6} at α = {requirement.MaxEvents}");
}
