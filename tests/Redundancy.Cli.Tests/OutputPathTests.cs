using System.Runtime.Versioning;

namespace Redundancy.Cli.Tests;

/// <summary>A file name that cannot be written is refused before the work.</summary>
public class OutputPathTests : ToolTest
{
    private static readonly string TooLong = new('n', 256);

    [Theory]
    [InlineData("absent/r.html", "does not exist")]
    [InlineData("file/r.html", "does not exist")]
    [InlineData("folder", "is a folder")]
    [InlineData("absent/", "is a folder")]
    [InlineData("a\0b.html", "name")]
    public void A_path_that_leads_to_no_file_is_refused(string name, string words)
    {
        Write("earlier", "file");
        Directory.CreateDirectory(In("folder"));
        AssertRefusedBeforeTheWork(In(name), words);
    }

    [Fact]
    public void A_name_that_is_too_long_is_refused() => AssertRefusedBeforeTheWork(In(TooLong), "name");

    [Fact]
    public void A_read_only_file_is_refused()
    {
        var file = new FileInfo(Write("earlier", "r.html")) { IsReadOnly = true };
        AssertRefusedBeforeTheWork(file.FullName, "is read-only");
        file.IsReadOnly = false;
    }

    [Fact]
    public void A_file_that_another_program_holds_is_refused()
    {
        string path = Write("earlier", "r.html");
        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            AssertRefusedBeforeTheWork(path, "is open in another program");
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [UnixFact]
    public void A_link_in_a_circle_or_into_a_missing_folder_is_refused()
    {
        File.CreateSymbolicLink(In("circle"), "circle");
        File.CreateSymbolicLink(In("astray"), "absent/r.html");
        AssertRefusedBeforeTheWork(In("circle"), "leads in a circle");
        AssertRefusedBeforeTheWork(In("astray"), "does not exist");
    }

    [UnixFact(NeedsPermissions = true)]
    [UnsupportedOSPlatform("windows")]
    public void A_read_only_folder_is_refused()
    {
        Directory.CreateDirectory(In("locked"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        AssertRefusedBeforeTheWork(In("locked/r.html"), "no file can be written in");
    }

    [Theory]
    [InlineData("a<b.html", "Windows refuses")]
    [InlineData("a>b.html", "Windows refuses")]
    [InlineData("run 12:30.html", "Windows refuses")]
    [InlineData("\"a\".html", "Windows refuses")]
    [InlineData("a|b.html", "Windows refuses")]
    [InlineData("why?.html", "Windows refuses")]
    [InlineData("*.html", "Windows refuses")]
    [InlineData("a\tb.html", "Windows refuses")]
    [InlineData("NUL", "device on Windows")]
    [InlineData("con.truss.json", "device on Windows")]
    [InlineData("Aux .csv", "device on Windows")]
    [InlineData("prn.svg", "device on Windows")]
    [InlineData("COM1.html", "device on Windows")]
    [InlineData("lpt².html", "device on Windows")]
    [InlineData("CONOUT$", "device on Windows")]
    [InlineData("report.", "Windows would drop")]
    [InlineData("report.html ", "Windows would drop")]
    public void A_name_that_Windows_refuses_or_changes_is_refused_there(string name, string words)
    {
        foreach (string path in new[] { name, In(name), @"C:\out\" + name, "C:" + name })
        {
            var refusal = Assert.Throws<UsageException>(() => OutputPath.Check("--report", path, windowsNames: true));
            Assert.Contains(words, refusal.Message);
        }
    }

    [Theory]
    [InlineData("console.html")]
    [InlineData("com10.html")]
    [InlineData("my.con")]
    [InlineData(".hidden")]
    [InlineData("Brücke (α = 2), v1.html")]
    public void An_ordinary_name_passes_and_its_trial_leaves_nothing(string name)
    {
        OutputPath.Check("--report", In(name), windowsNames: true);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [UnixFact]
    public void The_longest_name_and_one_that_only_Windows_refuses_are_written()
    {
        foreach (string name in new[] { TooLong[1..], "run 12:30?.html" })
        {
            Json("analyze", Case("kanno-1"), "--report", In(name)).Ends(0, "solved");
            Assert.Contains("<html", File.ReadAllText(In(name)));
        }
    }

    [Theory]
    [InlineData("analyze", "", "--svg")]
    [InlineData("analyze", "", "--csv")]
    [InlineData("analyze", "", "--save-milp")]
    [InlineData("optimize", "", "--out")]
    [InlineData("optimize", "", "--report")]
    [InlineData("rate", "--load-factor 1", "--report")]
    public void Every_output_is_checked(string command, string flags, string flag)
    {
        var outcome = Json(command, Case("kanno-1"), flags, flag, In(TooLong)).Ends(2, "invalid");
        Assert.Contains($"{flag}: ", outcome.Error);
    }

    /// <summary>
    /// The search that is asked for would take years. Had it begun, it would say so, run to its time limit, and write
    /// the drawing, which has a sound name.
    /// </summary>
    private void AssertRefusedBeforeTheWork(string report, string words)
    {
        string[] before = Directory.GetFileSystemEntries(Folder);
        const string Endless = "--alpha 8 --residual 0.5 --time-limit 20";
        var outcome = Json("analyze", Case("grid-12x6"), Endless, "--svg", In("sound.svg"), "--report", report);

        outcome.Ends(2, "invalid");
        Assert.Contains("--report: ", outcome.Error);
        Assert.Contains(words, outcome.Error);
        Assert.DoesNotContain("years", outcome.Error);
        Assert.Equal(before.Order(), Directory.GetFileSystemEntries(Folder).Order());
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        /// <summary>Whether the test needs a user whom permissions bind, which they do not the superuser.</summary>
        public bool NeedsPermissions { get; set; }

        public override string Skip
        {
            get
            {
                if (OperatingSystem.IsWindows())
                    return "Needs Unix links, modes and names.";
                return NeedsPermissions && Environment.IsPrivilegedProcess ? "The superuser may write anywhere." : null;
            }
        }
    }
}
