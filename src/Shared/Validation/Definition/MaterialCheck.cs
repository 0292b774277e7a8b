using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Whether materials have the properties that the model needs of them, in believable units.</summary>
internal static class MaterialCheck
{
    public static void Run(TrussDefinition truss, References references, ProblemList problems)
    {
        bool[] used = new bool[truss.Materials.Count],
            buckles = new bool[used.Length];
        var sectionless = new List<int>();
        for (int i = 0; i < truss.Members.Count; i++)
        {
            int material = references.Material[i];
            if (material == References.Unknown)
                continue;
            var (own, inherited) = (truss.Members[i].Buckling, truss.Materials[material].Buckling);
            used[material] = true;
            if (HasSection(own) || HasSection(inherited))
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
        foreach (
            int material in sectionless
                .Select(i => references.Material[i])
                .Distinct()
                .Where(material => !buckles[material])
        )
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
                    $"{place.Subject} has no unit weight, which the self-weight of load case {Names.Quote(weighed.Id)} needs"
                );
            if (knownUnits)
                CheckUnits(truss.Materials[m], place, truss.Units, problems);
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

    private static bool HasSection(Buckling? buckling) =>
        buckling is { SecondMoment: not null } or { ShapeFactor: not null };

    private static void ReportNoSection(Place place, ProblemList problems) =>
        problems.Add(
            Rules.BucklingSection,
            place.Key("buckling"),
            $"The buckling of {place} needs a second moment of area or a shape factor"
        );

    /// <summary>
    /// The ranges run from softwood and plastics to carbon fibre, so that only a slip of units leaves them.
    /// </summary>
    private static void CheckUnits(MaterialDefinition material, Place place, Units units, ProblemList problems)
    {
        void Within(
            double least,
            double most,
            string usual,
            double? value,
            double scale,
            string unit,
            string key,
            string quantity
        )
        {
            if (Numbers.IsPositive(value) && (value * scale < least || value * scale > most))
            {
                problems.Add(
                    Rules.SuspectUnits,
                    place.Key(key),
                    $"The {quantity} of {place} is {value:G6} {unit}, but structural materials lie between {least:G6} and {most:G6} {usual}; check the units"
                );
            }
        }

        double megapascals = units.Pascals() / 1e6,
            kilonewtonsPerCubicMetre = units.Newtons() / Math.Pow(units.Metres(), 3) / 1e3;
        Within(2, 10_000, "MPa", material.YieldStress, megapascals, units.StressSymbol, "yieldStress", "yield stress");
        Within(
            0,
            10_000,
            "MPa",
            material.CompressionYieldStress,
            megapascals,
            units.StressSymbol,
            "compressionYieldStress",
            "compression yield stress"
        );
        Within(
            0.5,
            1_500,
            "GPa",
            material.YoungsModulus,
            megapascals / 1e3,
            units.StressSymbol,
            "youngsModulus",
            "Young's modulus"
        );
        Within(
            0.5,
            250,
            "kN/m3",
            material.UnitWeight,
            kilonewtonsPerCubicMetre,
            $"{units.ForceSymbol}/{units.LengthSymbol}3",
            "unitWeight",
            "unit weight"
        );
    }
}
