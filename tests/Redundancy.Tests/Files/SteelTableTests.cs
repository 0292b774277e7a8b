namespace Redundancy.Tests.Files;

/// <summary>Sections, resistances and actions in CSV tables.</summary>
public sealed class SteelTableTests : IDisposable
{
    private readonly Scratch scratch = new();

    public SteelTableTests() => scratch.CopyFolder("steel-tables");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_tables_say_what_the_builder_does()
    {
        var given = new SectionInput
        {
            Area = 1150.5,
            SecondMomentY = 950000,
            SecondMomentZ = 620000,
            PlasticModulusY = 28500,
        };
        var built = new TrussBuilder(Units.Metric)
            .AddMaterial("S355", 355, youngsModulus: 210000, unitWeight: 77)
            .AddSection("box", SectionInput.Rhs(80, 60, 4.5))
            .AddSection("given", given)
            .AddNode("1", (0, -1.5), Axes.XY)
            .AddNode("2", (0, 0), Axes.XY)
            .AddNode("3", (0, 2), Axes.XY)
            .AddNode("4", (3, 0))
            .AddMember("Prop", "1", "4", "CHS 88.9x4", buckling: new() { Curve = BucklingCurve.A })
            .AddMember("Beam", "2", "4", "box", buckling: new() { Curve = BucklingCurve.C, LengthZ = 1.5 })
            .AddMember("Stay", "3", "4", "given", buckling: new() { Curve = BucklingCurve.B })
            .AddMember("Sill", "1", "2", 500, buckling: new() { ShapeFactor = 0.8 })
            .SetResistance("Prop", compression: 120.5)
            .SetResistance("Stay", tension: 150)
            .AddAction("dead", (0, -1))
            .AddAction("snow")
            .AddActionLoad("dead", "4", (0, -8.5))
            .AddActionLoad("dead", "4", (0, -1.5))
            .AddActionLoad("snow", "4", (0, -20.5))
            .AddLoadCase("ultimate")
            .SetMaxEvents("ultimate", 0)
            .AddPermanentAction("ultimate", "dead", 1.35)
            .AddVariableAction("ultimate", "snow", 1.5)
            .AddLoadCase("accidental")
            .AddPermanentAction("accidental", "dead")
            .AddVariableAction("accidental", "snow", 0.2)
            .AddVariableLoad("accidental", "4", (2.5, 0));
        var model = Load();
        Assert.Equal(built.Build().Definition, model.Definition);
        Assert.Empty(model.Check());
    }

    [Fact]
    public void Tables_need_neither_areas_nor_load_cases_and_their_names_make_the_actions()
    {
        scratch.Write(
            "sections.csv",
            "Sections of the canopy; revision B\nName;Shape;Diameter;Thickness\n-;-;mm;mm\nbox;CHS;76,1;4\n"
        );
        scratch.Write("members.csv", "id;from;to;Profile\nProp;1;4;CHS 88,9 x 4\nBeam;2;4;box\nStay;3;4;box\n");
        scratch.Write("loads.csv", "action,node,fx,fy\ndead,4.0,0,-8\nsnow,4,0,-20\n");
        Edit(
            "canopy.truss.json",
            """[{"id": "dead", "selfWeight": [0, -1], "loads": "dead.csv"}, {"id": "snow"}]""",
            "[]"
        );
        var model = Load();
        Assert.Equal(["box", "CHS 88.9x4"], model.Sections.Select(section => section.Id));
        Assert.Equal(SectionInput.Chs(76.1, 4), model.Sections[0].Input);
        Assert.Equal(new TrussVector(0, -30), model.LoadCases["ultimate"].Variable[model.Nodes["4"]]);
        Assert.Equal(new TrussVector(0, -8), model.Actions["dead"].Loads[model.Nodes["4"]]);
    }

    [Theory]
    [InlineData(
        "members.csv",
        ",box,",
        ",bix,",
        "members.csv(3,10): RED130: There is no section 'bix'; did you mean 'box'?"
    )]
    [InlineData(
        "members.csv",
        ",box,",
        ",,",
        "members.csv(3,11): RED076: The row needs a value for 'area' or for 'section'"
    )]
    [InlineData("members.csv", ",box,", ",box,900", "members.csv(3,14): RED191: The 'area' of member 'Beam' is 900")]
    [InlineData("members.csv", ",c,", ",e,", "members.csv(3,16): RED078: Unknown buckling curve 'e'")]
    [InlineData(
        "members.csv",
        "lengthZ (m)",
        "lengthZ (kN)",
        "members.csv(1,43): RED083: The column 'lengthZ' is in 'kN'"
    )]
    [InlineData(
        "sections.csv",
        "depth (mm)",
        "depth (yd)",
        "sections.csv(1,10): RED083: The column 'depth' is in 'yd'"
    )]
    [InlineData("sections.csv", "(mm3)", "(cm⁴)", "sections.csv(1,98): RED083: The column 'plasticModulusY' is in")]
    [InlineData("sections.csv", "rhs", "box", "sections.csv(2,5): RED078: Unknown shape 'box'")]
    [InlineData("sections.csv", "4.5", "45", "sections.csv(2,15): RED136: The thickness of section 'box' is 45")]
    [InlineData("loads.csv", "snow,,,4", "snwo,,,4", "loads.csv(2,1): RED131: 'actions' has no action 'snwo'; did")]
    [InlineData("loads.csv", "snow,,,4", "snow,,variable,4", "loads.csv(2,7): RED077: A row that names an action must")]
    [InlineData("loads.csv", "snow,,,4", "snow,,,Tip", "loads.csv(2,8): RED010: There is no node 'Tip'")]
    [InlineData("dead.csv", "4,0", "Tip,0", "dead.csv(2,1): RED010: There is no node 'Tip'")]
    public void One_fault_gives_one_error_at_its_cell(string file, string sound, string faulty, string error)
    {
        Edit(file, sound, faulty);
        Assert.StartsWith(error, Assert.Single(Scratch.Errors(Load)));
    }

    private TrussModel Load() => TrussModel.Load(scratch.PathOf("canopy.truss.json"));

    private void Edit(string file, string passage, string replacement) =>
        scratch.Write(file, Scratch.Edit(File.ReadAllText(scratch.PathOf(file)), passage, replacement));
}
