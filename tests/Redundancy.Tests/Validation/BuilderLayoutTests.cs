namespace Redundancy.Tests.Validation;

public class BuilderLayoutTests
{
    private static TrussBuilder Steel() => new TrussBuilder(Units.Metric).AddMaterial("steel", 200).AddLoadCase("load");

    [Theory]
    [InlineData("kanno-1", 3, 1)]
    [InlineData("grid-8x4", 8, 4)]
    public void A_ground_structure_of_reach_two_is_the_reference_grid(string name, int baysX, int baysY)
    {
        var builder = Steel().AddGroundStructure(baysX, baysY, (1, 1), 1000, reach: 2);
        foreach (string node in builder.NodesWhere(at => at.X == 0))
            builder.SetSupport(node, Axes.XY);
        var model = builder.AddVariableLoad("load", builder.NodeAt((baysX, 1)), (0, -10)).Build();
        Assert.Equal(
            Cases.Load(name).Members.Select(m => (m.Id, m.Length)).Order(),
            model.Members.Select(m => (m.Id, m.Length)).Order()
        );
        Assert.Empty(model.Check());
    }

    [Theory]
    [InlineData(1, 1, 28)] // Every pair of the 8 corners.
    [InlineData(2, int.MaxValue, 62)] // The 66 pairs of 12 nodes, less the 4 edges that pass through a node.
    public void A_ground_structure_in_space_joins_all_nodes_within_reach(int baysX, int reach, int members)
    {
        var model = Steel()
            .AddGroundStructure(baysX, 1, 1, (2, 3, 4), 10, reach, new() { Prefix = "a.", Origin = new(1, 1, 1) })
            .SetSupport("a.n0_0_0", Axes.XYZ)
            .Build();
        Assert.Equal(members, model.Members.Count);
        Assert.Equal(new TrussVector(3, 4, 5), model.Nodes["a.n1_1_1"].At);
    }

    // 200 kN members, 4 bays of 2 m, 1 m deep, 1 kN at midspan, where the moment is 2 kNm: one chord there allows λ =
    // 100. Cross bracing adds a diagonal to that chord, which can give at most 200 cos θ = 179 kN more.
    [Theory]
    [InlineData(GirderKind.Pratt, 17, 100, 100)]
    [InlineData(GirderKind.Warren, 15, 100, 100)]
    [InlineData(GirderKind.CrossBraced, 21, 101, 190)]
    public void A_girder_carries_what_its_chords_allow(GirderKind kind, int members, double least, double most)
    {
        var model = Steel()
            .AddGirder(kind, 4, 8, 1, 1000, grouped: true)
            .SetDamage(0)
            .SetSupport("b0", Axes.XY)
            .SetSupport("b4", Axes.Y)
            .AddVariableLoad("load", "b2", (0, -1))
            .Build();
        Assert.Empty(model.Check());
        Assert.Equal(members, model.Members.Count);
        Assert.Equal("top", model.Members["t0-t1"].Group);
        Assert.InRange(model.WorstCase().LoadFactor.Value, least - 1e-6, most + 1e-6);
    }

    [Fact]
    public void Pratt_diagonals_fall_towards_midspan_and_a_girder_in_space_stands_along_z()
    {
        var model = Steel()
            .AddGirder(GirderKind.Pratt, 2, 4, 1, 10, options: new() { Origin = new(0, 5, 0) })
            .SetSupport("b0", Axes.XYZ)
            .SetProtected("t0-b1")
            .Build();
        Assert.Equal(
            ["t0-b1", "b1-t2"],
            model.Members.Where(member => member.Length > 2.1).Select(member => member.Id)
        );
        Assert.Equal(new TrussVector(4, 5, 1), model.Nodes["t2"].At);
        Assert.True(model.Members["t0-b1"].Protected);
    }

    [Fact]
    public void A_support_on_an_unknown_node_is_one_error() =>
        Steel()
            .AddGirder(GirderKind.Warren, 2, 4, 1, 10)
            .SetSupport("B0", Axes.XY)
            .AddVariableLoad("load", "b1", (0, -1))
            .Gives("RED010 nodes: There is no node 'B0'; did you mean 'b0'?");

    [Fact]
    public void Impossible_layouts_are_refused_before_anything_is_made()
    {
        var builder = Steel();
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            builder.AddGroundStructure(int.MaxValue, int.MaxValue, (1, 1), 1)
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => builder.AddGroundStructure(100, 100, (1, 1), 1, reach: 100));
        Assert.Throws<ArgumentException>(() => builder.AddGroundStructure(1, 1, (1, 1, 1), 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => builder.AddGirder(GirderKind.Pratt, 2, double.NaN, 1, 1));
        Assert.Empty(builder.NodesWhere(_ => true));
        Assert.Contains(
            "the nearest is 'b1' at (2, 0)",
            Assert
                .Throws<ArgumentException>(() => builder.AddGirder(GirderKind.Pratt, 2, 4, 1, 1).NodeAt((2.1, 0)))
                .Message
        );
    }
}
