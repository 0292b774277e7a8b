using static Redundancy.Tests.Editing.EditedModels;

namespace Redundancy.Tests.Editing;

public class ToBuilderTests
{
    [Theory]
    [InlineData("format-1")]
    [InlineData("format-2")]
    public void A_frozen_file_is_saved_as_the_same_text(string name) => AssertSameText(Data(name));

    [Theory]
    [InlineData("building-2x2x2")]
    [InlineData("roof-4-joints")]
    [InlineData("tube-tower-sudden")]
    [InlineData("ten-bar-discrete")]
    public void So_is_a_case(string name) => AssertSameText(Cases.Load(name));

    [Fact]
    public void So_is_a_copy_with_other_areas_and_damage() =>
        AssertSameText(Mast.WithAreas([(Mast.Members["LegC"], 1234), (Mast.Members["LegD"], 0)]).WithDamage(1, 0.3));

    [Fact]
    public void The_scale_is_kept()
    {
        var total = Brackets.Loaded(permanent: -10).WithScale(LoadScale.Total);
        var copy = total.ToBuilder().Build();
        Near.Equal(100 * Math.Sqrt(2) / 20, copy.WorstCase().LoadFactor);
        Assert.Equal(total.ToJson(), copy.ToJson());
    }

    /// <summary>With the tip 2 m out, the strut and the tie rise 1 in √5, and each carries 200 kN.</summary>
    [Fact]
    public void A_moved_node_changes_the_copy_alone()
    {
        var model = Brackets.Loaded();
        var moved = model.ToBuilder().MoveNode("tip", (2, 1)).Build();
        Near.Equal(2 * 200 / Math.Sqrt(5) / 10, moved.Analyze().LoadFactor);
        Near.Equal(20 * Math.Sqrt(2), model.Analyze().LoadFactor);
    }

    [Fact]
    public void A_replaced_member_keeps_what_is_not_given()
    {
        var edited = Mast.ToBuilder().ReplaceMember("LegA", section: "beam", isProtected: true).Build();
        var leg = edited.Members[0];
        Assert.Equal(("LegA", "beam", true), (leg.Id, leg.Section.Id, leg.Protected));
        Assert.Equal(
            ("legs", 400.0, 100.0, MemberEnds.Rigid),
            (leg.Group, leg.TensionResistance, leg.MinArea, leg.Ends)
        );
        Assert.Equal(["LegA", "LegB"], edited.Events["impact"].Members.Ids());
    }

    [Fact]
    public void The_last_call_about_a_member_wins()
    {
        var edited = Brackets
            .Loaded()
            .ToBuilder()
            .SetProtected("arm")
            .ReplaceMember("arm", from: "low", area: 5, isProtected: false)
            .Build();
        Assert.Equal(
            ("low", 5, false),
            (edited.Members["arm"].From.Id, edited.Areas["arm"], edited.Members["arm"].Protected)
        );
    }

    [Fact]
    public void An_area_does_not_take_away_a_section_and_its_buckling() =>
        AssertRefused<ArgumentException>(Mast.ToBuilder(), b => b.ReplaceMember("LegA", area: 900), "'LegA'", "'tube'");

    [Fact]
    public void A_replaced_material_or_section_serves_all_that_name_it()
    {
        var edited = Mast.ToBuilder()
            .ReplaceMaterial("steel", yieldStress: 460)
            .ReplaceSection("tube", SectionInput.Round(40))
            .Build();
        var steel = edited.Members["LegB"].Material;
        Assert.Equal((460, 300, 1.1), (steel.YieldStress, steel.CompressionYieldStress, steel.PartialFactor));
        Near.Equal(400 * Math.PI, edited.Areas["LegA"]);
    }

    [Fact]
    public void Members_keep_the_only_material_when_another_is_added()
    {
        var builder = Brackets.Loaded().ToBuilder().AddMaterial("rope", 1000, 0).ReplaceMember("tie", material: "rope");
        Assert.Equal(["steel", "steel", "rope"], builder.Build().Members.Select(member => member.Material).Ids());
    }

    /// <summary>A round bar has I = A² / 4π, far less than the tube that the member once had.</summary>
    [Fact]
    public void A_removed_member_that_gets_a_section_buckles_as_that_section()
    {
        var tube = Brackets.Loaded().ToBuilder().SetSection("strut", "CHS 114.3x5").Build();
        var removed = tube.WithAreas([(tube.Members["strut"], 0)]);
        var bar = removed.ToBuilder().AddSection("bar", SectionInput.Round(30)).SetSection("strut", "bar").Build();
        Near.Equal(1 / (4 * Math.PI), bar.Members["strut"].Buckling.ShapeFactor);
    }

    [Fact]
    public void A_first_event_joins_the_losses_of_members_and_does_not_replace_them()
    {
        var builder = Brackets.Loaded().ToBuilder().AddEvent("fire", ["arm", "tie"]);
        Assert.Equal(["strut", "arm", "tie", "fire"], builder.Build().Events.Ids());
        Assert.Equal(["strut", "arm", "tie", "fire"], builder.SetDamage(2).Build().Events.Ids());
        Assert.Equal(["fire"], builder.SetDamage(eachMember: false).Build().Events.Ids());
    }

    [Fact]
    public void A_slip_in_an_id_is_refused_with_the_nearest() =>
        AssertRefused<ArgumentException>(Mast.ToBuilder(), b => b.MoveNode("Tpo", (0, 0, 1)), "did you mean 'Top'");

    private static void AssertSameText(TrussModel model) =>
        Assert.Equal(model.ToJson(), model.ToBuilder().Build().ToJson());
}
