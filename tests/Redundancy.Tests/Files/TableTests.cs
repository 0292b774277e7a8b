using System.Text;
using Redundancy.Definition;

namespace Redundancy.Tests.Files;

public sealed class TableTests : IDisposable
{
    private const string Point = """If it is 1.25, write `"members": {"file": "members.csv", "decimal": "."}`""";
    private const string Comma = """If it is 1.25, write `"members": {"file": "members.csv", "decimal": ","}`""";

    private static readonly TrussDefinition Bracket = TrussModel
        .Parse(
            """
            {
              "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
              "materials": [{"id": "steel", "yieldStress": 200, "youngsModulus": 200000}],
              "nodes": [
                {"id": "Low", "at": [0, 0], "fixed": "xy"}, {"id": "Mid", "at": [0, 1.25], "fixed": "xy"},
                {"id": "High", "at": [0, 2.5], "fixed": "xy"}, {"id": "Süd", "at": [1.5, 1.25]}],
              "members": [
                {"id": "1", "from": "Low", "to": "Süd", "area": 1000, "group": "outer"},
                {"id": "2", "from": "Mid", "to": "Süd", "area": 1250.5, "protected": true},
                {"id": "3", "from": "High", "to": "Süd", "area": 1000, "group": "outer"}],
              "loadCases": [
                {"id": "snow", "permanent": [{"node": "Süd", "force": [0, -1.125]}],
                 "variable": [{"node": "Süd", "force": [0, -10.5]}]},
                {"id": "wind", "permanent": [{"node": "Süd", "force": [0, -1200]}],
                 "variable": [{"node": "Süd", "force": [4, 0]}]}]
            }
            """
        )
        .Definition;

    private readonly Scratch scratch = new();
    private readonly string model;

    public TableTests() => model = scratch.CopyTables();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_permanent_tables_read_to_the_same_model_and_are_known_as_its_sources()
    {
        var loaded = TrussModel.Load(model);
        Assert.Equal(Bracket, loaded.Definition);
        var changed = loaded.WithDamage(2).WithAreas([1, 2, 3]);
        Assert.Equal(
            ["bracket.truss.json", "nodes.csv", "members.csv", "dead.csv", "loads.csv"],
            changed.SourceFiles.Select(Path.GetFileName)
        );
        Assert.True(changed.WasReadFrom(Path.Combine(scratch.Folder, "sub", "..", "dead.csv")));
        Assert.False(changed.WasReadFrom(scratch.PathOf("design.truss.json")));
    }

    [Theory]
    [InlineData("ID;X;Y;Fixed\r\nLow;0;0;XY\r\nMid;0;1,25;XY\r\nHigh;0;2,5;XY\r\nSüd;1,5;1,250;\r\n")]
    [InlineData("Node\tx (m)\ty [m]\tfixed\rLow\t0\t0\txy\rMid\t0\t1.25\txy\rHigh\t0\t2.5\txy\rSüd\t1.5\t1.25")]
    [InlineData(
        "Nodes, \"rev. 2\nName,Ann\n\nid,x,y,fixed\n,,,\nLow,0,0,xy\n\n"
            + "Mid,0,1.25,xy\n# top\nHigh,0,2.5,xy\nSüd,1.5,1.25,\n,,,\n"
    )]
    [InlineData(
        "sep=,\n id , x , y , fixed \n Low , 0 , 0 , xy\n\"Mid\" , 0, 1.25, \"xy\"\n"
            + "High,0,25E-1,xy\n Süd\u00A0,1.5,1.25, "
    )]
    [InlineData(
        ",fixed,y,x,z,id,Notes,\n,,m,m,m,,,\n,xy,0,0,,Low,\"a, \"\"b\"\"\nc\",\n"
            + ",xy,1.25,0,,Mid,,\n,xy,2.5,0,,High,,\n,,1.25,1.5,,Süd,,"
    )]
    [InlineData("# id,x,y,fixed\nLow,0,0,xy\nMid,0,\"1,25\",xy\nHigh,0,\"2,5\",xy\nSüd,\"1,5\",\"1,25\",\n\u001A")]
    [InlineData("id,x,y,fixed\n-,-,-,-\nLow,0,0,xy\nMid,0,1.25,xy\nHigh,0,2.5,xy\nSüd,1.5,1.25,")]
    public void Tables_as_people_save_them_give_the_clean_model(string nodes)
    {
        scratch.Write("nodes.csv", nodes);
        Assert.Equal(Bracket, TrussModel.Load(model).Definition);
    }

    [Fact]
    public void Each_table_may_have_its_own_encoding()
    {
        scratch.Write("nodes.csv", Encoding.Unicode.GetBytes("\uFEFF" + File.ReadAllText(scratch.PathOf("nodes.csv"))));
        scratch.Write("members.csv", Encoding.Latin1.GetBytes(File.ReadAllText(scratch.PathOf("members.csv"))));
        scratch.Write("dead.csv", [.. "node;fx;fy\nS"u8, 0x81, .. "d;0;-1,125"u8]);
        Change("bracket.truss.json", "utf-8", "cp850");
        Assert.Equal(Bracket, TrussModel.Load(model).Definition);
    }

