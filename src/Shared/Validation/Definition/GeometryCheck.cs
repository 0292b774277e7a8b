using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Members without length, and nodes and members that lie on each other. Tolerances follow the model's size.
/// </summary>
internal sealed class GeometryCheck
{
    /// <summary>A member shorter than this share of the model has no direction that could be trusted.</summary>
    private const double NoLength = 1e-9;

    /// <summary>
    /// Closer than this share of the model (of the member, for a node on it), things were meant to meet.
    /// </summary>
    private const double Touching = 1e-6;

    /// <summary>What rounding does to a coordinate, with a margin.</summary>
    private const double Rounding = 1e-14;

    private readonly TrussDefinition truss;
    private readonly References references;
    private readonly ProblemList problems;
    private readonly TrussVector[] at;

    /// <summary>The diagonal of the box around the nodes.</summary>
    private readonly double size;

    /// <summary>How far rounding can move the node that is furthest from the origin.</summary>
    private readonly double rounding;

    /// <summary>Nodes at the end of a member without length, which need no second finding.</summary>
    private readonly bool[] explained;

    private GeometryCheck(TrussDefinition truss, References references, int[] nodes, ProblemList problems)
    {
        this.truss = truss;
        this.references = references;
        this.problems = problems;
        at = [.. truss.Nodes.Select(node => node.At)];
        double Extent(int axis) => nodes.Max(n => at[n][axis]) - nodes.Min(n => at[n][axis]);
        size = new TrussVector(Extent(0), Extent(1), Extent(2)).Length;
        rounding = Math.Max(Limits.SmallestPositive, Rounding * nodes.Max(n => at[n].Length));
        explained = new bool[at.Length];
    }

    /// <summary>The distance within which two nodes are at the same place.</summary>
    private double Near => Touching * size + rounding;

    /// <summary>Returns the length of each member, or zero where it has none or an end is at fault.</summary>
    public static double[] Run(TrussDefinition truss, References references, int dimension, ProblemList problems)
    {
        bool IsSound(NodeDefinition node, int n) =>
            node.At.Dimension == dimension && Numbers.IsBounded(node.At) && references.LeadTo(n, node.Id);
        bool[] sound = [.. truss.Nodes.Select(IsSound)];
        int[] nodes = [.. Enumerable.Range(0, sound.Length).Where(n => sound[n])];
        if (nodes.Length == 0)
            return new double[truss.Members.Count];

        var check = new GeometryCheck(truss, references, nodes, problems);
        double[] lengths = check.MeasureMembers(sound);
        var distinctNodes = check.ReportCoincidentNodes(nodes);
        check.ReportMembersThroughNodes(distinctNodes, lengths);
        return lengths;
    }

    private double[] MeasureMembers(bool[] sound)
    {
        double[] lengths = new double[truss.Members.Count];
        for (int i = 0; i < lengths.Length; i++)
        {
            int from = references.From[i];
            int to = references.To[i];
            if (from == References.Unknown || to == References.Unknown || !sound[from] || !sound[to])
                continue;
            double length = Geometry.Difference(at[to], at[from]).Length;
            if (length > NoLength * size + rounding)
                lengths[i] = length;
            else
                ReportNoLength(truss.MemberAt(i), from, to);
        }

        return lengths;
    }

    private void ReportNoLength(Place member, int from, int to)
    {
        if (from == to)
        {
            problems.Add(Rules.ZeroLength, member.Key("to"), $"{member.Subject} starts and ends at {truss.NodeAt(to)}");
            return;
        }

        problems.Add(
            Rules.ZeroLength,
            member.Path,
            $"{member.Subject} has no length: {truss.NodeAt(from)} and {truss.NodeAt(to)} are both at {at[to]}"
        );
        explained[Math.Max(from, to)] = true;
    }

    /// <summary>Returns a tree that holds the first node at each place.</summary>
    private PointTree ReportCoincidentNodes(int[] nodes)
    {
        var tree = new PointTree(at, nodes, problems.ThrowIfCancelled);
        var distinct = new List<int>();
        foreach (int node in nodes)
        {
            problems.ThrowIfCancelled();
            bool IsEarlierTwin(int other) => other < node && Geometry.Difference(at[other], at[node]).Length <= Near;
            int twin = tree.Find(at[node], at[node], Near, IsEarlierTwin);
            if (twin < 0)
                distinct.Add(node);
            else if (!explained[node])
                problems.Add(
                    Rules.CoincidentNodes,
                    truss.NodeAt(node).Key("at"),
                    $"{truss.NodeAt(node).Subject} is at the same place as {truss.NodeAt(twin)}"
                );
        }

        return distinct.Count < nodes.Length ? new PointTree(at, distinct, problems.ThrowIfCancelled) : tree;
    }

    private void ReportMembersThroughNodes(PointTree tree, double[] lengths)
    {
        for (int i = 0; i < lengths.Length; i++)
        {
            problems.ThrowIfCancelled();
            if (lengths[i] == 0)
                continue;
            var from = at[references.From[i]];
            var to = at[references.To[i]];
            double margin = Touching * lengths[i] + rounding;
            bool IsInside(int node) =>
                Geometry.DistanceToSegment(at[node], from, to) <= margin
                && Geometry.Difference(at[node], from).Length > Near
                && Geometry.Difference(at[node], to).Length > Near;
            int inside = tree.Find(from, to, margin, IsInside);
            if (inside >= 0)
                problems.Add(
                    Rules.MemberThroughNode,
                    truss.MemberAt(i).Path,
                    $"{truss.MemberAt(i).Subject} passes through {truss.NodeAt(inside)} without being joined to it"
                );
        }
    }
}
