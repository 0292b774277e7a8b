using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Redundancy.Generators.Emitting;

namespace Redundancy.Generators.Reading;

/// <summary>The class that a model file becomes. The namespace is empty for the global one.</summary>
internal sealed record ClassName(string Namespace, string Name)
{
    public string FullName => Namespace.Length == 0 ? Name : $"{Namespace}.{Name}";
}

/// <summary>
/// Names the class of a model file: <c>roof-25.truss.json</c> becomes <c>Roof25</c> in the project's root namespace.
/// </summary>
internal static class FileNaming
{
    private const string Extension = ".truss.json";

    public static bool IsModel(AdditionalText file) =>
        file.Path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    public static ClassName Of(AdditionalText file, AnalyzerConfigOptionsProvider options)
    {
        var item = options.GetOptions(file);
        string space = Setting(item, "build_metadata.AdditionalFiles.Namespace")
            ?? Setting(options.GlobalOptions, "build_property.RootNamespace")
            ?? "";
        string name = Setting(item, "build_metadata.AdditionalFiles.ClassName") is { } chosen
            ? ToIdentifier(chosen)
            : FromPath(file.Path);

        // A class cannot have the name of one of its members, and model.truss.json is a likely file.
        if (TrussClass.MemberNames.Contains(name) || FileHandles.UsualKinds.Any(kind => kind.List() == name))
            name += "Truss";
        return new ClassName(
            string.Join(".", space.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(ToIdentifier)),
            name
        );
    }

    /// <summary>
    /// Puts an underscore for each character that an identifier cannot hold, and before one that cannot begin it.
    /// </summary>
    public static string ToIdentifier(string text)
    {
        string name = text.All(IsNameCharacter)
            ? text
            : new([.. text.Select(letter => IsNameCharacter(letter) ? letter : '_')]);
        return name.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(name[0]) ? name : "_" + name;
    }

    /// <summary>
    /// The compiler drops invisible formatting characters from names, so that two ids could become one.
    /// </summary>
    private static bool IsNameCharacter(char letter) =>
        SyntaxFacts.IsIdentifierPartCharacter(letter) && char.GetUnicodeCategory(letter) != UnicodeCategory.Format;

    private static string FromPath(string path)
    {
        int start = path.LastIndexOfAny(['/', '\\']) + 1;
        string[] words = ToIdentifier(path.Substring(start, path.Length - start - Extension.Length))
            .Split(['_'], StringSplitOptions.RemoveEmptyEntries);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));
        return SyntaxFacts.IsValidIdentifier(name) ? name : "Truss" + name;
    }

    private static string? Setting(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out string? value) && !string.IsNullOrWhiteSpace(value) ? value.Trim() : null;
}
