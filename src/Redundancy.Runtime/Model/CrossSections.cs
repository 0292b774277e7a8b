using Redundancy.Sections;

namespace Redundancy;

/// <summary>The handles of a structure's sections: its own, and then the standard ones that its members name.</summary>
internal sealed class CrossSections
{
    public CrossSections(Structure owner)
    {
        var truss = owner.Assembly.Truss;
        var table = new SectionTable(truss);
        var own = truss.Sections.Select(section => table.Find(section.Id));
        var handles = own.Concat(owner.Assembly.CrossSections)
            .OfType<KnownSection>()
            .Distinct()
            .Select((section, index) => (Section: section, Handle: new CrossSection(owner, index, section)))
            .ToList();
        All = new(owner, handles.Select(pair => pair.Handle).DistinctBy(handle => handle.Id));
        var handleOf = handles.ToDictionary(pair => pair.Section, pair => pair.Handle);
        OfMembers = [.. owner.Assembly.CrossSections.Select(section => section is null ? null : handleOf[section])];
    }

    public PartList<CrossSection> All { get; }

    public CrossSection?[] OfMembers { get; }
}
