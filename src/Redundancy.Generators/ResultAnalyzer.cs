using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Redundancy.Generators.Analysis;
using Redundancy.Generators.Results;
using Redundancy.Validation;

namespace Redundancy.Generators;

/// <summary>
/// Finds code that would take a collapse for a pass. A collapsed truss has null for its factors and measures, every
/// comparison with null is false, and Min and Max skip it.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ResultAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The package keeps this warning from becoming an error, so that it stops no existing build.</summary>
    public static readonly Rule CollapseSlips = new("RED220", Severity.Warning, "A collapse slips through");

    private static readonly DiagnosticDescriptor Descriptor = Descriptors.Describe(CollapseSlips);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptor];

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(
            Check,
            OperationKind.Binary,
            OperationKind.RelationalPattern,
            OperationKind.Invocation
        );
    }

    private static void Check(OperationAnalysisContext context)
    {
        var slip = context.Operation switch
        {
            IBinaryOperation comparison => Comparisons.SlipIn(comparison),
            IRelationalPatternOperation pattern => Comparisons.SlipIn(pattern),
            IInvocationOperation call => Aggregates.SlipIn(call),
            _ => null,
        };
        if (slip is null || NullGuards.Cover(slip.Value, context.Operation))
            return;
        string message = $"'{slip.Value.Name}' is null after a collapse, {slip.Effect}; {slip.Advice}";
        context.ReportDiagnostic(Diagnostic.Create(Descriptor, slip.Place, slip.Mend?.Properties, message));
    }
}
