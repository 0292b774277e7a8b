using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Clears most losses in a frame from its graph alone. Nodes that are linked by members with two rigid ends form one
/// rigid body, and so do all clamped nodes. A member whose ends stay on one body can be lost at no cost to any load
/// path, since the body takes whatever the member took.
/// </summary>
internal sealed class RigidBypasses
{
    /// <summary>A bypass that is not found among this many nodes is left to the check by rank.</summary>
    private const int MostVisited = 400;

    private readonly ResolvedEvent[] events;
    private readonly CancellationToken cancellationToken;
    private readonly ILookup<int, int> eventsOfMember;

    /// <summary>The ends of each member, with one index for all the clamped nodes.</summary>
    private readonly int[] from;
    private readonly int[] to;

    /// <summary>The members with two rigid ends at each node.</summary>
    private readonly ILookup<int, int> links;

    public RigidBypasses(LoadPaths paths, ResolvedEvent[] events)
    {
        var truss = paths.Truss;
        this.events = events;
        cancellationToken = paths.Budget.CancellationToken;
        int ground = truss.Nodes.Count;
        bool IsClamped(NodeDefinition node) =>
            node.Fixed == Geometry.Translations(truss.Dimension)
            && node.FixedRotation == Geometry.Rotations(truss.Dimension);
        int Merged(int node) => IsClamped(truss.Nodes[node]) ? ground : node;
        from = Array.ConvertAll(paths.Topology.From, Merged);
        to = Array.ConvertAll(paths.Topology.To, Merged);

        int[] rigid = [.. Enumerable.Range(0, from.Length).Where(i => truss.Members[i].Ends == MemberEnds.Rigid)];
        links = rigid
            .SelectMany(i => new[] { (Node: from[i], Member: i), (Node: to[i], Member: i) })
            .ToLookup(end => end.Node, end => end.Member);
        eventsOfMember = DamageEvents.ByMember(rigid.Length == 0 ? [] : events);
    }

    /// <summary>Whether an event is proved to change nothing, along with any others up to α in all.</summary>
    public bool IsHarmless(int damage, int alpha) =>
        links.Count > 0 && events[damage].Members.All(member => HasBypasses(member, damage, alpha));

    /// <summary>
    /// Looks for α bypasses that the event spares and of which no other event cuts two. The α − 1 other events then
    /// leave one of them whole.
    /// </summary>
    private bool HasBypasses(int member, int damage, int alpha)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var used = new HashSet<int> { damage };
        for (int found = 0; found < alpha; found++)
        {
            if (ShortestPath(from[member], to[member], used) is not { } bypass)
                return false;
            int[] cutting = [.. bypass.SelectMany(link => eventsOfMember[link])];
            if (cutting.Length == 0)
                return true;
            used.UnionWith(cutting);
        }

        return true;
    }

    /// <summary>The members of a path that none of some events cuts, by breadth-first search; or null.</summary>
    private List<int>? ShortestPath(int start, int end, HashSet<int> avoided)
    {
        var reachedBy = new Dictionary<int, int> { [start] = -1 };
        var queue = new Queue<int>([start]);
        while (!reachedBy.ContainsKey(end))
        {
            if (queue.Count == 0 || reachedBy.Count > MostVisited)
                return null;
            int node = queue.Dequeue();
            foreach (int link in links[node])
            {
                int next = OtherEnd(link, node);
                if (reachedBy.ContainsKey(next) || eventsOfMember[link].Any(avoided.Contains))
                    continue;
                reachedBy.Add(next, link);
                queue.Enqueue(next);
            }
        }

        var path = new List<int>();
        for (int node = end; node != start; node = OtherEnd(reachedBy[node], node))
            path.Add(reachedBy[node]);
        return path;
    }

    private int OtherEnd(int member, int node) => from[member] == node ? to[member] : from[member];
}
