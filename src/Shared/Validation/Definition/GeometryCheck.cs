using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Members without length, and nodes and members that lie on each other. Tolerances follow the model's size.
/// </summary>
internal static class GeometryCheck
{
    /// <summary>A member shorter than this share of the model has no direction that could be trusted.</summary>
    private const double NoLength = 1e-9;

    /// <summary>
    /// Closer than this share of the model (of the member, for a node on it), things were meant to meet.
    /// </summary>
    private const double Touching = 1e-6;

    /// <summary>What rounding does to a coordinate, with a margin.</summary>
    private const double Rounding = 1e-14;

    /// <summary>Returns the length of each member, or zero where it has none or an end is at fault.</summary>
    public static double[] Run(TrussDefinition truss, References references, int dimension, ProblemList problems)
    {
        var at = new TrussVector[truss.Nodes.Count];
        bool[] sound = new bool[at.Length];
        for (int n = 0; n < at.Length; n++)
        {
            at[n] = truss.Nodes[n].At;
            sound[n] =
                at[n].Dimension == dimension && Numbers.IsBounded(at[n]) && references.LeadTo(n, truss.Nodes[n].Id);
        }

        int[] nodes = [.. Enumerable.Range(0, at.Length).Where(n => sound[n])];
        double[] lengths = new double[truss.Members.Count];
        if (nodes.Length == 0)
            return lengths;

        double Extent(int axis) => nodes.Max(n => at[n][axis]) - nodes.Min(n => at[n][axis]);
        double size = new TrussVector(Extent(0), Extent(1), Extent(2)).Length;
        double rounding = Math.Max(Limits.SmallestPositive, Rounding * nodes.Max(n => at[n].Length));
        bool[] explained = new bool[at.Length];
        for (int i = 0; i < lengths.Length; i++)
        {
            var (from, to, place) = (references.From[i], references.To[i], truss.MemberAt(i));
            if (from == References.Unknown || to == References.Unknown || !sound[from] || !sound[to])
                continue;
            double length = Geometry.Difference(at[to], at[from]).Length;
            if (length > NoLength * size + rounding)
            {
                lengths[i] = length;
            }
            else if (from == to)
            {
                problems.Add(
                    Rules.ZeroLength,
                    place.Key("to"),
                    $"{place.Subject} starts and ends at {truss.NodeAt(to)}"
                );
            }
            else
            {
                problems.Add(
                    Rules.ZeroLength,
                    place.Path,
                    $"{place.Subject} has no length: {truss.NodeAt(from)} and {truss.NodeAt(to)} are both at {at[to]}"
                );
                explained[Math.Max(from, to)] = true;
            }
        }

        double near = Touching * size + rounding;
        var tree = new PointTree(at, nodes, problems.ThrowIfCancelled);
        var distinct = new List<int>();
        foreach (int node in nodes)
        {
            problems.ThrowIfCancelled();
            int twin = tree.Find(at[node], at[node], near, other =>
                other < node && Geometry.Difference(at[other], at[node]).Length <= near
            );
            if (twin < 0)
                distinct.Add(node);
            else if (!explained[node])
                problems.Add(
                    Rules.CoincidentNodes,
                    truss.NodeAt(node).Key("at"),
                    $"{truss.NodeAt(node).Subject} is at the same place as {truss.NodeAt(twin)}"
                );
        }

        if (distinct.Count < nodes.Length)
            tree = new PointTree(at, distinct, problems.ThrowIfCancelled);
        for (int i = 0; i < lengths.Length; i++)
        {
            problems.ThrowIfCancelled();
            int node =
                lengths[i] > 0
                    ? NodeInside(
                        tree,
                        at,
                        at[references.From[i]],
                        at[references.To[i]],
                        Touching * lengths[i] + rounding,
                        near
                    )
                    : -1;
            if (node >= 0)
                problems.Add(
                    Rules.MemberThroughNode,
                    truss.MemberAt(i).Path,
                    $"{truss.MemberAt(i).Subject} passes through {truss.NodeAt(node)} without being joined to it"
                );
        }

        return lengths;
    }

    private static int NodeInside(
        PointTree tree,
        TrussVector[] at,
        TrussVector from,
        TrussVector to,
        double margin,
        double near
    ) =>
        tree.Find(from, to, margin, node =>
            Geometry.DistanceToSegment(at[node], from, to) <= margin
            && Geometry.Difference(at[node], from).Length > near
            && Geometry.Difference(at[node], to).Length > near
        );
}
