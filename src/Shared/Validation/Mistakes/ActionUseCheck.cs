using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Actions that load nothing, because they are empty or because no load case combines them.</summary>
internal static class ActionUseCheck
{
    /// <summary>Returns whether every action is in some load case.</summary>
    public static bool Run(TrussDefinition truss, ProblemList problems)
    {
        var terms = truss.LoadCases.SelectMany(c => c.PermanentActions.Concat(c.VariableActions));
        var used = new HashSet<string>(terms.Select(term => term.Action), StringComparer.Ordinal);
        for (int a = 0; a < truss.Actions.Count; a++)
        {
            var action = truss.Actions[a];
            var place = truss.ActionAt(a);
            if (!used.Contains(action.Id))
                ReportUnused(place, used, problems);
            else if (action is { Loads.Count: 0, SelfWeight: null })
                problems.Add(Rules.NoEffect, place.Path, $"{place.Subject} has no loads and no self-weight");
        }

        return used.Count == truss.Actions.Count;
    }

    /// <summary>A table makes an action of every name that it meets, so a slip moves loads to an unused one.</summary>
    private static void ReportUnused(Place place, HashSet<string> used, ProblemList problems)
    {
        string? twin = problems.IsFull(Rules.UnusedAction) ? null : Names.Nearest(place.Id!, used);
        string slip = twin is null ? "" : $", or spell it {Names.Quote(twin)} if the two are one";
        problems.Add(
            Rules.UnusedAction,
            place.Key("id"),
            $"{place.Subject} is in no load case, so its loads never act; add it to the permanentActions or "
                + $"variableActions of one{slip}"
        );
    }
}
