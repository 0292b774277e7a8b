using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Design.Catalogue;

/// <summary>A section of a catalogue, under a name by which the model finds it.</summary>
internal sealed record ListedSection(string Name, KnownSection Section)
{
    public double Area => Section.Properties.Area;

    /// <summary>
    /// A member with this section. A second moment or shape factor of its own belonged to the section that it had, and
    /// would overrule those of this one.
    /// </summary>
    public MemberDefinition GivenTo(MemberDefinition member)
    {
        var sized = member with { Section = Name, Area = double.NaN };
        bool bringsSecondMoment = (Section.Properties.SecondMomentY ?? Section.Properties.SecondMomentZ) is not null;
        if (!bringsSecondMoment || !MemberBuckling.HasSecondMoment(member.Buckling))
            return sized;
        var rest = member.Buckling! with { SecondMoment = null, ShapeFactor = null };
        return sized with { Buckling = rest == new Buckling() ? null : rest };
    }
}

/// <summary>Members that take one section together: a group, or a member that has none.</summary>
/// <param name="Name">The name of the group, or the id of the member.</param>
/// <param name="Members">Its members.</param>
/// <param name="Sections">
/// The sections within its limits on area, lightest first. Null without a catalogue: its members keep what they have.
/// </param>
internal sealed record SizedGroup(string Name, Member[] Members, ListedSection[]? Sections)
{
    /// <summary>A limit on area that is missed by this share is met, as when it was copied from a result.</summary>
    private const double AreaRounding = 1e-9;

    public int OptionCount => Sections?.Length ?? 1;

    public static SizedGroup[] Of(TrussModel model)
    {
        var truss = model.Definition;
        var table = new SectionTable(truss);
        var catalogues = truss.Catalogues.ToDictionary(
            catalogue => catalogue.Group,
            catalogue => Listed(catalogue, truss, table),
            StringComparer.Ordinal
        );
        SizedGroup Sized(Member[] members)
        {
            string name = members[0].Group ?? members[0].Id;
            var listed = catalogues.GetValueOrDefault(name) ?? catalogues.GetValueOrDefault(CatalogueDefinition.Rest);
            double least = members.Max(member => member.MinArea) * (1 - AreaRounding);
            double greatest = members.Min(member => member.MaxArea) * (1 + AreaRounding);
            return new(name, members, listed?.Where(each => each.Area >= least && each.Area <= greatest).ToArray());
        }

        return [.. new AreaSpace(model).Members.Select(group => Sized([.. group.Select(i => model.Members[i])]))];
    }

    /// <summary>"group 'top'" or "member 'AB'".</summary>
    public override string ToString() => $"{(Members[0].Group is null ? "member" : "group")} '{Name}'";

    private static ListedSection[] Listed(CatalogueDefinition catalogue, TrussDefinition truss, SectionTable table)
    {
        IEnumerable<string> Expanded(string name) =>
            table.Find(name) is null
                ? StandardSections.Family(name, truss.Units.Area)!.Select(size => size.Id)
                : [name];

        var listed = catalogue.Sections.SelectMany(Expanded).Select(name => new ListedSection(name, table.Find(name)!));
        return [.. listed.DistinctBy(each => each.Section).OrderBy(each => each.Area)];
    }
}
