using System.Text.RegularExpressions;
using Redundancy.Validation;

namespace Redundancy.Tests.Validation;

public partial class DiagnosticsPageTests
{
    [Fact]
    public void The_page_has_a_heading_for_each_id_in_the_source_and_for_no_other()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Redundancy.sln")))
            root = root.Parent;
        var sources = Directory
            .EnumerateFiles(Path.Combine(root.FullName, "src"), "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".targets")
            .Where(file =>
                !Path.GetRelativePath(root.FullName, file).Split(Path.DirectorySeparatorChar).Contains("obj")
            );
        var ids = sources
            .SelectMany(file => QuotedId().Matches(File.ReadAllText(file)))
            .Select(match => match.Groups[1].Value);
        var headings = Heading()
            .Matches(File.ReadAllText(Path.Combine(root.FullName, "docs", "diagnostics.md")))
            .Select(match => match.Groups[1].Value);
        Assert.Equal(ids.Distinct().Order(), headings);
    }

    [Fact]
    public void Every_shared_rule_is_listed_once() =>
        Assert.Equal(
            typeof(Rules).GetFields().Select(field => ((Rule)field.GetValue(null)).Id).Distinct().Order(),
            Rules.All.Select(rule => rule.Id)
        );

    [GeneratedRegex("\"(RED[0-9]{3})\"")]
    private static partial Regex QuotedId();

    [GeneratedRegex("^### (RED[0-9]{3})$", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
