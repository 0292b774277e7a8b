using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

/// <summary>The calculation, read as the checker who must sign it would.</summary>
public class CalculationTests : ToolTest
{
    private const string Loads =
        """ "selfWeight": [0, -1], "permanent": [{ "node": "C", "force": [3, 0] }], """
        + """ "variable": [{ "node": "D", "force": [0, -10] }] """;

    private static readonly TrussModel KingPostTruss = TrussModel.Parse(KingPost(Loads));

    private string Page => File.ReadAllText(In("c.html"));

    [Fact]
    public void Loads_and_reactions_have_their_hand_totals()
    {
        // 21 m of 100 mm² weigh 0.1617 kN, centred 4 m from A like the 10 kN. The 3 kN act 3 m above A.
        var calculation = KingPostTruss.Calculate();
        var totals = TableOf(calculation, "Loads against reactions").Rows;
        Assert.Equal(["load", "loads", "3", "-10.1617", "-49.6468", ""], totals[0]);
        Assert.Equal(["", "reactions", "-3", "10.1617", "49.6468", "below 1e-9"], totals[1]);
        Assert.Equal(["load", "B", "0", "6.20585"], TableOf(calculation, "Reactions without damage").Rows[1]);
    }

    [Fact]
    public void A_frame_has_its_bending_data_its_span_loads_and_its_reaction_moments()
    {
        // A propped cantilever of 5 m under 1 kN/m: wL²/8 at the wall, and 9wL²/128 in the span.
        var calculation = TrussModel.Load(Case("propped")).Calculate();
        Assert.Equal(["0", "5", "12.5", "below 1e-9"], TableOf(calculation, "Loads against reactions").Rows[1].Skip(2));
        Assert.Equal("3.125", TableOf(calculation, "Reactions without damage").Rows[0][^1]);
        Assert.Equal(["-3.1250", "1.7578"], TableOf(calculation, "Envelope of the section forces").Rows[2].TakeLast(2));
        Assert.Contains("(0, -1) kN/m", TableOf(calculation, "Actions").Rows[0]);
        Assert.Contains("rigid", TableOf(calculation, "Members").Rows[0]);
        Assert.Contains("Wpl,y (mm³)", TableOf(calculation, "Sections").Headers);
    }

    [Fact]
    public void The_page_has_the_hash_of_every_file_and_can_be_reproduced()
    {
        string table = Write("id,x,y,fixed\nA,0,0,xy\nB,8,0,xy\nC,4,3,\n", "nodes.csv");
        string model = Write(Regex.Replace(TwoBars(), "\"nodes\": .*", "\"nodes\": \"nodes.csv\","));
        string[] command = ["analyze", model, "--calculation", In("c.html"), "--date", "2031-02-03"];
        Assert.Equal(0, Run(command).Exit);
        string first = Page;
        Assert.All([model, table], file =>
            Assert.Contains($"{Path.GetFileName(file)}</td><td><code>{Hash(file)}", first)
        );
        Assert.Contains("<dd>2031-02-03</dd>", first);
        Assert.DoesNotContain(Folder, first);
        Run(command);
        Assert.Equal(first, Page);
    }

    [Fact]
    public void A_design_names_its_input_and_has_the_hash_of_the_saved_model()
    {
        string model = Case("roof-truss");
        Json("optimize", model, "--min-volume --calculation", In("c.html"), "--out", In("sized.truss.json"))
            .Ends(0, "solved");
        Assert.Contains($"roof-truss.truss.json</td><td><code>{Hash(model)}", Page);
        Assert.Contains($"The model as checked</td><td><code>{Hash(In("sized.truss.json"))}", Page);
        Assert.Contains("come from an optimization", Page);
    }

    [Theory]
    [InlineData("analyze", "kanno-1", "--require load-factor=6", 0, "Passes")]
    [InlineData("analyze", "kanno-1", "--require load-factor=7", 1, "Fails")]
    [InlineData("analyze", "kanno-1", "--require load-factor=6 --time-limit 0", 3, "Stopped")]
    [InlineData("analyze", "roof-truss", "--dynamic-factor 2", 1, "Collapsed")]
    [InlineData("optimize", "kanno-1", "--method sqp --load-factor 7", 0, "Local only")]
    [InlineData("optimize", "kanno-1", "--load-factor 15", 1, "Fails")]
    public void Only_a_finished_check_reads_as_a_pass(
        string command,
        string model,
        string flags,
        int exit,
        string verdict
    )
    {
        Assert.Equal(exit, Json(command, Case(model), $"{flags} --calculation", In("c.html")).Exit);
        Assert.Contains($"class=\"verdict\">{verdict}", Page);
        Assert.Equal(verdict == "Passes", Page.Contains("It passes"));
    }

