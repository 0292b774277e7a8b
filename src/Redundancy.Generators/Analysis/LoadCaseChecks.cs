using Redundancy.Generators.Reading;
using Redundancy.Validation;

namespace Redundancy.Generators.Analysis;

/// <summary>
/// Checks the load case or the action that each load names. A definition keeps loads inside their owner, so it cannot
/// hold this fault.
/// </summary>
internal static class LoadCaseChecks
{
    public static IEnumerable<PlacedProblem> Check(DeclaredTruss truss)
    {
        string[] actions = [.. truss.Actions.Select(action => action.Id)];
        return Unknown(truss, "LoadCase", PartKind.LoadCase, Rules.UnknownLoadCase, truss.LoadCaseIds)
            .Concat(Unknown(truss, "Action", PartKind.LoadAction, Rules.UnknownAction, actions));
    }

    private static IEnumerable<PlacedProblem> Unknown(
        DeclaredTruss truss,
        string argument,
        PartKind kind,
        Rule rule,
        string[] ids
    )
    {
        var known = new HashSet<string>(ids);
        return from load in truss.Loads
               let name = load.Mark.Text(argument)
               where name is not null
               let id = truss.Resolve(name, kind)
               where !known.Contains(id)
               let problem = Validator.Unknown(rule, kind.Key(), kind.Noun(), id, ids)
               select new PlacedProblem(problem, load.Mark.Named(argument) ?? load.Mark.Whole());
    }
}
