namespace Redundancy.Reports;

/// <summary>What a result takes for granted, for the reader of a report who has not read the manual.</summary>
internal static class Assumed
{
    public const string Plastic =
        "The load factor multiplies the variable load; the permanent load is carried first and in full. It relies on plastic "
        + "redistribution, so on ductile members and joints, which a buckling strut is not. At the limit, only the forces of yielding members are unique.";

    public const string Elastic =
        "The analysis is linear elastic, under the permanent and the variable load together (load factor 1).";

    /// <summary>What holds for every result of a model.</summary>
    public static IEnumerable<string> Of(TrussModel model)
    {
        var units = model.Units;
        yield return "Joints are pins, displacements are small, and loads are static: a sudden loss of a member is not amplified.";
        int buckling = model.Members.Count(member => member.Buckling is not null);
        yield return buckling == 0
            ? "Buckling is not checked: a member in compression reaches its stated strength."
            : $"Euler buckling caps the compression capacity of {Words.Count(buckling)} of the {Words.Count(model.Members.Count, "member")}.";

        string residuals = Words.List(
            model.Events.Select(e => e.Residual).Distinct().Order().Select(share => Words.Number(100 * share) + "%")
        );
        int spared = model.Members.Count - model.Events.SelectMany(e => e.MemberIndices).Distinct().Count();
        yield return model.Events.Count == 0
            ? "The model has no damage events."
            : $"The model has {Words.Count(model.Events.Count, "damage event")}. A damaged member keeps {residuals} of its area, and all of its weight."
                + (spared > 0 ? $" No event touches {Words.Count(spared, "member")}." : "");
        yield return $"Load cases: {Words.List(model.LoadCases.Select(c => $"'{c.Id}' ({(c.SelfWeight is null ? "without" : "with")} self-weight)"), 20)}.";
        foreach (var material in model.Materials.Take(20))
        {
            yield return $"Material '{material.Id}': {Words.Number(material.YieldStress)} {units.StressSymbol} in tension, "
                + $"{Words.Number(material.CompressionYieldStress)} {units.StressSymbol} in compression"
                + (
                    material.YoungsModulus is { } modulus
                        ? $", modulus {Words.Number(modulus)} {units.StressSymbol}."
                        : "."
                );
        }

        yield return "Forces are positive in tension. No code's partial factors are applied beyond those in the loads and strengths.";
    }
}
