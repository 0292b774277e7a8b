using System.Text.RegularExpressions;

namespace Redundancy.Cli.Tests;

public class TerminalTests : ToolTest
{
    [Theory]
    [InlineData("check", "")]
    [InlineData("analyze", "--load-factor 7 --criticality --envelope")]
    [InlineData("analyze", "--scenario intact")]
    [InlineData("optimize", "")]
    [InlineData("rate", "--load-factor 3")]
    public void The_verdict_comes_last(string command, string flags)
    {
        string[] args = [command, Case("kanno-1"), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        var screen = new StringWriter();
        Tool.Run([.. args, "--csv", In("members.csv")], new Streams(screen, screen, OutIsTerminal: true));

        // Lines are wrapped and may be coloured.
        static string Letters(string text) => Regex.Replace(text, @"\s|\e\[[\d;]*m", "");
        Assert.EndsWith(Letters(Run([.. args, "--json"])["summary"].GetString()), Letters(screen.ToString()));
        Assert.Contains("Saved", screen.ToString());
    }
}
