using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Analysis;
using Redundancy.Generators.Emitting;

namespace Redundancy.Generators.Reading;

/// <summary>
/// Reads a class marked [Truss] for the generator. A faulty class is still completed as far as it can be, so that the
/// user sees its one cause, and not an error for each property without a body and for each use of the model.
/// </summary>
internal static class ClassReader
{
    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    public static TrussClass? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellationToken)
    {
        if (
            context.TargetSymbol is not INamedTypeSymbol type
            || context.TargetNode.SyntaxTree.Options
                is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp13 }
            || Scopes(type) is not { } scopes
            || DeclaredTruss.From(type, cancellationToken) is not { } truss
            || truss.Main.Syntax()?.Parent?.Parent != context.TargetNode
        )
        {
            return null;
        }

        var errors = PartChecks
            .CheckAttributes(truss)
            .Concat(LoadCaseChecks.Check(truss))
            .Select(placed => placed.Problem)
            .ToList();
        if (!truss.Compiles)
            errors.Add(
                DeclarationRules.MissingArgument.At("", $"The attributes of truss '{type.Name}' do not compile")
            );
        return new TrussClass(
            FullName(type),
            scopes,
            errors.Count == 0 ? DefinitionReader.Read(truss) : null,
            errors.ToArray()
        )
        {
            TakenNames = TypeChecks.Clashes(type).Select(symbol => symbol.Name).ToArray(),
            Handles = Handles(truss).OfType<Handle>().ToArray(),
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

    private static IEnumerable<Handle?> Handles(DeclaredTruss truss)
    {
        var counts = new Dictionary<PartKind, int>();
        foreach (var part in truss.Parts)
        {
            counts.TryGetValue(part.Kind, out int index);
            counts[part.Kind] = index + 1;

            // The position of an event depends on how many others the damage model makes, so it is found by its id.
            string key = part.Kind == PartKind.DamageEvent ? Literals.Text(part.Id) : Literals.Number(index);
            yield return Implement(part.Property, PartChecks.IsHandle(part) ? $"{part.Kind.List()}[{key}]" : null);
        }

        foreach (var (property, _) in truss.Strays)
            yield return Implement(property, null);
    }

    private static Handle? Implement(IPropertySymbol property, string? lookup)
    {
        if (
            property is not { IsPartialDefinition: true, PartialImplementationPart: null, CanBeReferencedByName: true }
            || property.Type.TypeKind == TypeKind.Error
            || property.DeclaringSyntaxReferences[0].GetSyntax()
                is not PropertyDeclarationSyntax { AccessorList: { } accessors } syntax
        )
        {
            return null;
        }

        string returns = property.RefKind switch
        {
            RefKind.None => "",
            RefKind.Ref => "ref ",
            _ => "ref readonly ",
        };
        string type = property.Type.ToDisplayString(TypeFormat);
        string signature = $"{Words(syntax.Modifiers)} {returns}{type} {Literals.Identifier(property.Name)}";
        if (lookup is not null)
            return new Handle(signature, lookup);
        var declared = accessors.Accessors.Select(accessor => Words(accessor.Modifiers.Add(accessor.Keyword)));
        return new Handle(signature, null, declared.ToArray());

        static string Words(SyntaxTokenList tokens) => string.Join(" ", tokens.Select(token => token.Text));
    }
}
