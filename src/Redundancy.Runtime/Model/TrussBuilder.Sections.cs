using System.Runtime.CompilerServices;
using Redundancy.Definition;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    private readonly List<SectionDefinition> sections = [];
    private readonly List<CatalogueDefinition> catalogues = [];
    private readonly List<Change<MemberDefinition>> groupChanges = [];

    /// <summary>Adds a section that members and catalogues can name. A standard section needs no adding.</summary>
    public TrussBuilder AddSection(string id, SectionInput section)
    {
        ArgumentNullException.ThrowIfNull(section);
        return Add(sections, section.Named(id));
    }

    /// <summary>
    /// Adds a member with a section: the id of one that is added, or a standard name such as "CHS 114.3x5". Its
    /// material may be left out when there is only one.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public TrussBuilder AddMember(
        string id,
        string from,
        string to,
        string section,
        string? material = null,
        string? group = null,
        double? minArea = null,
        double? maxArea = null,
        bool isProtected = false,
        Buckling? buckling = null
    )
    {
        ArgumentNullException.ThrowIfNull(section);
        AddMember(id, from, to, double.NaN, material, group, minArea, maxArea, isProtected, buckling);
        members[^1] = WithSection(members[^1], section);
        return this;
    }

    /// <summary>Gives a member a section, in place of its area or section, and of its group's section.</summary>
    public TrussBuilder SetSection(string member, string section)
    {
        ArgumentNullException.ThrowIfNull(section);
        return Add(memberChanges, new(member, stated => WithSection(stated, section)));
    }

    /// <summary>Gives every member of a group a section. This serves the chords and the web of a girder.</summary>
    public TrussBuilder SetGroupSection(string group, string section)
    {
        ArgumentNullException.ThrowIfNull(section);
        return Add(groupChanges, new(group, stated => WithSection(stated, section)));
    }

    /// <summary>
    /// Caps the resistances of a member, as its connections do, in the force unit. No partial factor divides a cap.
    /// Null keeps the cap that it has, if any.
    /// </summary>
    public TrussBuilder SetResistance(string member, double? tension = null, double? compression = null)
    {
        MemberDefinition Capped(MemberDefinition stated) =>
            stated with
            {
                TensionResistance = tension ?? stated.TensionResistance,
                CompressionResistance = compression ?? stated.CompressionResistance,
            };
        return Add(memberChanges, new(member, Capped));
    }

    /// <summary>Sets the partial factor that divides the yield and buckling resistances of a material.</summary>
    public TrussBuilder SetPartialFactor(string material, double partialFactor) =>
        Add(materialChanges, new(material, stated => stated with { PartialFactor = partialFactor }));

    /// <summary>Sets the share of its resistance that a member of a material holds once it has buckled.</summary>
    public TrussBuilder SetAfterBuckling(string material, double share) =>
        Add(materialChanges, new(material, stated => stated with { AfterBuckling = share }));

    /// <summary>Sets the share of its resistance that a member of a material holds once it has yielded.</summary>
    public TrussBuilder SetAfterYield(string material, double share) =>
        Add(materialChanges, new(material, stated => stated with { AfterYield = share }));

    /// <summary>Lists the sections that an optimizer may choose from.</summary>
    /// <param name="group">A group, a member without one, or "*" for all that have no catalogue of their own.</param>
    /// <param name="sections">Ids of added sections, standard names, and families such as "CHS".</param>
    public TrussBuilder AddCatalogue(string group, params IEnumerable<string> sections)
    {
        ArgumentNullException.ThrowIfNull(sections);
        return Add(catalogues, new(group, sections.ToArray()));
    }

    /// <inheritdoc cref="AddCatalogue(string, IEnumerable{string})"/>
    /// <remarks>Before C# 13, only an array takes loose arguments.</remarks>
    public TrussBuilder AddCatalogue(string group, params string[] sections) =>
        AddCatalogue(group, (IEnumerable<string>)sections);

    private MemberDefinition WithSection(MemberDefinition member, string section) =>
        member with
        {
            Area = double.NaN,
            Section = section,
            Buckling = StatedBuckling(member.Buckling),
        };
}
