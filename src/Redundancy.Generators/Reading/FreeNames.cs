using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Redundancy.Generators.Reading;

/// <summary>Tells whether a member can be added to a user's class without changing what any name means there.</summary>
internal static class FreeNames
{
    public static bool IsFree(string name, INamedTypeSymbol type, Compilation compilation) =>
        type.Name != name
        && type.TypeParameters.All(parameter => parameter.Name != name)
        && !IsInScope(name, type, compilation)
        && !compilation.GetSymbolsWithName(name).Any(symbol => Inherits(symbol.ContainingType, type));

    /// <summary>A new member would clash with the class's own, and hide one that is inherited or outside it.</summary>
    private static bool IsInScope(string name, INamedTypeSymbol type, Compilation compilation) =>
        type
            .DeclaringSyntaxReferences.Select(reference => reference.GetSyntax())
            .OfType<TypeDeclarationSyntax>()
            .Where(declaration => declaration.Members.Count > 0)
            .Any(declaration =>
                !compilation
                    .GetSemanticModel(declaration.SyntaxTree)
                    .LookupSymbols(declaration.OpenBraceToken.Span.End, name: name)
                    .IsEmpty
            );

    /// <summary>The member of a derived class would hide the new one, of which the compiler warns.</summary>
    private static bool Inherits(INamedTypeSymbol? derived, INamedTypeSymbol type) =>
        derived is not null
        && (
            SymbolEqualityComparer.Default.Equals(derived.OriginalDefinition, type) || Inherits(derived.BaseType, type)
        );
}
