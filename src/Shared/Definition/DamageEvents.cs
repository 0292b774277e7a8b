namespace Redundancy.Definition;

/// <summary>An event with its members as ascending indices.</summary>
internal sealed record ResolvedEvent(string Id, int[] Members, double Residual);

/// <summary>Expands a valid damage model into its events: single members, listed events, zones, then joints.</summary>
internal static class DamageEvents
{
    /// <summary>A member that misses a zone by this share of its length was meant to touch it.</summary>
    private const double Touching = 1e-9;

    /// <summary>The rounding of a coordinate, as a share of its distance from the origin.</summary>
    private const double Rounding = 1e-15;

    public static string JointId(string node) => "joint " + node;

    public static ResolvedEvent[] Resolve(TrussDefinition truss, Topology topology)
    {
        var damage = truss.Damage;
        var exposed = Enumerable.Range(0, truss.Members.Count).Where(i => !truss.Members[i].Protected).ToArray();
        var events = new List<ResolvedEvent>();
        void Add(string id, IEnumerable<int> members, double? residual) =>
            events.Add(new ResolvedEvent(id, [.. members.Distinct().OrderBy(i => i)], residual ?? damage.Residual));

        if (damage.LosesEachMember)
            events.AddRange(exposed.Select(i => new ResolvedEvent(truss.Members[i].Id, [i], damage.Residual)));
        foreach (var listed in damage.Events ?? default)
            Add(listed.Id, listed.Members.Select(id => topology.MemberIndex[id]), listed.Residual);
        foreach (var zone in damage.Zones ?? default)
        {
            bool InZone(int i) => Reaches(zone, truss.Nodes[topology.From[i]].At, truss.Nodes[topology.To[i]].At);
            Add(zone.Id, exposed.Where(InZone), zone.Residual);
        }

        if (damage.Joints is { } joints)
        {
            var meeting = exposed
                .Select(i => (Node: topology.From[i], Member: i))
                .Concat(exposed.Select(i => (Node: topology.To[i], Member: i)))
                .ToLookup(end => end.Node, end => end.Member);
            foreach (string node in (joints.Nodes ?? truss.Nodes.Select(n => n.Id)).Distinct())
            {
                if (meeting.Contains(topology.NodeIndex[node]))
                    Add(JointId(node), meeting[topology.NodeIndex[node]], joints.Residual);
            }
        }

        return [.. events];
    }

    /// <summary>The positions of the events that damage each member.</summary>
    public static ILookup<int, int> ByMember(ResolvedEvent[] events) =>
        events
            .SelectMany((damage, e) => damage.Members.Select(member => (Member: member, Event: e)))
            .ToLookup(pair => pair.Member, pair => pair.Event);

    /// <summary>A member that just touches the zone is in it, whichever way the coordinates were rounded.</summary>
    private static bool Reaches(ZoneDefinition zone, TrussVector from, TrussVector to) =>
        Geometry.DistanceToSegment(zone.At, from, to)
        <= zone.Radius + Touching * Geometry.Difference(to, from).Length + Rounding * zone.At.Length;
}
