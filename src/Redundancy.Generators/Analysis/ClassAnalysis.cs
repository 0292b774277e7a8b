using Microsoft.CodeAnalysis;
using Redundancy.Generators.Emitting;
using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>All the diagnostics of one class.</summary>
internal static class ClassAnalysis
{
    public static IEnumerable<Diagnostic> Run(INamedTypeSymbol type, CancellationToken cancellationToken)
    {
        if (DeclaredTruss.From(type, cancellationToken) is not { } truss)
        {
            var found = DeclaredTruss.SharedParts(type, cancellationToken) is { } stock
                ? SharingChecks.CheckClass(stock, cancellationToken)
                : TypeChecks.CheckOther(type);
            return TypeChecks.CheckModifiers(type).Concat(found).Select(placed => placed.ToDiagnostic());
        }

        List<PlacedProblem> open = [.. PartChecks.CheckAttributes(truss), .. SharingChecks.CheckSources(truss)];
        List<PlacedProblem> problems =
        [
            .. TypeChecks.CheckModifiers(type),
            .. TypeChecks.CheckNames(truss),
            .. PartChecks.CheckShapes(truss),
            .. open,
        ];
        if (open.Count == 0 && truss.Compiles)
        {
            // Without the loads that name no known case, some checks would speak of a truss that the user did not mean.
            var lostLoads = LoadCaseChecks.Check(truss).ToList();
            var shared = SharedChecks.Run(
                DefinitionReader.Read(truss),
                statics: lostLoads.Count == 0,
                cancellationToken
            );
            if (lostLoads.Count > 0)
                shared.RemoveAll(Validator.MayFollowFromLostLoads);
            problems.AddRange(lostLoads);
            problems.AddRange(
                shared.Select(problem => new PlacedProblem(problem, PathLocator.Locate(truss, problem.Path)))
            );
        }

        // One attribute can serve several load cases, and is reported once.
        return problems
            .GroupBy(
                placed => (placed.Problem.Rule, placed.Problem.Message, placed.Location),
                (_, same) => same.First()
            )
            .Select(placed => placed.ToDiagnostic(MendOf(truss, placed.Problem)));
    }

    private static Mend? MendOf(DeclaredTruss truss, Problem problem)
    {
        if (problem.Suggestion is not { } value)
            return null;
        if (problem.Rule == DeclarationRules.PropertyShape)
            return Mend.OfType(value);
        if (problem.Rule == Rules.NoLoadPath)
            return new Mend(
                value,
                value,
                PathLocator.Locate(truss, SharedChecks.TooHighAlpha(DefinitionReader.Read(truss), value))
            );

        bool isGroup = problem.Rule == Rules.MisspeltGroup || problem.Rule == Rules.UnknownGroup;
        var named = isGroup ? [] : truss.Parts.FindAll(part => part.Id == value);
        return named is [{ Symbol.Name: var name }]
            ? new Mend(name, $"nameof({Literals.Identifier(name)})")
            : new Mend(value, Literals.Text(value));
    }
}
