using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>Checks the load case that each load names. A definition keeps loads inside their case, so it cannot hold this fault.</summary>
internal static class LoadCaseChecks
{
    public static IEnumerable<PlacedProblem> Check(DeclaredTruss truss)
    {
        var known = new HashSet<string>(truss.LoadCaseIds);
        foreach (var load in truss.Loads)
        {
            if (load.LoadCase is not { } reference || known.Contains(truss.Resolve(reference, PartKind.LoadCase)))
                continue;
            string id = truss.Resolve(reference, PartKind.LoadCase);
            string? nearest = Names.Nearest(id, truss.LoadCaseIds);
            var place = load.Mark.Named("LoadCase") ?? load.Mark.Whole();
            yield return truss.Parts.Find(part => part.Id == id) is { } other
                ? Rules.WrongKind.At(place, $"{Names.Quote(id)} is a {other.Kind.Noun()}, not a load case{Names.Offer(nearest)}", nearest)
                : Rules.UnknownLoadCase.At(place, $"There is no load case {Names.Quote(id)}{Names.Offer(nearest)}", nearest);
        }
    }
}
