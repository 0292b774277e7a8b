using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>
/// Checks the load case that each load names. A definition keeps loads inside their case, so it cannot hold this fault.
/// </summary>
internal static class LoadCaseChecks
{
    public static IEnumerable<PlacedProblem> Check(DeclaredTruss truss)
    {
        var known = new HashSet<string>(truss.LoadCaseIds);
        return from load in truss.Loads
               where load.LoadCase is not null
               let id = truss.Resolve(load.LoadCase!, PartKind.LoadCase)
               where !known.Contains(id)
               let problem = Validator.Unknown(Rules.UnknownLoadCase, "loadCases", "load case", id, truss.LoadCaseIds)
               select new PlacedProblem(problem, load.Mark.Named("LoadCase") ?? load.Mark.Whole());
    }
}
