using System.Text.RegularExpressions;

namespace Redundancy.Tests.Docs;

/// <summary>The manual's C# is copied from the samples, which are compiled, and its links lead somewhere.</summary>
public partial class SnippetTests
{
    private static readonly string Root = FindRoot();

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Root, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path))
                .Append("README.md"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_block_of_C_sharp_is_a_marked_part_of_a_sample(string page)
    {
        var snippets = Directory
            .GetFiles(Path.Combine(Root, "samples"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(path => Marked().Matches(File.ReadAllText(path)))
            .ToDictionary(match => match.Groups["name"].Value, match => Dedent(match.Groups["code"].Value));

        Assert.All(Block().Matches(File.ReadAllText(Path.Combine(Root, page))), block =>
            Assert.Equal(
                snippets.GetValueOrDefault(block.Groups["name"].Value, "a snippet of that name"),
                Dedent(block.Groups["code"].Value)
            )
        );
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_leads_to_a_file(string page) =>
        Assert.All(Link().Matches(File.ReadAllText(Path.Combine(Root, page))), link =>
            Assert.True(Path.Exists(Path.Combine(Root, Path.GetDirectoryName(page), link.Groups[1].Value)), link.Value)
        );

    private static string Dedent(string code)
    {
        string[] lines = code.TrimEnd().Split('\n');
        int indent = lines.Where(line => line.Trim().Length > 0).Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Redundancy.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }

    [GeneratedRegex(@"// snippet: (?<name>\S+)\n(?<code>.*?) *// end-snippet", RegexOptions.Singleline)]
    private static partial Regex Marked();

    [GeneratedRegex(@"(<!-- snippet: (?<name>\S+) -->\n)?```csharp\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#\s]+)")]
    private static partial Regex Link();
}
