using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>
/// Finds a reference such as <c>nameof(OtherTruss.Tip)</c>. It compiles to "Tip", so it silently means the part of that
/// name in the truss where it stands.
/// </summary>
internal static class NameofCheck
{
    public static IEnumerable<Diagnostic> Run(SyntaxNodeAnalysisContext context)
    {
        var attribute = (AttributeSyntax)context.Node;
        var truss = context.ContainingSymbol as INamedTypeSymbol ?? context.ContainingSymbol?.ContainingType;
        var operands = Operands(attribute).ToList();
        if (operands.Count == 0 || truss is null || !TypeChecks.IsTruss(truss))
            yield break;
        if (!Mark.On(context.ContainingSymbol!).Any(mark => mark.Syntax() == attribute))
            yield break;

        foreach (var operand in operands)
        {
            // Constants and enums may serve as a list of ids, and are no parts of anything.
            var named = context.SemanticModel.GetSymbolInfo(operand, context.CancellationToken).Symbol;
            if (named is not (IPropertySymbol or IFieldSymbol { IsConst: false }))
                continue;
            if (SymbolEqualityComparer.Default.Equals(named.ContainingType.OriginalDefinition, truss))
                continue;
            Sentence message =
                $"'{named.Name}' belongs to '{named.ContainingType.Name}', but nameof keeps only the name, which is "
                + $"looked up in '{truss.Name}'; name a part of '{truss.Name}'";
            yield return DeclarationRules.ForeignName.At(operand.GetLocation(), message).ToDiagnostic();
        }
    }

    /// <summary>What stands in each nameof that refers to a part. An id, a name or a group is free text.</summary>
    private static IEnumerable<ExpressionSyntax> Operands(AttributeSyntax attribute) =>
        from argument in attribute.ArgumentList?.Arguments ?? default
        where argument.NameEquals?.Name.Identifier.ValueText is not ("Id" or "Name" or "Group")
        from call in argument.DescendantNodes().OfType<InvocationExpressionSyntax>()
        where call.Expression is IdentifierNameSyntax { Identifier.ValueText: "nameof" }
        where call.ArgumentList.Arguments.Count == 1
        select call.ArgumentList.Arguments[0].Expression;
}
