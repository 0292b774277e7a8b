using Redundancy.Tests.Files;

namespace Redundancy.Tests.SecondOpinion;

public sealed class CalculixTests
{
    /// <summary>
    /// A space frame with every kind of end, support and load, and sections that differ about their axes.
    /// </summary>
    private const string Frame = """
        {
          "format": 2,
          "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
          "materials": [
            {"id": "S", "yieldStress": 355, "youngsModulus": 210000, "shearModulus": 81000, "unitWeight": 77}],
          "nodes": [
            {"id": "a", "at": [0, 0, 0], "fixed": "xyz", "fixedRotation": "xyz"},
            {"id": "b", "at": [5, 0, 0], "fixed": "xyz", "fixedRotation": "x"},
            {"id": "c", "at": [5, 4, 0], "fixed": "xyz"},
            {"id": "d", "at": [0, 4, 0], "fixed": "y", "rollerNormal": [1, 1, 3]},
            {"id": "A", "at": [0, 0, 3]}, {"id": "B", "at": [5, 0.5, 3.5]},
            {"id": "C", "at": [5, 4, 3]}, {"id": "D", "at": [0, 4, 3]}],
          "members": [
            {"id": "aA", "from": "a", "to": "A", "section": "HEB 200", "ends": "rigid", "up": [1, 2, 0]},
            {"id": "bB", "from": "b", "to": "B", "section": "RHS 200x100x8", "ends": "rigid"},
            {"id": "cC", "from": "c", "to": "C", "section": "HEB 200", "ends": ["pinned", "rigid"]},
            {"id": "dD", "from": "d", "to": "D", "section": "CHS 168.3x8", "ends": "rigid"},
            {"id": "AB", "from": "A", "to": "B", "section": "IPE 300", "ends": "rigid"},
            {"id": "BC", "from": "B", "to": "C", "section": "RHS 200x100x8", "ends": "rigid"},
            {"id": "CD", "from": "C", "to": "D", "section": "IPE 300", "ends": ["rigid", "pinned"]},
            {"id": "DA", "from": "D", "to": "A", "section": "RHS 200x100x8", "ends": "rigid"},
            {"id": "AC", "from": "A", "to": "C", "section": "CHS 88.9x4"},
            {"id": "bC", "from": "b", "to": "C", "area": 500}],
          "loadCases": [{"id": "all", "selfWeight": [0, 0, -1],
            "permanent": [{"member": "AB", "distributed": [1, 2, -8]}, {"member": "AC", "distributed": [0, 0, -1]}],
            "variable": [
              {"member": "CD", "distributed": [0, 1, -5]}, {"member": "cC", "distributed": [2, 0, 0]},
              {"node": "B", "force": [10, -5, 0], "moment": [3, 4, 5]}, {"node": "a", "force": [0, 0, -20]}]}]
        }
        """;

    [SolverFact("ccx")]
    public void A_damaged_truss_agrees()
    {
        var model = Cases.Load("tube-tower");
        var scenario = new Scenario(model.LoadCases[^1], model.Events[3]);
        var theirs = Calculix.Confirm(model.ExportCalculix(scenario));
        var top = model.Nodes[^1];
        Near.Equal(model.AnalyzeElastic(scenario).Displacements[top].X, theirs[top.Index + 1][0], 1e-5);
    }

    [SolverFact("ccx")]
    public void A_space_frame_agrees_after_the_loss_of_each_member()
    {
        var model = TrussModel.Parse(Frame);
        Calculix.Confirm(model.ExportCalculix(new Scenario(model.LoadCases[0])));
        // Without dD, half its weight is left on the roller alone, which is a collapse.
        foreach (var lost in model.Events.Where(lost => lost.Id != "dD"))
        {
            var scenario = new Scenario(model.LoadCases[0], lost);
            var theirs = Calculix.Confirm(model.ExportCalculix(scenario));
            var ours = model.AnalyzeElastic(scenario).Displacements["B"];
            Assert.Equal(ours.Y, theirs[model.Nodes["B"].Index + 1][1], 1e-5 * ours.Length);
        }
    }

