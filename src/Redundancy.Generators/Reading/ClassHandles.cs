using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Redundancy.Generators.Analysis;
using Redundancy.Generators.Emitting;

namespace Redundancy.Generators.Reading;

/// <summary>The handles of a class: its partial properties, and those for the parts that it does not declare.</summary>
internal static class ClassHandles
{
    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    public static Handle[] Properties(DeclaredTruss truss, Compilation compilation) =>
        [.. Declared(truss).Append(DefaultLoadCase(truss, compilation)).OfType<Handle>()];

    /// <summary>The class with the loss of each unprotected member, if those are events and the name is free.</summary>
    public static HandleClass[] Losses(DeclaredTruss truss, Compilation compilation)
    {
        if (
            !DefinitionReader.Damage(truss).LosesEachMember
            || !FreeNames.IsFree(TrussClass.Losses, truss.Type, compilation)
        )
            return [];
        var handles =
            from member in truss.Members
            where member.Symbol.CanBeReferencedByName && member.Main.Flag("Protected") != true
            let access = member.Symbol.DeclaredAccessibility == Accessibility.Public ? "public" : "internal"
            select Handle.Of(PartKind.DamageEvent, member.Symbol.Name, member.Id, access);
        return [HandleClass.OfLosses(handles)];
    }

    private static Handle? DefaultLoadCase(DeclaredTruss truss, Compilation compilation) =>
        truss.LoadCases.Length == 0 && FreeNames.IsFree(TrussClass.DefaultLoadCase, truss.Type, compilation)
            ? Handle.Of(PartKind.LoadCase, TrussClass.DefaultLoadCase, DeclaredTruss.DefaultLoadCase)
            : null;

    private static IEnumerable<Handle?> Declared(DeclaredTruss truss)
    {
        var counts = new Dictionary<PartKind, int>();
        foreach (var part in truss.Parts)
        {
            counts.TryGetValue(part.Kind, out int index);
            counts[part.Kind] = index + 1;

            // The position of an event depends on how many others the damage model makes, so it is found by its id.
            string key = part.Kind == PartKind.DamageEvent ? Literals.Text(part.Id) : Literals.Number(index);
            yield return Implement(part.Symbol, PartChecks.IsHandle(part) ? $"{part.Kind.List()}[{key}]" : null);
        }

        foreach (var (symbol, _) in truss.Strays)
            yield return Implement(symbol, null);
    }

    private static Handle? Implement(ISymbol symbol, string? lookup)
    {
        if (
            symbol is not IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null } property
            || !property.CanBeReferencedByName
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
