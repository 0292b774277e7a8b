using Redundancy.Definition;
using static Redundancy.Tests.Snapping.DrawnTruss;

namespace Redundancy.Tests.Snapping;

public class SnapTests
{
    [Theory]
    [InlineData("sloping-chord-rounded", "sloping-chord-exact")]
    [InlineData("bay-mm", "bay-exact")]
    public void A_rounded_model_comes_back_to_its_exact_twin(string rounded, string exact)
    {
        var model = Faults.Load(rounded);
        Assert.True(Worst(model) < 0.2 * Worst(Faults.Load(exact)));
        Assert.DoesNotContain(AssertRestores(Faults.Load(exact), model, 0.002).Moves, move => move.Node.IsSupport);
    }

    [Fact]
    public void Turned_and_rounded_structures_come_back_to_the_exact_ones() => Seeds.ForEach(0.5, seed =>
        {
            var random = new Random(seed);
            var exact = seed % 2 == 0 ? Girder(random) : Jacket(random);
            Assert.Empty(exact.FlatJoints());
            Assert.Empty(exact.Snap(0.002).Moves);
            AssertRestores(exact, exact.Rounded(3), 0.002);
        });

    [Fact]
    public void An_exact_model_stays_as_it_is()
    {
        TrussModel[] models =
        [
            Faults.Load("sloping-chord-exact"),
            Faults.Load("bay-exact"),
            Cases.Load("layout-8x8"),
            Cases.Load("roof-10"),
            Cases.Load("roof-4-joints"),
        ];
        Assert.All(models, model => Assert.Equal("Snapping moved no node.", model.Snap(0.002).ToString()));
    }

    [Fact]
    public void A_line_between_supports_is_met_by_the_shortest_move()
    {
        // The foot of the perpendicular from (3, 1.333) to the line along (9, 4).
        double share = (3 * 9 + 1.333 * 4) / 97;
        var move = Assert.Single(Chord(Units.Metric, (0, 0), (3, 1.333), (9, 4)).Build().Snap(0.002).Moves);
        Assert.Equal(new TrussVector(3, 1.333), move.From);
        Assert.Equal(9 * share, move.Node.At.X, 1e-7);
        Assert.Equal(4 * share, move.Node.At.Y, 1e-7);
        Assert.Equal(4 * move.Node.At.X, 9 * move.Node.At.Y, 1e-14);
    }

    [Fact]
    public void Supports_move_only_when_nothing_else_will_do_and_a_joint_out_of_reach_is_left()
    {
        // The node is 0.305 mm off the line between the supports.
        var model = Chord(Units.Metric, (0, 0), (3, 1.333), (9, 4)).Build();
        var tight = model.Snap(0.00025);
        Assert.Empty(tight.InexactNodes);
        Assert.All(tight.Moves, move => Assert.InRange(move.Distance, 0, 0.00025));
        Assert.Contains("It had to move 2 supports", tight.ToString());
        Assert.Equal(
            "Snapping moved no node. It could not make 1 joint exactly straight or flat within 0.0001 m: n1.",
            model.Snap(0.0001).ToString()
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5e6)]
    public void A_long_chord_is_made_straight_wherever_it_lies(double origin)
    {
        TrussVector Point(int i) => (origin + 3 * i, Math.Round(i * 4 / 7.0, 3));
        var model = Chord(Units.Metric, [.. Enumerable.Range(0, 302).Select(Point)]).Build();
        Assert.Single(model.FlatJoints());
        var snap = model.Snap(0.002);
        Assert.Empty(snap.InexactNodes);
        Assert.All(Enumerable.Range(0, 302).Select(i => snap.Model.Nodes[$"n{i}"].At), at =>
            Assert.Equal((at.X - origin) * 4 / 21, at.Y, 1e-11 + 1e-14 * origin)
        );
    }

