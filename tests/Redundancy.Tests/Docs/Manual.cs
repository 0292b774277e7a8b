namespace Redundancy.Tests.Docs;

/// <summary>The README and the pages under docs, as they lie in the checkout.</summary>
internal static class Manual
{
    /// <summary>The folder of the solution.</summary>
    public static string Root { get; } = FindRoot();

    /// <summary>The path of each page, from the root.</summary>
    public static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Path.Combine(Root, "docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))
            .Append("README.md");

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Redundancy.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }
}
