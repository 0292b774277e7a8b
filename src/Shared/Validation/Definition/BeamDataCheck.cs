using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The properties of sections that an analysis of beams works with.</summary>
internal enum BeamData
{
    /// <summary>Second moments of area, and the torsion constant.</summary>
    Stiffness,

    /// <summary>Plastic moduli, and the torsion modulus.</summary>
    Strength,
}

/// <summary>
/// Whether the sections of beams have the properties that the analyses need. A beam in a plane bends about its y axis
/// only, and one in space twists only if both its ends are rigid. A shape has every property.
/// </summary>
internal static class BeamDataCheck
{
    /// <summary>Checks a valid, expanded definition for the analyses that it asks for itself.</summary>
    public static void Run(TrussDefinition truss, ProblemList problems)
    {
        int[] beams = truss.Beams();
        if (beams.Length == 0)
            return;
        var uses = Uses(truss, beams, member => [member.Section]);
        var listed = Uses(truss, beams, member => CatalogueOf(truss, member));
        string? PurposeOf(Func<Measure, bool> needsData) =>
            truss.Requirements.FirstOrDefault(stated => needsData(stated.Measure)) is { } requirement
                ? MaterialCheck.NameOf(requirement)
                : null;

        string? ofStiffness = PurposeOf(measure => measure != Measure.LoadFactor);
        ofStiffness ??= truss.Damage.DynamicFactor > 1 ? "the dynamic factor" : null;
        if (ofStiffness is not null)
            Report(Rules.MissingProperty, truss, [.. uses, .. listed], BeamData.Stiffness, ofStiffness, problems);

        // With no requirement, every command starts from the load factor, though another measure may be meant.
        string? ofStrength = PurposeOf(measure => measure is Measure.LoadFactor or Measure.Stress);
        if (ofStrength is not null)
            Report(Rules.MissingProperty, truss, [.. uses, .. listed], BeamData.Strength, ofStrength, problems);
        else if (truss.Requirements.Count == 0)
            Report(Rules.NoPlasticData, truss, [.. uses, .. listed], BeamData.Strength, "the load factor", problems);
    }

    /// <summary>An error for each section of a beam that lacks what a purpose needs.</summary>
    public static void Require(TrussDefinition truss, BeamData data, string purpose, ProblemList problems)
    {
        int[] beams = truss.Beams();
        BeamCheck.RequireSections(truss, beams, problems);
        Report(Rules.MissingProperty, truss, Uses(truss, beams, member => [member.Section]), data, purpose, problems);
    }

    private static EquatableArray<string> CatalogueOf(TrussDefinition truss, MemberDefinition member)
    {
        CatalogueDefinition? Named(string name) => truss.Catalogues.FirstOrDefault(each => each.Group == name);
        return (Named(member.Group ?? member.Id) ?? Named(CatalogueDefinition.Rest))?.Sections ?? default;
    }

    /// <summary>Each beam with each of some sections, where the section is given by its properties alone.</summary>
    private static Use[] Uses(TrussDefinition truss, int[] beams, Func<MemberDefinition, IEnumerable<string?>> names)
    {
        var shapeless = Enumerable
            .Range(0, truss.Sections.Count)
            .Where(s => truss.Sections[s].Shape is null)
            .ToLookup(string? (s) => truss.Sections[s].Id);
        if (shapeless.Count == 0)
            return [];
        return
        [
            .. from beam in beams.Select(i => truss.Members[i])
            from name in names(beam)
            from section in shapeless[name]
            select new Use(section, beam),
        ];
    }

    private static void Report(
        Rule rule,
        TrussDefinition truss,
        Use[] uses,
        BeamData data,
        string purpose,
        ProblemList problems
    )
    {
        foreach (var users in uses.GroupBy(use => use.Section, use => use.Beam))
        {
            var section = truss.Sections[users.Key];
            string[] Missing(MemberDefinition beam) => [.. MissingKeys(section, beam, data, truss.Dimension)];
            var beams = users.Distinct().Where(beam => Missing(beam).Length > 0).ToList();
            if (beams.Count == 0)
                continue;
            var place = truss.SectionAt(users.Key);
            string keys = string.Join(" and no ", beams.SelectMany(Missing).Distinct());
            problems.Add(
                rule,
                place.Path,
                $"{place.Subject} has no {keys}, which {purpose} needs for "
                    + $"{Names.Parts("member", beams.Select(beam => beam.Id))}"
            );
        }
    }

    private static IEnumerable<string> MissingKeys(
        SectionDefinition section,
        MemberDefinition beam,
        BeamData data,
        int dimension
    )
    {
        bool stiffness = data == BeamData.Stiffness;
        List<string> needed = [stiffness ? "secondMomentY" : "plasticModulusY"];
        if (dimension == 3)
            needed.Add(stiffness ? "secondMomentZ" : "plasticModulusZ");
        if (dimension == 3 && beam.Ends == MemberEnds.Rigid)
            needed.Add(stiffness ? "torsionConstant" : "torsionModulus");
        return needed.Except(SectionValues.Stated(section).Select(value => value.Key));
    }

    private sealed record Use(int Section, MemberDefinition Beam);
}
