using Redundancy.Validation;

namespace Redundancy.Tests.Validation;

/// <summary>The findings about a frame's definition, on a cantilever along x.</summary>
public class FrameValueTests
{
    private static readonly SectionInput AboutY = new()
    {
        Area = 5381,
        SecondMomentY = 8.356e7,
        PlasticModulusY = 6.28e5,
    };

    private static readonly SectionInput Untwisted = AboutY with { SecondMomentZ = 6.04e6, PlasticModulusZ = 1.25e5 };

    [Fact]
    public void A_plane_frame_needs_only_the_properties_about_y() => Cantilever(2, AboutY).Gives();

    [Fact]
    public void A_distributed_load_or_a_moment_alone_is_a_variable_load()
    {
        Unloaded(2).AddVariableMoment("load", "Tip", (0, 0, 2)).Gives();
        Cantilever(2)
            .AddVariableDistributedLoad("load", "Arm", (0, 1))
            .Gives(
                "RED053 loadCases[0]: Load case 'load' has no variable load, "
                    + "so only a factor on the total load has a limit"
            );
    }

    [Fact]
    public void A_beam_needs_a_section()
    {
        Cantilever(2)
            .AddNode("End", (8, 0))
            .AddMember("Bar", "Tip", "End", 1000)
            .SetEnds("Bar", MemberEnds.RigidPinned)
            .Gives(
                "RED160 members[1].area: Member 'Bar' has a rigid end, but an area says nothing of bending; give it a "
                    + "section, or pin both its ends"
            );
        Bracket
            .Builder()
            .AddAction("wind")
            .AddActionDistributedLoad("wind", "Tie", (1, 0))
            .AddVariableAction("snow", "wind")
            .Gives(
                "RED160 members[2].area: Member 'Tie' has a distributed load, but an area says nothing of bending; "
                    + "give it a section, or put the load on its nodes"
            );
    }

    [Fact]
    public void A_beam_that_an_optimizer_has_removed_can_be_saved_and_read()
    {
        var removed = TrussModel.Parse(Cantilever(2).Build().WithAreas([0]).ToJson());
        Assert.Equal((MemberEnds.Rigid, 0), (removed.Members[0].Ends, removed.Areas[0]));
        var restored = removed.WithAreas([1000]).Definition;
        Assert.Equal("RED160", Assert.Single(Validator.RequireStrength(restored, "a measure")).Rule.Id);
    }

    [Theory]
    [InlineData(Measure.LoadFactor, "torsionModulus, which the load factor")]
    [InlineData(Measure.Displacement, "torsionConstant, which the displacement")]
    public void A_requirement_needs_its_own_properties(Measure measure, string lack) =>
        Cantilever(3, Untwisted)
            .AddRequirement(new(measure, 1))
            .Gives($"RED161 sections[0]: Section 's' has no {lack} requirement needs for member 'Arm'");

    [Fact]
    public void A_beam_with_a_ball_joint_needs_no_torsion_properties() =>
        Cantilever(3, Untwisted).SetEnds("Arm", MemberEnds.RigidPinned).AddRequirement(new(Measure.Stress, 1)).Gives();

    [Fact]
    public void With_no_requirement_only_the_plastic_properties_are_missed()
    {
        Cantilever(2, AboutY with { SecondMomentY = null }).Gives();
        Cantilever(3, AboutY)
            .Gives(
                "RED162 sections[0]: Section 's' has no plasticModulusZ and no torsionModulus, which the load factor "
                    + "needs for member 'Arm'"
            );
    }

    [Fact]
    public void A_sudden_loss_needs_the_stiffness() =>
        Cantilever(2, AboutY with { SecondMomentY = null })
            .SetDynamicFactor(2)
            .Gives(
                "RED161 sections[0]: Section 's' has no secondMomentY, which the dynamic factor needs for member 'Arm'"
            );

    [Fact]
    public void The_sections_in_the_catalogue_of_a_beam_need_the_same() =>
        Cantilever(2)
            .AddSection("bare", new() { Area = 2000 })
            .AddCatalogue("*", "IPE", "bare")
            .AddRequirement(new(Measure.LoadFactor, 1))
            .Gives(
                "RED161 sections[1]: Section 'bare' has no plasticModulusY, which the load factor requirement needs "
                    + "for member 'Arm'"
            );