    [Fact]
    public void A_vertical_face_stays_vertical_under_the_weight_of_its_crossing()
    {
        TrussVector OnFace(double along, double z) => (along * Math.Cos(0.7), along * Math.Sin(0.7), z);
        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355, unitWeight: 78.5);
        builder.AddNode("X", OnFace(2, 1.5)).AddNode("Anchor", (-3, 4, 0), Axes.XYZ);
        builder.AddNode("A", OnFace(0, 0), Axes.XYZ).AddNode("B", OnFace(4, 0), Axes.XYZ);
        builder.AddNode("C", OnFace(4, 3)).AddNode("D", OnFace(0, 3));
        foreach (string ends in new[] { "X A", "X B", "X C", "X D", "A D", "B C", "C D", "C Anchor", "D Anchor" })
            builder.AddMember(ends, ends.Split(' ')[0], ends.Split(' ')[1], 1000);
        var exact = builder
            .AddLoadCase("load", (0, 0, -1))
            .AddVariableLoad("load", "C", (5, 1, 0))
            .SetDamage(0)
            .Build();
        AssertRestores(exact, exact.Rounded(3), 0.002);
    }

    [Fact]
    public void The_chords_of_a_tilted_roof_grid_are_made_straight_together()
    {
        TrussVector Tilted(TrussVector at)
        {
            double x = at.X * Math.Cos(0.5) - at.Y * Math.Sin(0.5);
            double y = at.X * Math.Sin(0.5) + at.Y * Math.Cos(0.5);
            return (x, y * Math.Cos(0.2) - at.Z * Math.Sin(0.2), y * Math.Sin(0.2) + at.Z * Math.Cos(0.2));
        }

        var truss = Cases.Load("roof-10").Definition;
        var nodes = truss.Nodes.Select(node => node with { At = Tilted(node.At) });
        var snap = TrussModel.Create(truss with { Nodes = nodes.ToArray() }).Rounded(3).Snap(0.002);
        Assert.NotEmpty(snap.Moves);
        Assert.Empty(snap.InexactNodes);
    }

    [Fact]
    public void Two_hangers_side_by_side_are_not_merged()
    {
        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355).AddNode("Hook", (0, 0));
        builder.AddNode("Left", (-0.001, 1), Axes.XY).AddMember("L", "Left", "Hook", 100);
        builder.AddNode("Right", (0.001, 1), Axes.XY).AddMember("R", "Right", "Hook", 100);
        Assert.Empty(builder.AddLoadCase("load").AddVariableLoad("load", "Hook", (0, -1)).Build().Snap(0.002).Moves);
    }

    [Fact]
    public void A_zone_keeps_the_members_that_touched_it()
    {
        var model = Chord(Units.Metric, (0, 0), (3, 1.333), (9, 4)).AddZone("hit", (3, 1.333), 0).Build();
        Assert.Equal(3, model.Snap(0.002).Model.Events["hit"].Members.Count);
    }

    [Fact]
    public void Handles_work_on_the_snapped_model()
    {
        var model = Faults.Load("sloping-chord-rounded");
        var snapped = model.Snap(0.002).Model;
        var post = model.Members["PH"];
        Assert.Equal(200, snapped.Areas[post]);
        Assert.Equal(200, snapped.Areas[snapped.Members[post.Id]]);
        Assert.Equal(model.SourceFiles, snapped.SourceFiles);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_bad_distance_is_refused(double distance) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Faults.Load("bay-mm").Snap(distance));

    [Fact]
    public void A_snap_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Faults.Load("bay-mm").Snap(0.002, new CancellationToken(canceled: true))
        );

    private static double Worst(TrussModel model) => model.WorstCase(new() { Threads = 1 }).LoadFactor ?? 0;

    private static SnapResult AssertRestores(TrussModel exact, TrussModel rounded, double distance)
    {
        Assert.NotEmpty(rounded.FlatJoints());
        var snap = rounded.Snap(distance);
        Assert.Empty(snap.InexactNodes);
        Assert.All(rounded.Nodes, node =>
            Assert.InRange(Geometry.Difference(node.At, snap.Model.Nodes[node.Id].At).Length, 0, distance)
        );
        Assert.Empty(snap.Model.FlatJoints());
        Assert.Empty(snap.Model.Snap(distance).Moves);
        Assert.InRange(Worst(snap.Model) / Worst(exact), 0.99, 1.01);
        return snap;
    }
}