    [SolverFact("ccx")]
    public void A_frame_agrees_when_resized_and_suddenly_weakened_or_lost()
    {
        var model = TrussModel.Parse(Frame).WithDynamicFactor(2);
        model = model.WithAreas(model.Areas.Select((area, i) => area * (0.6 + 0.1 * i)));
        foreach (double residual in new[] { 0, 0.3 })
        {
            var damaged = model.WithDamage(residual: residual);
            var deck = damaged.ExportCalculix(new Scenario(model.LoadCases[0], model.Events["AB"]), loadFactor: 1.7);
            Assert.True(deck.Result.IsSudden);
            Calculix.Confirm(deck);
        }
    }

    [SolverFact("ccx")]
    public void A_plane_frame_agrees()
    {
        using var scratch = new Scratch();
        string path = scratch.Write(
            "a.bdf",
            """
            GRID,1,,0.,0.,0.,,123456
            GRID,2,,0.,3.,0.
            GRID,3,,4.,4.,0.
            GRID,4,,4.,0.,0.,,123
            BAROR,,1,,,1.,0.,0.
            CBAR,1,,1,2
            CBAR,2,,2,3
            ,6
            CBAR,3,,3,4
            PBAR,1,1,2.-3,8.-6
            MAT1,1,2.+11,,.3
            PLOAD1,2,2,FY,FR,0.,-2000.,1.,-2000.
            FORCE,2,2,,500.,1.,0.,0.
            """
        );
        var model = TrussModel.ImportNastran(path, new(LengthUnit.Metre, ForceUnit.Newton) { YieldStress = 235e6 });
        Assert.Equal(2, model.Dimension);
        Calculix.Confirm(model.ExportCalculix(new Scenario(model.LoadCases[0])));
    }

    [SolverFact("ccx")]
    public void Slack_cables_are_left_out()
    {
        var model = Faults.Load("guyed-mast");
        var deck = model.ExportCalculix(new Scenario(model.LoadCases[0]));
        Assert.NotEmpty(deck.Result.SlackCables);
        Assert.Contains("slack cables", deck.Text);
        Calculix.Confirm(deck);
    }

    [SolverFact("ccx")]
    public void A_sudden_loss_agrees_with_the_hand_value()
    {
        var model = Faults.Load("two-hangers").WithDynamicFactor(2);
        var scenario = new Scenario(model.LoadCases[0], model.Events[0]);
        double Drop(TrussModel each) =>
            Calculix.Confirm(each.ExportCalculix(scenario)).Values.Max(row => row.Max(Math.Abs));

        // The hanger that is left goes from 150 kN to 300 at rest, and swings to 450.
        Near.Equal(1.5, Drop(model) / Drop(model.WithDynamicFactor(1)), 1e-5);
    }

    [Fact]
    public void The_load_factor_multiplies_the_variable_load_alone()
    {
        var model = Cases.Load("roof-truss");
        var scenario = new Scenario(model.LoadCases[0]);
        double Carried(TrussModel each, double factor) =>
            each.ExportCalculix(scenario, factor).Result.Reactions.Sum(r => r.Y);
        double variable = -model.LoadCases[0].Variable.Sum(load => load.Y);
        Near.Equal(2 * variable, Carried(model, 3) - Carried(model, 1));
        Near.Equal(3 * Carried(model, 1), Carried(model.WithScale(LoadScale.Total), 3));
    }

    [Fact]
    public void A_collapse_is_said_and_has_no_figures()
    {
        var model = Brackets.Loaded();
        string deck = model.ExportCalculix(new Scenario(model.LoadCases[0], model.Events[0], model.Events[2])).Text;
        Assert.Contains("COLLAPSED", deck);
        Assert.DoesNotContain("DISPLACEMENTS", deck);
    }

    [Fact]
    public void A_name_cannot_become_a_keyword()
    {
        var model = TrussModel.Create(
            Brackets.Loaded().Definition with
            {
                Name = new string('a', 50) + " *STEP *STEP",
            }
        );
        string[] lines = model.ExportCalculix(new Scenario(model.LoadCases[0])).Text.Split('\n');
        Assert.All(lines.TakeWhile(line => line != "*HEADING"), line => Assert.StartsWith("**", line));
        Assert.Single(lines, line => line.StartsWith("*STEP", StringComparison.Ordinal));
    }
}
