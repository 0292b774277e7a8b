using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Definition;
using Redundancy.Generators.Analysis;
using Redundancy.Generators.Emitting;
using Redundancy.Validation;

namespace Redundancy.Generators.Reading;

/// <summary>What the generator takes from a marked class.</summary>
/// <param name="Class">What to emit; null where nothing can be added to the class.</param>
/// <param name="Diagnostics">What <see cref="EarlyChecks"/> found.</param>
internal sealed record MarkedClass(TrussClass? Class, EquatableArray<Diagnostic> Diagnostics);

/// <summary>
/// Reads a class for the generator. A faulty class is still completed as far as it can be, so that the user sees its
/// one cause, and not an error for each property without a body and for each use of the model.
/// </summary>
internal static class ClassReader
{
    public static MarkedClass Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        if (
            context.TargetSymbol is not INamedTypeSymbol type
            || DeclaredTruss.From(type, cancellationToken) is not { } truss
            || truss.Main.Syntax()?.Parent?.Parent != context.TargetNode
        )
        {
            return new(null, default);
        }

        var errors = PartChecks
            .CheckAttributes(truss)
            .Concat(SharingChecks.CheckSources(truss))
            .Concat(LoadCaseChecks.Check(truss))
            .Select(placed => placed.Problem)
            .ToList();
        if (!truss.Compiles)
            errors.Add(
                DeclarationRules.MissingArgument.At("", $"The attributes of truss '{type.Name}' do not compile")
            );
        return new(Complete(truss, errors, context.SemanticModel), EarlyChecks.Run(truss).ToArray());
    }

    /// <summary>Whether a class may have parts, by its syntax alone.</summary>
    public static bool MayHaveParts(SyntaxNode node) =>
        node is TypeDeclarationSyntax type
        && type.Members.Any(member =>
            member is PropertyDeclarationSyntax { AttributeLists.Count: > 0 }
            && member.Modifiers.Any(SyntaxKind.PartialKeyword)
        );

    /// <summary>Reads a class whose [Truss] was forgotten. Of a split class, only one declaration gives it.</summary>
    public static TrussClass? ReadUnmarked(GeneratorSyntaxContext context, CancellationToken cancellationToken)
    {
        if (
            context.SemanticModel.GetDeclaredSymbol(context.Node, cancellationToken) is not INamedTypeSymbol type
            || DeclaredTruss.Unmarked(type, cancellationToken) is not { } truss
            || type.DeclaringSyntaxReferences.Select(part => part.GetSyntax(cancellationToken)).First(MayHaveParts)
                != context.Node
        )
        {
            return null;
        }

        var error = DeclarationRules.OutsideTruss.At("", $"'{type.Name}' is not marked [Truss]");
        return Complete(truss, [error], context.SemanticModel);
    }

    private static TrussClass? Complete(DeclaredTruss truss, List<Problem> errors, SemanticModel semantics)
    {
        if (EarlyChecks.LacksPartialProperties(semantics.SyntaxTree) || Scopes(truss.Type) is not { } scopes)
            return null;
        var definition = errors.Count == 0 ? DefinitionReader.Read(truss) : null;
        return new TrussClass(FullName(truss.Type), scopes, definition, errors.ToArray())
        {
            TakenNames = TypeChecks.Clashes(truss.Type).Select(symbol => symbol.Name).ToArray(),
            Handles = ClassHandles.Properties(truss, semantics.Compilation),
            HandleClasses = ClassHandles.Losses(truss, semantics.Compilation),
        };
    }

    private static string FullName(ISymbol symbol) =>
        symbol.ContainingSymbol is INamespaceSymbol { IsGlobalNamespace: true }
            ? symbol.MetadataName
            : FullName(symbol.ContainingSymbol) + (symbol.ContainingType is null ? "." : "+") + symbol.MetadataName;

    /// <summary>The headers that reopen the type; null where another file cannot name it.</summary>
    private static string[]? Scopes(INamedTypeSymbol truss)
    {
        var scopes = new Stack<string>();
        for (var type = truss; type is not null; type = type.ContainingType)
        {
            var first = ((INamespaceOrTypeSymbol)type.ContainingSymbol)
                .GetTypeMembers(type.Name, type.Arity)
                .FirstOrDefault(t => !t.IsFileLocal);
            if (!type.CanBeReferencedByName || !SymbolEqualityComparer.Default.Equals(first, type))
                return null;
            string keyword = (type.IsRecord ? "record " : "") + type.TypeKind.ToString().ToLowerInvariant();
            string parameters =
                type.Arity == 0
                    ? ""
                    : $"<{string.Join(", ", type.TypeParameters.Select(p => Literals.Identifier(p.Name)))}>";
            scopes.Push($"partial {keyword} {Literals.Identifier(type.Name)}{parameters}");
        }

        if (!truss.ContainingNamespace.IsGlobalNamespace)
            scopes.Push("namespace " + truss.ContainingNamespace.ToDisplayString());
        return [.. scopes];
    }
}
