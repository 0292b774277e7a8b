using Redundancy.Statics;

namespace Redundancy.Generators.Tests;

public class FrameTests
{
    private const string Portal =
        Sources.Using
        + $$"""
            [{{Sources.Truss}}]
            [Damage(MaxEvents = 1)]
            public static partial class Portal
            {
                [Material(YieldStress = 100, YoungsModulus = 200000), Buckling(Curve = BucklingCurve.None)]
                public static partial Material Steel { get; }
                [CrossSection(Area = 10000, SecondMomentY = 1e8, PlasticModulusY = 1e6)]
                public static partial CrossSection S { get; }

                [Node(0, 0), Clamped] public static partial Node A { get; }
                [Node(0, 4), VariableLoad(1, 0), PermanentMoment(2)] public static partial Node B { get; }
                [Node(8, 4), VariableMoment(0, 0, -1)] public static partial Node C { get; }
                [Node(8, 0), Pinned, FixedRotation(Axes.Z)] public static partial Node D { get; }

                [Member(nameof(A), nameof(B), Section = nameof(S), Ends = MemberEnds.Rigid)]
                public static partial Member Left { get; }
                [Member(nameof(B), nameof(C), Ends = MemberEnds.Rigid, Section = nameof(S))]
                [PermanentDistributedLoad(0, -0.5), VariableDistributedLoad(0, -1)]
                public static partial Member Top { get; }
                [Member(nameof(D), nameof(C), Section = "S", Ends = MemberEnds.Rigid)]
                public static partial Member Right { get; }
            }
            """;

    private static TrussModel Built =>
        new TrussBuilder(Units.Metric, "Portal")
            .AddMaterial("Steel", 100, youngsModulus: 200_000, buckling: new() { Curve = BucklingCurve.None })
            .AddSection(
                "S",
                new()
                {
                    Area = 10_000,
                    SecondMomentY = 1e8,
                    PlasticModulusY = 1e6,
                }
            )
            .AddNode("A", (0, 0))
            .AddNode("B", (0, 4))
            .AddNode("C", (8, 4))
            .AddNode("D", (8, 0))
            .SetClamped("A")
            .SetSupport("D", Axes.XY, Axes.Z)
            .AddBeam("Left", "A", "B", "S")
            .AddBeam("Top", "B", "C", "S")
            .AddBeam("Right", "D", "C", "S")
            .AddLoadCase("default")
            .AddVariableLoad("default", "B", (1, 0))
            .AddPermanentMoment("default", "B", (0, 0, 2))
            .AddVariableMoment("default", "C", (0, 0, -1))
            .AddPermanentDistributedLoad("default", "Top", (0, -0.5))
            .AddVariableDistributedLoad("default", "Top", (0, -1))
            .Build();

    [Fact]
    public async Task A_class_gives_the_frame_and_the_matrices_that_the_builder_does()
    {
        var model = (await Expect.InSource(Portal)).Load().Model("Portal");
        var built = Built;
        Assert.Equal(built.Definition, model.Definition);
        var emitted = model.Structure.Source.Equilibrium;
        Assert.Equal((6, 9), (emitted.Matrix.RowCount, emitted.Matrix.ColumnCount));
        Assert.Equal(built.Structure.Matrix.Value, emitted.Matrix.Value);
        Assert.Equal(built.Structure.Equilibrium.Permanent, emitted.Permanent);
        Assert.Equal(built.Structure.Equilibrium.Variable, emitted.Variable);
    }

