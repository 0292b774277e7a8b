using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The damage events: what they name, that their ids are unique, and that they reach something.</summary>
internal static class EventCheck
{
    public static void Run(TrussDefinition truss, References references, ProblemList problems)
    {
        foreach (var (place, listed) in truss.ListedEvents())
        {
            if (listed.Members.Count == 0)
                problems.Add(Rules.NoDamage, place.Key("members"), $"{place.Subject} lists no members");
            ResolveList(listed.Members, place, "members", references.Member, problems);
        }

        var exposed = Enumerable.Range(0, truss.Members.Count).Where(i => !truss.Members[i].Protected).ToList();
        var joints = new HashSet<int>();
        if (truss.Damage.Joints is { } stated)
        {
            joints.UnionWith(exposed.SelectMany(i => new[] { references.From[i], references.To[i] }));
            if (stated.Nodes is { } nodes)
                joints.IntersectWith(
                    ResolveList(nodes, Places.Joints, "nodes", (id, place) => references.Node(id, place), problems)
                );
            joints.Remove(References.Unknown);
        }

        CheckIds(truss, truss.DamagesEachMember() ? exposed : [], joints, problems);
        if (!problems.HasErrors)
            CheckReach(truss, exposed, joints, problems);
    }

    private static List<int> ResolveList(
        EquatableArray<string> ids,
        Place owner,
        string key,
        Func<string, Place, int> resolve,
        ProblemList problems
    )
    {
        problems.ThrowIfCancelled();
        string list = owner.Key(key);
        var seen = new HashSet<int>();
        for (int k = 0; k < ids.Count; k++)
        {
            var place = owner with { List = list, Index = k };
            int index = resolve(ids[k], place);
            if (index != References.Unknown && !seen.Add(index))
                problems.Add(Rules.ListedTwice, place.Path, $"{Names.Quote(ids[k])} is listed twice in {owner}");
        }

        return [.. seen];
    }

    private static void CheckIds(TrussDefinition truss, List<int> members, HashSet<int> joints, ProblemList problems)
    {
        var owners = new Dictionary<string, Place>(StringComparer.Ordinal);
        foreach (int i in members.Where(i => truss.Members[i].Id is not null))
            owners[truss.Members[i].Id] = truss.MemberAt(i) with { Kind = "the loss of member" };

        void Claim(string id, Place claimant, string path)
        {
            if (owners.TryGetValue(id, out var owner))
                problems.Add(Rules.DuplicateId, path, $"The event id {Names.Quote(id)} is already taken by {owner}");
            else
                owners.Add(id, claimant);
        }

        foreach (int node in joints.OrderBy(n => n))
        {
            var joint = truss.NodeAt(node) with { Kind = "the joint at node" };
            Claim(DamageEvents.JointId(truss.Nodes[node].Id), joint, Places.Joints.Path);
        }

        foreach (var place in truss.EventsAndZones())
        {
            string what = place.Kind == "zone" ? "id of a zone" : "id of an event";
            if (References.CheckId(place.Id, place.Key("id"), what, problems))
                Claim(place.Id!, place with { Kind = "an earlier " + place.Kind, Id = null }, place.Key("id"));
        }
    }

    private static void CheckReach(TrussDefinition truss, List<int> exposed, HashSet<int> joints, ProblemList problems)
    {
        Topology? topology = null;
        long reached = truss.ListedEvents().Sum(listed => (long)listed.Part.Members.Count);
        foreach (var (place, zone) in truss.Zones())
        {
            problems.ThrowIfCancelled();
            var alone = truss with { Damage = new DamageDefinition { Zones = new([zone]) } };
            topology ??= new Topology(truss);
            int count = DamageEvents.Resolve(alone, topology)[0].Members.Length;
            if (count == 0)
                problems.Add(
                    Rules.NoDamage,
                    place.Path,
                    $"{place.Subject} reaches no unprotected member within {zone.Radius:G6} of {zone.At}"
                );
            reached += count;
        }

        SizeCheck.AtMost(Limits.EventMembers, reached, "damage.zones", "members in its events and zones", problems);
        bool none =
            joints.Count == 0
            && !truss.ListedEvents().Any()
            && !truss.Zones().Any()
            && (exposed.Count == 0 || !truss.DamagesEachMember());
        if (none && truss.Damage.MaxEvents > 0)
            problems.Add(
                Rules.NoDamage,
                "damage",
                $"There are no damage events, so the worst case is the intact {truss.Noun()}"
            );
    }
}
