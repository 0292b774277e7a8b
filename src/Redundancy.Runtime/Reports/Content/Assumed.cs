namespace Redundancy.Reports;

/// <summary>What a result takes for granted, for the reader of a report who has not read the manual.</summary>
internal static class Assumed
{
    public const string Elastic =
        "Elastic results are linear, under the permanent and the variable load together (load factor 1).";

    public static string Stability(TrussModel model) =>
        "The critical factor multiplies the whole load, the permanent load included. It is that of a perfect, linear "
        + $"elastic {Words.Noun(model)}, with joints as modelled and no partial factors or column curves. A real one "
        + "fails earlier.";

    /// <summary>More load cases or materials than this would bury the other assumptions.</summary>
    private const int MostListed = 20;

    public static string Plastic(TrussModel model) =>
        (
            model.Scale == LoadScale.Total
                ? "The load factor multiplies the whole load, the permanent load and self-weight included. "
                : "The load factor multiplies the variable load; the permanent load is carried first and in full. "
        )
        + "It relies on plastic redistribution, so on ductile members and joints, which a buckling strut is not. "
        + "At the limit, the forces that are marked as not unique are one of several sets that balance the load."
        + (model.Structure.HasBeams ? $" {OfHinges(model)}" : "");

    /// <summary>What the analyses of some measures take for granted, each once.</summary>
    public static IEnumerable<string> By(IEnumerable<Measure> measures, TrussModel model) =>
        measures.SelectMany(measure => MeasureWords.Of(measure, model).Assumptions).Distinct();

    /// <summary>What holds for every result of a model, with its load cases and materials.</summary>
    public static IEnumerable<string> Of(TrussModel model) =>
        [
            .. OfMethod(model),
            $"Load cases: {Words.List(model.LoadCases.Select(OfLoadCase), MostListed)}.",
            .. model.Materials.Take(MostListed).Select(material => OfMaterial(material, model.Units)),
        ];

    /// <summary>The same for a page that has tables of the input.</summary>
    public static IEnumerable<string> OfMethod(TrussModel model) =>
        [
            $"{OfJoints(model)}, displacements are small, and loads are static{OfSuddenLoss(model)}",
            .. AssumedResistances.Of(model),
            OfDamage(model),
            "Forces are positive in tension. "
                + "No code's partial factors are applied beyond those named here or in the loads and strengths.",
        ];

    private static string OfJoints(TrussModel model) =>
        model.Structure.HasBeams ? "Each end of a member is fully rigid or a pin" : "Joints are pins";

    private static string OfHinges(TrussModel model) =>
        (
            model.Structure.Assembly.Truss.Interaction == Interaction.None
                ? "A hinge may form anywhere along a beam, and its axial force and moments are each limited alone. "
                : "A hinge may form anywhere along a beam, and its axial force and moments share the section. "
        )
        + "Sections must be able to turn at their plastic moment, which is not checked for those without a shape. "
        + "Lateral-torsional buckling is not checked: beams are taken to be held against it. Shear and torsion do not "
        + "weaken a hinge, and sway does not add to the moments.";

    private static string OfSuddenLoss(TrussModel model) =>
        model.LossesAreSudden
            ? $". Losses are sudden and simultaneous, with a dynamic factor of {Words.Number(model.DynamicFactor)}. "
                + "Each scenario counts with the worse of two states: at rest, and with the release of the damaged "
                + "members' elastic forces amplified by that factor. This is a static equivalent, not a time history."
            : ": a sudden loss of a member is not amplified.";

    private static string OfDamage(TrussModel model)
    {
        if (model.Events.Count == 0)
            return "The model has no damage events.";
        var shares = model.Events.Select(e => e.Residual).Distinct().Order();
        string residuals = Words.List(shares.Select(share => Words.Number(100 * share) + "%"));
        int spared = model.Members.Count - model.Events.SelectMany(e => e.MemberIndices).Distinct().Count();
        return $"The model has {Words.Count(model.Events.Count, "damage event")}. "
            + $"A damaged member keeps {residuals} of its area, and all of its weight."
            + (spared > 0 ? $" No event touches {Words.Count(spared, "member")}." : "");
    }

    private static string OfLoadCase(LoadCase loadCase)
    {
        string weight = loadCase.HasSelfWeight ? "with self-weight" : "without self-weight";
        string reach = loadCase.MaxEvents is { } cap ? $", {Words.Reach(cap)}" : "";
        return $"'{loadCase.Id}' ({weight}{reach})";
    }

    private static string OfMaterial(Material material, Units units)
    {
        string Stress(double value) => $"{Words.Number(value)} {units.StressSymbol}";
        string modulus = material.YoungsModulus is { } stated ? $", modulus {Stress(stated)}" : "";
        return $"Material '{material.Id}': {Stress(material.YieldStress)} in tension, "
            + $"{Stress(material.CompressionYieldStress)} in compression{modulus}"
            + $"{AssumedResistances.PartialFactorOf(material)}.";
    }
}
