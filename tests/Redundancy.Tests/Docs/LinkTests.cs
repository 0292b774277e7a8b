using System.Text.RegularExpressions;

namespace Redundancy.Tests.Docs;

/// <summary>The manual's links and images lead to a file, and to a heading in it if they name one.</summary>
public partial class LinkTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_relative_link_and_image_resolves(string page) =>
        Assert.Empty(BrokenLinks(page, Manual.Read(page)));

    [Theory]
    [InlineData("[a page](no-such-page.md)", "no-such-page.md")]
    [InlineData("![a picture](images/no-such-picture.svg)", "images/no-such-picture.svg")]
    [InlineData("[a heading](tutorial.md#no-such-heading)", "tutorial.md#no-such-heading")]
    [InlineData("[a heading on this page](#no-such-heading)", "#no-such-heading")]
    public void A_broken_link_is_found(string text, string target) =>
        Assert.Equal([target], BrokenLinks("docs/methods.md", text));

    [Fact]
    public void Every_picture_is_shown_on_a_page()
    {
        var shown = Manual.Pages.SelectMany(page => Targets(Manual.Read(page))).Select(Path.GetFileName);
        var pictures = Directory.GetFiles(Path.Combine(Manual.Root, "docs", "images")).Select(Path.GetFileName);

        Assert.Empty(pictures.Except(shown));
    }

    private static IEnumerable<string> BrokenLinks(string page, string text) =>
        Targets(text).Where(target => !Resolves(page, target));

    private static IEnumerable<string> Targets(string text) =>
        RelativeLink().Matches(WithoutCodeBlocks(text)).Select(link => link.Groups["target"].Value);

    private static bool Resolves(string page, string target)
    {
        string[] fileAndAnchor = target.Split('#', 2);
        string file = fileAndAnchor[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), fileAndAnchor[0]);
        if (!Path.Exists(Path.Combine(Manual.Root, file)))
            return false;
        return fileAndAnchor.Length == 1 || Anchors(Manual.Read(file)).Contains(fileAndAnchor[1]);
    }

    /// <summary>A heading's anchor is its text in lower case, with no punctuation and a hyphen for a space.</summary>
    private static IEnumerable<string> Anchors(string text) =>
        Heading()
            .Matches(WithoutCodeBlocks(text))
            .Select(heading => heading.Groups["title"].Value.Trim().ToLowerInvariant())
            .Select(title => Punctuation().Replace(title, "").Replace(' ', '-'));

    private static string WithoutCodeBlocks(string text) => CodeBlock().Replace(text, "");

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https?:)(?<target>[^)\s]+)")]
    private static partial Regex RelativeLink();

    [GeneratedRegex("^#+ (?<title>.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
