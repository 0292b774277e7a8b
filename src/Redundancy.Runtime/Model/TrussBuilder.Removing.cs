using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

// A part that others name is not removed, and a call that is refused changes nothing.
public sealed partial class TrussBuilder
{
    /// <summary>Removes a node with its support and its displacement limits.</summary>
    /// <param name="node">Its id.</param>
    /// <param name="withMembers">Whether the members that meet there go too, as by <see cref="RemoveMember"/>.</param>
    /// <exception cref="ArgumentException">There is no such node.</exception>
    /// <exception cref="InvalidOperationException">A member, a load or the list of joints names it.</exception>
    public TrussBuilder RemoveNode(string node, bool withMembers = false)
    {
        int index = Find("node", node, nodes.Select(each => each.Id));
        string[] meeting = [.. members.Where(each => each.From == node || each.To == node).Select(each => each.Id)];
        List<string> uses = [.. UsesByLoads(load => load.Node == node, "it")];
        if (damage.Joints?.Nodes?.Contains(node) == true)
            uses.Add($"event {Names.Quote(DamageEvents.JointId(node))} is its joint (RemoveEvent)");
        if (withMembers)
            uses.AddRange(UsesOfMembers(meeting));
        else if (meeting.Length > 0)
            uses.Add($"it is an end of {Names.Parts("member", meeting)} (withMembers: true, or ReplaceMember)");
        RefuseIfUsed("Node", node, uses);

        Array.ForEach(meeting, DropMember);
        nodes.RemoveAt(index);
        nodeChanges.RemoveAll(change => change.Target == node);
        return this;
    }

    /// <summary>
    /// Removes a member with the event of its own loss. Its nodes stay, and its group, zones and joints go on without
    /// it.
    /// </summary>
    /// <exception cref="ArgumentException">There is no such member.</exception>
    /// <exception cref="InvalidOperationException">
    /// It has a load along it, an event lists it, or a catalogue serves no other member.
    /// </exception>
    public TrussBuilder RemoveMember(string member)
    {
        Find("member", member, members.Select(each => each.Id));
        RefuseIfUsed("Member", member, [.. UsesOfMembers([member])]);
        DropMember(member);
        return this;
    }

    /// <summary>Removes a material.</summary>
    /// <exception cref="ArgumentException">There is no such material.</exception>
    /// <exception cref="InvalidOperationException">A member is made of it.</exception>
    public TrussBuilder RemoveMaterial(string material)
    {
        int index = Find("material", material, materials.Select(each => each.Id));
        var users = members.Where(member => member.Material is null ? index == 0 : member.Material == material);
        RefuseIfUsed(
            "Material",
            material,
            [.. Use("it is that of", "member", users.Select(m => m.Id), "ReplaceMember")]
        );
        materials.RemoveAt(index);
        materialChanges.RemoveAll(change => change.Target == material);
        if (soleMaterial == material)
            soleMaterial = null;
        return this;
    }

    /// <summary>Removes an added section.</summary>
    /// <exception cref="ArgumentException">No such section has been added.</exception>
    /// <exception cref="InvalidOperationException">A member or a catalogue names it.</exception>
    public TrussBuilder RemoveSection(string section)
    {
        int index = Find("added section", section, sections.Select(each => each.Id));
        var users = WithChanges(members).Where(member => member.Section == section).Select(member => member.Id);
        var offers = catalogues.Where(each => each.Sections.Contains(section)).Select(each => each.Group);
        RefuseIfUsed(
            "Section",
            section,
            [
                .. Use("it is that of", "member", users, "SetSection"),
                .. Use("it is listed in", "catalogue", offers, "RemoveCatalogue"),
            ]
        );
        sections.RemoveAt(index);
        return this;
    }

    /// <summary>Removes a load case with its own loads. The actions that it combined stay.</summary>
    /// <exception cref="ArgumentException">There is no such load case.</exception>
    public TrussBuilder RemoveLoadCase(string loadCase)
    {
        Find("load case", loadCase, loadCases.Select(each => each.Id));
        TakeLoads([.. AssembleLoadCases().Where(each => each.Id != loadCase)], AssembleActions());
        return this;
    }

