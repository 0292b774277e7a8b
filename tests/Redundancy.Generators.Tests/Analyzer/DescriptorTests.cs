extern alias generator;

using System.Xml.Linq;
using generator::Redundancy.Generators;
using Microsoft.CodeAnalysis;

namespace Redundancy.Generators.Tests;

public class DescriptorTests
{
    private readonly DiagnosticDescriptor[] rules =
    [
        .. new TrussAnalyzer().SupportedDiagnostics,
        .. new ResultAnalyzer().SupportedDiagnostics,
    ];

    [Fact]
    public void Each_rule_can_be_configured_and_has_no_link_that_leads_nowhere()
    {
        Assert.NotEmpty(rules);
        foreach (var rule in rules)
        {
            Assert.Matches(@"^RED\d{3}$", rule.Id);
            Assert.Empty(rule.HelpLinkUri);
            Assert.Empty(rule.CustomTags);
        }
    }

    [Fact]
    public void Each_description_says_what_to_do_and_where_to_read_more()
    {
        const string Verbs =
            "Add|Ask|Brace|Change|Check|Choose|Convert|Correct|Declare|Fix|Give|Join|List|Load|Look|Lower|Make|Mark"
            + "|Merge|Move|Name|Pin|Put|Raise|Remove|Rename|Run|Set|Split|Write";
        Assert.All(rules, rule =>
            Assert.Matches(
                $@"^({Verbs}) .+\. The Redundancy package has more in docs/diagnostics\.md\.$",
                rule.Description.ToString(null)
            )
        );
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

    [Fact]
    public void The_package_keeps_every_warning_that_release_1_0_lacks_from_stopping_a_build()
    {
        const string LastOfFirstRelease = "RED109";
        var later = rules
            .Where(rule => rule.DefaultSeverity == DiagnosticSeverity.Warning)
            .Select(rule => rule.Id)
            .Where(id => id == "RED065" || string.CompareOrdinal(id, LastOfFirstRelease) > 0);
        var targets = XDocument.Load(Path.Combine(AppContext.BaseDirectory, "Diagnostics.targets"));
        string kept = targets.Descendants("_RedundancyLaterWarnings").Single().Value;

        Assert.Equal(
            later.Order(),
            kept.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        );
    }
}