    [Fact]
    public async Task The_emitted_program_serves_the_stated_sections_and_no_others()
    {
        var model = (await Expect.InSource(Portal)).Load().Model("Portal");
        var emitted = model.Structure.Source.WorstCaseConstraints();
        var expected = Built.OnFibres().Structure.WorstCaseConstraints;
        Assert.Equal(expected.Row, emitted.Row);
        Assert.Equal(expected.Value, emitted.Value);
        Assert.Equal((expected.RowCount, expected.ColumnCount), (model.Milp().RowCount, model.Milp().ColumnCount));
        Assert.True(WorstCaseProgram.AreOf(emitted, model.OnFibres().Structure.Matrix));
        Assert.Equal(Built.WorstCase().LoadFactor.Value, model.Milp().Solve().LoadFactor.Value, 1e-6);

        // Another area keeps the depth, and so the fibres. Another section does not.
        var sized = model.WithAreas([20_000, 15_000, 9_000]);
        Assert.True(WorstCaseProgram.AreOf(emitted, sized.OnFibres().Structure.Matrix));
        var members = model.Definition.Members.Select(member => member with { Section = "SHS 200x10" });
        var other = model.Rebuilt(model.Definition with { Members = members.ToArray() });
        Assert.False(WorstCaseProgram.AreOf(emitted, other.OnFibres().Structure.Matrix));
    }

    [Fact]
    public async Task The_program_of_a_large_frame_is_left_to_the_runtime()
    {
        var building = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 235, youngsModulus: 210_000)
            .AddBuilding(4, 4, 6, (6, 5, 3.5), "HEB 300", "IPE 300", protectBeams: true)
            .AddLoadCase("load")
            .AddVariableFloorLoad("load", 3)
            .Build();
        var model = (await Expect.InFile(building.ToJson())).Load().Model("Bracket");
        Assert.Equal(0, model.Structure.Source.WorstCaseConstraints().ColumnCount);
        Assert.Equal(building.Milp().ColumnCount, model.Milp().ColumnCount);
    }

    [Theory]
    [InlineData(
        "Clamped]",
        "Clamped, [|Pinned|]]",
        "error RED005: Node 'A' is both [Clamped] and [Pinned]; keep one of them"
    )]
    [InlineData(
        "PermanentMoment(2)",
        "[|PermanentDistributedLoad(0, 2)|]",
        "error RED005: [PermanentDistributedLoad] belongs on a member, but 'B' is a node"
    )]
    [InlineData(
        "PermanentDistributedLoad(0, -0.5)",
        "[|ActionDistributedLoad(0, -0.5)|]",
        "error RED006: The load on 'Top' needs a value for Action"
    )]
    [InlineData("(0, -0.5)", "(0, -0.5, LoadCase = [|\"snow\"|])", "error RED012: There is no load case 'snow'")]
    [InlineData(
        "(0, -1)",
        "([|0, 0, -1|])",
        "error RED022: The distributed force of the variable load on 'Top' has 3 components, but the frame is 2D"
    )]
    [InlineData(
        "(0, 0, -1)",
        "([|0, 1, -1|])",
        "error RED022: The moment of the variable load on 'C' is (0, 1, -1), but the model is 2D, where a moment is "
            + "about z alone"
    )]
    [InlineData(
        "(Axes.Z)",
        "([|Axes.XYZ|])",
        "error RED022: Node 'D' is kept from turning about x or y, but the model is 2D, where nodes turn about z"
    )]
    [InlineData(
        "Section = \"S\"",
        "Area = [|1000|]",
        "error RED160: Member 'Right' has a rigid end, but an area says nothing of bending; give it a section, or pin "
            + "both its ends"
    )]
    public Task One_fault_gives_one_finding_at_its_argument(string sound, string faulty, string finding) =>
        Expect.InSource(Portal.With(sound, faulty), finding);

    [Fact]
    public Task The_compiler_names_the_section_that_gives_no_load_factor() =>
        Expect.InSource(
            Portal.With(", PlasticModulusY = 1e6", "").With("CrossSection S ", "CrossSection [|S|] "),
            "warning RED162: Section 'S' has no plasticModulusY, which the load factor needs for members 'Left', 'Top' "
                + "and 'Right'"
        );

    [Fact]
    public Task The_compiler_names_the_column_that_a_hinged_foot_leaves_alone() =>
        Expect.InSource(
            Portal
                .With(", FixedRotation(Axes.Z)", "")
                .With("Member Left ", "Member [|Left|] ")
                .With("Rigid, Section", "Rigid, Protected = true, Section"),
            "warning RED060: Losing 'Left' leaves node 'B' free to move along (-0.45, -0.89) under load case 'default'"
        );
}