    /// <summary>Removes an action with its loads.</summary>
    /// <exception cref="ArgumentException">There is no such action.</exception>
    /// <exception cref="InvalidOperationException">A load case includes it.</exception>
    public TrussBuilder RemoveAction(string action)
    {
        Find("action", action, actions.Select(each => each.Id));
        var cases = AssembleLoadCases();
        var users = cases.Where(c => c.PermanentActions.Concat(c.VariableActions).Any(term => term.Action == action));
        const string Mend = "RemoveLoads with the load case and the action";
        RefuseIfUsed("Action", action, [.. Use("it is part of", "load case", users.Select(c => c.Id), Mend)]);
        TakeLoads(cases, [.. AssembleActions().Where(each => each.Id != action)]);
        return this;
    }

    /// <summary>
    /// Removes a listed event, a zone, or a joint such as "joint A". Whether each member is an event stays as it was.
    /// </summary>
    /// <exception cref="ArgumentException">There is none of that id.</exception>
    public TrussBuilder RemoveEvent(string id)
    {
        var joints = damage.Joints;
        string[] jointNodes = joints is null ? [] : [.. joints.Nodes ?? nodes.Select(node => node.Id)];
        string[] known =
        [
            .. events.Select(e => e.Id),
            .. zones.Select(z => z.Id),
            .. jointNodes.Select(DamageEvents.JointId),
        ];
        if (!known.Contains(id) && members.Exists(member => member.Id == id))
            throw new ArgumentException($"{Names.Quote(id)} is a member. SetProtected rules out its loss.", nameof(id));
        Find("event", id, known);

        lostEachMember ??= false;
        int removed = events.RemoveAll(listed => listed.Id == id) + zones.RemoveAll(zone => zone.Id == id);
        return removed > 0 ? this : SetJoints(jointNodes.Where(n => DamageEvents.JointId(n) != id), joints!.Residual);
    }

    /// <summary>Removes the catalogue of a group, of a member without one, or "*".</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public TrussBuilder RemoveCatalogue(string group)
    {
        catalogues.RemoveAt(Find("catalogue for", group, catalogues.Select(each => each.Group)));
        return this;
    }

    /// <summary>Removes every requirement.</summary>
    public TrussBuilder RemoveRequirements()
    {
        requirements.Clear();
        return this;
    }

    private static void RefuseIfUsed(string kind, string id, List<string> uses)
    {
        if (uses.Count > 0)
            throw new InvalidOperationException(
                $"{kind} {Names.Quote(id)} cannot be removed: {string.Join("; ", uses)}."
            );
    }

    /// <summary>A clause that names some parts, and the call that mends it; nothing without parts.</summary>
    private static string[] Use(string opening, string kind, IEnumerable<string> ids, string mend) =>
        ids.Distinct().ToArray() is [_, ..] users ? [$"{opening} {Names.Parts(kind, users)} ({mend})"] : [];

    private string[] UsesByLoads(Func<LoadDefinition, bool> isOnPart, string subject)
    {
        var inCases = loads.Where(each => isOnPart(each.Load)).Select(each => each.LoadCase);
        var inActions = actionLoads.Where(each => isOnPart(each.Load)).Select(each => each.Action);
        string opening = $"{subject} has a load in";
        return
        [
            .. Use(opening, "load case", inCases, "RemoveLoads"),
            .. Use(opening, "action", inActions, "RemoveLoads"),
        ];
    }

    private IEnumerable<string> UsesOfMembers(string[] leaving)
    {
        foreach (var member in members.Where(member => leaving.Contains(member.Id)))
        {
            string subject = $"member {Names.Quote(member.Id)}";
            string sizedAs = member.Group ?? member.Id;
            bool isLast = !members.Exists(other => (other.Group ?? other.Id) == sizedAs && !leaving.Contains(other.Id));
            var listing = events.Where(listed => listed.Members.Contains(member.Id)).Select(listed => listed.Id);
            var serving = catalogues.Select(catalogue => catalogue.Group).Where(name => isLast && name == sizedAs);
            string[] uses =
            [
                .. UsesByLoads(load => load.Member == member.Id, subject),
                .. Use($"{subject} is listed in", "event", listing, "ReplaceEvent or RemoveEvent"),
                .. Use($"without {subject}, nothing is left for", "catalogue", serving, "RemoveCatalogue"),
            ];
            foreach (string use in uses)
                yield return use;
        }
    }

    private void DropMember(string id)
    {
        int index = members.FindIndex(member => member.Id == id);
        string? group = members[index].Group;
        members.RemoveAt(index);
        memberChanges.RemoveAll(change => change.Target == id);
        ForgetIfEmpty(group);
        candidates = [.. candidates.Where(place => place != index).Select(place => place > index ? place - 1 : place)];
    }
}
