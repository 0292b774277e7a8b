using Redundancy.Definition;
using static Redundancy.Tests.Validation.SteelBracket;

namespace Redundancy.Tests.Validation;

public class ActionValidationTests
{
    [Fact]
    public void A_faulty_load_is_reported_once_at_its_action()
    {
        Builder().AddActionLoad("snow", "Tpi", (0, -1)).GivesAt("RED010 actions[1].loads[1].node");
        Builder().AddActionLoad("snow", "Tip", (0, -1, 0)).GivesAt("RED022 actions[1].loads[1].force");
        Builder().AddActionLoad("snow", "Tip", (0, double.NaN)).GivesAt("RED021 actions[1].loads[1].force");
        Builder()
            .AddActionLoad("snow", "Low", (0, -1))
            .Gives(
                "RED054 actions[1].loads[1]: The load on 'Low' in action 'snow' goes straight into the support, "
                    + "so no member carries it"
            );
    }

    [Fact]
    public void An_unknown_action_is_not_also_a_missing_load_or_an_unused_action()
    {
        Steel
            .Case(c => c with { VariableActions = new([new("snwo", 1)]) })
            .Gives("RED131 loadCases[0].variableActions[0]: There is no action 'snwo'; did you mean 'snow'?");
        Bracket
            .Builder()
            .AddPermanentAction("snow", "dead")
            .Gives("RED131 loadCases[0].permanentActions[0]: There is no action 'dead'");
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-1e30)]
    public void A_factor_out_of_range(double factor) =>
        Builder().AddPermanentAction("ultimate", "snow", factor).GivesAt("RED021 loadCases[0].permanentActions[1]");

    [Fact]
    public void Repeats()
    {
        Builder().AddAction("snow").Gives("RED015 actions[2].id: There is already an action 'snow'");
        Builder()
            .AddVariableAction("ultimate", "snow")
            .Gives(
                "RED015 loadCases[0].variableActions[1]: Load case 'ultimate' already has the variable action 'snow'"
            );
    }

    [Fact]
    public void The_limit_on_loads_counts_each_use_of_an_action()
    {
        LoadDefinition[] many = [.. Enumerable.Repeat(new LoadDefinition("Tip", (0, -1)), 1_000_000)];
        Steel
            .Action(1, a => a with { Loads = many })
            .Gives("RED032 loadCases: The model has 2,000,002 loads; the limit is 2,000,000");
    }

    [Fact]
    public void Actions_that_load_nothing()
    {
        Builder()
            .AddAction("Snow")
            .AddActionLoad("Snow", "Tip", (0, -1))
            .Gives(
                "RED133 actions[2].id: Action 'Snow' is in no load case, so its loads never act; add it to the "
                    + "permanentActions or variableActions of one, or spell it 'snow' if the two are one"
            );
        Builder().AddAction("ice").AddVariableAction("ultimate", "ice").GivesAt("RED030 actions[2]");
        Steel.Case(c => c with { VariableActions = new([new("snow", 0)]) }).GivesAt("RED053 loadCases[0]");
    }

    [Fact]
    public void Self_weight_is_judged_where_it_is_stated()
    {
        Steel.Action(0, a => a with { SelfWeight = new(0, -9.81) }).GivesAt("RED121 actions[0].selfWeight");
        Steel.Action(0, a => a with { SelfWeight = new(0, 1) }).GivesAt("RED122 actions[0].selfWeight");
        Steel.Action(0, a => a with { SelfWeight = null }).GivesAt("RED123 materials[0].unitWeight");
        Steel
            .Case(c => c with { PermanentActions = new([new("dead", 13.5)]) })
            .GivesAt("RED121 loadCases[0].permanentActions[0]");
        Steel
            .Case(c => c with { PermanentActions = new([new("dead", -1)]) })
            .GivesAt("RED122 loadCases[0].permanentActions[0]");
        Steel.Case(c => c with { SelfWeight = new(0, -1.35) }).GivesAt("RED141 loadCases[0].permanentActions[0]");
        Steel.Case(c => c with { SelfWeight = new(1, 0) }).Gives();
    }

    [Fact]
    public void Self_weight_in_a_variable_action_is_a_load()
    {
        var shaken = Steel.Action(1, a => a with { Loads = default, SelfWeight = new(0, 0.3) });
        shaken.Gives();
        shaken
            .Action(0, a => a with { SelfWeight = null })
            .Material(m => m with { UnitWeight = null })
            .GivesAt("RED027 materials[0]");

        // The arm alone carries the dead load along it, but not the weight across it.
        var arm = shaken with
        {
            Members = new([Steel.Members[1]]),
            Damage = new() { MaxEvents = 0 },
        };
        var pulled = arm.Action(0, a => a with { SelfWeight = null, Loads = new([new("Tip", (1, 0))]) });
        Assert.Contains(pulled.Problems(), problem => problem.Rule.Id == "RED051");
    }

    [Fact]
    public void Damage_that_no_load_case_is_analysed_with()
    {
        Builder().SetMaxEvents("accidental", 0).GivesAt("RED140 damage.maxEvents");
        Builder().SetMaxEvents("accidental", 0).SetDamage(0).SetDynamicFactor(2).GivesAt("RED140 damage.dynamicFactor");
        Builder().SetMaxEvents("accidental", 2).GivesAt("RED140 loadCases[1].maxEvents");
        Builder()
            .SetMaxEvents("accidental", 1)
            .AddRequirement(new(Measure.LoadFactor, 1, 2))
            .GivesAt("RED140 design.requirements[0].maxEvents");
    }

    /// <summary>
    /// Two bars in line carry a load along them after any one loss. A load across them needs the hanger.
    /// </summary>
    [Theory]
    [InlineData(0, 1, "")]
    [InlineData(1, 1, "Losing 'hanger' leaves node 'M' free to move along (0, -1) under load case 'across'")]
    [InlineData(0, 2, "Losing 'left' and 'right' leaves node 'M' free to move along (1, 0) under load case 'along'")]
    [InlineData(1, 2, "Losing 'hanger' leaves node 'M' free to move along (0, -1) under load case 'across'")]
    public void The_redundancy_check_honours_the_cap_of_each_load_case(int cap, int alpha, string expected)
    {
        var builder = Hung(0).AddLoadCase("across").AddVariableLoad("across", "M", (0, -10));
        var findings = builder.SetMaxEvents("across", cap).SetDamage(alpha).Check();
        Assert.Equal(expected, string.Join('\n', findings.Select(finding => finding.Message)));
    }

    [Fact]
    public void A_joint_that_is_flat_only_after_a_loss_needs_a_load_case_that_allows_one()
    {
        Assert.Contains(Hung(0.001).Check(), finding => finding.Id == "RED065");
        Hung(0.001).SetMaxEvents("along", 0).GivesAt("RED140 damage.maxEvents");
    }

    private static TrussBuilder Hung(double kink) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355)
            .AddNode("L", (-3.125, 0), Axes.XY)
            .AddNode("R", (3.125, 0), Axes.XY)
            .AddNode("T", (0, 2.125), Axes.XY)
            .AddNode("M", (0, kink))
            .AddMember("left", "L", "M", 500)
            .AddMember("right", "M", "R", 500)
            .AddMember("hanger", "M", "T", 500)
            .AddLoadCase("along")
            .AddVariableLoad("along", "M", (10, 0));
}
