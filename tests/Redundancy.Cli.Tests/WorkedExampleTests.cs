using System.Text.RegularExpressions;

namespace Redundancy.Cli.Tests;

/// <summary>Follows the manual's worked example, as a reader would.</summary>
public class WorkedExampleTests : ToolTest
{
    private static readonly string Example = Path.Combine(AppContext.BaseDirectory, "example");

    [Fact]
    public void Its_commands_print_what_it_shows()
    {
        File.Copy(Path.Combine(Example, "roof-truss.xlsx"), In("roof-truss.xlsx"));
        string page = File.ReadAllText(Path.Combine(Example, "worked-example.md"));
        List<Outcome> outcomes = [];
        foreach (Match block in Regex.Matches(page, "```(sh|text)\n(.*?)\n```", RegexOptions.Singleline))
        {
            string content = block.Groups[2].Value;
            if (block.Groups[1].Value == "sh")
                outcomes.Add(Run([.. Arguments(content).Skip(1)]));
            else
                Assert.All(content.Split('\n'), line => Assert.Contains(line, outcomes[^1].Out));
        }

        Assert.Equal([0, 1, 0, 0], outcomes.Select(outcome => outcome.Exit));
        Assert.Contains(">B4-T5<", File.ReadAllText(In("failure.svg")));
        Assert.Contains(">Buckling<", File.ReadAllText(In("failure.svg")));
        Assert.Equal(5, File.ReadAllLines(In("steel.csv")).Length);
        Assert.Contains("Passes, with warnings", File.ReadAllText(In("roof.html")));

        // The least volume of all 12⁵ choices, found by brute force.
        Json("check", In("sized.xlsx")).Has("volume", 272403, 1e-5);
    }

    /// <summary>The words of a command, with its files in the test's folder.</summary>
    private IEnumerable<string> Arguments(string command) =>
        Regex
            .Matches(command, "\"[^\"]*\"|\\S+")
            .Select(word => word.Value.Trim('"'))
            .Select(word => Regex.IsMatch(word, @"\.(xlsx|svg|csv|html)$") ? In(word) : word);
}
