using System.Text.RegularExpressions;

namespace Redundancy.Tests.Docs;

/// <summary>The manual's C# is copied from the samples, which are compiled.</summary>
public partial class SnippetTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_block_of_C_sharp_is_a_marked_part_of_a_sample(string page)
    {
        var snippets = Directory
            .GetFiles(Path.Combine(Manual.Root, "samples"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(path => Marked().Matches(File.ReadAllText(path)))
            .ToDictionary(match => match.Groups["name"].Value, match => Dedent(match.Groups["code"].Value));

        Assert.All(Block().Matches(Manual.Read(page)), block =>
            Assert.Equal(
                snippets.GetValueOrDefault(block.Groups["name"].Value, "a snippet of that name"),
                Dedent(block.Groups["code"].Value)
            )
        );
    }

    private static string Dedent(string code)
    {
        string[] lines = code.TrimEnd().Split('\n');
        int indent = lines.Where(line => line.Trim().Length > 0).Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }

    [GeneratedRegex(@"// snippet: (?<name>\S+)\n(?<code>.*?) *// end-snippet", RegexOptions.Singleline)]
    private static partial Regex Marked();

    [GeneratedRegex(@"(<!-- snippet: (?<name>\S+) -->\n)?```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
