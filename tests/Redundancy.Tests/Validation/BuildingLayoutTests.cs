namespace Redundancy.Tests.Validation;

public class BuildingLayoutTests
{
    [Fact]
    public void A_building_in_space_has_its_grid_names_groups_and_supports()
    {
        var model = Steel()
            .AddBuilding(3, 2, 4, (6, 5, 3.5), "HEB 300", "IPE 300", protectBeams: true)
            .AddVariableFloorLoad("load", 2)
            .Build();
        Assert.Empty(model.Check());
        Assert.Equal(new TrussVector(18, 5, 7), model.Nodes["D2.2"].At);
        Assert.Equal((12 * 5, 4 * (12 + 9 + 8)), (model.Nodes.Count, model.Members.Count));
        Assert.Equal(
            model.Members.Where(m => m.From.At.Z < m.To.At.Z).Select(m => m.Id),
            model.Events.Select(e => e.Id)
        );
        Assert.Equal(("columns", "HEB 300"), (model.Members["B2.0-B2.1"].Group, model.Members["B2.0-B2.1"].Section.Id));
        Assert.Equal(("beams", "IPE 300"), (model.Members["B2.4-B3.4"].Group, model.Members["B2.4-B3.4"].Section.Id));
        Assert.All(model.Members, member => Assert.Equal(MemberEnds.Rigid, member.Ends));
        Assert.All(model.Nodes, node =>
        {
            var held = node.At.Z == 0 ? Axes.XYZ : Axes.None;
            Assert.Equal((held, held), (node.Fixed, node.FixedRotation));
        });
    }

    [Theory]
    [InlineData(6, 5, "A1.1-B1.1", "A2.1-B2.1", "A1.1-A2.1")]
    [InlineData(5, 5, "A3.1-B3.1", "A2.1-B2.1", "B1.1-B2.1")]
    [InlineData(5, 6, "D1.1-D2.1", "B1.1-B2.1", "A2.1-B2.1")]
    public void A_floor_spans_the_shorter_way(double x, double y, string edge, string inner, string idle)
    {
        var model = Steel()
            .AddBuilding(3, 2, 4, (x, y, 3.5), "HEB 300", "IPE 300")
            .AddPermanentFloorLoad("load", 4)
            .AddAction("snow")
            .AddActionFloorLoad("snow", 1, level: 4)
            .AddVariableAction("load", "snow", 1.5)
            .Build();
        var dead = model.LoadCases[0].PermanentDistributedLoads;
        Assert.Equal((-10, -20, 0), (dead[edge].Z, dead[inner].Z, dead[idle].Z));
        Assert.Equal(-4 * 4 * (3 * x) * (2 * y), model.Members.Sum(member => dead[member].Z * member.Length), 1e-9);

        var snow = model.LoadCases[0].VariableDistributedLoads;
        var roof = model.Members.Where(member => member.From.At.Z == 14);
        Assert.Equal(-1.5 * (3 * x) * (2 * y), roof.Sum(member => snow[member].Z * member.Length), 1e-9);
        Assert.All(model.Members.Except(roof), member => Assert.Equal(0, snow[member].Length));
    }

    [Fact]
    public void A_plane_building_takes_a_place_a_prefix_and_more_lines_than_letters()
    {
        var model = Steel()
            .AddBuilding(27, 1, (6, 4), "HEB 300", "IPE 300", options: new() { Origin = (10, 1), Prefix = "hall " })
            .AddVariableFloorLoad("load", 12)
            .SetSupport("hall A.0", Axes.XY)
            .Build();
        Assert.Equal(new TrussVector(10 + 27 * 6, 5), model.Nodes["hall AB.1"].At);
        Assert.Equal("hall beams", model.Members["hall Z.1-AA.1"].Group);
        Assert.Equal(new TrussVector(0, -12), model.LoadCases[0].VariableDistributedLoads["hall A.1-B.1"]);
        Assert.Equal(
            (Axes.None, Axes.Z),
            (model.Nodes["hall A.0"].FixedRotation, model.Nodes["hall B.0"].FixedRotation)
        );
        Assert.Equal(model.Members.Count, model.Events.Count);
    }

    [Fact]
    public void A_Vierendeel_girder_stands_by_its_joints()
    {
        static TrussBuilder Girder() =>
            Steel()
                .AddGirder(GirderKind.Vierendeel, 4, 12, 2, "SHS 150x150x8", grouped: true)
                .SetSupport("b0", Axes.XY)
                .SetSupport("b4", Axes.Y)
                .AddVariableLoad("load", "t2", (0, -10));

        Girder().Gives();
        Assert.Equal(
            [4, 4, 5],
            Girder().Build().Members.GroupBy(member => member.Group).Select(group => group.Count())
        );
        var hinged = Girder().SetGroupEnds("top", MemberEnds.Pinned).SetGroupEnds("bottom", MemberEnds.Pinned);
        Assert.Equal("RED051", Assert.Single(hinged.Check()).Id);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        static void Names(string parameter, Func<TrussBuilder, TrussBuilder> call) =>
            Assert.Equal(parameter, Assert.ThrowsAny<ArgumentException>(() => call(Steel())).ParamName);

        Names("bays", builder => builder.AddBuilding(0, 1, (6, 4), "a", "b"));
        Names("baysY", builder => builder.AddBuilding(1, 0, 1, (6, 5, 4), "a", "b"));
        Names("storeys", builder => builder.AddBuilding(1, -1, (6, 4), "a", "b"));
        Names("storeys", builder => builder.AddBuilding(int.MaxValue, int.MaxValue, 9, (6, 5, 4), "a", "b"));
        Names("spacing", builder => builder.AddBuilding(1, 1, (6, 5, 4), "a", "b"));
        Names("spacing", builder => builder.AddBuilding(1, 1, (6, double.NaN), "a", "b"));
        Names("beamSection", builder => builder.AddBuilding(1, 1, (6, 4), "a", null));
        Names("level", builder => builder.AddBuilding(1, 2, (6, 4), "a", "b").AddVariableFloorLoad("load", 1, 3));
        Names("intensity", builder => builder.AddBuilding(1, 2, (6, 4), "a", "b").AddVariableFloorLoad("load", -1));
        Assert.Throws<InvalidOperationException>(() => Steel().AddPermanentFloorLoad("load", 1));
    }

    private static TrussBuilder Steel() =>
        new TrussBuilder(Units.Metric).AddMaterial("steel", 235, youngsModulus: 210_000).AddLoadCase("load");
}
