using Redundancy.Definition;
using Redundancy.Validation;
using static Redundancy.Tests.Validation.Bracket;

namespace Redundancy.Tests.Validation;

public class StaticsTests
{
    private static TrussDefinition Only(params int[] members) =>
        Clean with
        {
            Members = members.Select(i => Clean.Members[i]).ToArray(),
            Nodes = members.Append(3).Select(i => Clean.Nodes[i]).ToArray(),
        };

    private static TrussBuilder Girder(GirderKind kind, int bays) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddGirder(kind, bays, bays, 1, 1000)
            .SetSupport("b0", Axes.XY)
            .SetSupport($"b{bays}", Axes.Y)
            .AddLoadCase("deck")
            .AddVariableLoad("deck", $"b{bays / 2}", (0, -1));

    [Fact]
    public void No_supports_is_an_error_that_says_so() =>
        (Clean with { Nodes = Clean.Nodes.Select(n => n with { Fixed = Axes.None }).ToArray() }).Gives(
            "RED050 : The truss has no supports; fix at least one node"
        );

    [Fact]
    public void A_driven_mechanism_names_its_node_and_direction() =>
        Only(0).Gives("RED051 nodes[1]: Node 'Tip' is free to move along (0.71, -0.71) under load case 'snow'");

    [Fact]
    public void Counting_members_would_miss_a_mechanism() =>
        Builder()
            .AddNode("Far", (2, 1))
            .AddNode("End", (3, 1), Axes.XY)
            .AddMember("In", "Tip", "Far", 1)
            .AddMember("Out", "Far", "End", 1)
            .AddVariableLoad("snow", "Far", (0, -1e-6))
            .Gives("RED051 nodes[4]: Node 'Far' is free to move along (0, -1) under load case 'snow'");

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.7, 0)]
    [InlineData(0.7, 5e6)]
    public void A_plane_truss_in_space_is_a_warning(double tilt, double offset)
    {
        TrussVector Lift(TrussVector v, double by) =>
            new(by + v.X, by + v.Y * Math.Cos(tilt), by + v.Y * Math.Sin(tilt));
        var truss = (
            Clean with
            {
                Nodes = Clean
                    .Nodes.Select(n => n with { At = Lift(n.At, offset), Fixed = n.Fixed == 0 ? 0 : Axes.XYZ })
                    .ToArray(),
            }
        ).Case(c => c with { Variable = new([new("Tip", Lift((0, -10), 0))]) });
        string direction = tilt == 0 ? "(0, 0, 1)" : "(0, 0.64, -0.76)";
        truss.Gives($"RED052 nodes[3]: Node 'Tip' is free to move along {direction}, though no load drives it");
    }

    [Fact]
    public void Loads_that_do_nothing_are_named() =>
        Builder()
            .AddPermanentLoad("snow", "Tip", (0, -1))
            .AddLoadCase("calm")
            .AddPermanentLoad("calm", "Low", (0, -1))
            .Gives(
                "RED054 loadCases[1].permanent[0]: The permanent load on 'Low' in load case 'calm' goes straight into "
                    + "the support, so no member carries it",
                "RED053 loadCases[1]: Load case 'calm' has no variable load, "
                    + "so only a factor on the total load has a limit"
            );

    [Fact]
    public void A_nearly_flat_joint_is_not_called_a_mechanism() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("B", (1, 1e-9))
            .AddNode("C", (2, 0), Axes.XY)
            .AddMember("AB", "A", "B", 1)
            .AddMember("BC", "B", "C", 1)
            .AddLoadCase("snow")
            .AddVariableLoad("snow", "B", (0, -1))
            .Gives("RED055 nodes[1]: Node 'B' can move along (0, -1), while the members barely change length");

    [Fact]
    public void A_slender_girder_is_told_from_one_that_lacks_a_diagonal()
    {
        var girder = Girder(GirderKind.Pratt, 1250).SetDamage(0).ToDefinition();
        girder.Gives();
        var problem = Assert.Single(
            (girder with { Members = girder.Members.Where(m => m.Id != "t300-b301").ToArray() }).Problems()
        );
        Assert.Equal("RED051", problem.Rule.Id);
    }

    [Fact]
    public void A_member_that_cannot_be_spared_is_named_on_its_line()
    {
        Only(0, 2)
            .Gives(
                "RED060 members[0]: Losing 'Strut' leaves node 'Tip' free to move along (-0.71, "
                    + "-0.71) under load case 'snow'",
                "RED060 members[1]: Losing 'Tie' leaves node 'Tip' free to move along (0.71, "
                    + "-0.71) under load case 'snow'"
            );
        Assert.Equal(["0", "0"], Only(0, 2).Problems().Select(problem => problem.Suggestion));
    }

    [Fact]
    public void A_residual_is_a_path() => (Only(0, 2) with { Damage = new() { Residual = 0.1 } }).Gives();

    [Fact]
    public void A_requirement_brings_its_own_alpha() =>
        Assert.Equal(
            3,
            Builder().AddRequirement(new(Measure.LoadFactor, 1, 2)).Check().Count(finding => finding.Id == "RED060")
        );

    [Fact]
    public void A_joint_is_reported_at_its_node() =>
        Builder()
            .SetJoints(["Tip"])
            .Gives(
                "RED060 nodes[3]: Losing 'joint Tip' leaves node 'Tip' free to move along (0, "
                    + "-1) under load case 'snow'"
            );

    [Fact]
    public void The_truss_of_the_paper_is_clean_at_two_and_flagged_at_three()
    {
        var model = Cases.Load("kanno-1");
        Assert.Empty(model.WithDamage(2).Check());
        var findings = model.WithDamage(3).Check();
        Assert.NotEmpty(findings);
        Assert.All(findings, finding => Assert.Equal("RED060", finding.Id));
        var beyond = Validator.CheckStatics(model.WithDamage(9).Definition);
        Assert.Equal(["2"], beyond.Select(problem => problem.Suggestion).Distinct());
    }

    [Fact]
    public void A_cable_cannot_push_unless_the_permanent_load_keeps_it_taut()
    {
        static TrussBuilder Hanger() =>
            new TrussBuilder(Units.Metric)
                .AddMaterial("rope", 1000, 0)
                .SetDamage(0)
                .AddNode("Hook", (0, 1), Axes.XY)
                .AddNode("Tip", (0, 0), Axes.X)
                .AddMember("Rope", "Hook", "Tip", 10)
                .AddLoadCase("uplift")
                .AddVariableLoad("uplift", "Tip", (0, 100));
        Hanger()
            .Gives(
                "RED051 nodes[1]: Node 'Tip' is free to move along (0, 1) under load case 'uplift', "
                    + "as cable 'Rope' goes slack"
            );
        Hanger().AddPermanentLoad("uplift", "Tip", (0, -1)).Gives();
    }

    [Fact]
    public void A_check_that_runs_out_of_work_says_so()
    {
        var truss = Cases.Load("grid-6x3").WithDamage(4).Definition;
        Assert.Equal(
            "The redundancy check was cut short: every load keeps a path after any 2 events, "
                + "but not every set of 3 events was tried; "
                + "a worst-case analysis gives the full answer",
            Assert.Single(Validator.CheckStatics(truss, new Budget(500_000))).Message
        );
        Assert.Equal("RED061", Assert.Single(Validator.CheckStatics(truss, new Budget(10))).Rule.Id);
    }

    [Fact]
    public void A_check_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Girder(GirderKind.Warren, 4).Check(new CancellationToken(canceled: true))
        );

    [Fact]
    public void Every_case_is_free_of_errors_and_is_checked_in_full()
    {
        string[] files = Directory.GetFiles(Path.GetDirectoryName(Cases.PathOf("any")), "*.truss.json");
        Assert.NotEmpty(files);
        Assert.Empty(
            files
                .SelectMany(file => TrussModel.Load(file).Check())
                .Where(f => f.Severity != Severity.Warning)
                .Select(f => f.ToString())
        );
    }
}
