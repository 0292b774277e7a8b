extern alias generator;

using generator::Redundancy.Generators;
using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Tests;

public class DescriptorTests
{
    private readonly DiagnosticDescriptor[] rules = [.. new TrussAnalyzer().SupportedDiagnostics];

    [Fact]
    public void Each_rule_links_to_its_own_help_and_can_be_configured()
    {
        Assert.NotEmpty(rules);
        foreach (var rule in rules)
        {
            Assert.Matches(@"^RED\d{3}$", rule.Id);
            Assert.EndsWith("#red" + rule.Id[3..], rule.HelpLinkUri);
            Assert.Empty(rule.CustomTags);
        }
    }

    /// <summary>
    /// Roslyn's own release check reads only descriptors with constant arguments, and ours come from the shared table.
    /// </summary>
    [Fact]
    public void The_release_files_list_every_rule_with_its_category_and_severity()
    {
        var listed = Directory
            .GetFiles(AppContext.BaseDirectory, "AnalyzerReleases.*.md")
            .SelectMany(File.ReadLines)
            .Where(line => line.StartsWith("RED", StringComparison.Ordinal))
            .Select(line => string.Join(" | ", line.Split(" | ")[..3]));
        Assert.Equal(
            rules.Select(rule => $"{rule.Id} | {rule.Category} | {rule.DefaultSeverity}").Order(),
            listed.Order()
        );
    }
}
