using System.Text;

namespace Redundancy.Tests.Files;

/// <summary>A temporary folder for one test's files.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("redundancy-test").FullName;

    public static string Data(string name) => Path.Combine(AppContext.BaseDirectory, "Data", name);

    /// <summary>A fixture's text with one passage replaced, which must be there.</summary>
    public static string Edit(string text, string passage, string replacement)
    {
        int at = text.IndexOf(passage, StringComparison.Ordinal);
        Assert.True(at >= 0, $"The fixture has no '{passage}'.");
        return text[..at] + replacement + text[(at + passage.Length)..];
    }

    /// <summary>The errors of a read that must fail, as a compiler prints them but without folders.</summary>
    public static string[] Errors(Func<TrussModel> read) =>
        [
            .. Assert
                .Throws<InvalidModelException>(read)
                .Findings.Where(finding => finding.Severity == Severity.Error)
                .Select(Short),
        ];

    public static string Short(Finding finding) =>
        $"{Path.GetFileName(finding.File)}({finding.Line},{finding.Column}): {finding.Id}: {finding.Message}";

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name)));
        File.WriteAllBytes(PathOf(name), bytes);
        return PathOf(name);
    }

    /// <summary>Copies the model with tables here, and returns its path.</summary>
    public string CopyTables()
    {
        CopyFolder("tables");
        return PathOf("bracket.truss.json");
    }

    /// <summary>Copies the files of a folder of fixtures here.</summary>
    public void CopyFolder(string name)
    {
        foreach (string file in Directory.GetFiles(Data(name)))
            File.Copy(file, PathOf(Path.GetFileName(file)));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
