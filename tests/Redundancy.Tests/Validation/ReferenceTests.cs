using Redundancy.Validation;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class ReferenceTests
{
    [Fact]
    public void The_bracket_is_clean() => Clean.Gives();

    [Fact]
    public void An_unknown_node_gets_the_nearest_name_and_no_cascade()
    {
        var truss = Clean.Member(0, m => m with { From = "Lwo" });
        truss.Gives("RED010 members[0].from: There is no node 'Lwo'; did you mean 'Low'?");
        Assert.Equal("Low", truss.Problems()[0].Suggestion);
    }

    [Fact]
    public void All_errors_come_at_once() =>
        Builder()
            .AddMember("Stay", "steel", null, -1, "stell")
            .AddVariableLoad("snwo", "Tip", (1, 0))
            .AddPermanentLoad("snow", "tip", (1, 0))
            .AddEvent("blast", ["Ti", "Arm", "Arm"])
            .SetJoints(["Nowhere"])
            .Gives(
                "RED012 loadCases: There is no load case 'snwo'; did you mean 'snow'?",
                "RED014 members[3].from: 'steel' is a material, not a node",
                "RED010 members[3].to: The name of a node is missing",
                "RED011 members[3].material: There is no material 'stell'; did you mean 'steel'?",
                "RED010 loadCases[0].permanent[0].node: There is no node 'tip'; did you mean 'Tip'?",
                "RED021 members[3].area: The area of member 'Stay' is -1; it must be at least 0",
                "RED013 damage.events[0].members[0]: There is no member 'Ti'; did you mean 'Tie'?",
                "RED019 damage.events[0].members[2]: 'Arm' is listed twice in event 'blast'",
                "RED010 damage.joints.nodes[0]: There is no node 'Nowhere'"
            );

    [Fact]
    public void Ids_must_be_there_and_unique() =>
        Builder()
            .AddNode("Tip", (1, 1))
            .AddNode(null, (5, 5))
            .AddMember("\ud800", "Low", "Mid", 1)
            .Gives(
                "RED015 nodes[4].id: There is already a node 'Tip'",
                "RED016 nodes[5].id: The id of a node is missing or blank",
                "RED016 members[3].id: The id of a member is not valid Unicode text"
            );

    [Fact]
    public void Event_ids_must_differ_from_generated_ones() =>
        Builder()
            .SetDamage(eachMember: true)
            .SetJoints(["Tip"])
            .AddEvent("Tie", ["Arm"])
            .AddEvent("fire", ["Arm"])
            .AddZone("fire", (1, 1), 1)
            .AddZone("joint Tip", (1, 1), 1)
            .Gives(
                "RED015 damage.events[0].id: The event id 'Tie' is already taken by the loss of member 'Tie'",
                "RED015 damage.zones[0].id: The event id 'fire' is already taken by an earlier event",
                "RED015 damage.zones[1].id: The event id 'joint Tip' is already taken by the joint at node 'Tip'"
            );

    [Fact]
    public void An_event_may_take_the_id_of_a_member_that_is_no_event() =>
        Builder().SetDamage(eachMember: false).AddEvent("Tie", ["Tie"]).Gives();

    [Fact]
    public void A_member_must_choose_among_materials() =>
        (Clean with { Materials = new([.. Clean.Materials, new("timber", 20)]) })
            .Member(0, m => m with { Material = "steel" })
            .Member(1, m => m with { Material = "timber" })
            .Gives("RED017 members[2]: Member 'Tie' must name its material, as the truss has more than one");

    [Fact]
    public void No_material_is_said_once() =>
        (Clean with { Materials = default }).Gives("RED017 materials: The truss has no material");

    [Fact]
    public void An_empty_truss_says_what_it_lacks() =>
        new TrussBuilder(Units.Metric).Gives(
            "RED020 nodes: The truss has no nodes",
            "RED020 members: The truss has no members",
            "RED020 loadCases: The truss has no loads; give it a load case with a variable load"
        );

    [Theory]
    [InlineData("chords", "chrods", true)]
    [InlineData("chords", "Chords", true)]
    [InlineData("level1", "level2", false)]
    [InlineData("chordA", "chordB", false)]
    [InlineData("chords", "web", false)]
    public void A_lone_group_near_a_larger_one_is_a_slip(string shared, string lone, bool slip) =>
        Clean
            .Member(0, m => m with { Group = shared })
            .Member(1, m => m with { Group = shared })
            .Member(2, m => m with { Group = lone })
            .Gives(
                slip
                    ? [$"RED018 members[2].group: Member 'Tie' is alone in group '{lone}'; did you mean '{shared}'?"]
                    : []
            );

    [Theory]
    [InlineData("yeildStress", "yieldStress")]
    [InlineData("YIELDSTRESS", "yieldStress")]
    [InlineData(" area ", "area")]
    [InlineData("are", "area")]
    [InlineData("z", null)]
    [InlineData("", null)]
    [InlineData("colour", null)]
    public void The_nearest_name_is_offered_only_when_it_is_near(string typed, string? expected) =>
        Assert.Equal(expected, Names.Nearest(typed, ["x", "at", "area", "yieldStress"]));

    [Fact]
    public void A_flood_of_errors_is_counted()
    {
        var builder = Builder();
        for (int i = 0; i < 150; i++)
            builder.AddMember($"m{i}", "Tip", "gone", 1);
        var findings = builder.Check();
        Assert.Equal(100, findings.Count);
        Assert.Equal("There is no node 'gone' (and 50 more like this)", findings[^1].Message);
    }
}
