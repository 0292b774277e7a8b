using Redundancy.Plastic;

namespace Redundancy.Tests.Plastic;

public class LimitAnalysisTests
{
    private static readonly double Root2 = Math.Sqrt(2);

    [Fact]
    public void A_damaged_bracket_has_the_forces_reactions_and_mode_of_the_hand_calculation()
    {
        var model = Brackets.Loaded();

        var result = model.Analyze(new Scenario(model.LoadCases["load"], model.Events["strut"]));

        Near.Equal(10 * Root2, result.LoadFactor, 1e-9);
        Assert.Equal(0, result.Forces["strut"]);
        Near.Equal(-100 * Root2, result.Forces["arm"], 1e-9);
        Near.Equal(200, result.Forces["tie"], 1e-9);
        Near.Equal(100 * Root2, result.Reactions["mid"].X, 1e-9);
        Near.Equal(-100 * Root2, result.Reactions["high"].X, 1e-9);
        Near.Equal(100 * Root2, result.Reactions["high"].Y, 1e-9);
        Assert.Equal(0, result.Reactions["tip"].Length);
        Assert.Equal([model.Members["tie"]], result.YieldingMembers);
        Assert.Equal(0, result.CollapseMode["tip"].X, 9);
        Assert.Equal(-1, result.CollapseMode["tip"].Y, 9);
    }

    [Theory]
    [InlineData(200, 400)]
    [InlineData(50, 250)]
    [InlineData(0, 0)]
    public void Compression_has_its_own_strength(double compression, double sumOfDiagonals)
    {
        // The arm takes the difference between tie and strut, in compression: with 50 MPa it caps that at 50√2 kN.
        double expected = Math.Min(sumOfDiagonals, 2 * compression + compression * Root2) / Root2 / 10;

        Near.Equal(
            expected,
            Brackets.Three(compression).AddVariableLoad("load", "tip", (0, -10)).Build().Analyze().LoadFactor,
            1e-9
        );
    }

    [Theory]
    [InlineData(SearchMethod.Auto)]
    [InlineData(SearchMethod.Enumerate)]
    [InlineData(SearchMethod.Milp)]
    public void A_permanent_load_that_only_the_variable_one_would_balance_is_a_collapse(SearchMethod method)
    {
        var worst = Brackets.Loaded(variable: 10, permanent: -150).WorstCase(new() { Method = method });

        Assert.Equal(ResultStatus.Collapsed, worst.Status);
        Assert.Null(worst.LoadFactor);
        Assert.Equal(
            ["strut under load", "tie under load"],
            worst.Scenarios.Select(result => result.Scenario.ToString())
        );
        Assert.All(worst.Scenarios, result => Assert.True(result.Forces is null && result.CollapseMode["tip"].Y < 0));
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    public void A_permanent_load_just_under_the_capacity_leaves_the_difference(double spare)
    {
        double capacity = 100 * Root2;

        Near.Equal(capacity * spare / 10, Brackets.Loaded(permanent: -capacity * (1 - spare)).WorstCase().LoadFactor);
        Assert.Equal(ResultStatus.Collapsed, Brackets.Loaded(permanent: -capacity * (1 + spare)).WorstCase().Status);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e7)]
    public void The_size_of_the_load_does_not_matter(double load) =>
        Near.Equal(100 * Root2 / load, Brackets.Loaded(-load).WorstCase().LoadFactor, 1e-9);

    [Fact]
    public void A_mechanism_has_a_load_factor_of_exactly_zero()
    {
        var worst = Brackets.Loaded().WorstCase(new() { MaxEvents = 7 });

        Assert.Equal((ResultStatus.Solved, 0, 8), (worst.Status, worst.LoadFactor, worst.ScenarioCount));
        Assert.Equal([2, 2, 2, 3], worst.Scenarios.Select(result => result.Scenario.Events.Count));
    }

    [Fact]
    public void A_load_on_a_support_is_unbounded()
    {
        var model = Brackets.Three().AddVariableLoad("load", "mid", (0, -10)).Build();

        Assert.Equal((ResultStatus.Unbounded, null), (model.WorstCase().Status, model.WorstCase().LoadFactor));
        Assert.Equal(ResultStatus.Unbounded, model.Analyze().Status);
        Assert.Equal(ResultStatus.Unbounded, model.Optimize().Status);
    }

    [Fact]
    public void A_printed_result_states_its_answer()
    {
        Assert.Contains("14.1421", Brackets.Loaded().WorstCase().ToString(), StringComparison.Ordinal);
        Assert.Contains(
            "collapse",
            Brackets.Loaded(permanent: -150).WorstCase().ToString(),
            StringComparison.OrdinalIgnoreCase
        );
        Assert.StartsWith(
            "Infeasible",
            Brackets.Loaded(permanent: -150).Optimize(new() { MaxEvents = 2 }).ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Parts_of_another_truss_never_give_a_number()
    {
        var (model, other) = (Brackets.Loaded(), Brackets.Loaded());

        Assert.Throws<ArgumentException>(() => model.Analyze().Forces[other.Members["tie"]]);
        Assert.Throws<ArgumentException>(() => model.Analyze().Reactions[other.Nodes["mid"]]);
        Assert.Throws<ArgumentException>(() => model.Analyze(new Scenario(other.LoadCases[0])));
        Assert.Throws<ArgumentException>(() => new Scenario(model.LoadCases[0], other.Events[0]));
        Assert.Throws<ArgumentException>(() => model.WithAreas(other.Areas));
    }

    [Fact]
    public void The_check_rejects_each_kind_of_wrong_answer()
    {
        var problem = new LimitProblem(Brackets.Loaded());
        var check = new LimitCheck(problem.Structure, problem.Permanent[0], problem.Variable[0]);
        double[] forces = [-200, 0, 200],
            down = [0, -1];

        Assert.NotNull(check.Certify(problem.Intact, 20 * Root2, forces, down));
        Assert.Null(check.Certify(problem.Intact, 20 * Root2, [-200, 1e-3, 200], down));
        Assert.Null(check.Certify(problem.Intact, 10 * Root2, [-100, 0, 100], down));
        Assert.Null(check.Certify(problem.Intact, 20 * Root2, forces, [0.01, -1]));
        Assert.Null(check.Certify(problem.Intact, 20 * Root2, [-201, Root2, 199], down));
        Assert.Null(check.Certify(problem.Intact, 20 * Root2, [-200, double.NaN, 200], down));
    }
}
