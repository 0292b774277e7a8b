using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>Puts other areas into a definition. A section whose area changes becomes a similar one.</summary>
internal static class SizedDefinition
{
    public static TrussDefinition Of(TrussDefinition stated, KnownSection?[] sections, double[] areas)
    {
        var members = stated.Members.ToArray();
        var all = stated.Sections.ToList();
        var taken = all.Select(section => section.Id).ToHashSet(StringComparer.Ordinal);
        var scaled = new Dictionary<(string Id, double Area), string>();
        for (int i = 0; i < members.Length; i++)
        {
            if (sections[i] is not { } section || areas[i] == 0)
            {
                members[i] = WithoutSection(members[i], sections[i]) with { Area = areas[i] };
            }
            else if (areas[i] != section.Properties.Area)
            {
                var key = (section.Definition.Id, areas[i]);
                if (!scaled.TryGetValue(key, out string? id))
                {
                    all.Add(Scaled(section, areas[i], taken));
                    id = all[^1].Id;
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
    private static SectionDefinition Scaled(KnownSection section, double area, HashSet<string> taken)
    {
        double factor = Math.Sqrt(area / section.Properties.Area);
        string name = FormattableString.Invariant($"{section.Definition.Id} scaled by {factor:G4}");
        string id = name;
        for (int copy = 2; !taken.Add(id); copy++)
            id = FormattableString.Invariant($"{name} ({copy})");
        return section.Definition.Scaled(factor) with { Id = id, Area = area };
    }
}
