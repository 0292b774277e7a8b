using static Redundancy.Tests.Editing.EditedModels;

namespace Redundancy.Tests.Editing;

/// <summary>
/// On the mast's top, "ultimate" has 1.35 × 20 down and 1.5 × the wind (5, 2.5, 0). "accidental" has 15 down, and as
/// its variable load 12 down and −0.2 × the wind.
/// </summary>
public class LoadEditTests
{
    [Fact]
    public void A_force_is_replaced_in_one_part_of_one_case()
    {
        var edited = Mast.ToBuilder().ReplaceVariableLoad("accidental", "Top", (0, 0, -30)).Build();
        AssertTop(edited, "accidental", permanent: -15, variable: (-1, -0.5, -30));
        edited = Mast.ToBuilder().ReplacePermanentLoad("accidental", "Top", (0, 0, -1)).Build();
        AssertTop(edited, "accidental", permanent: -1, variable: (-1, -0.5, -12));
    }

    [Fact]
    public void All_the_forces_of_an_action_on_a_node_are_replaced_and_its_moment_stays()
    {
        var edited = Mast.ToBuilder().ReplaceActionLoad("wind 1.a", "Top", (2, 0, 0)).Build();
        AssertTop(edited, "ultimate", permanent: -27, variable: (3, 0, 0));
        Assert.Equal(new TrussVector(0, 0, 3), edited.LoadCases["ultimate"].VariableMoments["Top"]);
    }

    [Fact]
    public void Scaling_a_case_takes_its_actions_and_weight_and_leaves_the_other_cases()
    {
        var edited = Mast.ToBuilder().ScaleLoads(2, "accidental").Build();
        AssertTop(edited, "accidental", permanent: -30, variable: (-2, -1, -24));
        Assert.Equal(new TrussVector(0, 0, -2), edited.LoadCases["accidental"].SelfWeight);
        AssertTop(edited, "ultimate", permanent: -27, variable: (7.5, 3.75, 0));
    }

    [Fact]
    public void Scaling_everything_scales_each_load_once()
    {
        var edited = Mast.ToBuilder().ScaleLoads(2).Build();
        AssertTop(edited, "ultimate", permanent: -54, variable: (15, 7.5, 0));
        AssertTop(edited, "accidental", permanent: -30, variable: (-2, -1, -24));
        Near.Equal(1.2, edited.LoadCases["ultimate"].VariableDistributedLoads["LegC"].X);
        Near.Equal(-2.7, edited.LoadCases["ultimate"].SelfWeight?.Z);
    }

    [Fact]
    public void Variable_loads_are_scaled_alone()
    {
        var edited = Mast.ToBuilder().ScaleLoads(2, variable: true).Build();
        AssertTop(edited, "ultimate", permanent: -27, variable: (15, 7.5, 0));
        AssertTop(edited, "accidental", permanent: -15, variable: (-2, -1, -24));
        Assert.Equal(new TrussVector(0, 0, -1), edited.LoadCases["accidental"].SelfWeight);
    }

    [Fact]
    public void An_action_is_taken_out_of_one_case_or_off_one_member()
    {
        var edited = Mast.ToBuilder().RemoveLoads("accidental", action: "wind 1.a").RemoveLoads(member: "LegC").Build();
        AssertTop(edited, "accidental", permanent: -15, variable: (0, 0, -12));
        AssertTop(edited, "ultimate", permanent: -27, variable: (7.5, 3.75, 0));
        Assert.Equal(0, edited.LoadCases["ultimate"].VariableDistributedLoads["LegC"].Length);
    }

    [Fact]
    public void Factors_that_a_new_builder_was_given_are_scaled_too()
    {
        var builder = Brackets.Three().AddAction("snow").AddActionLoad("snow", "tip", (0, -4));
        var model = builder
            .AddVariableAction("load", "snow", 1.5)
            .ScaleLoads(2, "load")
            .SetSelfWeight("load", (0, -1))
            .Build();
        Assert.Equal(new TrussVector(0, -12), model.LoadCases[0].Variable["tip"]);
        Assert.Equal(new TrussVector(0, -1), model.LoadCases[0].SelfWeight);
    }

    [Fact]
    public void An_edit_that_would_miss_its_load_is_refused()
    {
        var mast = Mast.ToBuilder();
        AssertRefused<ArgumentException>(mast, b => b.RemoveLoads(node: "A"), "no load on node 'A'");
        AssertRefused<ArgumentException>(mast, b => b.ScaleLoads(2, "ultimat"), "did you mean 'ultimate'");
        AssertRefused<ArgumentException>(mast, b => b.RemoveLoads(node: "Top", member: "LegC"), "one of them");
        AssertRefused<ArgumentException>(mast, b => b.ReplaceVariableLoad("ultimate", "Top", (1, 0, 0)), "of its own");
        AssertRefused<InvalidOperationException>(mast, b => b.RemoveLoads("accidental", node: "Top"), "'wind 1.a'");
        AssertRefused<ArgumentOutOfRangeException>(mast, b => b.ScaleLoads(double.NaN), "finite");
    }

    private static void AssertTop(TrussModel model, string loadCase, double permanent, TrussVector variable)
    {
        Near.Equal(permanent, model.LoadCases[loadCase].Permanent["Top"].Z);
        for (int axis = 0; axis < 3; axis++)
            Near.Equal(variable[axis], model.LoadCases[loadCase].Variable["Top"][axis]);
    }
}