    [Theory]
    [InlineData(',', "1.250", "7", 1.25)]
    [InlineData(';', "1.250", "0.5", 1.25)]
    [InlineData('\t', "1,250", "0,5", 1.25)]
    [InlineData(';', "1,250", "7", 1.25)]
    [InlineData(';', "1.250", "2.000,5", 1250)]
    [InlineData(';', "1\u00A0250,5", "7", 1250.5)]
    [InlineData(';', "1'250.5", "7", 1250.5)]
    [InlineData(',', "\"1,250,000\"", "7", 1250000)]
    [InlineData(';', "1,250E+03", "7", 1250)]
    public void A_number_is_read_where_the_table_shows_its_decimal_mark(
        char separator,
        string area,
        string other,
        double expected
    )
    {
        WriteAreas(separator, area, other);
        Assert.Equal(expected, TrussModel.Load(model).Areas[0]);
    }

    [Theory]
    [InlineData(';', "1.250", "7", $"(2,11): RED082: '1.250' could be 1.25 or 1250. {Point}")]
    [InlineData(';', "1.250", "0,5", $"(2,11): RED082: '1.250' could be 1.25 or 1250. {Point}")]
    [InlineData('\t', "1,250", "7", $"(2,11): RED082: '1,250' could be 1.25 or 1250. {Comma}")]
    [InlineData(',', "\"1,250\"", "0.5", $"(2,11): RED082: '1,250' could be 1.25 or 1250. {Comma}")]
    [InlineData(';', "1,5", "2.5", "(3,11): RED082: '2.5' does not fit the decimal comma that '1,5' on line 2 has")]
    [InlineData(
        ',',
        "1,5",
        "7",
        "(2,13): RED081: '5' stands in a column with no heading; a number or a text with a comma in it needs quotes"
    )]
    [InlineData(';', "12 5", "7", "(2,11): RED077: 'area' must be a number, but is '12 5'")]
    [InlineData(';', "1.2.2024", "7", "(2,11): RED077: 'area' must be a number, but is '1.2.2024'")]
    [InlineData(';', "NaN", "7", "(2,11): RED077: 'area' must be a number, but is 'NaN'")]
    [InlineData(';', "", "7", "(2,11): RED076: The cell for 'area' is empty; write 0 if that is meant")]
    public void A_doubtful_number_is_an_error(char separator, string area, string other, string expected)
    {
        WriteAreas(separator, area, other);
        Assert.StartsWith("members.csv" + expected, Assert.Single(Scratch.Errors(() => TrussModel.Load(model))));
    }

    [Theory]
    [InlineData(
        "nodes.csv",
        "id,x,",
        "id,x (mm2),",
        "(1,4): RED083: The column 'x' is in 'mm2', which cannot be converted to the model's unit, 'm'"
    )]
    [InlineData(
        "nodes.csv",
        "Low,",
        ",m,kN,\nLow,",
        "(2,4): RED083: The column 'y' is in 'kN', which cannot be converted to the model's unit, 'm'"
    )]
    [InlineData("nodes.csv", "fixed", "fixd", "(1,8): RED074: Unknown column 'fixd'. If 'fixd' is 'fixed', write `")]
    [InlineData("nodes.csv", "fixed", "X", "(1,8): RED075: The columns 'x' and 'X' both give 'x'")]
    [InlineData(
        "nodes.csv",
        "id,",
        "A,3,4,\nid,",
        "(1,1): RED081: This row looks like data, but stands above the headings"
    )]
    [InlineData(
        "nodes.csv",
        "id,x,y,fixed\n",
        "",
        "(1,1): RED081: No heading row names the columns id, x, y. If the columns are id, x, y, fixed"
    )]
    [InlineData(
        "nodes.csv",
        "1.5,1.25,",
        "1,5,1.25,",
        "(5,1): RED081: This row has 5 cells, but there are 4 headings; "
            + "a number or a text with a comma in it needs quotes"
    )]
    [InlineData(
        "nodes.csv",
        "fixed\nLow,0,0,xy",
        "note\nLow,0,0,\"xy",
        "(2,1): RED081: A quote in this row is not closed, or the row is over 100,000 characters long"
    )]
    [InlineData(
        "nodes.csv",
        "1.5,1.25,",
        "1.5,1.25,\nTotal,1.5,5,",
        "(6,1): RED081: The last row, 'Total', looks like a row of totals; remove it"
    )]
    [InlineData("members.csv", "area,", "note,", "(1,1): RED076: The column 'area' is missing")]
    [InlineData("members.csv", "true", "maybe", "(3,19): RED077: 'protected' must be true or false, but is 'maybe'")]
    [InlineData(
        "loads.csv",
        "wind,variable",
        "wnid,variable",
        "(3,1): RED012: 'loadCases' has no load case 'wnid'; did you mean 'wind'?"
    )]
    [InlineData(
        "loads.csv",
        "permanent",
        "dead",
        "(4,6): RED078: Unknown kind of load 'dead'; expected one of permanent, variable"
    )]
    public void A_fault_in_a_table_gives_one_error_in_that_table(
        string table,
        string clean,
        string typed,
        string expected
    )
    {
        Change(table, clean, typed);
        Assert.StartsWith(table + expected, Assert.Single(Scratch.Errors(() => TrussModel.Load(model))));
    }

