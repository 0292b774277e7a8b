using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>
/// Finds a reference such as <c>nameof(OtherTruss.Tip)</c>, or a shared constant of a class that the truss takes no
/// parts from. It compiles to a text, so it silently means the part of that name in the truss where it stands.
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
            var named = context.SemanticModel.GetSymbolInfo(operand, context.CancellationToken).Symbol;
            if (named is IPropertySymbol or IFieldSymbol && Fault(named, truss) is { } message)
                yield return DeclarationRules.ForeignName.At(operand.GetLocation(), message).ToDiagnostic();
        }
    }

    private static Sentence? Fault(ISymbol named, INamedTypeSymbol truss)
    {
        var owner = named.ContainingType.OriginalDefinition;
        bool IsOwner(INamedTypeSymbol? type) => SymbolEqualityComparer.Default.Equals(type, owner);
        if (IsOwner(truss))
            return null;
        if (Mark.On(named).Any(mark => mark.Kind is AttributeKind.Material or AttributeKind.CrossSection))
        {
            if (Mark.On(truss).Any(mark => mark.Kind == AttributeKind.PartsFrom && IsOwner(mark.Class)))
                return null;
            Sentence untaken =
                $"'{named.Name}' belongs to '{owner.Name}', from which '{truss.Name}' takes no parts; "
                + $"put [PartsFrom(typeof({owner.Name}))] on '{truss.Name}'";
            return untaken;
        }

        // Other constants and enums may serve as a list of ids, and are no parts of anything.
        if (named is IFieldSymbol { IsConst: true })
            return null;
        Sentence foreign =
            $"'{named.Name}' belongs to '{owner.Name}', but nameof keeps only the name, which is "
            + $"looked up in '{truss.Name}'; name a part of '{truss.Name}'";
        return foreign;
    }

    /// <summary>
    /// The names in the arguments that can refer to a part, in nameof or not. An id, a name or a group is free text.
    /// </summary>
    private static IEnumerable<ExpressionSyntax> Operands(AttributeSyntax attribute) =>
        from argument in attribute.ArgumentList?.Arguments ?? default
        where argument.NameEquals?.Name.Identifier.ValueText is not ("Id" or "Name" or "Group")
        from node in argument.Expression.DescendantNodesAndSelf(node => node is not MemberAccessExpressionSyntax)
        where node is IdentifierNameSyntax { Identifier.ValueText: not "nameof" } or MemberAccessExpressionSyntax
        select (ExpressionSyntax)node;
}
