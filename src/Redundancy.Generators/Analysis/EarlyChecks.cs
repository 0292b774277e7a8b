using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators.Analysis;

/// <summary>
/// The faults that the generator reports. They can bring errors in declarations with them, and after such an error a
/// build stops before any analyzer has run.
/// </summary>
internal static class EarlyChecks
{
    public static IEnumerable<Diagnostic> Run(DeclaredTruss truss)
    {
        if (truss.Name.SourceTree is { Options: CSharpParseOptions options } tree && LacksPartialProperties(tree))
        {
            string used = options.LanguageVersion.ToDisplayString();
            yield return DeclarationRules
                .LanguageVersion.At(
                    truss.Name,
                    $"Truss '{truss.Type.Name}' needs C# 13 for its partial properties, but this project uses "
                        + $"C# {used}; set LangVersion to 13 or later"
                )
                .ToDiagnostic();
        }

        foreach (var part in truss.Parts)
        {
            if (Namesake(part) is not { } namesake)
                continue;
            string shape = $"static partial Redundancy.{part.Kind} {part.Symbol.Name} {{ get; }}";
            yield return DeclarationRules
                .PropertyShape.At(
                    part.Name,
                    $"'{part.Kind}' here means your own '{namesake.ToDisplayString()}', not the library's type; "
                        + $"declare the {part.Kind.Noun()} as '{shape}'"
                )
                .ToDiagnostic(Mend.OfType(part.Kind.ToString()));
        }
    }

    public static bool LacksPartialProperties(SyntaxTree tree) =>
        tree.Options is CSharpParseOptions { LanguageVersion: < LanguageVersion.CSharp13 };

    /// <summary>What a property's type means, if it is written as the right one and is something else.</summary>
    public static ISymbol? Namesake(DeclaredPart part)
    {
        if (part.Symbol is not IPropertySymbol property || PartChecks.HasTypeOfItsKind(property, part.Kind))
            return null;
        var written = (property.DeclaringSyntaxReferences[0].GetSyntax() as PropertyDeclarationSyntax)?.Type;
        if (written?.ToString().TrimEnd('?') != part.Kind.ToString())
            return null;

        // A name that is ambiguous, or is that of a namespace, gives no type.
        return property.Type is IErrorTypeSymbol unbound
            ? unbound.CandidateSymbols.FirstOrDefault(candidate => !Mark.IsInLibraryNamespace(candidate))
            : property.Type.WithNullableAnnotation(NullableAnnotation.None);
    }
}
