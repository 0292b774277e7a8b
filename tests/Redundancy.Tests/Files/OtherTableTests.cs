using Redundancy.Definition;

namespace Redundancy.Tests.Files;

/// <summary>Tables as other programs write them: their headings, units, supports, ids and frame data.</summary>
public sealed class OtherTableTests : IDisposable
{
    private const string Nodes = "id,x,y,fixed\n1,0,0,xy\n2,0,3,xy\n3,4,0,";
    private const string Members = "id,from,to,area\na,1,3,100\nb,2,3,200";
    private const string Loads = "node,fx,fy\n3,0,-10";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>The one table of the frozen model that is not text.</summary>
    internal static byte[] PortalLoads() =>
        new RawWorkbook()
            .With("Other", "a")
            .With("Service", "Node|Member|Fx|Fy|Mz (kN·cm)|wy (N/mm)\n1||5||0|0\n2||||250\n|beam|0|0|0|-12")
            .ToBytes();

    [Fact]
    public void The_frozen_tables_of_format_2_read_to_the_same_frame()
    {
        scratch.CopyFolder("format-2-tables");
        scratch.Write("loads.xlsx", PortalLoads());
        var expected = TrussModel.Parse(
            """
            {"format": 2, "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
             "materials": [{"id": "S355", "yieldStress": 355, "youngsModulus": 210000}],
             "nodes": [
               {"id": "0", "at": [0, 0], "fixed": "xy", "fixedRotation": "z"}, {"id": "1", "at": [0, 4]},
               {"id": "2", "at": [6, 4]}, {"id": "3", "at": [6, 0], "fixed": "xy"},
               {"id": "4", "at": [9, 4], "fixed": "x"}],
             "members": [
               {"id": "left", "from": "0", "to": "1", "section": "IPE 300", "ends": "rigid"},
               {"id": "beam", "from": "1", "to": "2", "section": "IPE 300", "ends": ["rigid", "pinned"]},
               {"id": "right", "from": "3", "to": "2", "section": "IPE 300", "ends": "rigid"},
               {"id": "tie", "from": "2", "to": "4", "area": 550}],
             "loadCases": [{"id": "service", "variable": [
               {"node": "1", "force": [5, 0]}, {"node": "2", "moment": [0, 0, 2.5]},
               {"member": "beam", "distributed": [0, -12]}]}]}
            """
        );
        Assert.Equal(expected.Definition, TrussModel.Load(scratch.PathOf("portal.truss.json")).Definition);
    }

    [Theory]
    [InlineData(
        "Joint No.,X Position (cm),Y Position [mm],Support\n1,0,0,Pinned\n2,0,3000,fixed\n3,400,0,-",
        Members,
        Loads
    )]
    [InlineData("#,x_m,y_m,restraint\n1,0,0,pin\n2,0,3,XY\n3,4,0,free", Members, Loads)]
    [InlineData("\"\",\"x\",\"y\",\"fixed\"\n\"1\",0,0,xy\n\"2\",0,3,xy\n\"3\",4,0,", Members, Loads)]
    [InlineData("Unnamed: 0,id,x,y,fix_x,fix_y\n0,1,0,0,fixed,fixed\n5,2,0,3,x,x\n6,3,4,0,,free", Members, Loads)]
    [InlineData("# id x y bc\n1.000e+00 0 0 xy\n2.000e+00  0 3.000 xy\n# tip\n3.000e+00 4 0 free", Members, Loads)]
    [InlineData(
        Nodes,
        "Element,Node A,Node B,A / cm²,Length (mm),E (GPa)\na,1.0e+00,3,1,4000,200\nb,2,3.0,2,5000,200",
        Loads
    )]
    [InlineData(Nodes, "Label,i,j,Area\n-,-,-,m2\na,1,3,1e-4\nb,2,3,2e-4", Loads)]
    [InlineData(Nodes, Members, "Joint,Px,Py (MN),Pz,Mz\n3,,-0.01,0,0")]
    [InlineData(Nodes, Members, ",node,Force Y\n0,3,-10")]
    [InlineData(Nodes, Members, "node id,comp,value\n3,FY,-10")]
    [InlineData("ID_node\tX\tY\tBC\n[name]\t[cm]\t[m]\n1\t0\t0\txy\n2\t0\t3\txy\n3\t400\t0", Members, Loads)]
    [InlineData(Nodes, Members, "id;Fx;Fy\n3;-;-10")]
    public void Common_headings_units_and_words_give_the_clean_model(string nodes, string members, string loads) =>
        Assert.Equal(Load(Nodes, Members, Loads), Load(nodes, members, loads));

    [Theory]
    [InlineData("fy (kip)", -4.4482216152605)]
    [InlineData("fy (lbs)", -0.0044482216152605)]
    public void Customary_forces_are_converted(string heading, double expected) =>
        Assert.Equal(expected, Load(Nodes, Members, $"node,{heading}\n3,-1").LoadCases[0].Variable[0].Force.Y);

    [Fact]
    public void One_file_can_hold_the_nodes_and_their_loads()
    {
        scratch.Write("all.csv", "Node,x,y,Support,Fx,Fy\n1,0,0,pinned,,\n2,0,3,pinned,,\n3,4,0,,,-10");
        var model = Load(Nodes, Members, Loads, json =>
            json.Replace("nodes.csv", "all.csv").Replace("loads.csv", "all.csv")
        );
        Assert.Equal(Load(Nodes, Members, Loads).Nodes, model.Nodes);
        Assert.Equal([(0, 0), (0, 0), (0, -10)], model.LoadCases[0].Variable.Select(load => load.Force));
    }

