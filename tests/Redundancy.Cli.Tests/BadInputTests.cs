using static Redundancy.Cli.Tests.Trusses;

namespace Redundancy.Cli.Tests;

public class BadInputTests : ToolTest
{
    [Theory]
    [InlineData("analyse", "", "Did you mean 'analyze'?")]
    [InlineData("analyze", "--alpa 2", "Did you mean '--alpha'?")]
    [InlineData("analyze", "extra", "'extra'")]
    [InlineData("analyze", "--alpha -1", "--alpha must be a whole number from 0")]
    [InlineData("analyze", "--alpha 1.5", "--alpha must be a whole number from 0")]
    [InlineData("analyze", "--alpha", "--alpha")]
    [InlineData("analyze", "--alpha 1 --alpha 2", "--alpha")]
    [InlineData("analyze", "--residual 1", "--residual must be")]
    [InlineData("analyze", "--load-factor 1,5", "not '1,5'")]
    [InlineData("analyze", "--load-factor NaN", "--load-factor must be")]
    [InlineData("analyze", "--threads 0", "--threads must be")]
    [InlineData("analyze", "--time-limit -1", "--time-limit must be")]
    [InlineData("analyze", "--method sqp", "one of auto, milp, enumerate")]
    [InlineData("analyze", "--method milp --measure stress", "load factor only")]
    [InlineData("analyze", "--measure stress --load-factor 1", "--limit")]
    [InlineData("analyze", "--limit 1", "--load-factor")]
    [InlineData("analyze", "--scenario intact --alpha 1", "does not go with --scenario")]
    [InlineData("analyze", "--scenario n0_0-n1_9", "Did you mean 'n0_0-n1_0'?")]
    [InlineData("analyze", "--scenario intact --load-case top", "Did you mean 'tip'?")]
    [InlineData("analyze", "--load-case tip", "needs --scenario")]
    [InlineData("analyze", "--criticality --alpha 0", "at least 1")]
    [InlineData("analyze", "--view 2", "needs --svg, --csv or --xlsx")]
    [InlineData("analyze", "--camera 30,20", "needs --svg")]
    [InlineData("analyze", "--requirements", "states none")]
    [InlineData("analyze", "--require stress=1 --top 2", "--top does not go")]
    [InlineData("optimize", "--gap 0", "--gap must be")]
    [InlineData("optimize", "--method sqp --gap 0.01", "--gap does not go")]
    [InlineData("optimize", "--method sqp --min-volume", "--min-volume does not go")]
    [InlineData("optimize", "--require stress=1", "needs --min-volume")]
    [InlineData("optimize", "--min-volume --require sag=1", "MEASURE=LIMIT")]
    [InlineData("optimize", "--min-volume --require stress=1@x", "MEASURE=LIMIT")]
    [InlineData("optimize", "--min-volume --require stress=1@0 --alpha 2", "no effect")]
    [InlineData("optimize", "--min-volume --measure stress", "add --limit")]
    [InlineData("optimize", "--sweep --measure stress", "load factor only")]
    [InlineData("optimize", "--sweep --load-factor 2", "--min-volume")]
    [InlineData("rate", "--load-factor 0", "--load-factor must be a positive number")]
    [InlineData("rate", "", "add --load-factor L")]
    [InlineData("rate", "--load-factor 1 --gap 0.1", "needs --maximize")]
    public void Flags_that_cannot_be_followed_are_refused_in_one_line_and_one_object(
        string command,
        string flags,
        string message
    )
    {
        var run = Json(command, Case("kanno-1"), flags).Ends(2, "invalid").Lacks("loadFactor");
        Assert.Contains(message, Assert.Single(run.Texts("errors")));
        Assert.Equal($"redundancy: error: {run.Texts("errors")[0]}", run.Error.TrimEnd());
    }

    [Fact]
    public void All_of_a_files_errors_come_at_once_in_the_compilers_form()
    {
        string path = Write(
            TwoBars()
                .Replace("\"from\": \"A\"", "\"from\": \"Z\"")
                .Replace("\"to\": \"C\", \"area\": 100 }\n", "\"to\": \"C\", \"area\": -1 }\n")
        );
        var text = Run("check", path);
        Assert.Equal((2, ""), (text.Exit, text.Out));
        Assert.Matches(@"model\.truss\.json\(7,\d+\): error RED01\d: .*'Z'", text.Error);
        Assert.Matches(@"model\.truss\.json\(8,\d+\): error RED0[23]\d: ", text.Error);
        Assert.Equal(text.Error, Json("analyze", path).Ends(2, "invalid").Has("findings/0/line", 7).Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"format\": 1, ")]
    [InlineData("[1, 2]")]
    public void A_file_that_is_no_model_is_bad_input(string text) =>
        Assert.Contains("error RED", Json("analyze", Write(text)).Ends(2, "invalid").Error);

    [Fact]
    public void A_missing_file_or_a_folder_is_bad_input()
    {
        Assert.Contains("absent.truss.json", Json("check", In("absent.truss.json")).Ends(2, "invalid").Error);
        Assert.Contains(Folder, Json("check", Folder).Ends(2, "invalid").Error);
        Json("check", "").Ends(2, "invalid");
    }

    [Fact]
    public void An_elastic_measure_without_a_modulus_says_what_is_missing() =>
        Assert.Contains(
            "modulus",
            Json("analyze", Write(TwoBars().Replace(" \"youngsModulus\": 200000,", "")), "--measure compliance")
                .Ends(2, "invalid")
                .Error,
            StringComparison.OrdinalIgnoreCase
        );

    [Fact]
    public void A_warning_does_not_fail_the_check()
    {
        Assert.Empty(Json("check", Case("kanno-1"), "--alpha 2").Ends(0, "solved").Error);
        Assert.Contains("warning RED06", Json("check", Case("kanno-1"), "--alpha 3").Ends(0, "solved").Error);
    }

    [Fact]
    public void Ids_cannot_steer_the_terminal()
    {
        var run = Run(
            "analyze",
            Write(TwoBars().Replace("\"id\": \"AC\"", "\"id\": \"[red]\\u001b[2J\\u202e\"")),
            "--alpha",
            "1"
        );
        Assert.Contains("[red]", run.Out + run.Error);
        Assert.DoesNotContain(run.Out + run.Error, c => c is '\u001b' or '\u202e');
    }
}
