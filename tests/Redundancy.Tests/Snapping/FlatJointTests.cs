using static Redundancy.Tests.Snapping.DrawnTruss;

namespace Redundancy.Tests.Snapping;

/// <summary>The finding about joints that rounded coordinates leave nearly straight or flat.</summary>
public class FlatJointTests
{
    [Fact]
    public void A_kink_is_named_with_the_loss_that_shows_it_and_the_mend()
    {
        // P is 1/3 mm above a line of slope 4/9, which is 0.305 mm across it.
        var finding = Assert.Single(Faults.Load("sloping-chord-rounded").FlatJoints());
        Assert.Equal("nodes[1].at", finding.Path);
        Assert.Equal(
            "Node 'P' is nearly straight after losing 'PH': its members miss one line by 0.0003 m, "
                + "which can change the results entirely; if that is rounding, give the coordinates in full, "
                + "or use --snap 0.002 or TrussModel.Snap(0.002)",
            finding.Message
        );
    }

    [Fact]
    public void A_kink_that_stays_held_is_no_fault()
    {
        var model = Faults.Load("sloping-chord-rounded");
        Assert.Empty(model.WithDamage(0).FlatJoints());
        Assert.Empty(model.WithDamage(residual: 0.2).FlatJoints());
    }

    [Fact]
    public void Alike_crossings_share_one_finding() =>
        Assert.StartsWith(
            "Node 'X1_0' is nearly straight (also 'X1_1', 'X1_2' and 'X1_3'): the members that cross there",
            Assert.Single(Faults.Load("bay-mm").FlatJoints()).Message
        );

    [Theory]
    [InlineData(3, 1.333, 9, 4, true)] // millimetres
    [InlineData(3, 1.33, 9, 4, true)] // three digits
    [InlineData(7, 2.33, 21, 7, true)] // centimetres
    [InlineData(30, 13.3, 90, 40, true)] // three digits on a large structure
    [InlineData(3, 1.35, 9, 4, false)] // 17 mm is more than a step
    [InlineData(5, 0.01, 10, 0, false)] // no rounding lifts a node off a level line
    [InlineData(20, 0.05, 40, 0, false)] // a camber of 1 in 800
    [InlineData(100, 1, 200, 0, false)] // a shallow arch in whole metres
    public void An_offset_counts_if_the_digits_explain_it(double x, double y, double endX, double endY, bool fires) =>
        Assert.Equal(fires, Chord(Units.Metric, (0, 0), (x, y), (endX, endY)).Build().FlatJoints().Length == 1);

    [Fact]
    public void Sixteenths_of_an_inch_are_rounding()
    {
        var inches = Units.Metric with { Length = LengthUnit.Inch };
        Assert.Single(Chord(inches, (0, 0), (120, 53 + 5 / 16.0), (360, 160)).Build().FlatJoints());
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.05)]
    [InlineData(0.15)]
    [InlineData(0.3)]
    public void A_cambered_chord_is_neither_named_nor_straightened(double camber)
    {
        TrussVector Point(int i) => (3 * i, Math.Round(4 * camber * i / 20 * (1 - i / 20.0), 3));
        var model = Chord(Units.Metric, [.. Enumerable.Range(0, 21).Select(Point)]).Build();
        Assert.Empty(model.FlatJoints());
        var snap = model.Snap(0.002);
        Assert.Empty(snap.Moves);
        Assert.NotEmpty(snap.InexactNodes);
    }

    [Fact]
    public void A_roller_counts_as_a_member_that_is_never_lost()
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355)
            .AddNode("Pin", (0, 0), Axes.XY)
            .AddNode("Foot", (3, 1.333), rollerNormal: (9, 4))
            .AddMember("Bar", "Pin", "Foot", 100)
            .AddLoadCase("load")
            .AddVariableLoad("load", "Foot", (0, -1))
            .Build();
        Assert.StartsWith("Node 'Foot' is nearly straight: ", Assert.Single(model.FlatJoints()).Message);
        Assert.Contains(model.Snap(0.002).Model.Check(), finding => finding.Id == "RED051");
    }

    [Fact]
    public void A_flat_joint_is_named_after_two_losses_and_made_exact()
    {
        // A, B, C and Top were meant to lie in the plane z = x / 3 + y / 7.
        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355).AddNode("Top", (1, 1, 0.476));
        (string Id, TrussVector At)[] ends =
        [
            ("A", (0, -7, -1)),
            ("B", (6, 7, 3)),
            ("C", (-3, 7, 0)),
            ("D", (0.5, 0, -4)),
            ("E", (3, 0.2, -5)),
        ];
        foreach (var (id, at) in ends)
            builder.AddNode(id, at, Axes.XYZ).AddMember(id, id, "Top", 100);
        var model = builder.AddLoadCase("load").AddVariableLoad("load", "Top", (1, 2, -9)).Build();
        Assert.Empty(model.FlatJoints());
        var twice = model.WithDamage(2);
        Assert.StartsWith("Node 'Top' is nearly flat after losing 'D' and 'E'", twice.FlatJoints().Single().Message);
        var top = Assert.Single(twice.Snap(0.002).Moves).Node.At;
        Assert.Equal(top.X / 3 + top.Y / 7, top.Z, 1e-14);
    }

    [Fact]
    public void No_case_and_no_exact_twin_is_named()
    {
        string[] files = Directory.GetFiles(Path.GetDirectoryName(Cases.PathOf("any")), "*.truss.json");
        TrussModel[] twins = [Faults.Load("sloping-chord-exact"), Faults.Load("bay-exact")];
        Assert.All(files.Select(TrussModel.Load).Concat(twins), model => Assert.Empty(model.FlatJoints()));
    }

    [Fact]
    public void Arches_domes_and_cambered_roofs_raise_no_alarm() =>
        Seeds.ForEach(0.25, seed =>
            Assert.All(Enum.GetValues<TrussFamily>(), family =>
                Assert.Empty(RealisticTruss.Create(family, seed).FlatJoints())
            )
        );
}
