using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

public class OutputTests : ToolTest
{
    [Theory]
    [InlineData("check", "")]
    [InlineData("analyze", "--top 3 --criticality")]
    [InlineData("analyze", "--alpha 3")]
    [InlineData("analyze", "--measure stress --criticality")]
    [InlineData("analyze", "--scenario n0_0-n1_0")]
    [InlineData("analyze", "--scenario n0_0-n1_0 --measure displacement")]
    [InlineData("analyze", "--require load-factor=7 --require stress=1@2")]
    [InlineData("optimize", "")]
    [InlineData("optimize", "--alpha 3")]
    [InlineData("optimize", "--min-volume")]
    [InlineData("optimize", "--measure compliance --gap 0.01")]
    [InlineData("optimize", "--sweep")]
    [InlineData("rate", "--load-factor 3")]
    [InlineData("rate", "--load-factor 7 --maximize")]
    public void Every_result_has_a_page_a_figure_and_a_member_table(string command, string flags)
    {
        var run = Json(
            command,
            Case("kanno-1"),
            flags,
            "--report",
            In("r.html"),
            "--svg",
            In("r.svg"),
            "--csv",
            In("r.csv")
        );
        Assert.Equal([In("r.html"), In("r.svg"), In("r.csv")], run.Texts("files"));
        Assert.Contains(run["summary"].GetString(), File.ReadAllText(In("r.html")));
        Assert.DoesNotContain("NaN", File.ReadAllText(In("r.html")));
        Assert.Equal("svg", System.Xml.Linq.XDocument.Load(In("r.svg")).Root.Name.LocalName);
        Assert.Equal(20, File.ReadAllLines(In("r.csv")).Length);
        Assert.Equal(3, Directory.GetFiles(Folder).Length);
    }

    [Theory]
    [InlineData("--out")]
    [InlineData("--report")]
    [InlineData("--csv")]
    public void An_output_never_replaces_the_model(string flag)
    {
        string path = Write(TwoBars());
        Assert.Contains(
            "would overwrite",
            Json("optimize", path, flag, Path.Combine(Folder, ".", "model.truss.json")).Ends(2, "invalid").Error
        );
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(In("link"), Folder);
            Assert.Contains(
                "would overwrite",
                Json("optimize", path, flag, In("link/model.truss.json")).Ends(2, "invalid").Error
            );
            File.Delete(In("link"));
        }