    [Fact]
    public void A_stop_after_the_checks_is_no_pass()
    {
        using var stop = new CancellationTokenSource();
        var model = TrussModel.Load(Case("kanno-1"));
        var design = model.Optimize(progress: new Stopper(stop), cancellationToken: stop.Token);
        var calculation = design.Calculate();
        Assert.True(calculation.Requirements.AreMet);
        Assert.Equal((ResultStatus.Stopped, null), (calculation.Status, calculation.Report.RequirementMet));
        Assert.DoesNotContain("It passes", calculation.ToHtml());
    }

    [Fact]
    public void Every_warning_is_at_the_top_and_only_there()
    {
        var calculation = TrussModel.Parse(TwoBars().Replace(", \"youngsModulus\": 200000", "")).Calculate();
        string page = calculation.ToHtml();
        Assert.Contains(calculation.Report.Notes, note =>
            note.StartsWith("The model states no requirements", StringComparison.Ordinal)
        );
        Assert.Contains(calculation.Report.Notes, note =>
            note.StartsWith("There is no envelope", StringComparison.Ordinal)
        );
        Assert.NotEmpty(calculation.Report.Findings);
        Assert.All(calculation.Report.Notes.Concat(calculation.Report.Findings.Select(each => each.Id)), text =>
            Assert.InRange(
                Assert.Single(Regex.Matches(page, Regex.Escape(text))).Index,
                0,
                page.IndexOf("</header>", StringComparison.Ordinal)
            )
        );
        Assert.Equal("2.4", TableOf(calculation, "Loads against reactions").Rows[0][2]);
    }

    [Fact]
    public void A_large_model_is_listed_by_group_unless_all_is_asked_for()
    {
        var model = TrussModel.Load(Case("tube-grid-10")).WithDamage(0);
        var brief = model.Calculate();
        Assert.InRange(brief.Tables.Sum(table => table.Rows.Count), 1, 200);
        Assert.Contains("The 800 members are not listed one by one.", brief.ToHtml());
        Assert.Equal(800, TableOf(brief, "Members, by kind").Rows.Sum(row => int.Parse(row[2], null)));

        var full = model.Calculate(new() { FullListing = true });
        Assert.Equal(800, TableOf(full, "Members").Rows.Count);
        var greatest = TableOf(full, "Envelope").Rows.Max(row => double.Parse(row[^1], CultureInfo.InvariantCulture));
        Assert.Equal(
            greatest,
            double.Parse(TableOf(brief, "Envelope of the governing members").Rows[0][^1], CultureInfo.InvariantCulture)
        );
        Assert.DoesNotContain("short listing", full.ToHtml());
    }

    [Fact]
    public void Text_stays_text()
    {
        const string Text = "</style><b>&";
        string json = TrussModel.Load(Case("roof-truss")).ToJson();
        foreach (string name in new[] { "T4-T5", "B0", "S355", "top", "snow", "accidental", "Roof truss of 30 m" })
            json = json.Replace($"\"{name}\"", $"\"{Text}\"");
        string page = TrussModel
            .Parse(json)
            .Calculate(
                new()
                {
                    Project = Text,
                    Author = Text,
                    Checker = Text,
                }
            )
            .ToHtml();
        Assert.DoesNotContain("<b>", page);
        Assert.Contains("<dd>&lt;/style&gt;&lt;b&gt;&amp;</dd>", page);
    }

    [Theory]
    [InlineData("analyze", "--author Me", "--author needs --calculation")]
    [InlineData("analyze", "--calculation c.html --date 3.2.2031", "--date must be a date")]
    [InlineData("analyze", "--calculation c.html --top 3", "--top does not go with --calculation")]
    [InlineData("optimize", "--calculation c.html --sweep", "--calculation does not go with --sweep")]
    public void Flags_that_would_have_no_effect_are_refused(string command, string flags, string message) =>
        Json(command, Case("kanno-1"), flags).Ends(2, "invalid").Says(message);

    private static ReportTable TableOf(Calculation calculation, string title) =>
        Assert.Single(calculation.Tables, table => table.Title == title);

    private static string Hash(string file) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)));

    /// <summary>Stops an optimization once it has a design.</summary>
    private sealed class Stopper(CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Value is not null)
                stop.Cancel();
        }
    }
}
