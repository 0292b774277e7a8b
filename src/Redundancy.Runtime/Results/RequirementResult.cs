namespace Redundancy;

/// <summary>A requirement, checked on a design over all of its scenarios.</summary>
public sealed class RequirementResult
{
    internal RequirementResult(Requirement requirement, bool isMet, ScenarioValue worst)
    {
        Requirement = requirement;
        IsMet = isMet;
        Worst = worst;
    }

    /// <summary>The requirement, with the α that was used.</summary>
    public Requirement Requirement { get; }

    /// <summary>
    /// Whether every scenario meets the limit. A limit that is met to rounding, 1e-9 relative, is met.
    /// </summary>
    public bool IsMet { get; }

    /// <summary>The scenario that governs.</summary>
    public ScenarioValue Worst { get; }

    /// <summary>The requirement, whether it is met, and the scenario that governs.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Requirement.Measure} limit {Requirement.Limit:G6} at α = {Requirement.MaxEvents} "
        ) + $"is {(IsMet ? "met" : "not met")}: {Worst}";
}
