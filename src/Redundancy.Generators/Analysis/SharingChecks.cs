using Microsoft.CodeAnalysis;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>Checks a class of shared parts, and what a truss takes from other classes.</summary>
internal static class SharingChecks
{
    /// <summary>Where the paths of the problems begin that are not about a truss as a whole.</summary>
    private static readonly string[] SharedPaths = ["units", "materials[", "sections["];

    public static IEnumerable<PlacedProblem> CheckSources(DeclaredTruss truss)
    {
        if (truss.Find(AttributeKind.SharedParts) is { } superfluous)
            yield return DeclarationRules.MisplacedAttribute.At(
                superfluous.Whole(),
                $"'{truss.Type.Name}' is a truss, whose parts can be shared as they are; remove [SharedParts]"
            );
        foreach (var origin in truss.Borrowed.Fruitless)
            yield return DeclarationRules.NothingShared.At(
                origin.Positional(0) ?? origin.Whole(),
                $"{Names.Quote(origin.Class?.Name)} has no parts to share; mark it [SharedParts], with its units"
            );

        foreach (var (kind, reference) in truss.Borrowed.References)
        {
            if (truss.Borrowed.FindAll(reference, kind).ToArray() is not [.., var last] shared)
                continue;
            var own = truss.Parts.Where(part => part.Kind == kind && Borrowing.NamesOf(part).Contains(reference));
            string[] meanings = [.. own.Concat(shared.Select(each => each.Part)).Select(FullName)];
            if (meanings.Length > 1)
                yield return DeclarationRules.AmbiguousPart.At(
                    last.Origin.Whole(),
                    $"The {kind.Noun()} {Names.Quote(reference)} could be {string.Join(" or ", meanings)}; "
                        + $"give one of them another name and id"
                );
        }
    }

    /// <summary>The faults of a class marked [SharedParts], whether or not a truss uses it.</summary>
    public static IEnumerable<PlacedProblem> CheckClass(DeclaredTruss stock, CancellationToken cancellationToken)
    {
        List<PlacedProblem> open = [.. CheckKinds(stock)];
        if (open.Count == 0)
            open = [.. CheckConstants(stock), .. PartChecks.CheckAttributes(stock)];
        if (open.Count > 0 || !stock.Compiles)
            return open;
        return from problem in Validator.CheckDefinition(DefinitionReader.Read(stock), cancellationToken)
               where SharedPaths.Any(start => problem.Path.StartsWith(start, StringComparison.Ordinal))
               select new PlacedProblem(problem, PathLocator.Locate(stock, problem.Path));
    }

    private static IEnumerable<PlacedProblem> CheckKinds(DeclaredTruss stock) =>
        from mark in stock.Marks.Concat(Mark.Carriers(stock.Type).SelectMany(Mark.On))
        where mark.Kind != AttributeKind.SharedParts && !mark.Kind.CanBeShared()
        select DeclarationRules.OutsideTruss.At(
            mark.Whole(),
            $"[{mark.Kind}] has no effect in '{stock.Type.Name}', as only materials and sections can be shared; "
                + $"move it to a truss"
        );

    private static IEnumerable<PlacedProblem> CheckConstants(DeclaredTruss stock) =>
        from part in stock.Parts
        where part.Symbol is not IFieldSymbol { ConstantValue: string } || part.Main.Has("Id")
        let shape = $"const string {part.Symbol.Name} = \"{part.Main.Text("Id") ?? part.Symbol.Name}\";"
        select DeclarationRules.PropertyShape.At(
            part.Name,
            $"The shared {part.Kind.Noun()} '{part.Symbol.Name}' must be declared as '{shape}', "
                + $"with its id as the value alone"
        );

    private static string FullName(DeclaredPart part) => $"'{part.Symbol.ContainingType.Name}.{part.Symbol.Name}'";
}
