using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators;

/// <summary>
/// Adds the model, its matrices and its handles to each truss. It only emits: <see cref="TrussAnalyzer"/> reports.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class TrussGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var marked = context
            .SyntaxProvider.ForAttributeWithMetadataName(
                "Redundancy.TrussAttribute",
                static (node, _) => node is TypeDeclarationSyntax,
                ClassReader.Read
            )
            .Where(static truss => truss is not null)
            .Select(static (truss, _) => truss!);
        context.RegisterSourceOutput(marked, Emit);

        var takenNames = marked.Select(static (truss, _) => truss.FullName).Collect();
        var supported = context.ParseOptionsProvider.Select(
            static (options, _) => options is CSharpParseOptions { LanguageVersion: >= FileClassReader.LeastVersion }
        );
        var files = context
            .AdditionalTextsProvider.Where(FileNaming.IsModel)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(
                static (pair, cancellationToken) =>
                    new ModelText(
                        FileNaming.Of(pair.Left, pair.Right),
                        pair.Left.GetText(cancellationToken)?.ToString() ?? ""
                    )
            )
            .Collect()
            .Combine(supported)
            .Select(static (pair, _) => pair.Right ? pair.Left : [])
            .Combine(takenNames)
            .SelectMany(static (pair, _) => FirstOfEachName(pair.Left, taken: pair.Right))
            .Select(static (file, _) => FileClassReader.Read(file));
        context.RegisterSourceOutput(files, Emit);
    }

    /// <summary>Each name makes one class: a marked class has the first claim to it, and then the first file.</summary>
    private static IEnumerable<ModelText> FirstOfEachName(IEnumerable<ModelText> files, IEnumerable<string> taken)
    {
        var names = new HashSet<string>(taken);
        return [.. files.Where(file => names.Add(file.Name.FullName))];
    }

    private static void Emit(SourceProductionContext context, TrussClass truss) =>
        context.AddSource(truss.FileName, ClassEmitter.Emit(truss, context.CancellationToken));
}
