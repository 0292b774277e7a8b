using Redundancy.Tests.Beams;
using static Redundancy.Tests.Editing.EditedModels;

namespace Redundancy.Tests.Editing;

public class EditedHandleTests
{
    private static readonly TrussModel Original = Brackets.Loaded();
    private static readonly Member Tie = Original.Members["tie"];
    private static readonly Member Strut = Original.Members["strut"];

    /// <summary>Without the first node and the first member, every position is another.</summary>
    private static readonly TrussModel Edited = Original.ToBuilder().RemoveNode("low", withMembers: true).Build();

    [Fact]
    public void Handles_find_their_parts_in_results()
    {
        var elastic = Edited.AnalyzeElastic(new Scenario(Original.LoadCases[0]));
        Near.Equal(10 * Math.Sqrt(2), elastic.Forces[Tie]);
        Near.Equal(10, elastic.Reactions[Original.Nodes["high"]].Y);
        Assert.Contains(Tie, Edited.Analyze().YieldingMembers);
        Assert.True(Edited.Members[1] == Tie);
        Assert.Same(Edited.Members[1], Edited.Members[Tie]);
        Assert.Equal(Tie, Edited.WithDamage(0).Envelope()[Tie].Member);
    }

    [Fact]
    public void So_they_do_in_a_frame()
    {
        var beam = HandBeams
            .Start()
            .AddNode("C", (0, 3), Axes.XY)
            .AddBeam("CA", "C", "A", "s")
            .Span()
            .Loaded(6)
            .Build();
        var result = beam.ToBuilder().RemoveNode("C", withMembers: true).Build().AnalyzeElastic();
        Near.Equal(6 * 16 / 8.0, result.MemberForces[beam.Members["AB"]].At(0.5).My);
        Near.Equal(-5 * 6 * 256 / (384 * HandBeams.EIy), result.Shape.At(beam.Members["AB"], 0.5).Y);
    }

    [Fact]
    public void A_scenario_of_the_original_damages_the_same_member()
    {
        var weakened = Edited
            .WithDamage(residual: 0.5)
            .Analyze(new Scenario(Original.LoadCases[0], Original.Events["tie"]));
        Near.Equal(100 / Math.Sqrt(2) / 10, weakened.LoadFactor);
        Assert.Equal(new Scenario(Original.LoadCases[0], Original.Events["tie"]), weakened.Scenario);
        Assert.Equal(0.5, weakened.Scenario.ResidualOf(Tie));
        Assert.Equal(1, weakened.Scenario.ResidualOf(Original.Members["arm"]));
    }

    [Fact]
    public void A_scenario_may_mix_old_and_new_handles()
    {
        var burnt = Original.ToBuilder().AddEvent("fire", ["tie", "strut"], 0.25).Build();
        Near.Equal(
            5 * Math.Sqrt(2),
            burnt.Analyze(new Scenario(Original.LoadCases[0], burnt.Events["fire"])).LoadFactor
        );
    }

    [Fact]
    public void A_handle_whose_part_is_gone_says_so()
    {
        static void AssertGone(string part, Func<object> use) =>
            Assert.Contains($"has no {part}: an edit removed it", Assert.Throws<ArgumentException>(use).Message);
        AssertGone("Member 'strut'", () => Edited.Analyze().Forces[Strut]);
        AssertGone("Member 'strut'", () => Edited.Analyze().Scenario.ResidualOf(Strut));
        AssertGone("Node 'low'", () => Edited.Analyze().Reactions[Original.Nodes["low"]]);
        AssertGone("DamageEvent 'strut'", () =>
            Edited.Analyze(new Scenario(Original.LoadCases[0], Original.Events[0]))
        );
        var calm = Mast.ToBuilder().RemoveLoadCase("ultimate").Build();
        AssertGone("LoadCase 'ultimate'", () => calm.Analyze(new Scenario(Mast.LoadCases["ultimate"])));
    }

    [Fact]
    public void Another_truss_with_the_same_ids_is_still_refused()
    {
        var stranger = Brackets.Loaded();
        Assert.NotEqual(Tie, stranger.Members["tie"]);
        Assert.NotEqual<TrussPart>(Tie, Original.Events["tie"]);
        Assert.Contains("another truss", Assert.Throws<ArgumentException>(() => stranger.Areas[Tie]).Message);
        Assert.Throws<ArgumentException>(() => stranger.WithAreas(Edited.Areas));
        Assert.Throws<ArgumentException>(() => new Scenario(stranger.LoadCases[0], Edited.Events[0]));
    }

    [Fact]
    public void Areas_go_to_their_members_whatever_the_order()
    {
        Assert.Equal([1, 1000, 3], Original.WithAreas([(Tie, 3), (Strut, 1)]).Areas);
        var reordered = Original.ToBuilder().RemoveMember("strut").AddMember("strut", "low", "tip", 9).Build();
        Assert.Equal([2, 3, 1], reordered.WithAreas(Original.WithAreas([1, 2, 3]).Areas).Areas);
        Assert.Contains("'strut'", Assert.Throws<ArgumentException>(() => Original.WithAreas(Edited.Areas)).Message);
        Assert.Contains(
            "twice",
            Assert.Throws<ArgumentException>(() => Original.WithAreas([(Tie, 1), (Tie, 2)])).Message
        );
        Assert.Throws<ArgumentException>(() => Original.WithAreas([(Tie, -1)]));
    }

    [Fact]
    public void Sections_go_to_their_members_and_other_areas_stay()
    {
        var edited = Original.WithAreas([1, 2, 3]).WithSections([(Tie, "CHS 114.3x5")]);
        Assert.Equal([1, 2], edited.Areas.Take(2));
        Near.Equal(Math.PI * 109.3 * 5, edited.Areas[Tie]);
        Assert.Equal("CHS 114.3x5", edited.Members[Tie].Section.Id);
        Assert.Throws<InvalidModelException>(() => Original.WithSections([(Tie, "no such")]));
    }
}
