using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>The truss as a graph: doubled members, and nodes and parts that nothing joins to the rest.</summary>
internal static class ConnectionCheck
{
    public static void Run(TrussDefinition truss, References references, ProblemList problems)
    {
        var first = new Dictionary<(int, int), int>(truss.Members.Count);
        bool complete = truss.Members.Count > 0;
        for (int i = 0; i < truss.Members.Count; i++)
        {
            int low = Math.Min(references.From[i], references.To[i]);
            int high = Math.Max(references.From[i], references.To[i]);
            if (low == References.Unknown || low == high)
            {
                complete = false;
            }
            else if (first.TryGetValue((low, high), out int twin))
            {
                string ends = Names.List([truss.Members[i].From, truss.Members[i].To]);
                problems.Add(
                    Rules.DuplicateMember,
                    truss.MemberAt(i).Path,
                    $"{truss.MemberAt(i).Subject} joins {ends}, as {truss.MemberAt(twin)} does; "
                        + $"they count as separate members"
                );
            }
            else
            {
                first.Add((low, high), i);
            }
        }

        // A member whose end is at fault may be the one that joins them.
        if (!complete)
            return;
        var parts = Parts(truss.Nodes.Count, references.From, references.To);
        foreach (int[] part in parts.Skip(1).Where(part => references.LeadTo(part[0], truss.Nodes[part[0]].Id)))
        {
            var place = truss.NodeAt(part[0]);
            if (part.Length == 1)
                problems.Add(Rules.UnconnectedNode, place.Path, $"No member meets at {place}");
            else
                problems.Add(
                    Rules.UnconnectedPart,
                    place.Path,
                    $"No member joins nodes {Names.List(part.Select(n => truss.Nodes[n].Id))} to the rest of the "
                        + $"{truss.Noun()}"
                );
        }
    }

    /// <summary>The nodes of each connected part, the largest part first.</summary>
    public static List<int[]> Parts(int nodeCount, int[] from, int[] to)
    {
        int[] parent = [.. Enumerable.Range(0, nodeCount)];
        int Root(int node)
        {
            while (parent[node] != node)
            {
                // Halving the path on the way keeps the trees shallow.
                parent[node] = parent[parent[node]];
                node = parent[node];
            }

            return node;
        }

        for (int i = 0; i < from.Length; i++)
        {
            int a = Root(from[i]);
            int b = Root(to[i]);
            parent[Math.Max(a, b)] = Math.Min(a, b);
        }

        var parts = Enumerable.Range(0, nodeCount).GroupBy(Root).Select(part => part.ToArray());
        return [.. parts.OrderByDescending(part => part.Length)];
    }
}
