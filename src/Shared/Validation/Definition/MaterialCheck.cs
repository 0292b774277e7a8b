using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>Whether materials have the properties that the model needs of them.</summary>
internal static class MaterialCheck
{
    public static void Run(TrussDefinition truss, References references, SectionNames sections, ProblemList problems)
    {
        bool[] buckles = CheckBuckling(truss, references, sections, problems);
        bool[] used = new bool[buckles.Length];
        foreach (int material in references.Material.Where(material => material != References.Unknown))
            used[material] = true;

        var elastic = truss.Requirements.FirstOrDefault(requirement =>
            requirement?.Measure is > Measure.LoadFactor and <= Measure.Stability
        );
        var weighed = truss.LoadCases.FirstOrDefault(loadCase =>
            !Numbers.IsZero(loadCase.SelfWeight ?? default) || !Numbers.IsZero(loadCase.VariableSelfWeight ?? default)
        );
        bool knownUnits = !ValueCheck.UnknownUnits(truss.Units).Any();
        for (int m = 0; m < used.Length; m++)
        {
            var place = truss.MaterialAt(m);
            if (buckles[m])
                RequireModulus(truss, m, "buckling", problems);
            else if (used[m] && elastic is not null)
                RequireModulus(truss, m, NameOf(elastic), problems);
            else if (used[m] && truss.Damage.DynamicFactor > 1)
                RequireModulus(truss, m, "the dynamic factor", problems);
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

    /// <summary>A requirement as the subject of "needs".</summary>
    public static string NameOf(Requirement requirement) =>
        requirement.Measure switch
        {
            Measure.LoadFactor => "the load factor requirement",
            Measure.CollapseFactor => "the collapse factor requirement",
            var measure => $"the {measure.ToString().ToLowerInvariant()} requirement",
        };

    /// <summary>Reports buckling data that lacks a second moment. Returns which materials buckle.</summary>
    private static bool[] CheckBuckling(
        TrussDefinition truss,
        References references,
        SectionNames sections,
        ProblemList problems
    )
    {
        bool[] buckles = new bool[truss.Materials.Count];
        bool[] hasSections = new bool[buckles.Length];
        bool namesSections = truss.NamesSections();
        var sectionless = new List<int>();
        for (int i = 0; i < truss.Members.Count; i++)
        {
            int m = references.Material[i];
            if (m == References.Unknown)
                continue;
            var member = truss.Members[i];
            var material = truss.Materials[m];
            var curve = member.Buckling?.Curve ?? material.Buckling?.Curve;
            if (curve == BucklingCurve.None)
                continue;
            var section = sections.Find(member.Section)?.Properties;
            bool isCable = material.CompressionYieldStress == 0;
            bool isStated =
                MemberBuckling.HasSecondMoment(member.Buckling) || MemberBuckling.HasSecondMoment(material.Buckling);
            bool isOfSection = MemberBuckling.ComesFromSection(member, section);
            buckles[m] |= isStated || (isOfSection && !isCable);
            hasSections[m] |= isStated || member.Section is not null;

            // A faulty area or section has a finding of its own, as has a section that leaves a curve unused. A member
            // that an optimizer has removed has lost its section with its area.
            bool isReported = double.IsNaN(member.Area) || (section is not null && curve is not null);
            if (isStated || isOfSection || isReported || (namesSections && member.Area == 0))
                continue;
            if (member.Buckling is not null)
                ReportNoSection(truss.MemberAt(i), problems);
            else if (material.Buckling is not null && !isCable)
                sectionless.Add(i);
        }

        // A material may give only K and leave the sections to its members. One that gives none would silently not
        // buckle.
        foreach (int i in sectionless.Where(i => hasSections[references.Material[i]]))
            ReportNoSection(truss.MemberAt(i), problems);
        var sectionlessMaterials = sectionless.Select(i => references.Material[i]).Distinct();
        foreach (int material in sectionlessMaterials.Where(material => !hasSections[material]))
            ReportNoSection(truss.MaterialAt(material), problems);
        return buckles;
    }

    private static void ReportNoSection(Place place, ProblemList problems) =>
        problems.Add(
            Rules.BucklingSection,
            place.Key("buckling"),
            $"The buckling of {place} needs a second moment of area, a shape factor, or a section with a second moment"
        );
}
