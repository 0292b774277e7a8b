using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class DamageMistakeTests
{
    private const string Mend = "; set eachMember to true to keep it, or to false if this is meant";

    [Fact]
    public void A_zone_switches_off_member_loss() =>
        Builder()
            .AddZone("fire", (0, 0), 0.5)
            .Gives(
                "RED110 damage.zones[0]: Zone 'fire' switches off the loss of single members, "
                    + "so no scenario loses members 'Arm' and 'Tie'"
                    + Mend
            );

    [Fact]
    public void An_event_that_only_weakens_its_members_hides_their_loss() =>
        Builder()
            .AddEvent("rust", ["Strut", "Arm", "Tie"], residual: 0.5)
            .Gives(
                "RED110 damage.events[0]: Event 'rust' switches off the loss of single members, "
                    + "so no scenario loses members 'Strut', 'Arm' and 'Tie'"
                    + Mend
            );

    [Fact]
    public void Joints_switch_off_the_loss_of_the_unprotected_members() =>
        Builder()
            .SetJoints(["Low"])
            .SetProtected("Arm")
            .Gives(
                "RED110 damage.joints: The joint events switch off the loss of single members, "
                    + "so no scenario loses member 'Tie'"
                    + Mend
            );

    [Fact]
    public void A_choice_among_the_members_is_only_noted()
    {
        var builder = Builder().AddEvent("impact", ["Strut"]);
        builder.Gives(
            "RED111 damage.events[0]: Event 'impact' switches off the loss of single members, "
                + "so no scenario loses members 'Arm' and 'Tie'"
                + Mend
        );
        Assert.Equal(Severity.Info, Assert.Single(builder.Build().Warnings).Severity);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_stated_choice_is_quiet(bool eachMember) =>
        Builder().SetDamage(eachMember: eachMember).AddZone("fire", (0, 0), 0.5).SetJoints(["Mid"]).Gives();

    [Fact]
    public void Events_that_lose_every_member_hide_nothing() => Builder().SetJoints(["Low", "Mid", "High"]).Gives();

    [Theory]
    [InlineData(9, 20, true)]
    [InlineData(10, 20, false)]
    [InlineData(10, 22, true)]
    public void Many_events_that_reach_most_members_are_a_whole_damage_model(int events, int members, bool reported)
    {
        var fan = Builder();
        for (int i = 3; i < members; i++)
            fan.AddNode($"n{i}", (0, i), Axes.XY).AddMember($"m{i}", $"n{i}", "Tip", 1000);
        for (int e = 3; e < 3 + events; e++)
            fan.AddEvent($"pair{e}", [$"m{e}", $"m{e + 1}"]);
        Assert.Equal(reported ? ["RED110"] : [], fan.Check().Select(finding => finding.Id));
    }

    [Fact]
    public void A_named_joint_needs_an_unprotected_member()
    {
        static TrussBuilder Guarded() => Builder().SetDamage(eachMember: true).SetProtected("Arm").SetProtected("Tie");
        Guarded()
            .SetJoints(["Low", "Mid", "High"])
            .Gives(
                "RED112 damage.joints.nodes[1]: No unprotected member meets at nodes 'Mid' and 'High', "
                    + "so no joint is lost there; list the members in an event, which damages protected ones too"
            );
        Guarded().SetJoints(["Low", "Tip"]).Gives();
        Guarded().SetJoints().Gives();
    }
}
