using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;

namespace Redundancy.Generators.Analysis;

/// <summary>Checks that the generator can add to a class.</summary>
internal static class TypeChecks
{
    public static IEnumerable<PlacedProblem> CheckNames(DeclaredTruss truss) =>
        from symbol in Clashes(truss.Type)
        select DeclarationRules.NameClash.At(
            symbol.Locations[0],
            $"The name '{symbol.Name}' is taken by a generated member of truss '{truss.Type.Name}'; rename it"
        );

    /// <summary>
    /// A truss and each type around it answer for their own modifiers: an editor offers no fix for a report on another
    /// symbol.
    /// </summary>
    public static IEnumerable<PlacedProblem> CheckModifiers(INamedTypeSymbol type)
    {
        if (FirstTrussIn(type) is not { } truss)
            yield break;
        string subject = ReferenceEquals(type, truss)
            ? $"Truss '{truss.Name}'"
            : $"'{type.Name}', which contains truss '{truss.Name}',";
        var declarations = type.DeclaringSyntaxReferences.Select(part => part.GetSyntax());
        foreach (var declaration in declarations.OfType<TypeDeclarationSyntax>())
        {
            var place = declaration.Identifier.GetLocation();
            if (!declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
                yield return DeclarationRules.NotPartial.At(
                    place,
                    $"{subject} must be partial, so that the model can be added to it"
                );
            if (declaration.Modifiers.Any(SyntaxKind.FileKeyword))
                yield return DeclarationRules.FileLocal.At(
                    place,
                    $"{subject} cannot be file-local, as its model is added in another file"
                );
        }
    }

    public static bool IsTruss(INamedTypeSymbol type) =>
        Array.Exists(Mark.On(type), mark => mark.Kind == AttributeKind.Truss);

    /// <summary>The user's symbols that have the name of a generated member, and cannot stand beside it.</summary>
    public static IEnumerable<ISymbol> Clashes(INamedTypeSymbol type) =>
        TrussClass
            .MemberNames.SelectMany(name =>
                type.GetMembers(name).Concat(type.TypeParameters).Append(type).Where(symbol => symbol.Name == name)
            )
            .Where(symbol => symbol.Locations.Any(location => !TrussClass.IsGenerated(location)));

    /// <summary>Attributes on a class that is not a truss, or on its properties, would be ignored in silence.</summary>
    public static IEnumerable<PlacedProblem> CheckOther(INamedTypeSymbol type)
    {
        // One report is enough: the mend is the same for all. [Truss] on what is no class is the compiler's to report.
        var marks = Mark.On(type).Concat(Mark.Carriers(type).SelectMany(Mark.On));
        if (marks.FirstOrDefault() is not { Kind: not (AttributeKind.Truss or AttributeKind.SharedParts) } mark)
            yield break;
        bool hasMarkedField = type.GetMembers().OfType<IFieldSymbol>().SelectMany(Mark.On).Any();
        var lacking = hasMarkedField ? AttributeKind.SharedParts : AttributeKind.Truss;
        yield return DeclarationRules.OutsideTruss.At(
            mark.Whole(),
            $"[{mark.Kind}] has no effect, as '{type.Name}' is not marked [{lacking}]; "
                + $"put [{lacking}(UnitPreset.Metric)] on the class, or the same with your units"
        );
    }

    private static INamedTypeSymbol? FirstTrussIn(INamedTypeSymbol type) =>
        IsTruss(type) ? type : type.GetTypeMembers().Select(FirstTrussIn).FirstOrDefault(truss => truss is not null);
}
