using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Tests.Validation;

public class FrameStaticsTests
{
    [Fact]
    public void A_portal_with_four_hinges_sways() =>
        Portal()
            .SetSupport("A.0", Axes.XY)
            .SetSupport("B.0", Axes.XY)
            .SetGroupEnds("beams", MemberEnds.Pinned)
            .Gives("RED051 nodes[2]: Node 'A.1' is free to move along (1, 0) under load case 'load', with node 'B.1'");

    [Fact]
    public void A_clamped_portal_survives_one_loss_but_not_every_two()
    {
        Portal().SetDamage(1).Gives();
        var named = Portal()
            .SetDamage(2)
            .Check()
            .Select(finding => finding.Message[..finding.Message.IndexOf(" leaves", StringComparison.Ordinal)]);
        Assert.Equal(["Losing 'A.0-A.1' and 'B.0-B.1'", "Losing 'A.0-A.1' and 'A.1-B.1'"], named);
    }

    [Fact]
    public void The_load_on_a_lost_beam_stays_on_its_nodes() =>
        Line(2, parts: 1)
            .SetClamped("n0")
            .SetDamage(1)
            .Gives("RED060 members[0]: Losing 'm0' leaves node 'n1' free to move along (0, -1) under load case 'load'");

    [Theory]
    [InlineData(MemberEnds.Rigid)]
    [InlineData(MemberEnds.PinnedRigid)]
    public void A_beam_in_space_may_spin_until_a_torque_drives_it(MemberEnds ends)
    {
        TrussBuilder OnBalls() =>
            Line(3, parts: 2).SetEnds("m0", ends).SetSupport("n0", Axes.XYZ).SetSupport("n2", Axes.YZ);
        OnBalls().Gives();
        var finding = Assert.Single(OnBalls().AddVariableMoment("load", "n1", (-3, 0, 0)).Check());
        Assert.StartsWith("Node 'n1' is free to turn about (-1, 0, 0) under load case 'load'", finding.Message);
    }

    [Fact]
    public void A_moment_that_swings_a_beam_names_the_end_that_moves() =>
        Steel()
            .AddNode("Pivot", (0, 0), Axes.XY)
            .AddNode("Tip", (3, 0))
            .AddBeam("Arm", "Pivot", "Tip", "IPE 200")
            .AddVariableMoment("load", "Pivot", (0, 0, -1))
            .Gives("RED051 nodes[1]: Node 'Tip' is free to move along (0, -1) under load case 'load'");

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void A_heavy_cantilever_in_many_short_parts_has_no_finding(int dimension) =>
        Line(dimension, parts: 100).SetClamped("n0").SetGroupSection("all", "HEB 800").Gives();

    [Fact]
    public void A_rigid_joint_may_be_nearly_straight_and_is_not_snapped()
    {
        static TrussBuilder Kinked(MemberEnds ends) =>
            Steel()
                .AddNode("A", (0, 0), Axes.XY)
                .AddNode("B", (1, 0.333))
                .AddNode("C", (3, 1), Axes.XY)
                .AddBeam("AB", "A", "B", "IPE 200", ends)
                .AddBeam("BC", "B", "C", "IPE 200", ends)
                .AddVariableLoad("load", "B", (0, -1));

        Assert.Contains(Kinked(MemberEnds.Pinned).Check(), finding => finding.Id == "RED065");
        Kinked(MemberEnds.Rigid).Gives();
        Assert.Empty(Kinked(MemberEnds.Rigid).Build().Snap(0.002).Moves);
    }

    [Fact]
    public void A_stayed_beam_falls_when_its_cable_is_lost_or_pushed()
    {
        static TrussBuilder Stayed(double lift) =>
            Steel()
                .AddMaterial("rope", 1500, compressionYieldStress: 0)
                .AddNode("Wall", (0, 0), Axes.XY)
                .AddNode("Mid", (2, 0))
                .AddNode("Tip", (4, 0))
                .AddNode("Head", (0, 3), Axes.XY)
                .AddBeam("Inner", "Wall", "Mid", "IPE 200", material: "steel", isProtected: true)
                .AddBeam("Outer", "Mid", "Tip", "IPE 200", material: "steel", isProtected: true)
                .AddMember("Stay", "Head", "Mid", 100, "rope")
                .AddVariableLoad("load", "Tip", (0, lift))
                .SetDamage(1);

        Stayed(-1)
            .Gives(
                "RED060 members[2]: Losing 'Stay' leaves node 'Tip' free to move along (0, -1) under load case 'load'"
            );
        Stayed(1)
            .Gives(
                "RED051 nodes[2]: Node 'Tip' is free to move along (0, 1) under load case 'load', with node 'Mid', as "
                    + "cable 'Stay' goes slack"
            );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_tall_building_is_cleared_of_any_two_losses(bool clamped)
    {
        var building = Tall().SetDamage(2);
        foreach (string foot in building.NodesWhere(at => at.Z == 0 && !clamped))
            building.SetSupport(foot, Axes.XYZ);
        building.Gives();
    }

    [Fact]
    public void Three_losses_cut_off_the_corners_of_a_roof()
    {
        var findings = Tall().SetDamage(3).Check();
        Assert.Equal(4, findings.Count);
        Assert.StartsWith(
            "Losing 'A1.9-A1.10', 'A1.10-B1.10' and 'A1.10-A2.10' leaves node 'A1.10'",
            findings[0].Message
        );
    }

    [Fact]
    public void A_check_that_runs_out_of_work_says_so()
    {
        var problems = Validator.CheckStatics(Tall().ToDefinition(), new Budget(1_000_000));
        Assert.Equal(Rules.CutShort, Assert.Single(problems).Rule);
    }

    private static TrussBuilder Steel() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 235, youngsModulus: 210_000)
            .AddLoadCase("load")
            .SetDamage(0);

    private static TrussBuilder Portal() =>
        Steel().AddBuilding(1, 1, (8, 4), "HEB 200", "IPE 300").AddVariableLoad("load", "A.1", (1, 0));

    private static TrussBuilder Tall() =>
        Steel().AddBuilding(6, 6, 10, (6, 5, 3.5), "HEB 300", "IPE 300").AddVariableFloorLoad("load", 3);

    /// <summary>A loaded beam of 8 m along x, without supports.</summary>
    private static TrussBuilder Line(int dimension, int parts)
    {
        var builder = Steel();
        for (int i = 0; i <= parts; i++)
            builder.AddNode($"n{i}", Geometry.OfDimension(dimension, 8.0 * i / parts, 0, 0));
        for (int i = 0; i < parts; i++)
        {
            builder.AddBeam($"m{i}", $"n{i}", $"n{i + 1}", "IPE 200", group: "all");
            builder.AddVariableDistributedLoad("load", $"m{i}", Geometry.OfDimension(dimension, 0, -1, 0));
        }

        return builder;
    }
}
