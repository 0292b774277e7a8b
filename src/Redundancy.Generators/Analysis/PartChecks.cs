using Microsoft.CodeAnalysis;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>Checks the properties of a truss and the attributes on them.</summary>
internal static class PartChecks
{
    /// <summary>Properties that cannot be handles. The parts that they declare are still read.</summary>
    public static IEnumerable<PlacedProblem> CheckShapes(DeclaredTruss truss) =>
        from part in truss.Parts
        where !IsHandle(part) && EarlyChecks.Namesake(part) is null
        let shape = $"static partial {part.Kind} {part.Symbol.Name} {{ get; }}"
        select DeclarationRules.PropertyShape.At(
            part.Name,
            $"The {part.Kind.Noun()} '{part.Symbol.Name}' must be declared as '{shape}', with no body",
            part.Kind.ToString()
        );

    /// <summary>Attributes that leave the meaning of the truss open.</summary>
    public static IEnumerable<PlacedProblem> CheckAttributes(DeclaredTruss truss)
    {
        foreach (var part in truss.Parts)
        {
            string name = part.Symbol.Name;
            foreach (var mark in part.Marks.Where(mark => mark.Kind != part.Main.Kind))
            {
                if (mark.Kind.Declares() is not null)
                    yield return Misplaced(
                        mark,
                        $"'{name}' is already marked [{part.Main.Kind}]; give [{mark.Kind}] a property of its own"
                    );
                else if (mark.Kind.AddsTo() is [_, ..] kinds && !kinds.Contains(part.Kind))
                    yield return Misplaced(
                        mark,
                        $"[{mark.Kind}] belongs on {Nouns(kinds)}, but '{name}' is {part.Kind.NounWithArticle()}"
                    );
                else if (Array.Find(part.Marks, other => other.Kind.Excludes().Contains(mark.Kind)) is { } wider)
                    yield return Misplaced(
                        mark,
                        $"Node '{name}' is both [{wider.Kind}] and [{mark.Kind}]; keep one of them"
                    );
            }

            if (part.Main.Kind.Needs() is [_, ..] needed && part.Main.Compiles && !needed.Any(part.Main.Has))
                yield return DeclarationRules.MissingArgument.At(
                    part.Main.Whole(),
                    $"The {part.Kind.Noun()} '{name}' needs a value for {string.Join(" or ", needed)}"
                );
        }

        foreach (var (symbol, marks) in truss.Strays)
        {
            foreach (var mark in marks.Where(mark => mark.Kind.AddsTo().Length > 0))
                yield return Misplaced(
                    mark,
                    $"[{mark.Kind}] belongs on {Nouns(mark.Kind.AddsTo())}, "
                        + $"but '{symbol.Name}' is not marked as one"
                );
        }

        foreach (var load in truss.Loads.Where(load => load.Role == LoadRole.OfAction && load.Mark.Compiles))
        {
            if (load.Action is null)
                yield return DeclarationRules.MissingArgument.At(
                    load.Mark.Whole(),
                    $"The load on '{load.Part.Symbol.Name}' needs a value for Action"
                );
        }

        int cases = truss.LoadCases.Length;
        var variableLoads = truss.Loads.Where(load => load.Role == LoadRole.Variable && load.Mark.Compiles);
        foreach (var load in variableLoads)
        {
            string name = load.Part.Symbol.Name;
            if (load.LoadCase is null && cases > 1)
            {
                yield return DeclarationRules.MissingArgument.At(
                    load.Mark.Whole(),
                    $"The variable load on '{name}' needs a value for LoadCase, as the truss has {cases} load cases"
                );
            }
        }
    }

    public static bool IsHandle(DeclaredPart part)
    {
        if (part.Symbol is not IPropertySymbol property)
            return false;
        bool staticPartial = property is { IsStatic: true, IsPartialDefinition: true };
        bool getOnly = property is { GetMethod: not null, SetMethod: null, RefKind: RefKind.None };
        bool hasOwnBody = property.PartialImplementationPart is { } body && !TrussClass.IsGenerated(body.Locations[0]);
        return staticPartial && getOnly && !hasOwnBody && HasTypeOfItsKind(property, part.Kind);
    }

    public static bool HasTypeOfItsKind(IPropertySymbol property, PartKind kind) =>
        property.Type.TypeKind != TypeKind.Error
        && property.Type.Name == kind.ToString()
        && Mark.IsInLibraryNamespace(property.Type);

    private static PlacedProblem Misplaced(Mark mark, Sentence message) =>
        DeclarationRules.MisplacedAttribute.At(mark.Whole(), message);

    private static string Nouns(PartKind[] kinds) => string.Join(" or ", kinds.Select(kind => kind.NounWithArticle()));
}
