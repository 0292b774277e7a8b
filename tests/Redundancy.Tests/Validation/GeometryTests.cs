using Redundancy.Definition;
using Redundancy.Validation;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class GeometryTests
{
    [Fact]
    public void A_member_needs_a_length() =>
        Builder()
            .AddNode("Twin", (1, 1 + 1e-12))
            .AddMember("Stub", "Tip", "Twin", 1)
            .AddMember("Loop", "Tip", "Tip", 1)
            .Gives(
                "RED040 members[3]: Member 'Stub' has no length: node 'Tip' and node 'Twin' are both at (1, 1)",
                "RED040 members[4].to: Member 'Loop' starts and ends at node 'Tip'"
            );

    [Fact]
    public void Coincident_nodes_are_named() =>
        Builder()
            .AddNode("Twin", (1e-8, 0), Axes.XY)
            .AddMember("Stay", "Twin", "Tip", 1)
            .Gives("RED041 nodes[4].at: Node 'Twin' is at the same place as node 'Low'");

    [Fact]
    public void A_doubled_member_is_a_warning() =>
        Builder()
            .AddMember("Again", "Tip", "Low", 1)
            .Gives(
                "RED042 members[3]: Member 'Again' joins 'Tip' and 'Low', as member 'Strut' does; "
                    + "they count as separate members"
            );

    [Fact]
    public void A_member_through_a_node_is_a_warning() =>
        Builder()
            .AddMember("Wall", "Low", "High", 1)
            .Gives("RED043 members[3]: Member 'Wall' passes through node 'Mid' without being joined to it");

    [Fact]
    public void Loose_nodes_and_parts_are_named_once() =>
        Builder()
            .AddNode("Stray", (4, 0))
            .AddNode("A", (5, 0))
            .AddNode("B", (6, 0))
            .AddMember("AB", "A", "B", 1)
            .Gives(
                "RED045 nodes[5]: No member joins nodes 'A' and 'B' to the rest of the truss",
                "RED044 nodes[4]: No member meets at node 'Stray'"
            );

    [Fact]
    public void A_flood_of_warnings_is_kept_short()
    {
        var builder = Builder();
        for (int i = 0; i < 40; i++)
            builder.AddNode($"s{i}", (2 + i, 0));
        builder.Gives(
            "RED044 nodes[4]: No member meets at node 's0'",
            "RED044 nodes[5]: No member meets at node 's1'",
            "RED044 nodes[6]: No member meets at node 's2' (and 37 more like this)"
        );
    }

    [Theory]
    [InlineData(1e-4, 0)]
    [InlineData(1, 5e6)]
    [InlineData(5e6, 0)]
    public void Tolerances_follow_the_model(double scale, double offset)
    {
        TrussVector Moved(TrussVector at) =>
            new(offset + scale * (0.6 * at.X - 0.8 * at.Y), offset + scale * (0.8 * at.X + 0.6 * at.Y));
        TrussDefinition Move(TrussDefinition truss) =>
            truss with
            {
                Nodes = truss.Nodes.Select(n => n with { At = Moved(n.At) }).ToArray(),
            };

        // That nobody builds at such a scale is another finding.
        IEnumerable<string> Ids(TrussDefinition truss) =>
            Move(truss).Problems().Where(p => p.Rule != Rules.CoordinateUnit).Select(p => p.Rule.Id);
        Assert.Empty(Ids(Clean));
        Assert.Equal(["RED043"], Ids(Builder().AddMember("Wall", "Low", "High", 1).ToDefinition()));
    }

    [Fact]
    public void The_tree_finds_what_a_full_scan_finds()
    {
        var random = new Random(1);
        int found = 0;
        for (int count = 2; count < 400; count += 7)
        {
            TrussVector[] points =
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => new TrussVector(random.Next(9), random.Next(9), random.Next(3))),
            ];
            var tree = new PointTree(points, Enumerable.Range(0, count), () => { });
            var (from, to) = (points[0], new TrussVector(random.Next(9), random.Next(9), 0.5));
            bool Near(int k) => Geometry.DistanceToSegment(points[k], from, to) <= 0.6;
            var seen = new SortedSet<int>();
            tree.Find(from, to, 0.6, k => Near(k) && !seen.Add(k));
            Assert.Equal(Enumerable.Range(0, count).Where(Near), seen);
            found += seen.Count;
        }

        // A search that had nothing to find would show nothing.
        Assert.InRange(found, 100, int.MaxValue);
    }
}
