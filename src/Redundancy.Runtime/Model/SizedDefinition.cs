using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// Puts other areas into a definition. The section of a bar becomes a similar one. That of a beam keeps its depth, and
/// each of its properties goes with the area.
/// </summary>
internal static class SizedDefinition
{
    public static TrussDefinition Of(TrussDefinition stated, Assembly assembly, double[] areas)
    {
        var sections = assembly.CrossSections;
        var members = stated.Members.ToArray();
        var all = stated.Sections.ToList();
        var taken = all.Select(section => section.Id).ToHashSet(StringComparer.Ordinal);
        var scaled = new Dictionary<(string Id, double Area, bool IsBeam), string>();
        for (int i = 0; i < members.Length; i++)
        {
            if (sections[i] is not { } section || areas[i] == 0)
            {
                members[i] = WithoutSection(members[i], sections[i]) with { Area = areas[i] };
            }
            else if (areas[i] != section.Properties.Area)
            {
                bool isBeam = assembly.Elements[i] is Beam or FibreBeam;
                var key = (section.Definition.Id, areas[i], isBeam);
                if (!scaled.TryGetValue(key, out string? id))
                {
                    var resized = isBeam ? AtSameDepth(section, areas[i]) : Similar(section, areas[i]);
                    id = Unused(resized.Id, taken);
                    all.Add(resized with { Id = id });
                    scaled[key] = id;
                }

                members[i] = members[i] with { Area = double.NaN, Section = id };
            }
        }

        return stated with
        {
            Sections = all.ToArray(),
            Members = members,
        };
    }

    /// <summary>A section cannot have no area. Its member keeps the shape factor of the weaker axis instead.</summary>
    private static MemberDefinition WithoutSection(MemberDefinition member, KnownSection? section)
    {
        if (section?.Properties is not { } properties || !MemberBuckling.ComesFromSection(member, properties))
            return member with { Section = null };
        double? least = new[] { properties.SecondMomentY, properties.SecondMomentZ }.Min();
        var buckling = (member.Buckling ?? new()) with { ShapeFactor = least / (properties.Area * properties.Area) };
        return member with { Section = null, Buckling = buckling };
    }

    /// <summary>The area is stated too, so that it reads back to the last digit.</summary>
    private static SectionDefinition Similar(KnownSection section, double area)
    {
        double factor = Math.Sqrt(area / section.Properties.Area);
        string name = FormattableString.Invariant($"{section.Definition.Id} scaled by {factor:G4}");
        return section.Definition.Scaled(factor) with { Id = name, Area = area };
    }

    /// <summary>The dimensions stay, since they give the shape of the yield surface.</summary>
    private static SectionDefinition AtSameDepth(KnownSection section, double area)
    {
        var properties = section.Properties;
        double factor = area / properties.Area;
        return section.Definition with
        {
            Id = FormattableString.Invariant($"{section.Definition.Id} times {factor:G4}"),
            Area = area,
            SecondMomentY = factor * properties.SecondMomentY,
            SecondMomentZ = factor * properties.SecondMomentZ,
            TorsionConstant = factor * properties.TorsionConstant,
            PlasticModulusY = factor * properties.PlasticModulusY,
            PlasticModulusZ = factor * properties.PlasticModulusZ,
            TorsionModulus = factor * properties.TorsionModulus,
        };
    }

    private static string Unused(string name, HashSet<string> taken)
    {
        string id = name;
        for (int copy = 2; !taken.Add(id); copy++)
            id = FormattableString.Invariant($"{name} ({copy})");
        return id;
    }
}
