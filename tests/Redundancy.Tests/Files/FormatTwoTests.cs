using System.Text.Json;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public class FormatTwoTests
{
    private static readonly string Frozen = Scratch.Data("format-2.truss.json");

    private static readonly SectionInput Given = new()
    {
        Area = 5381,
        SecondMomentY = 8.356e7,
        SecondMomentZ = 6.04e6,
        TorsionConstant = 2.0e5,
        PlasticModulusY = 6.28e5,
        PlasticModulusZ = 1.25e5,
        TorsionModulus = 1.9e4,
    };

    [Fact]
    public void The_permanent_file_reads_to_the_same_model() =>
        Assert.Equal(Mast().Build().Definition, TrussModel.Load(Frozen).Definition);

    [Fact]
    public void The_permanent_file_has_every_key_but_those_of_tables()
    {
        var root = JsonParser.Parse(new SourceFile("", File.ReadAllText(Frozen)), new FileLog());
        static IEnumerable<FileValue> Within(FileValue value) => value.Items.SelectMany(Within).Prepend(value);
        IEnumerable<string> KeysOf(params string[] owners) =>
            Within(root)
                .Where(value => value.Kind == ValueKind.Object && owners.Contains(value.Key ?? value.Parent?.Key))
                .SelectMany(value => value.Items.Select(item => item.Key));
        void Has(string[] keys, params string[] owners) =>
            Assert.Equal(keys.Order(), KeysOf(owners).Distinct().Order());

        Assert.Equal(["supports", "loads"], ModelKeys.Root.Except(root.Items.Select(item => item.Key)));
        Has(ModelKeys.Units, "units");
        Has(ModelKeys.Material, "materials");
        Has(ModelKeys.Buckling, "buckling");
        Has(ModelKeys.Section, "sections");
        Has(ModelKeys.Axes, "maxDisplacement");
        Has(ModelKeys.Node, "nodes");
        Has(ModelKeys.Member, "members");
        Has(ModelKeys.Action, "actions");
        Has(ModelKeys.LoadCase, "loadCases");
        Has(ModelKeys.Load, "loads", "permanent", "variable");
        Has(ModelKeys.Damage, "damage");
        Has(ModelKeys.Event, "events");
        Has(ModelKeys.Zone, "zones");
        Has(ModelKeys.Joints, "joints");
        Has(ModelKeys.Design, "design");
        Has(ModelKeys.Requirement, "requirements");
    }

    [Fact]
    public void Every_key_survives_saving()
    {
        var model = TrussModel.Load(Frozen);
        using var strict = JsonDocument.Parse(model.ToJson());
        Assert.Equal(2, strict.RootElement.GetProperty("format").GetInt32());
        Assert.Equal(model.Definition, TrussModel.Parse(model.ToJson()).Definition);
    }

    [Fact]
    public void A_model_that_needs_nothing_newer_is_saved_as_release_1_saved_it()
    {
        string text = Scratch.Edit(
            File.ReadAllText(Scratch.Data("format-1.truss.json")),
            "\"format\": 1",
            "\"format\": 2"
        );
        Assert.Equal(File.ReadAllText(Scratch.Data("format-1.saved.json")), TrussModel.Parse(text).ToJson());
    }

    [Fact]
    public void The_model_shows_its_sections_actions_and_catalogues()
    {
        var model = TrussModel.Load(Frozen);
        Assert.Equal(["tube", "beam", "given", "CHS 114.3x6.3"], model.Sections.Select(section => section.Id));
        Assert.Same(model.Sections["CHS 114.3x6.3"], model.Members["LegB"].Section);
        Assert.Null(model.Members["Sill"].Section);
        Assert.Equal(Math.PI * 109.3 * 5, model.Members["LegA"].Section.Area, 1e-9);
        Assert.Equal(Math.PI * 109.3 * 5, model.Areas[model.Members["LegA"]], 1e-9);
        Assert.Equal(Given, model.Sections["given"].Input);
        Assert.Equal(6.04e6, model.Sections["given"].SecondMomentZ);
        Assert.Equal(
            (400, 250),
            (model.Members["LegA"].TensionResistance, model.Members["LegA"].CompressionResistance)
        );
        var steel = model.Materials["steel"];
        Assert.Equal((1.1, 0.3, 0.9), (steel.PartialFactor, steel.AfterBuckling, steel.AfterYield));
        Assert.Equal(["given", "SHS"], model.Catalogues["*"]);

        var ultimate = model.LoadCases["ultimate"];
        var top = model.Nodes["Top"];
        Assert.Equal(new TrussVector(5, 2.5, 0), model.Actions["wind 1.a"].Loads[top]);
        Assert.Equal(1.35, model.PermanentActionsOf(ultimate)[model.Actions["dead"]]);
        Assert.Equal(1.5, Assert.Single(model.VariableActionsOf(ultimate)).Value);
        Assert.Equal(new TrussVector(7.5, 3.75, 0), ultimate.Variable[top]);
        Assert.Equal(new TrussVector(-1, -0.5, -12), model.LoadCases["accidental"].Variable[top]);
    }

    [Fact]
    public void The_model_shows_its_frame()
    {
        var model = TrussModel.Load(Frozen);
        var leg = model.Members["LegC"];
        Assert.Equal((MemberEnds.PinnedRigid, new TrussVector(1, 0, 0)), (leg.Ends, leg.Up));
        Assert.Equal((Axes.XYZ, Axes.None), (model.Nodes["A"].FixedRotation, model.Nodes["B"].FixedRotation));
        Assert.Equal((81000, Interaction.None), (model.Materials["steel"].ShearModulus, model.Interaction));
        Assert.Equal(new TrussVector(0, 0, 2), model.Actions["wind 1.a"].Moments["Top"]);
        Assert.Equal(new TrussVector(0.4, 0, 0), model.Actions["wind 1.a"].DistributedLoads[leg]);

        var ultimate = model.LoadCases["ultimate"];
        Assert.Equal(new TrussVector(0, 0, 3), ultimate.VariableMoments["Top"]);
        Assert.Equal(new TrussVector(1.5 * 0.4, 0, 0), ultimate.VariableDistributedLoads[leg]);
        Assert.All(ultimate.PermanentMoments.Concat(ultimate.PermanentDistributedLoads), v =>
            Assert.Equal(0, v.Length)
        );
    }

    [Theory]
    [InlineData("\"wind 1.a\": 1.5", "\"wind 1.b\": 1.5", "\"wind 1.b\"", "RED131")]
    [InlineData("\"dead\": 1.35", "\"dead\": 1.35, \"dead\": 1", "\"dead\": 1}", "RED015")]
    [InlineData("\"legs\": [", "\"le\\\"gs\": [", "\"le\\\"gs\"", "RED132")]
    [InlineData("\"LegC\": [", "\"legs\": [", "\"legs\": [\"IPE", "RED015")]
    [InlineData("\"SHS\"", "\"SHX\"", "\"SHX\"", "RED130")]
    [InlineData("[0, 0, -20]", "[0, -20]", "[0, -20]", "RED022")]
    [InlineData("\"dead\": 1.35", "\"dead\": \"1.35\"", "\"1.35\"", "RED077")]
    [InlineData("\"format\": 2", "\"format\": 1", "1.1,", "RED073")]
    [InlineData("\"protected\": true", "\"ends\": \"welded\"", "\"welded\"", "RED078")]
    [InlineData(
        "{\"node\": \"Top\", \"force\": [5, 0, 0]}",
        "{\"node\": \"Top\", \"distributed\": [5, 0, 0]}",
        "[5, 0, 0]",
        "RED074"
    )]
    public void One_fault_gives_one_error_at_its_place(string sound, string faulty, string place, string id)
    {
        string text = Scratch.Edit(File.ReadAllText(Frozen), sound, faulty);
        var findings = Assert.Throws<InvalidModelException>(() => TrussModel.Parse(text)).Findings;
        var error = Assert.Single(findings, finding => finding.Severity == Severity.Error);
        Assert.Equal(id, error.Id);
        Assert.StartsWith(place, text.Split('\n')[error.Line.Value - 1][(error.Column.Value - 1)..]);
    }

    private static TrussBuilder Mast()
    {
        var ofSteel = new Buckling
        {
            EffectiveLengthFactor = 0.9,
            ShapeFactor = 1.25,
            Curve = BucklingCurve.B,
        };
        var ofBeam = new Buckling
        {
            Curve = BucklingCurve.Aisc,
            EffectiveLengthFactorY = 0.7,
            LengthZ = 3.25,
        };
        return new TrussBuilder(Units.Metric, "Mast")
            .AddMaterial("steel", 355, 300, 210000, 77, ofSteel)
            .SetPartialFactor("steel", 1.1)
            .SetAfterBuckling("steel", 0.3)
            .SetAfterYield("steel", 0.9)
            .AddSection("tube", SectionInput.Chs(114.3, 5))
            .AddSection("beam", SectionInput.I(200, 100, 6, 9, 12))
            .AddSection("given", Given)
            .AddNode("A", (0, 0, 0), Axes.XYZ)
            .AddNode("B", (4, 0, 0), Axes.XYZ)
            .AddNode("C", (4, 3, 0), Axes.XYZ)
            .AddNode("D", (0, 3, 0), Axes.Y, (0.6, 0, 0.8))
            .AddNode("Top", (2, 1.5, 6), maxDisplacement: new(0.02, 0.03, 0.01))
            .AddMember("LegA", "A", "Top", "tube", "steel", "legs", 100, 5000)
            .SetResistance("LegA", tension: 400)
            .SetResistance("LegA", compression: 250)
            .AddMember("LegB", "B", "Top", "chs114.3x6.3", group: "legs")
            .AddMember("LegC", "C", "Top", "beam", buckling: ofBeam)
            .AddMember("LegD", "D", "Top", "given", buckling: new() { EffectiveLengthFactorZ = 0.5, LengthY = 6 })
            .AddMember("Sill", "C", "D", 800, isProtected: true, buckling: new() { SecondMoment = 5e5 })
            .AddAction("dead", (0, 0, -1))
            .AddActionLoad("dead", "Top", (0, 0, -20))
            .AddAction("wind 1.a")
            .AddActionLoad("wind 1.a", "Top", (5, 0, 0))
            .AddActionLoad("wind 1.a", "Top", (0, 2.5, 0))
            .AddActionMoment("wind 1.a", "Top", (0, 0, 2))
            .AddActionDistributedLoad("wind 1.a", "LegC", (0.4, 0, 0))
            .SetShearModulus("steel", 81000)
            .SetClamped("A")
            .SetEnds("LegA", MemberEnds.Rigid)
            .SetEnds("LegC", MemberEnds.PinnedRigid)
            .SetOrientation("LegC", (1, 0, 0))
            .SetInteraction(Interaction.None)
            .AddLoadCase("ultimate")
            .SetMaxEvents("ultimate", 0)
            .AddPermanentAction("ultimate", "dead", 1.35)
            .AddVariableAction("ultimate", "wind 1.a", 1.5)
            .AddLoadCase("accidental", (0, 0, -1))
            .AddPermanentLoad("accidental", "Top", (0, 0, -15))
            .AddVariableLoad("accidental", "Top", (0, 0, -12))
            .AddVariableAction("accidental", "wind 1.a", -0.2)
            .SetDynamicFactor(1.854)
            .SetDamage(2, 0.1, eachMember: true)
            .AddEvent("impact", ["LegA", "LegB"], 0.5)
            .AddZone("fire", (4, 0, 0.5), 1, 0.25)
            .SetJoints(["A", "D"], 0.75)
            .SetMaxVolume(90000)
            .AddRequirement(new(Measure.LoadFactor, 1.5, 0))
            .AddRequirement(new(Measure.Stress, 1))
            .AddCatalogue("legs", "tube", "CHS 139.7x5")
            .AddCatalogue("LegC", "IPE")
            .AddCatalogue("*", "given", "SHS");
    }
}