        Assert.Equal(TwoBars(), File.ReadAllText(path));
    }

    [Fact]
    public void An_output_never_replaces_a_table_of_the_model()
    {
        string table = Write("id,from,to,area\nAC,A,C,100\nBC,B,C,100\n", "members.csv"),
            model = TwoBars();
        string path = Write(
            model[..model.IndexOf("\"members\"", StringComparison.Ordinal)]
                + "\"members\": \"members.csv\", "
                + model[model.IndexOf("\"loadCases\"", StringComparison.Ordinal)..]
        );
        Assert.Contains("would overwrite", Json("analyze", path, "--csv", table).Ends(2, "invalid").Error);
    }

    [Fact]
    public void Paths_are_checked_before_the_work()
    {
        Assert.Contains(
            "does not exist",
            Json("analyze", Case("kanno-1"), "--report", In("absent/r.html")).Ends(2, "invalid").Error
        );
        Assert.Contains("is a folder", Json("analyze", Case("kanno-1"), "--report", Folder).Ends(2, "invalid").Error);
        Assert.Contains(
            "both name",
            Json("analyze", Case("kanno-1"), "--report", In("r"), "--svg", In("r")).Ends(2, "invalid").Error
        );
        Assert.Contains(
            "plane",
            Json("analyze", Case("kanno-1"), "--camera 0,0 --svg", In("r")).Ends(2, "invalid").Error
        );
        Assert.Contains(
            "-90 to 90",
            Json("analyze", Case("tower-4"), "--camera 0,91 --svg", In("r")).Ends(2, "invalid").Error
        );
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Fact]
    public void A_file_that_cannot_be_written_after_the_work_is_saved_elsewhere()
    {
        // The warning about the requirement comes after the paths were checked, and takes the folder away.
        string path = Write(
            TwoBars()
                .Replace(
                    "\"damage\"",
                    "\"design\": { \"requirements\": [{ \"measure\": \"stress\", \"limit\": 1 }] }, \"damage\""
                )
        );
        var folder = Directory.CreateDirectory(In("out"));
        var output = new StringWriter();
        var exit = Tool.Run(
            ["optimize", path, "--json", "--out", In("out/best.truss.json")],
            new Streams(output, new Saboteur(folder))
        );

        string spare = Assert.Single(
            new Outcome((int)exit, output.ToString(), "").Ends(5, "solved").Has("loadFactor", 2.4, 1e-4).Texts("files")
        );
        Assert.Equal(1000, TrussModel.Load(spare).Volume, 0.1);
        Directory.Delete(Path.GetDirectoryName(spare), true);
    }

    [Fact]
    public void A_view_is_chosen_by_number_and_a_missing_one_costs_only_its_file()
    {
        Json("analyze", Case("kanno-1"), "--view 2 --svg", In("plain.svg")).Ends(0, "solved");
        Assert.Contains("<title>The truss</title>", File.ReadAllText(In("plain.svg")));
        Assert.Contains(
            "last view is 2",
            Json("analyze", Case("kanno-1"), "--view 3 --svg", In("none.svg"))
                .Ends(5, "solved")
                .Has("loadFactor", 6.71866849)
                .Error
        );
    }

    [Fact]
    public void The_starter_model_is_clean_and_is_not_replaced_unasked()
    {
        Json("init", In("new.truss.json")).Ends(0, "solved");
        Assert.Empty(Json("check", In("new.truss.json")).Ends(0, "solved").Error);

        // With one diagonal left, its 117.5 kN at a slope of 1 in 2 carries 10 + 20λ.
        Json("analyze", In("new.truss.json")).Has("loadFactor", (117.5 / Math.Sqrt(5) - 10) / 20);
        Assert.Contains("exists", Json("init", In("new.truss.json")).Ends(2, "invalid").Error);
        Json("init", In("new.truss.json"), "--overwrite").Ends(0, "solved");
    }

    [Fact]
    public void An_imported_deck_is_saved_beside_it_and_analyses()
    {
        string deck = Write(
            """
            SPC = 1
            LOAD = 2
            BEGIN BULK
            GRID,1,,0.,0.,0.
            GRID,2,,8000.,0.,0.
            GRID,3,,4000.,3000.,0.
            CONROD,11,1,3,1,100.
            CONROD,12,2,3,1,100.
            MAT1,1,2.+5,,.3
            SPC1,1,123,1,2
            FORCE,2,3,,1.+4,0.,-1.,0.
            ENDDATA
            """,
            "roof.bdf"
        );
        const string Flags = "--length mm --force N --yield-stress 200";
        Json("import", deck, Flags).Ends(0, "solved").Has("memberCount", 2);
        Json("analyze", In("roof.truss.json"), "--alpha 0").Has("loadFactor", 2.4);
        Assert.Contains("exists", Json("import", deck, Flags).Ends(2, "invalid").Error);
        Assert.Contains("would overwrite", Json("import", deck, Flags, "--out", deck).Ends(2, "invalid").Error);
    }

    [Fact]
    public void The_schema_is_one_object() => Assert.Contains("json-schema.org", Run("schema")["$schema"].GetString());

    [Theory]
    [InlineData("check")]
    [InlineData("analyze")]
    [InlineData("optimize")]
    [InlineData("rate")]
    [InlineData("init")]
    [InlineData("import")]
    [InlineData("schema")]
    public void Every_command_has_help_with_examples(string command)
    {
        var run = Run(command, "--help");
        Assert.Equal(0, run.Exit);
        Assert.Matches($@"Examples:\s+redundancy {command}", run.Out);
    }

    private sealed class Saboteur(DirectoryInfo folder) : StringWriter
    {
        public override void WriteLine(string value)
        {
            if (Directory.Exists(folder.FullName))
                folder.Delete();
        }
    }
}
