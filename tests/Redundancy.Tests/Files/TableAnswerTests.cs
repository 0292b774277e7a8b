using System.Text.Json.Nodes;

namespace Redundancy.Tests.Files;

/// <summary>An ambiguous table is refused, and the line that its error shows makes the model load.</summary>
public sealed class TableAnswerTests : IDisposable
{
    /// <summary>By hand: 235 kN in each rod, of which the outer two pull at 3 in 5, on 100 kN.</summary>
    private const double ThreeRods = 5.17;

    private readonly Scratch scratch = new();
    private string model;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_index_column_needs_no_answer()
    {
        Copy("pandas-index");
        AssertThreeRods();
    }

    [Fact]
    public void Tables_without_headings_load_with_the_lines_that_their_errors_show()
    {
        Copy("no-headings");
        Paste("RED081", "the columns are x, y and the first row is id 1");
        Paste("RED081", "the columns are from, to, area and the first row is id 1");
        Paste("RED050", "they are in a table of their own");
        Paste("RED081", "the columns are node, fixedX, fixedY");
        Paste("RED190", "1 means held");
        AssertThreeRods();
    }

    [Theory]
    [InlineData(1, Axes.XY)]
    [InlineData(0, Axes.None)]
    public void The_meaning_of_0_and_1_is_never_guessed(int held, Axes first)
    {
        Copy("other-headings");
        scratch.Write("supports.csv", "Node,Rx,Ry\n1,1,1\n2,1,0\n3,0,0\n");
        Paste("RED076", "each member has an area of 1000 mm2");
        Paste("RED050", "they are in a table of their own");
        Paste("RED190", $"{held} means held");
        Axes[] expected = [first, held == 1 ? Axes.X : Axes.Y, Axes.XY & ~first, Axes.None];
        Assert.Equal(expected, TrussModel.Load(model).Definition.Nodes.Select(node => node.Fixed));
    }

    [Fact]
    public void Other_headings_load_with_a_default_area_and_their_supports()
    {
        Copy("other-headings");
        Paste("RED076", "each member has an area of 1000 mm2");
        Paste("RED050", "they are in a table of their own");
        Paste("RED190", "1 means held");
        AssertThreeRods();
    }

    [Theory]
    [InlineData("node\n1\n2\n3", "RED076", "each of these nodes is pinned")]
    [InlineData("node,H,V\n1,x,x\n2,x,x\n3,x,x", "RED074", "'H' is 'fixedX' and 'V' is 'fixedY'")]
    [InlineData("ux,uy\nx,x\nx,x\nx,x\nfree,free", "RED076", "the first row is node 1")]
    public void One_pasted_line_settles_the_supports(string text, string id, string condition)
    {
        Copy("other-headings");
        scratch.Write("supports.csv", text);
        Paste("RED076", "each member has an area of 1000 mm2");
        Paste("RED050", "they are in a table of their own");
        Paste(id, condition);
        AssertThreeRods();
    }

    [Fact]
    public void An_office_export_asks_only_how_its_actions_combine()
    {
        Copy("office-export");
        Paste("RED076", "the names under 'Load case' are actions");
        var roof = TrussModel.Load(model);
        Assert.Equal((Axes.XY, Axes.Y), (roof.Nodes["B0"].Fixed, roof.Nodes["B10"].Fixed));
        Assert.Equal("CHS 139.7x5", roof.SectionOf(roof.Members["TC1"]).Id);
        Assert.Equal(new Buckling { LengthY = 3, LengthZ = 6 }, roof.Definition.Members[0].Buckling);
        Assert.Equal(new TrussVector(0, 1.35 * -9), roof.LoadCases["ultimate"].Permanent[roof.Nodes["T1"]]);
        Assert.Equal(new TrussVector(6, 6.3), roof.Actions["Wind"].Loads[roof.Nodes["T0"]]);
    }

