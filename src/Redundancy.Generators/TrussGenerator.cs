using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators;

/// <summary>Adds the model, its matrices and its handles to each truss. It only emits: <see cref="TrussAnalyzer"/> reports.</summary>
[Generator(LanguageNames.CSharp)]
internal sealed class TrussGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var marked = context.SyntaxProvider
            .ForAttributeWithMetadataName("Redundancy.TrussAttribute", static (node, _) => node is TypeDeclarationSyntax, ClassReader.Read)
            .Where(static truss => truss is not null)
            .Select(static (truss, _) => truss!);
        context.RegisterSourceOutput(marked, Emit);

        // Each name makes one class: a marked class has it first, and then the first file.
        var takenNames = marked.Select(static (truss, _) => truss.FullName).Collect();
        var supported = context.ParseOptionsProvider.Select(
            static (options, _) => options is CSharpParseOptions { LanguageVersion: >= FileClassReader.LeastVersion });
        var files = context.AdditionalTextsProvider
            .Where(FileNaming.IsModel)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, cancellationToken) => new ModelText(FileNaming.Of(pair.Left, pair.Right), pair.Left.GetText(cancellationToken)?.ToString() ?? ""))
            .Collect()
            .Combine(takenNames.Combine(supported))
            .SelectMany(static (all, _) => all.Left
                .Where(file => all.Right.Right && !all.Right.Left.Contains(file.Name.FullName))
                .GroupBy(file => file.Name.FullName, (_, same) => same.First()))
            .Select(static (file, _) => FileClassReader.Read(file));
        context.RegisterSourceOutput(files, Emit);
    }

    private static void Emit(SourceProductionContext context, TrussClass truss) =>
        context.AddSource(truss.FileName, ClassEmitter.Emit(truss, context.CancellationToken));
}
