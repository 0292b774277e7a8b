namespace Redundancy.Stability;

/// <summary>Says that a plastic load factor is only an upper bound where members shed load as they fail.</summary>
internal static class DuctilityWarning
{
    private const string Heading = "The load factor is only an upper bound. ";

    /// <summary>Whether a warning is this one.</summary>
    public static bool Is(string warning) => warning.StartsWith(Heading, StringComparison.Ordinal);

    /// <summary>The warning for a result that gives a load factor, if its truss needs one.</summary>
    public static string[] Of(TrussModel model)
    {
        var inUse = model.Members.Where(member => model.Areas[member] > 0).Select(member => member.Material);
        if (inUse.FirstOrDefault(ShedsLoad) is not { } brittle)
            return [];
        string advice = model.Structure.HasBeams
            ? "The frame may collapse at a lower load: use the stress utilization, which finds the first failure."
            : "The truss may collapse at a lower load: use the collapse factor.";
        return
        [
            $"{Heading}It takes every member to hold its resistance, but those of '{brittle.Id}' shed load when they "
                + $"fail. {advice}",
        ];
    }

    /// <summary>The same for requirements, unless others show that each load factor which is met is reached.</summary>
    public static string[] Of(TrussModel model, IReadOnlyList<RequirementResult> checks)
    {
        Requirement[] met = [.. checks.Where(check => check.IsMet).Select(check => check.Requirement)];
        bool Proves(Requirement other, Requirement plastic) =>
            (other.MaxEvents ?? model.MaxEvents) >= (plastic.MaxEvents ?? model.MaxEvents)
            && other.Measure == Measure.CollapseFactor
            && other.Limit >= plastic.Limit;

        var plastic = met.Where(each => each.Measure == Measure.LoadFactor);
        return plastic.All(each => met.Any(other => Proves(other, each))) ? [] : Of(model);
    }

    private static bool ShedsLoad(Material material) =>
        material.AfterYield < 1 || (material.AfterBuckling < 1 && material.CompressionYieldStress > 0);
}