    [Fact]
    public void An_empty_row_does_not_move_a_load_that_goes_by_row_number()
    {
        static string ByRow(string json) => json.Replace("\"loads.csv\"", """{"file": "loads.csv", "rowIds": 1}""");
        Assert.Equal("3", Load(Nodes, Members, "fx,fy\n0,0\n0,0\n0,-10", ByRow).LoadCases[0].Variable[2].Node);
        var errors = Scratch.Errors(() => TrussModel.Load(Write(Nodes, Members, "fx,fy\n0,0\n,\n0,-10", ByRow)));
        Assert.StartsWith("loads.csv(1,1): RED081: The table has 2 rows for 3 nodes", Assert.Single(errors));
    }

    [Fact]
    public void Format_1_keeps_the_spelling_of_ids_and_still_finds_them()
    {
        var model = Load(Nodes.Replace("\n3,", "\n3.0e+00,"), Members, Loads, json =>
            json.Replace("\"format\": 2,", "")
        );
        Assert.Equal("3.0e+00", model.Members[0].To);
    }

    [Fact]
    public void A_section_that_is_not_known_is_made_from_its_row()
    {
        var model = Load(
            Nodes,
            "id,from,to,section,A (cm2),Iy (cm4),Iz (cm4)\na,1,3,Z 200,8.5,520,41.5\nb,2,3,,2,3,1",
            Loads
        );
        SectionDefinition[] expected =
        [
            new("Z 200")
            {
                Area = 850,
                SecondMomentY = 5.2e6,
                SecondMomentZ = 4.15e5,
            },
            new("from table 1")
            {
                Area = 200,
                SecondMomentY = 3e4,
                SecondMomentZ = 1e4,
            },
        ];
        Assert.Equal(expected, model.Sections);
        Assert.Equal(["Z 200", "from table 1"], model.Members.Select(member => member.Section));
    }

    [Theory]
    [InlineData(
        "id,x (kN),y,fixed\n1,0,0,xy\n2,0,3,xy\n3,4,0,",
        Members,
        Loads,
        "nodes.csv(1,4): RED083: The column 'x' is in 'kN', which cannot"
    )]
    [InlineData(
        Nodes,
        Members,
        "node,fy (mN)\n3,-1",
        "loads.csv(1,6): RED083: The column 'fy' is in 'mN', which cannot"
    )]
    [InlineData(
        Nodes,
        Members,
        "node,fy (kN)\n,N\n3,-1",
        "loads.csv(2,2): RED083: The column 'fy' is in 'kN' by its heading, but"
    )]
    [InlineData(
        Nodes,
        Members,
        "node,fx,fy\n3,0,-1\n3,5",
        "loads.csv(3,1): RED081: This row has 2 cells, but there are 3"
    )]
    [InlineData(Nodes, Members, "3,,-1\nnode,fx,fy\n3,,-5", "loads.csv(1,1): RED081: This row looks like data")]
    [InlineData(Nodes, Members, "node,dof,value\n3,1,-10", "loads.csv(2,3): RED077: The row needs both a 'direction'")]
    [InlineData(
        Nodes + "roller x",
        Members,
        Loads,
        "nodes.csv(4,7): RED077: 'fixed' must be pinned, roller, fixed, free, or"
    )]
    [InlineData(
        "id,x,y,ux,uy\n1,0,0,x,x\n2,0,3,x,R\n3,4,0,,",
        Members,
        Loads,
        "nodes.csv(3,9): RED077: A restraint must be 0, 1"
    )]
    [InlineData(
        Nodes,
        "id,from,to,section,A (cm2)\na,1,3,IPE 200,28.5\nb,2,3,IPE 200,33.4",
        Loads,
        "members.csv(3,15): RED191: The 'area' of member 'b' is 3340 here, but its section 'IPE 200' has 2848"
    )]
    [InlineData(
        Nodes,
        "id,from,to,section,area\na,1,3,Z,850\nb,2,3,Z,900",
        Loads,
        "members.csv(3,9): RED191: The 'area' of member 'b' is 900"
    )]
    public void A_fault_is_named_at_its_cell(string nodes, string members, string loads, string error) =>
        Assert.StartsWith(error, Assert.Single(Scratch.Errors(() => TrussModel.Load(Write(nodes, members, loads)))));

    [Theory]
    [InlineData("SEP-2")]
    [InlineData(".5")]
    [InlineData("50%")]
    [InlineData("(1)")]
    [InlineData("007")]
    [InlineData("=A1")]
    [InlineData("'twas")]
    public void Saved_member_results_read_back_as_a_table_with_the_same_ids(string id)
    {
        var model = TrussModel.Load(Write(Nodes, Members.Replace("\na,", $"\n{id},"), Loads));
        Assert.Equal(id, model.Members[0].Id);
        Assert.Equal(model.Definition, Load(Nodes, Report.Of(model).Views[0].ToCsv(), Loads));
    }

    private TrussDefinition Load(string nodes, string members, string loads, Func<string, string> edit = null) =>
        TrussModel.Load(Write(nodes, members, loads, edit)).Definition;

    private string Write(string nodes, string members, string loads, Func<string, string> edit = null)
    {
        const string Model = """
            {"format": 2, "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
             "materials": [{"id": "steel", "yieldStress": 200, "youngsModulus": 200000}],
             "nodes": "nodes.csv", "members": "members.csv", "loadCases": [{"id": "load", "variable": "loads.csv"}]}
            """;
        scratch.Write("nodes.csv", nodes);
        scratch.Write("members.csv", members);
        scratch.Write("loads.csv", loads);
        return scratch.Write("model.json", edit?.Invoke(Model) ?? Model);
    }
}
