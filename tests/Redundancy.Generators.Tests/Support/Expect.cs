using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace Redundancy.Generators.Tests;

/// <summary>
/// States all the findings of a text: each span as <c>[|…|]</c> in it, and each message in the same order.
/// </summary>
internal static class Expect
{
    public static async Task<UserProject> InSource(string marked, params string[] findings)
    {
        TestFileMarkupParser.GetSpans(marked, out string source, out ImmutableArray<TextSpan> spans);
        var project = new UserProject(source);
        Findings(source, [.. spans], findings, await project.Analyze());
        return project;
    }

    public static async Task<UserProject> InFile(string marked, params string[] findings)
    {
        TestFileMarkupParser.GetSpans(marked, out string json, out ImmutableArray<TextSpan> spans);
        var project = new UserProject { Files = [new("/models/bracket.truss.json", json)] };
        var found = await project.Analyze();
        Findings(json, [.. spans], findings, found);
        Assert.All(found, diagnostic =>
            Assert.Equal(
                new FileLinePositionSpan(
                    "/models/bracket.truss.json",
                    SourceText.From(json).Lines.GetLinePositionSpan(diagnostic.Location.SourceSpan)
                ),
                diagnostic.Location.GetLineSpan()
            )
        );
        return project;
    }

    public static string Line(this Diagnostic diagnostic) =>
        $"{diagnostic.Severity.ToString().ToLowerInvariant()} {diagnostic.Id}: {diagnostic.GetMessage(null)}";

    public static string Line(this Finding finding) =>
        $"{finding.Severity.ToString().ToLowerInvariant()} {finding.Id}: {finding.Message}";

    /// <summary>Replaces a text that stands exactly once, so that an edit cannot miss in silence.</summary>
    public static string With(this string text, string old, string replacement)
    {
        Assert.True(text.Split(old).Length == 2, $"'{old}' must stand once in the text.");
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }

    private static void Findings(string text, TextSpan[] spans, string[] findings, Diagnostic[] found)
    {
        string At(TextSpan span) => $" at {span} {text.Substring(span.Start, span.Length)}";
        Assert.Equal(findings.Length, spans.Length);
        string expected = string.Join(
            '\n',
            findings.Zip(spans.OrderBy(span => span.Start), (finding, span) => finding + At(span))
        );
        string actual = string.Join(
            '\n',
            found.Select(diagnostic => diagnostic.Line() + At(diagnostic.Location.SourceSpan))
        );
        Assert.True(expected == actual, $"Expected:\n{expected}\nFound:\n{actual}");
    }
}
