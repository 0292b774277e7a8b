using System.Globalization;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>Checks requirements on a design, for any measure, over all of their scenarios.</summary>
internal static class RequirementCheck
{
    /// <summary>
    /// The given requirements, or else the model's, or else a load factor of 1; each valid, and with its α.
    /// </summary>
    public static Requirement[] Resolve(TrussModel model, IEnumerable<Requirement>? requirements)
    {
        Requirement[] all = [.. requirements ?? DefaultsOf(model)];
        if (all.Length == 0)
        {
            const string Message = "Give at least one requirement, or null for the model's.";
            throw new ArgumentException(Message, nameof(requirements));
        }

        foreach (var requirement in all)
            Validate(model, requirement, nameof(requirements));
        return Array.ConvertAll(all, each => each with { MaxEvents = each.MaxEvents ?? model.MaxEvents });
    }

    /// <summary>Refuses a requirement that means nothing, or that the model lacks the data for.</summary>
    public static void Validate(TrussModel model, Requirement requirement, string parameter)
    {
        ArgumentNullException.ThrowIfNull(requirement, parameter);
        Validate(model, requirement.Measure, parameter);
        double limit = requirement.Limit;
        if (!double.IsFinite(limit) || limit <= 0)
            throw new ArgumentOutOfRangeException(parameter, limit, "A limit must be finite and above zero.");
        int? events = requirement.MaxEvents;
        if (events < 0)
            throw new ArgumentOutOfRangeException(parameter, events, "The number of events cannot be negative.");
    }

    public static void Validate(TrussModel model, Measure measure, string parameter)
    {
        if (!Enum.IsDefined(measure))
            throw new ArgumentOutOfRangeException(parameter, measure, "There is no such measure.");
        KnownMeasures.Of(measure).RequireData(model);
    }

    public static RequirementResult Run(TrussModel design, Requirement requirement, Work work) =>
        Judge(requirement, KnownMeasures.Of(requirement).Worst(design.WithDamage(requirement.MaxEvents), work));

    /// <summary>The same for a user to read: of several collapses, the one that carries least governs.</summary>
    public static RequirementResult RunRanked(TrussModel design, Requirement requirement, Work work) =>
        Judge(requirement, CarriedShares.Worst(design.WithDamage(requirement.MaxEvents), requirement.Measure, work));

    public static RequirementResult Judge(Requirement requirement, ScenarioValue worst)
    {
        bool isMet = worst.Value is { } value ? Meets(requirement, value) : worst.Status == ResultStatus.Unbounded;
        return new RequirementResult(requirement, isMet, worst);
    }

    public static bool Meets(Requirement requirement, double value) =>
        KnownMeasures.Of(requirement).Sense.Meets(value, requirement.Limit);

    /// <summary>A requirement in words, for messages.</summary>
    public static string Describe(Requirement requirement)
    {
        var measure = KnownMeasures.Of(requirement);
        string side = measure.Sense == Sense.GreaterIsBetter ? "at least" : "at most";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{measure.ShortName} {side} {requirement.Limit:G6} at α = {requirement.MaxEvents}"
        );
    }

    private static IEnumerable<Requirement> DefaultsOf(TrussModel model) =>
        model.Requirements.Count > 0 ? model.Requirements : [new Requirement(Measure.LoadFactor, 1)];
}
