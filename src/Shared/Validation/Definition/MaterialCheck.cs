using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Whether materials have the properties that the model needs of them.</summary>
internal static class MaterialCheck
{
    public static void Run(TrussDefinition truss, References references, ProblemList problems)
    {
        bool[] used = new bool[truss.Materials.Count];
        bool[] buckles = new bool[used.Length];
        var sectionless = new List<int>();
        for (int i = 0; i < truss.Members.Count; i++)
        {
            int material = references.Material[i];
            if (material == References.Unknown)
                continue;
            var own = truss.Members[i].Buckling;
            var inherited = truss.Materials[material].Buckling;
            used[material] = true;
            if ((own?.Curve ?? inherited?.Curve) == BucklingCurve.None)
                continue;
            if (HasSection(own) || HasSection(inherited) || truss.Members[i].Section is not null)
                buckles[material] = true;
            else if (own is not null)
                ReportNoSection(truss.MemberAt(i), problems);
            else if (inherited is not null && truss.Materials[material].CompressionYieldStress != 0)
                sectionless.Add(i);
        }

        // A material may give only K and leave the sections to its members. One that gives none would silently not
        // buckle.
        foreach (int i in sectionless.Where(i => buckles[references.Material[i]]))
            ReportNoSection(truss.MemberAt(i), problems);
        var sectionlessMaterials = sectionless.Select(i => references.Material[i]).Distinct();
        foreach (int material in sectionlessMaterials.Where(material => !buckles[material]))
            ReportNoSection(truss.MaterialAt(material), problems);

        var elastic = truss.Requirements.FirstOrDefault(requirement =>
            requirement?.Measure is > Measure.LoadFactor and <= Measure.Stress
        );
        var weighed = truss.LoadCases.FirstOrDefault(loadCase =>
            loadCase.SelfWeight is { } gravity && !Numbers.IsZero(gravity)
        );
        bool knownUnits = !ValueCheck.UnknownUnits(truss.Units).Any();
        for (int m = 0; m < used.Length; m++)
        {
            var place = truss.MaterialAt(m);
            if (buckles[m])
                RequireModulus(truss, m, "buckling", problems);
            else if (used[m] && elastic is not null)
                RequireModulus(truss, m, $"the {elastic.Measure.ToString().ToLowerInvariant()} requirement", problems);
            if (used[m] && weighed is not null && truss.Materials[m].UnitWeight is null)
                problems.Add(
                    Rules.MissingUnitWeight,
                    place.Path,
                    $"{place.Subject} has no unit weight, "
                        + $"which the self-weight of load case {Names.Quote(weighed.Id)} needs"
                );
            if (knownUnits)
                MaterialUnitCheck.Run(truss.Materials[m], place, truss.Units, problems);
        }
    }

    public static void RequireModulus(TrussDefinition truss, int material, string purpose, ProblemList problems)
    {
        var place = truss.MaterialAt(material);
        if (truss.Materials[material].YoungsModulus is null)
            problems.Add(
                Rules.MissingModulus,
                place.Path,
                $"{place.Subject} has no Young's modulus, which {purpose} needs"
            );
    }

    public static bool HasSection(Buckling? buckling) =>
        buckling is { SecondMoment: not null } or { ShapeFactor: not null };

    private static void ReportNoSection(Place place, ProblemList problems) =>
        problems.Add(
            Rules.BucklingSection,
            place.Key("buckling"),
            $"The buckling of {place} needs a second moment of area or a shape factor"
        );
}
