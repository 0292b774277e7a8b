using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Analysis;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators;

/// <summary>
/// Adds the model, its matrices and its handles to each truss. <see cref="TrussAnalyzer"/> reports, but for the faults
/// that <see cref="EarlyChecks"/> finds.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class TrussGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var marked = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Redundancy.TrussAttribute",
            static (node, _) => node is TypeDeclarationSyntax,
            ClassReader.Read
        );
        context.RegisterSourceOutput(
            marked.SelectMany(static (read, _) => read.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic)
        );
        var trusses = Present(marked.Select(static (read, _) => read.Class));
        context.RegisterSourceOutput(trusses, Emit);
        var unmarked = Present(
            context.SyntaxProvider.CreateSyntaxProvider(
                static (node, _) => ClassReader.MayHaveParts(node),
                ClassReader.ReadUnmarked
            )
        );
        context.RegisterSourceOutput(unmarked, Emit);

        var takenNames = Names(trusses)
            .Combine(Names(unmarked))
            .Select(static (pair, _) => pair.Left.AddRange(pair.Right));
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
            .Combine(context.CompilationProvider)
            .Select(static (pair, _) => pair.Left.Within(pair.Right))
            .Select(static (file, _) => FileClassReader.Read(file));
        context.RegisterSourceOutput(files, Emit);
    }

    private static IncrementalValuesProvider<TrussClass> Present(IncrementalValuesProvider<TrussClass?> classes) =>
        classes.Where(static truss => truss is not null).Select(static (truss, _) => truss!);

    private static IncrementalValueProvider<ImmutableArray<string>> Names(
        IncrementalValuesProvider<TrussClass> classes
    ) => classes.Select(static (truss, _) => truss.FullName).Collect();

    /// <summary>Each name makes one class: a marked class has the first claim to it, and then the first file.</summary>
    private static IEnumerable<ModelText> FirstOfEachName(IEnumerable<ModelText> files, IEnumerable<string> taken)
    {
        var names = new HashSet<string>(taken);
        return [.. files.Where(file => names.Add(file.Name.FullName))];
    }

    private static void Emit(SourceProductionContext context, TrussClass truss) =>
        context.AddSource(truss.FileName, ClassEmitter.Emit(truss, context.CancellationToken));
}
