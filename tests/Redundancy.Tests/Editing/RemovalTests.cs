using static Redundancy.Tests.Editing.EditedModels;

namespace Redundancy.Tests.Editing;

public class RemovalTests
{
    [Fact]
    public void A_member_goes_with_its_own_loss_and_what_was_said_of_it()
    {
        var edited = Brackets.Loaded().ToBuilder().SetResistance("tie", 5).RemoveMember("tie").Build();
        Assert.Equal(["strut", "arm"], edited.Events.Ids());
        Near.Equal(10 * Math.Sqrt(2), edited.Analyze().LoadFactor);
    }

    [Fact]
    public void A_part_that_others_name_is_refused_with_each_of_them()
    {
        static void Refused(Action<TrussBuilder> edit, params string[] words) =>
            AssertRefused<InvalidOperationException>(Mast.ToBuilder(), edit, words);
        Refused(b => b.RemoveMember("LegA"), "Member 'LegA'", "event 'impact'");
        Refused(b => b.RemoveMember("LegC"), "action 'wind 1.a'", "catalogue 'LegC'");
        Refused(b => b.RemoveNode("Top"), "load case 'accidental'", "actions 'dead' and 'wind 1.a'", "'LegD'");
        Refused(b => b.RemoveNode("D", withMembers: true), "event 'joint D'");
        Refused(b => b.RemoveNode("B", withMembers: true), "member 'LegB' is listed in event 'impact'");
        Refused(b => b.RemoveMaterial("steel"), "'LegA'", "'LegB'");
        Refused(b => b.RemoveSection("tube"), "member 'LegA'", "catalogue 'legs'");
        Refused(b => b.RemoveAction("dead"), "load case 'ultimate'");
    }

    [Fact]
    public void Once_they_are_changed_it_goes_and_the_rest_stays()
    {
        var edited = Mast.ToBuilder()
            .ReplaceEvent("impact", ["LegA"])
            .RemoveEvent("fire")
            .RemoveNode("B", withMembers: true)
            .RemoveEvent("joint D")
            .Build();
        Assert.Equal(["A", "C", "D", "Top"], edited.Nodes.Ids());
        Assert.Equal(["LegA", "LegC", "LegD", "impact", "joint A"], edited.Events.Ids());
        Assert.Equal([0.1, 0.1, 0.1, 0.5, 0.75], edited.Events.Select(damage => damage.Residual));
        Assert.Equal(Mast.Catalogues.Keys, edited.Catalogues.Keys);
    }

    [Fact]
    public void Unused_parts_can_go()
    {
        var edited = Mast.ToBuilder()
            .RemoveLoadCase("ultimate")
            .RemoveAction("dead")
            .RemoveCatalogue("legs")
            .SetSection("LegA", "beam")
            .RemoveSection("tube")
            .AddMaterial("spare", 235)
            .RemoveMaterial("spare")
            .RemoveRequirements()
            .Build();
        Assert.Equal(
            ["accidental", "wind 1.a", "steel"],
            [.. edited.LoadCases.Ids(), .. edited.Actions.Ids(), .. edited.Materials.Ids()]
        );
        Assert.Equal(Mast.LoadCases["accidental"].Variable, edited.LoadCases[0].Variable);
        Assert.DoesNotContain("tube", edited.Sections.Ids());
        Assert.Empty(edited.Requirements);
    }

    [Fact]
    public void Removing_the_last_event_does_not_make_each_member_one()
    {
        var builder = Brackets.Three().AddVariableLoad("load", "tip", (0, -1)).AddEvent("fire", ["tie"]);
        Assert.Empty(builder.Build().ToBuilder().RemoveEvent("fire").Build().Events);
        Assert.Empty(builder.RemoveEvent("fire").Build().Events);
    }

    [Fact]
    public void The_loss_of_a_member_is_ruled_out_by_protection() =>
        AssertRefused<ArgumentException>(Mast.ToBuilder(), b => b.RemoveEvent("LegA"), "SetProtected");

    [Fact]
    public void Idle_candidates_are_still_left_out_after_a_removal()
    {
        var ground = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddGroundStructure(1, 1, (1, 1), 100)
            .SetSupport("n1_0", Axes.XY)
            .SetSupport("n1_1", Axes.XY)
            .AddLoadCase("load")
            .AddVariableLoad("load", "n0_0", (0, -1))
            .AddMember("own", "n1_0", "n1_1", 100);
        var expected = ground.Build().Members.Ids().Where(id => id != "n0_0-n0_1");
        Assert.Equal(expected, ground.RemoveMember("n0_0-n0_1").Build().Members.Ids());
    }

    [Fact]
    public void Removed_members_go_with_what_served_only_them()
    {
        var model = Brackets
            .Three()
            .AddVariableLoad("load", "tip", (0, -10))
            .AddEvent("arm alone", ["arm"])
            .AddEvent("fire", ["arm", "tie"], 0.5)
            .AddZone("blast", (0, 1), 0.1)
            .SetJoints(["mid", "low"], 0.75)
            .AddCatalogue("arm", "CHS 76.1x3.2")
            .Build()
            .WithAreas([700, 0, 900]);
        var pruned = model.WithoutRemovedMembers();
        Assert.Equal(["low", "high", "tip"], pruned.Nodes.Ids());
        Assert.Equal(["fire", "joint low"], pruned.Events.Ids());
        Assert.Equal([700, 900], pruned.Areas);
        Assert.Empty(pruned.Catalogues);
        Near.Equal(2 * 90 / Math.Sqrt(2) / 10, pruned.WorstCase().LoadFactor);
    }

    [Fact]
    public void An_optimized_layout_keeps_its_worst_case_without_its_removed_members()
    {
        var design = Cases.Load("grid-4x2").Optimize(new() { MaxEvents = 0 });
        var pruned = design.Design.WithoutRemovedMembers();
        Assert.InRange(pruned.Members.Count, 1, design.Design.Members.Count - 1);
        Assert.Equal(design.Areas.Where(area => area > 0), pruned.Areas);
        Near.Equal(design.LoadFactor, pruned.WorstCase().LoadFactor);
    }

    [Fact]
    public void No_load_is_dropped_with_a_removed_member()
    {
        var hung = Brackets.Loaded().ToBuilder().AddNode("hook", (1, 0)).AddMember("rod", "tip", "hook", 0);
        var pruned = hung.AddPermanentLoad("load", "hook", (0, -1)).Build().WithoutRemovedMembers();
        Assert.Equal(ResultStatus.Collapsed, pruned.Analyze().Status);

        var bare = Mast.WithAreas([(Mast.Members["LegC"], 0)]);
        Assert.Contains("'LegC'", Assert.Throws<InvalidOperationException>(bare.WithoutRemovedMembers).Message);
    }
}
