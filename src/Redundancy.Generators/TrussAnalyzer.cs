using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Redundancy.Generators.Analysis;

namespace Redundancy.Generators;

/// <summary>
/// Checks each truss, from its declarations to its redundancy. It reports from symbol, syntax and file actions, never
/// at the end of the compilation, so that findings appear while typing, obey <c>#pragma</c> and get code fixes.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TrussAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    public override void Initialize(AnalysisContext context)
    {
        // A truss that a template or a CAD export wrote is checked like any other.
        context.ConfigureGeneratedCodeAnalysis(
            GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics
        );
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(
            static type =>
                Report(ClassAnalysis.Run((INamedTypeSymbol)type.Symbol, type.CancellationToken), type.ReportDiagnostic),
            SymbolKind.NamedType
        );
        context.RegisterSyntaxNodeAction(
            static attribute => Report(NameofCheck.Run(attribute), attribute.ReportDiagnostic),
            SyntaxKind.Attribute
        );
        context.RegisterAdditionalFileAction(static file => Report(FileAnalysis.Run(file), file.ReportDiagnostic));
    }

    private static void Report(IEnumerable<Diagnostic> diagnostics, Action<Diagnostic> report)
    {
        foreach (var diagnostic in diagnostics)
            report(diagnostic);
    }
}
