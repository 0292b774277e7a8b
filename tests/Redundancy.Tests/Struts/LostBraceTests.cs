using static Redundancy.Tests.Struts.Legs;

namespace Redundancy.Tests.Struts;

public class LostBraceTests
{
    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void A_leg_that_loses_its_brace_buckles_over_both_spans(SearchMethod method)
    {
        var model = Faults.Load("lost-brace");
        var worst = model.WorstCase(new() { Method = method });
        Near.Equal(EulerFactor(6), worst.LoadFactor);
        Assert.Equal(model.Events[0], Assert.Single(Assert.Single(worst.Scenarios).Scenario.Events));
        Near.Equal(EulerFactor(3), model.Analyze().LoadFactor);
    }

    [Fact]
    public void Every_question_sees_the_longer_strut()
    {
        var model = Faults.Load("lost-brace");
        var lost = new Scenario(model.LoadCases[0], model.Events[0]);
        Near.Equal(EulerFactor(6), model.Analyze(lost).LoadFactor);
        Near.Equal(1 / EulerFactor(6), model.AnalyzeElastic(lost).Stress);
        Near.Equal(1 / EulerFactor(6), model.ElasticWorstCase(Measure.Stress).Value);
        Near.Equal(EulerFactor(6), Assert.Single(model.Criticality().Members).Worst.Value);
        Assert.Equal(0, model.Rate(Measure.LoadFactor, 1.5).Redundancy);
        Assert.Equal(0, model.Rate(Measure.Stress, 1).Redundancy);
        Assert.False(model.CheckRequirements([new(Measure.LoadFactor, 1.5)]).AreMet);
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 6)]
    [InlineData(2, 9)]
    [InlineData(3, 12)]
    public void Neighbouring_losses_add_up(int alpha, double metres)
    {
        var leg = Of(4).Brace("a", "n1", (2, 3)).Brace("b", "n2", (2, 6)).Brace("c", "n3", (2, 9));
        Near.Equal(EulerFactor(metres), leg.SetDamage(alpha).Build().WorstCase().LoadFactor);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 6)]
    public void Either_of_two_braces_is_enough(int alpha, double metres)
    {
        var model = Of(2).Brace("left", "n1", (-2, 3)).Brace("right", "n1", (2, 3)).SetDamage(alpha).Build();
        Assert.All(Enum.GetValues<SearchMethod>(), method =>
            Near.Equal(EulerFactor(metres), model.WorstCase(new() { Method = method }).LoadFactor)
        );
    }

    [Fact]
    public void A_brace_to_a_node_that_is_itself_set_free_holds_nothing()
    {
        var model = Of(2)
            .AddNode("link", (2, 3))
            .AddMember("near", "n1", "link", 450, "steel", isProtected: true)
            .Brace("far", "link", (4, 3))
            .Build();
        Near.Equal(EulerFactor(3), model.Analyze().LoadFactor);
        Near.Equal(EulerFactor(6), model.WorstCase().LoadFactor);
        Near.Equal(EulerFactor(6), model.WorstCase(new() { Residual = 1e-6 }).LoadFactor);
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(1, 6)]
    public void A_cable_holds_only_one_way(int alpha, double metres)
    {
        var leg = Of(2).Brace("left", "n1", (-2, 3), 100, "cable").Brace("right", "n1", (2, 3), 100, "cable");
        Near.Equal(EulerFactor(metres), leg.SetDamage(alpha).Build().WorstCase().LoadFactor);
    }

    [Theory]
    [InlineData(-2, 3)]
    [InlineData(1, 6)]
    public void Three_cables_hold_a_node_in_space_only_from_all_round(double thirdX, double metres)
    {
        var leg = Of(2, 3)
            .Brace("a", "n1", (1, 2, 3), 100, "cable")
            .Brace("b", "n1", (1, -2, 3), 100, "cable")
            .Brace("c", "n1", (thirdX, 0, 3), 100, "cable");
        Near.Equal(EulerFactor(metres), leg.Build().Analyze().LoadFactor);
    }

    [Fact]
    public void In_space_a_node_needs_holding_both_ways()
    {
        var model = Of(2, 3).Brace("x", "n1", (2, 0, 3)).Brace("y", "n1", (0, 2, 3)).Build();
        Near.Equal(EulerFactor(3), model.Analyze().LoadFactor);
        Near.Equal(EulerFactor(6), model.WorstCase().LoadFactor);
    }

    [Fact]
    public void The_normal_of_a_truss_that_is_plane_as_a_whole_does_not_count()
    {
        var model = Of(2, 3).Brace("only", "n1", (1.6, 1.2, 3)).Build();
        Near.Equal(EulerFactor(3), model.Analyze().LoadFactor);
        Near.Equal(EulerFactor(6), model.WorstCase().LoadFactor);
    }

    [Fact]
    public void Braces_that_are_in_one_plane_but_for_rounding_do_not_hold_across_it()
    {
        var leg = Of(2, 3)
            .Brace("a", "n1", (2, 0.001, 3))
            .Brace("b", "n1", (-2, 0, 3))
            .Brace("elsewhere", "n2", (0, 2, 6));
        Near.Equal(EulerFactor(6), leg.Build().Analyze().LoadFactor);
    }

    [Fact]
    public void A_truss_that_can_slide_as_a_whole_keeps_its_lengths()
    {
        var leg = Of(2)
            .AddNode("side", (2, 3))
            .SetSupport("n0", Axes.Y)
            .SetSupport("n2", Axes.None)
            .SetSupport("side", Axes.Y);
        foreach (string node in new[] { "n0", "n1", "n2" })
            leg.AddMember("to " + node, "side", node, 450, "steel");
        var model = leg.Build();
        Assert.Empty(model.SectionsAfter([]).Struts);
    }

    /// <summary>
    /// A brace of stiffness k holds a force of k·L/4, which lies between the two Euler loads for 1.5 mm².
    /// </summary>
    [Theory]
    [InlineData(0.2, 0.55466)]
    [InlineData(1.5, 210 * 1.5 / 2 * 3 / 4 / 100)]
    [InlineData(3, 2.21862)]
    public void A_thin_brace_holds_only_as_much_as_its_stiffness_allows(double area, double factor) =>
        Near.Equal(factor, Of(2).Brace("thin", "n1", (2, 3), area).Build().Analyze().LoadFactor, 1e-4);

    [Fact]
    public void Each_member_is_checked_with_its_own_section_and_what_damage_leaves_of_it()
    {
        var model = Of(2)
            .Brace("brace", "n1", (2, 3))
            .AddEvent("cut", ["brace"])
            .AddEvent("rust", ["leg2"], 0.5)
            .SetDamage(2)
            .Build();
        Assert.All(Enum.GetValues<SearchMethod>(), method =>
            Near.Equal(0.5 * EulerFactor(6), model.WorstCase(new() { Method = method }).LoadFactor)
        );
    }

    [Fact]
    public void The_saved_program_has_the_strut_at_its_longest()
    {
        var model = Faults.Load("lost-brace");
        double Minimum(double factor)
        {
            using var folder = new Files.Scratch();
            string path = Path.Combine(folder.Folder, "worst.mps");
            model.Milp().SaveMps(path, factor);
            using var highs = new Redundancy.Solver.Highs(Execution.Work.Start());
            highs.LoadFile(path);
            highs.Run();
            return highs.Objective;
        }

        Assert.Equal(0, Minimum(0.99 * EulerFactor(6)), 1e-9);
        Assert.InRange(Minimum(1.01 * EulerFactor(6)), double.MinValue, -0.1);
    }
}
