using static Redundancy.Tests.Hinges.Spans;

namespace Redundancy.Tests.Hinges;

public sealed class BucklingLengthTests
{
    /// <summary>π²EI over 8 m squared, in kN.</summary>
    private static readonly double WholeColumn = Math.PI * Math.PI * 1000 / 64;

    [Fact]
    public void A_column_in_two_pieces_buckles_over_its_whole_length()
    {
        var result = Column().Build().Analyze();
        Near.Equal(WholeColumn, result.LoadFactor);
        Assert.Contains(result.Warnings, warning => warning.Contains("'AB', 'BC' over 8 m", StringComparison.Ordinal));
    }

    [Fact]
    public void A_bracket_does_not_hold_a_column()
    {
        var model = Column().AddNode("D", new(1, 4)).AddBeam("bracket", "B", "D", "s").Build();
        Near.Equal(WholeColumn, model.Analyze().LoadFactor);
    }

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void A_column_that_loses_its_beam_buckles_over_both_storeys(SearchMethod method)
    {
        var model = Column()
            .AddNode("D", new(3, 4), Axes.X | Axes.Y)
            .AddBeam("beam", "B", "D", "s", MemberEnds.Pinned)
            .AddPermanentDistributedLoad("load", "AB", new(0, -1))
            .SetDamage(1)
            .Build();
        var worst = model.WorstCase(new() { Method = method });
        Near.Equal(4 * WholeColumn - 4, worst.IntactLoadFactor);
        Near.Equal(WholeColumn - 4, worst.LoadFactor);
    }

    [Fact]
    public void The_storeys_of_a_moment_frame_keep_their_own_length_and_no_node_is_free()
    {
        var model = Empty(curve: BucklingCurve.B)
            .AddBuilding(2, 1, 2, new(6, 5, 3.5), "HEB 200", "IPE 300")
            .AddVariableFloorLoad("load", 1)
            .SetDamage(1)
            .Build();
        Assert.Empty(model.SectionsAfter([]).Struts);

        // Pinned bases make the search for free nodes run.
        var bases = model.Definition.Nodes.Select(node => node with { FixedRotation = Axes.None });
        var worst = model.Rebuilt(model.Definition with { Nodes = bases.ToArray() }).WorstCase();
        Assert.True(worst.LoadFactor > 0);
        Assert.DoesNotContain(worst.Warnings, warning => warning.Contains("sideways", StringComparison.Ordinal));
    }

    [Fact]
    public void A_portal_with_four_pins_is_free_to_sway()
    {
        var model = Portal()
            .SetEnds("AB", MemberEnds.Pinned)
            .SetEnds("DE", MemberEnds.Pinned)
            .AddVariableLoad("load", "C", new(0, -1))
            .Build();
        Assert.Contains(model.Analyze().Warnings, Redundancy.Stability.SwayWarnings.NamesFreeNodes);
    }

    /// <summary>A pin-ended column of 8 m with EI = 1000 kNm², and a rigid joint at mid-height.</summary>
    private static TrussBuilder Column() =>
        Empty(Given with { SecondMomentY = 5e6, SecondMomentZ = 5e6 }, BucklingCurve.Euler)
            .AddNode("A", new(0, 0), Axes.X | Axes.Y)
            .AddNode("B", new(0, 4))
            .AddNode("C", new(0, 8), Axes.X)
            .AddBeam("AB", "A", "B", "s", isProtected: true)
            .AddBeam("BC", "B", "C", "s", isProtected: true)
            .AddVariableLoad("load", "C", new(0, -1));
}
