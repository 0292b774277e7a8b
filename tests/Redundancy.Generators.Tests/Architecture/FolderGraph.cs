using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Redundancy.Generators.Tests.Architecture;

/// <summary>A name in one source file that stands for something declared in another.</summary>
/// <param name="From">The folder of the file, such as Plastic/Screening.</param>
/// <param name="To">The folders that declare it; more than one for a partial type.</param>
/// <param name="Place">The file, the line and the name.</param>
internal sealed record Use(string From, string[] To, string Place);

/// <summary>
/// Which folder uses which, as the compiler sees it. Namespaces cannot tell, since every public type is in one.
/// </summary>
internal static class FolderGraph
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>The runtime's sources, by their paths within its project.</summary>
    public static Dictionary<string, string> RuntimeSources()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Redundancy.sln")))
            root = root.Parent;
        string source = Path.Combine(root.FullName, "src");
        var sources = new Dictionary<string, string>();
        foreach (string project in new[] { "Shared", "Redundancy.Runtime" })
        {
            foreach (
                string file in Directory.GetFiles(Path.Combine(source, project), "*.cs", SearchOption.AllDirectories)
            )
            {
                string path = Path.GetRelativePath(source, file).Replace('\\', '/').Replace("Redundancy.Runtime/", "");
                if (!path.StartsWith("obj/", StringComparison.Ordinal))
                    sources.Add(path, File.ReadAllText(file));
            }
        }

        return sources;
    }

    public static List<Use> Uses(Dictionary<string, string> sources)
    {
        var trees = sources.Select(file => CSharpSyntaxTree.ParseText(file.Value, path: file.Key)).ToList();
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path) is "Redundancy.Dsl.dll" || !Path.GetFileName(path).Contains("Redundancy")
            )
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(
            "Layers",
            trees.Append(CSharpSyntaxTree.ParseText(ImplicitUsings)),
            references,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        return [.. trees.AsParallel().SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel model)
    {
        var tree = model.SyntaxTree;
        var names = tree.GetRoot()
            .DescendantNodes()
            .Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax);
        foreach (var name in names)
        {
            if (model.GetSymbolInfo(name).Symbol is not { } symbol || symbol is INamespaceSymbol)
                continue;
            string[] declared =
            [
                .. symbol.Locations.Where(place => place.IsInSource).Select(place => FolderOf(place.SourceTree)),
            ];
            int line = name.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
            if (declared.Length > 0 && !declared.Contains(FolderOf(tree)))
                yield return new Use(FolderOf(tree), declared, $"{tree.FilePath}({line}) uses {symbol.Name}");
        }
    }

    private static string FolderOf(SyntaxTree tree) => tree.FilePath[..tree.FilePath.LastIndexOf('/')];
}