    [Theory]
    [InlineData(628, "628 mm3, which is far too small")]
    [InlineData(6.28e8, "6.28E+08 mm3, which is far too large")]
    public void A_plastic_modulus_in_another_unit_is_noticed(double modulus, string fault) =>
        Cantilever(2, AboutY with { PlasticModulusY = modulus })
            .Gives(
                $"RED137 sections[0].plasticModulusY: The plastic modulus about y of section 's' is {fault} for its "
                    + "area and second moments; write it in mm3"
            );

    [Fact]
    public void Each_slip_gives_one_finding_at_its_place()
    {
        static void Finds(string expected, TrussBuilder builder) =>
            Assert.Equal(expected, string.Join('\n', builder.Check().Select(each => $"{each.Id} {each.Path}")));

        Finds("RED163 members[0].up", Cantilever(3).SetOrientation("Arm", (-2, 0, 0.0001)));
        Finds("RED021 members[0].up", Cantilever(3).SetOrientation("Arm", (0, 0, 0)));
        Finds("RED021 members[0].up", Cantilever(3).SetOrientation("Arm", (0, double.NaN, 0)));
        Finds("RED022 members[0].up", Cantilever(3).SetOrientation("Arm", (0, 1)));
        Finds("RED030 members[0].up", Cantilever(2).SetOrientation("Arm", (0, 0, 1)));
        Finds("RED021 members[0].ends", Cantilever(2).SetEnds("Arm", (MemberEnds)4));
        Finds("RED021 interaction", Cantilever(2).SetInteraction((Interaction)2));
        Finds("RED021 nodes[0].fixedRotation", Cantilever(2).SetSupport("Root", Axes.XY, (Axes)8));
        Finds("RED022 nodes[0].fixedRotation", Cantilever(2).SetSupport("Root", Axes.XY, Axes.XYZ));
        Finds("RED021 materials[0].shearModulus", Cantilever(3).SetShearModulus("steel", 0));
        Finds("RED028 materials[0].shearModulus", Cantilever(3).SetShearModulus("steel", 81));
        Finds("RED022 loadCases[0].variable[1].moment", Cantilever(2).AddVariableMoment("load", "Tip", (1, 0, 0)));
        Finds("RED022 loadCases[0].variable[1].moment", Cantilever(2).AddVariableMoment("load", "Tip", (0, 1)));
        Finds("RED054 loadCases[0].variable[1]", Cantilever(2).AddVariableMoment("load", "Root", (0, 0, 1)));
        const string Second = "loadCases[0].variable[1]";
        Finds($"RED013 {Second}.member", Cantilever(2).AddVariableDistributedLoad("load", "Amr", (0, 1)));
        Finds($"RED014 {Second}.member", Cantilever(2).AddVariableDistributedLoad("load", "Tip", (0, 1)));
        Finds($"RED022 {Second}.distributed", Cantilever(2).AddVariableDistributedLoad("load", "Arm", (0, 0, 2)));
    }

    [Fact]
    public void A_pin_takes_no_moment_and_no_held_rotation()
    {
        Cantilever(2)
            .SetEnds("Arm", MemberEnds.RigidPinned)
            .AddVariableMoment("load", "Tip", (0, 0, 2))
            .Gives(
                "RED164 loadCases[0].variable[1].moment: The variable load on 'Tip' has a moment, but every member "
                    + "there is pinned to the node, so nothing can carry it; make an end rigid, or give the moment as "
                    + "two forces"
            );
        Bracket
            .Builder()
            .SetClamped("Low")
            .SetClamped("High")
            .Gives(
                "RED030 nodes[0].fixedRotation: The fixed rotation of node 'Low' has no effect: every member there is "
                    + "pinned to it; make an end rigid, or let the node turn (also 'High')"
            );
    }

    [Theory]
    [InlineData(MemberEnds.Rigid, ".ends: Member 'Arm' has a rigid end", "pin both its ends")]
    [InlineData(
        MemberEnds.Pinned,
        ": Member 'Arm' has a distributed load",
        "put half of the load on each of its nodes"
    )]
    public void A_cable_is_no_beam(MemberEnds ends, string cause, string mend) =>
        Cantilever(2)
            .SetEnds("Arm", ends)
            .ToDefinition()
            .Material(material => material with { CompressionYieldStress = 0 })
            .Gives($"RED165 members[0]{cause}, but it is a cable, which cannot bend; {mend}");