    [Fact]
    public void The_validator_points_to_the_cell_past_titles_blank_lines_and_quoted_breaks()
    {
        scratch.Write(
            "members.csv",
            "Members\r\nnote,id,from,to,area\r\n\r\n\"two\r\nlines\",1,Low,Süd,5\r\n,,,,\r\n\"a,b\",2, Mdi,Süd,5\r\n"
        );
        Assert.StartsWith("members.csv(7,10): RED010", Assert.Single(Scratch.Errors(() => TrussModel.Load(model))));
    }

    [Fact]
    public void A_node_is_found_however_its_accent_is_composed()
    {
        Change("members.csv", "Süd", "Su\u0308d");
        Assert.Equal(Bracket, TrussModel.Load(model).Definition);
    }

    [Fact]
    public void A_slip_of_letter_case_does_not_split_a_load_case()
    {
        string text = File.ReadAllText(model);
        scratch.Write(
            "bracket.truss.json",
            text[..text.IndexOf("\"loadCases", StringComparison.Ordinal)] + "\"loads\": \"loads.csv\"}"
        );
        Change("loads.csv", "wind", "Wind");
        Assert.Equal(
            ["loads.csv(4,1): RED078: 'wind' is spelled 'Wind' on line 3; if both are meant, list them in 'loadCases'"],
            Scratch.Errors(() => TrussModel.Load(model))
        );
    }

    [Fact]
    public void A_missing_table_is_reported_where_it_is_named()
    {
        File.Delete(scratch.PathOf("nodes.csv"));
        Assert.StartsWith(
            "bracket.truss.json(6,12): RED070",
            Assert.Single(Scratch.Errors(() => TrussModel.Load(model)))
        );
    }

    [Fact]
    public void Every_column_is_read_and_the_loads_alone_can_name_the_load_cases()
    {
        scratch.Write(
            "n.csv",
            "id,x,y,z,fixed,roller normal x,rollerNormalY,ROLLER_NORMAL_Z,maxDisplacementY\n"
                + "1,0,0,0,xyz\n2,1,2,3,,0,−3,4,0.5\n"
        );
        scratch.Write(
            "m.csv",
            "id,from,to,area,material,minArea,maxArea,effectiveLengthFactor,secondMoment,shapeFactor\n"
                + "#1,1.0,2.0,5,s,1,9,0.7,80\nb,2,1,6,,,,,,2"
        );
        scratch.Write("sub/l.csv", "case,kind,node,fx,fy,fz\nup,Variable,2,1,2,3");
        var truss = TrussModel
            .Load(
                scratch.Write(
                    "a.json",
                    """
                    {"units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
                     "nodes": "n.csv", "members": "m.csv", "loads": "sub\\l.csv",
                     "materials": [{"id": "s", "yieldStress": 200, "youngsModulus": 2e5}]}
                    """
                )
            )
            .Definition;
        Assert.Equal(
            new("2", (1, 2, 3)) { RollerNormal = new(0, -3, 4), MaxDisplacement = new(Y: 0.5) },
            truss.Nodes[1]
        );
        var buckling = new Buckling { EffectiveLengthFactor = 0.7, SecondMoment = 80 };
        Assert.Equal(
            new("#1", "1", "2", 5)
            {
                Material = "s",
                MinArea = 1,
                MaxArea = 9,
                Buckling = buckling,
            },
            truss.Members[0]
        );
        Assert.Equal(new() { ShapeFactor = 2 }, truss.Members[1].Buckling);
        Assert.Equal(
            new("up") { Variable = new LoadDefinition[] { new("2", (1, 2, 3)) } },
            Assert.Single(truss.LoadCases)
        );
    }

    private void Change(string name, string clean, string typed) =>
        scratch.Write(name, Scratch.Edit(File.ReadAllText(scratch.PathOf(name)), clean, typed));

    private void WriteAreas(char separator, string first, string second) =>
        scratch.Write(
            "members.csv",
            $"id|from|to|area\n1|Low|Süd|{first}\n2|Mid|Süd|{second}\n3|High|Süd|9\n".Replace('|', separator)
        );
}
