using Redundancy.Definition;
using Redundancy.Validation;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class LoadMistakeTests
{
    private static readonly TrussDefinition Heavy = Clean.Material(m => m with { UnitWeight = 77 });
    private static readonly LoadDefinition[] Down = [new("Tip", (0, -10))];
    private static readonly LoadDefinition[] Sideways = [new("Tip", (5, 2))];
    private static readonly TrussVector Gravity = new(0, -1);

    [Theory]
    [InlineData(9.81, "9.81")]
    [InlineData(10, "10")]
    [InlineData(32.2, "32.2")]
    [InlineData(386, "386")]
    [InlineData(9810, "9810")]
    public void Gravity_as_an_acceleration(double g, string shown) =>
        Heavy
            .Case(c => c with { SelfWeight = new(0, -g) })
            .Gives(
                $"RED121 loadCases[0].selfWeight: The self-weight of load case 'snow' is (0, -{shown}), "
                    + $"which takes the weight {shown} times; the unit weight includes gravity, "
                    + $"so write a direction times a factor, such as (0, -1)"
            );

    [Fact]
    public void Gravity_upward_is_reported_once_for_all_cases() =>
        With(
                Heavy,
                Variable("snow", Down) with
                {
                    SelfWeight = new(0, 1.35),
                },
                Variable("wind", Sideways) with
                {
                    SelfWeight = new(0, 1),
                }
            )
            .Gives(
                "RED122 loadCases[0].selfWeight: The self-weight of load case 'snow' is (0, 1.35), "
                    + "which points upward; it is the direction of gravity, so write (0, -1.35) (also 'wind')"
            );

    [Theory]
    [InlineData(0, -1)]
    [InlineData(0, -2.7)]
    [InlineData(0.3, -1)]
    [InlineData(1, 0)]
    [InlineData(0, 0)]
    public void Factored_inclined_and_zero_self_weights_are_quiet(double x, double y) =>
        Heavy.Case(c => c with { SelfWeight = new(x, y) }).Gives();

    [Theory]
    [InlineData(2, 1, 2, -1, true)]
    [InlineData(2, 1, 0, 1, true)]
    [InlineData(1, 1, 1, -1, true)]
    [InlineData(2, 1, 2, 1, false)]
    [InlineData(1, -1, 1, -1, false)]
    [InlineData(1, 1, 2, -1, false)]
    public void In_space_the_permanent_loads_show_which_way_is_down(
        int gravityAxis,
        int gravitySign,
        int loadAxis,
        int loadSign,
        bool upward
    )
    {
        static TrussVector Along(int axis, int sign) =>
            new(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);
        var nodes = Heavy.Nodes.Select(node => node with { At = (node.At.X, node.At.Y, 0) });
        var loadCase = Variable("wind", [new("Tip", (1, 0, 0))]) with
        {
            SelfWeight = Along(gravityAxis, gravitySign),
            Permanent = new([new("Tip", Along(loadAxis, loadSign))]),
        };
        var problems = Validator.CheckDefinition(With(Heavy with { Nodes = nodes.ToArray() }, loadCase));
        Assert.Equal(upward ? ["RED122"] : [], problems.Select(problem => problem.Rule.Id));
    }

    [Fact]
    public void A_unit_weight_with_no_self_weight()
    {
        const string Finding =
            "RED123 materials[0].unitWeight: Material 'steel' has a unit weight, "
            + "but the members weigh nothing in load case 'snow'; set selfWeight to (0, -1), "
            + "or to zero if the loads include the weight";
        Heavy.Gives(Finding);
        With(Heavy, Variable("snow", Down), Variable("wind", Sideways) with { SelfWeight = Gravity }).Gives(Finding);
        Clean.Material(m => m with { UnitWeight = 0 }).Gives();
    }

    [Fact]
    public void Names_one_slip_apart() =>
        With(Clean, Variable("Snw", Down), Variable("Wind", Sideways), Variable("Snow", Down))
            .Gives(
                "RED124 loadCases[2].id: Load cases 'Snw' and 'Snow' are one slip apart, "
                    + "and their loads never act together; spell them alike if they are one case, "
                    + "or else name them further apart"
            );

    [Theory]
    [InlineData("snow", "Snow")]
    [InlineData("Snow", "Snow ")]
    [InlineData("Snow", "Snwo")]
    [InlineData("Snow", "Sonw")]
    [InlineData("Snow", "Snoww")]
    [InlineData("Snow", "Sno")]
    [InlineData("Snow", "Snoe")]
    [InlineData("Snow", "now")]
    [InlineData("Wind", "Wond")]
    [InlineData("Ice", "Ise")]
    [InlineData("Traffic", "Trafic")]
    [InlineData("uplift", "upilft")]
    [InlineData("Schnee", "Schne")]
    [InlineData("ACC snow", "ACC snw")]
    [InlineData("windLeft", "wind_left")]
    [InlineData("snow-drift", "snow drift")]
    [InlineData("case 1", "case1")]
    [InlineData("wind2", "wnid2")]
    public void Slips(string first, string second)
    {
        Assert.Equal(["RED124"], IdsOf(Variable(first, Down), Variable(second, Sideways)));
        Assert.Equal(["RED124"], IdsOf(Variable(second, Down), Variable(first, Sideways)));
    }

    [Theory]
    [InlineData("case1", "case2", "case12", "case21", "case")]
    [InlineData("windX", "windY", "wind", "windXY")]
    [InlineData("windx", "windy", "wind", "xwind", "ywind")]
    [InlineData("WINDX", "WINDY", "EQX", "EQY")]
    [InlineData("wind+", "wind-", "wind", "wind+x", "wind-x", "wind x")]
    [InlineData("ULS", "SLS", "ALS", "ULS snow", "SLS snow", "SLSC", "SLSQ")]
    [InlineData("windn", "winds", "winde", "windw", "windNE", "windNW")]
    [InlineData("snow", "snowl", "snowr", "casea", "caseb")]
    [InlineData("north", "south", "east", "west", "left", "lift")]
    [InlineData("LM II", "LM III", "LM VII", "LM VIII")]
    [InlineData("tip", "top", "Qk", "qk", "1_11", "11_1")]
    [InlineData("rain", "train", "symmetric", "asymmetric")]
    public void Series(params string[] names) => Assert.Empty(IdsOf([.. names.Select(name => Variable(name, Down))]));

    [Fact]
    public void Actions_as_load_cases() =>
        With(Clean, Permanent("Dead", Down), Variable("Snow", Down), Variable("Wind", Sideways))
            .Gives(
                "RED053 loadCases[0]: Load case 'Dead' has no variable load, "
                    + "so only a factor on the total load has a limit",
                "RED125 loadCases[0]: Load case 'Dead' never acts together with 'Snow' and 'Wind', "
                    + "as each case is analysed alone; state them as actions, and make a load case of each "
                    + "combination, with the dead load in its permanentActions and the others in its "
                    + "variableActions, each with its factor"
            );

    [Fact]
    public void Actions_are_seen_however_their_loads_are_entered()
    {
        LoadCaseDefinition[][] models =
        [
            [Permanent("LC1", Down), Variable("LC2", Down)],
            [new("LC1") { SelfWeight = Gravity }, Variable("LC2", Down)],
            [
                Permanent("Eigenlast", Down) with
                {
                    SelfWeight = Gravity,
                },
                Variable("Schnee", Down) with
                {
                    SelfWeight = Gravity,
                },
            ],
            [Variable("Snow", Down), Variable("Dead load", Down)],
            [Variable("DL", Down), Variable("Wind +X", Sideways)],
            [Permanent("Dead", Down), Permanent("Snow", Down)],
            [Permanent("Dead", Down), Variable("Wind", Sideways), Combination("Dead + snow", Down)],
        ];
        Assert.All(models, cases => Assert.Contains("RED125", IdsOf(cases)));
    }

    [Fact]
    public void Combinations_are_quiet()
    {
        LoadDefinition[] factored = [new("Tip", (7.5, 3))];
        LoadCaseDefinition[][] models =
        [
            [Variable("Snow", Down), Variable("Wind", Sideways)],
            [Combination("Snow", Down), Combination("Wind", Sideways)],
            [Permanent("Dead", Down), Combination("Snow", Down)],
            [Permanent("Dead", Down), Variable("Wind", Sideways), Combination("ULS", factored)],
            [Variable("Dead", Down), Variable("Dead and snow", Down), Variable("D + wind", Sideways)],
            [Permanent("Dead", Down), Permanent("Dead + snow", Down)],
        ];
        Assert.All(models, cases => Assert.DoesNotContain("RED125", IdsOf(cases)));
    }

    private static LoadCaseDefinition Variable(string id, LoadDefinition[] loads) => new(id) { Variable = loads };

    private static LoadCaseDefinition Permanent(string id, LoadDefinition[] loads) => new(id) { Permanent = loads };

    private static LoadCaseDefinition Combination(string id, LoadDefinition[] variable) =>
        new(id) { Permanent = Down, Variable = variable };

    private static TrussDefinition With(TrussDefinition truss, params LoadCaseDefinition[] cases) =>
        truss with
        {
            LoadCases = cases,
        };

    /// <summary>The findings on a weightless bracket with these cases, which must be free of errors.</summary>
    private static string[] IdsOf(params LoadCaseDefinition[] cases)
    {
        var weightless = Clean.Material(m => m with { UnitWeight = 0 });
        return [.. TrussModel.Create(With(weightless, cases)).Warnings.Select(finding => finding.Id)];
    }
}