    [Theory]
    [InlineData(0, 0.001, false)]
    [InlineData(0.05, 0, false)]
    [InlineData(0, 0.05, true)]
    [InlineData(0, 2, false)]
    public void A_slight_lean_that_turns_a_column_is_named(double x, double y, bool turned)
    {
        var column = Cantilever(3).ToDefinition().Node(1, tip => tip with { At = (x, y, 4) });
        Assert.Equal(turned ? ["RED166"] : [], column.Problems().Select(problem => problem.Rule.Id));
        column.Member(0, member => member with { Up = (1, 0, 0) }).Gives();
    }

    [Fact]
    public void A_slender_web_is_named_in_columns_and_braced_bays_but_not_in_floor_beams()
    {
        static TrussBuilder Portal(string columns) =>
            new TrussBuilder(Units.Metric)
                .AddMaterial("steel", 355, youngsModulus: 210_000)
                .AddBuilding(1, 1, (8, 4), columns, "IPE 500")
                .AddLoadCase("load")
                .AddVariableFloorLoad("load", 5);
        static string Named(TrussBuilder builder) =>
            Assert.Single(builder.Check(), each => each.Id == "RED150").Message;

        Portal("HEB 200").Gives();
        Assert.Contains("(members 'A.0-A.1' and 'B.0-B.1')", Named(Portal("IPE 500")));
        Assert.Contains("(member 'A.1-B.1')", Named(Portal("HEB 200").AddMember("brace", "A.0", "B.1", "CHS 114.3x5")));
    }

    [Fact]
    public void Distributed_loads_show_which_way_is_down()
    {
        var downIsPlusY = Unloaded(2).AddVariableDistributedLoad("load", "Arm", (0, 5)).ToDefinition();
        downIsPlusY.Material(m => m with { UnitWeight = 77 }).Case(c => c with { SelfWeight = (0, 1) }).Gives();
    }

    [Fact]
    public void Cases_that_load_other_members_are_not_taken_for_the_same_action()
    {
        var findings = Unloaded(2)
            .AddNode("End", (8, 0))
            .AddBeam("Outer", "Tip", "End", "s")
            .AddPermanentDistributedLoad("load", "Arm", (0, -2))
            .AddVariableDistributedLoad("load", "Arm", (0, -1))
            .AddLoadCase("dead")
            .AddPermanentDistributedLoad("dead", "Arm", (0, -2))
            .AddLoadCase("snow")
            .AddVariableDistributedLoad("snow", "Outer", (0, -1))
            .Check();
        Assert.Contains(findings, finding => finding.Id == "RED125" && finding.Message.Contains("with 'snow'"));
    }

    [Fact]
    public void A_beam_between_two_supports_is_missed_when_no_event_loses_it()
    {
        var findings = Cantilever(2)
            .SetClamped("Tip")
            .AddNode("End", (8, 0), Axes.Y)
            .AddBeam("Outer", "Tip", "End", "s")
            .SetDamage(1)
            .AddZone("fire", (8, 0), 1, 0.5)
            .Check();
        Assert.Contains(findings, finding => finding.Id == "RED110" && finding.Message.Contains("'Arm'"));
    }

    private static TrussBuilder Cantilever(int dimension, SectionInput section = null) =>
        Unloaded(dimension, section).AddVariableDistributedLoad("load", "Arm", dimension == 2 ? (0, -1) : Down);

    private static TrussVector Down => (0, 0, -1);

    private static TrussBuilder Unloaded(int dimension, SectionInput section = null) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 235, youngsModulus: 210_000, buckling: new() { Curve = BucklingCurve.None })
            .AddSection("s", section ?? SectionInput.I(300, 150, 7.1, 10.7))
            .AddNode("Root", Definition.Geometry.OfDimension(dimension, 0, 0, 0))
            .AddNode("Tip", Definition.Geometry.OfDimension(dimension, 4, 0, 0))
            .SetClamped("Root")
            .AddBeam("Arm", "Root", "Tip", "s")
            .AddLoadCase("load")
            .SetDamage(0);
}