    [Theory]
    [InlineData(
        "nodes.csv",
        "Nr,Ost,Nord,fixed\n1,-4,3,xy\n2,0,3,xy\n3,4,3,xy\n4,0,0,",
        "RED074",
        "'Ost' is 'x' and 'Nord' is 'y'"
    )]
    [InlineData("nodes.csv", "id,x,y,fixd\n1,-4,3,xy\n2,0,3,xy\n3,4,3,xy\n4,0,0,", "RED074", "'fixd' is 'fixed'")]
    [InlineData("nodes.csv", "x,y,fixed\n-4,3,xy\n0,3,xy\n4,3,xy\n0,0,", "RED076", "the first row is id 1")]
    [InlineData(
        "nodes.csv",
        "id,x,y,Rx,Ry,Rz\n1,-4,3,x,x,\n2,0,3,x,x,\n3,4,3,x,x,\n4,0,0,,,",
        "RED190",
        "from turning"
    )]
    [InlineData("members.csv", "Stab,Von,Nach,Fläche\n1,1,4,1000\n2,2,4,1000\n3,3,4,1000", "RED074", "'Stab' is 'id'")]
    [InlineData(
        "members.csv",
        "id,from,to,area,\"a \"\"b\"\"\",rho\n1,1,4,1000,,1\n2,2,4,1000,,1\n3,3,4,1000,,1",
        "RED074",
        "'a \"b\"', 'rho' are not needed"
    )]
    [InlineData(
        "members.csv",
        "id,name,from,to,area\n1,a,1,4,1000\n2,b,2,4,1000\n3,c,3,4,1000",
        "RED075",
        "'name' is not needed"
    )]
    [InlineData("members.csv", "id,i,j,A,a\n1,1,4,1000,7\n2,2,4,1000,7\n3,3,4,1000,7", "RED075", "'a' is not needed")]
    [InlineData(
        "members.csv",
        "node1,node2\n1,4\n2,4\n3,4",
        "RED076",
        "the first row is id 0 and each member has an area"
    )]
    [InlineData("members.csv", "id;from;to;area\n1;1;4;1.000\n2;2;4;1.000\n3;3;4;1.000", "RED082", "it is 1000")]
    [InlineData(
        "members.csv",
        "id,i,j,A,E,L\n1,1,4,1000,1,5\n2,2,4,1000,1,3\n3,3,4,1000,1,4",
        "RED191",
        "the table's values are not to be used"
    )]
    [InlineData(
        "members.csv",
        "1.0e+00 1.0e+00 4.0e+00 1e3\n2.0e+00 2.0e+00 4.0e+00 1e3\n3.0e+00 3.0e+00 4.0e+00 1e3",
        "RED081",
        "the columns are id, from, to, area"
    )]
    public void One_pasted_line_settles_a_table(string file, string text, string id, string condition)
    {
        Copy("pandas-index");
        scratch.Write(file, text);
        Paste(id, condition);
        AssertThreeRods();
    }

    [Fact]
    public void A_space_truss_is_asked_for_all_three_axes_and_for_that_of_its_roller()
    {
        Copy("pandas-index");
        scratch.Write(
            "nodes.csv",
            "id,East,North,Height,support\n1,-4,3,0,pinned\n2,0,3,0,pinned\n3,4,3,0,pinned\n4,0,0,0,roller"
        );
        var json = JsonNode.Parse(File.ReadAllText(model));
        json["loadCases"][0]["variable"] = "loads.csv";
        File.WriteAllText(model, json.ToJsonString());
        scratch.Write("loads.csv", "node,U (N),V (N),W (N)\n4,,-100000,0");
        Paste("RED074", "'East' is 'x' and 'North' is 'y' and 'Height' is 'z'");
        Paste("RED074", "'U (N)' is 'fx' and 'V (N)' is 'fy' and 'W (N)' is 'fz'");
        Paste("RED190", "it holds its node along z only");
        AssertThreeRods();
    }

    [Fact]
    public void A_workbook_that_a_model_names_asks_for_its_sheet()
    {
        Copy("pandas-index");
        scratch.Write("all.xlsx", RawWorkbook.ThreeRods().ToBytes());
        File.WriteAllText(model, Scratch.Edit(File.ReadAllText(model), "members.csv", "all.xlsx"));
        Paste("RED193", "the table is on 'Members'");
        AssertThreeRods();
    }

    private void Copy(string folder)
    {
        scratch.CopyFolder(Path.Combine("other-tables", folder));
        model = Directory.GetFiles(scratch.Folder, "*.json").Single();
    }

    private void AssertThreeRods() =>
        Assert.Equal(ThreeRods, TrussModel.Load(model).WithDamage(0).WorstCase().LoadFactor.Value, 9);

    /// <summary>
    /// Does as a user would: pastes the lines that follow a condition, and the format if it is asked for.
    /// </summary>
    private void Paste(string id, string condition)
    {
        var findings = Assert.Throws<InvalidModelException>(() => TrussModel.Load(model)).Findings;
        var asking = findings.Where(finding =>
            finding.Id == id && finding.Message.Contains("If " + condition, StringComparison.Ordinal)
        );
        Assert.True(asking.Any(), string.Join('\n', findings));
        string message = asking.First().Message;
        string[] pieces = message[message.IndexOf("If " + condition, StringComparison.Ordinal)..].Split('`');
        var json = JsonNode.Parse(File.ReadAllText(model));
        for (int k = 1; k < pieces.Length; k += 2)
        {
            bool isOurs =
                k == 1
                || (k == 3 && pieces[2] == " and ")
                || pieces[k - 1].EndsWith("needs ", StringComparison.Ordinal);
            var (key, value) = JsonNode.Parse($"{{{pieces[k]}}}").AsObject().Single();
            var owner = pieces[k + 1].StartsWith(" in 'load'", StringComparison.Ordinal) ? json["loadCases"][0] : json;
            if (isOurs)
                owner[key] = value.DeepClone();
        }

        File.WriteAllText(model, json.ToJsonString());
    }
}
