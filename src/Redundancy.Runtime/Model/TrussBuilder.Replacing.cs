using System.Runtime.CompilerServices;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    /// <summary>Moves a node with its members, its support and its loads. Damage zones stay where they are.</summary>
    /// <exception cref="ArgumentException">There is no such node.</exception>
    public TrussBuilder MoveNode(string node, TrussVector to)
    {
        int index = Find("node", node, nodes.Select(each => each.Id));
        nodes[index] = nodes[index] with { At = to };
        return this;
    }

    /// <summary>
    /// Replaces what is given of a member. It keeps the rest, its place in the order, its loads and its events.
    /// </summary>
    /// <param name="member">Its id.</param>
    /// <param name="from">The node at its first end.</param>
    /// <param name="to">The node at its second end.</param>
    /// <param name="area">Its area, if it has no section.</param>
    /// <param name="section">Its section, in place of its area or section.</param>
    /// <param name="material">Its material.</param>
    /// <param name="group">The group whose members share one area when optimized.</param>
    /// <param name="minArea">The least area that an optimizer may give it.</param>
    /// <param name="maxArea">The greatest.</param>
    /// <param name="isProtected">Whether default and generated damage events leave it out.</param>
    /// <param name="buckling">Its buckling data, in place of all that it had.</param>
    /// <exception cref="ArgumentException">There is no such member, or it would have an area and a section.</exception>
    public TrussBuilder ReplaceMember(
        string member,
        string? from = null,
        string? to = null,
        double? area = null,
        string? section = null,
        string? material = null,
        string? group = null,
        double? minArea = null,
        double? maxArea = null,
        bool? isProtected = null,
        Buckling? buckling = null
    )
    {
        int index = Find("member", member, members.Select(each => each.Id));
        var old = members[index];
        if (area is not null && (section ?? WithChanges([old])[0].Section) is { } named)
            throw new ArgumentException(
                $"Member {Names.Quote(member)} takes its area and its buckling load from section {Names.Quote(named)}. "
                    + "Give it another section, or scale this one with WithAreas on the model.",
                nameof(area)
            );
        members[index] = old with
        {
            From = from ?? old.From,
            To = to ?? old.To,
            Material = material ?? old.Material,
            Group = group ?? old.Group,
            MinArea = minArea ?? old.MinArea,
            MaxArea = maxArea ?? old.MaxArea,
            Buckling = buckling ?? old.Buckling,
        };
        ForgetIfEmpty(old.Group);

        // Other calls set these too, and the last one must win.
        if (area is { } size)
            memberChanges.Add(new(member, stated => stated with { Area = size, Section = null }));
        if (isProtected is { } isSafe)
            memberChanges.Add(new(member, stated => stated with { Protected = isSafe }));
        return section is null ? this : SetSection(member, section);
    }

    /// <summary>
    /// Replaces what is given of a material, and keeps the rest. That includes a compression yield stress which was
    /// stated, so give both stresses where it has two.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such material.</exception>
    public TrussBuilder ReplaceMaterial(
        string material,
        double? yieldStress = null,
        double? compressionYieldStress = null,
        double? youngsModulus = null,
        double? unitWeight = null,
        Buckling? buckling = null
    )
    {
        int index = Find("material", material, materials.Select(each => each.Id));
        var old = materials[index];
        materials[index] = old with
        {
            YieldStress = yieldStress ?? old.YieldStress,
            CompressionYieldStress = compressionYieldStress ?? old.CompressionYieldStress,
            YoungsModulus = youngsModulus ?? old.YoungsModulus,
            UnitWeight = unitWeight ?? old.UnitWeight,
            Buckling = buckling ?? old.Buckling,
        };
        return this;
    }

    /// <summary>Replaces the whole of an added section, for every member and catalogue that names it.</summary>
    /// <exception cref="ArgumentException">No such section has been added.</exception>
    public TrussBuilder ReplaceSection(string id, SectionInput section)
    {
        ArgumentNullException.ThrowIfNull(section);
        sections[Find("added section", id, sections.Select(each => each.Id))] = section.Named(id);
        return this;
    }

    /// <summary>Replaces the members that an event lists, and its residual if one is given.</summary>
    /// <exception cref="ArgumentException">No event of that id lists members.</exception>
    public TrussBuilder ReplaceEvent(string id, IEnumerable<string> members, double? residual = null)
    {
        ArgumentNullException.ThrowIfNull(members);
        int index = Find("listed event", id, events.Select(each => each.Id));
        events[index] = new(id, members.ToArray(), residual ?? events[index].Residual);
        return this;
    }

    /// <summary>The position of an id among those added so far.</summary>
    /// <exception cref="ArgumentException">It is not there. The message offers the nearest.</exception>
    private static int Find(
        string kind,
        string id,
        IEnumerable<string> known,
        [CallerArgumentExpression(nameof(id))] string? parameter = null
    )
    {
        ArgumentNullException.ThrowIfNull(id, parameter);
        List<string> ids = [.. known];
        int index = ids.IndexOf(id);
        if (index >= 0)
            return index;
        string ending = Names.Nearest(id, ids) is { } nearest ? Names.Offer(nearest) : ".";
        throw new ArgumentException($"There is no {kind} {Names.Quote(id)}{ending}", parameter);
    }

    /// <summary>Drops what was said of a group, once its last member has left.</summary>
    private void ForgetIfEmpty(string? group)
    {
        if (!members.Exists(member => member.Group == group))
            groupChanges.RemoveAll(change => change.Target == group);
    }
}
