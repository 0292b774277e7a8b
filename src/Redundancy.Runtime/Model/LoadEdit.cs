using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

/// <summary>
/// Multiplies or removes the loads that meet some conditions, of which a null one is met by all. An edit that is
/// confined to some load cases changes their factors on actions; any other changes the actions themselves.
/// </summary>
/// <param name="Factor">Null removes the loads.</param>
/// <param name="LoadCase">The load case that they are in.</param>
/// <param name="Action">The action that they come from.</param>
/// <param name="Node">The node that they are on.</param>
/// <param name="Member">The member that they are along.</param>
/// <param name="Variable">Whether the load factor multiplies them.</param>
internal sealed record LoadEdit(
    double? Factor,
    string? LoadCase,
    string? Action,
    string? Node,
    string? Member,
    bool? Variable
)
{
    private bool IsAnywhere => Node is null && Member is null;

    private bool IsConfinedToCases => LoadCase is not null || Variable is not null;

    /// <exception cref="ArgumentException">No load meets the conditions.</exception>
    public (LoadCaseDefinition[], ActionDefinition[]) Apply(LoadCaseDefinition[] cases, ActionDefinition[] actions)
    {
        if (Node is not null && Member is not null)
            throw new ArgumentException("A load is on a node or along a member. Name one of them.");
        var removal = this with { Factor = null };
        if (
            removal.Edited(cases, actions).SequenceEqual(cases) && actions.Select(removal.Edited).SequenceEqual(actions)
        )
            throw new ArgumentException($"There is no {Description()}.");
        return (Edited(cases, actions), [.. actions.Select(Edited)]);
    }

    private string Description()
    {
        static string Clause(string opening, string? id) => id is null ? "" : $" {opening} {Names.Quote(id)}";
        string kind =
            Variable is null ? "load"
            : Variable.Value ? "variable load"
            : "permanent load";
        string place = Clause("on node", Node) + Clause("along member", Member);
        return kind + Clause("of action", Action) + place + Clause("in load case", LoadCase);
    }

    private ActionDefinition Edited(ActionDefinition action) =>
        IsConfinedToCases || (Action ?? action.Id) != action.Id
            ? action
            : action with
            {
                SelfWeight = EditedWeight(action.SelfWeight),
                Loads = Edited(action.Loads),
            };

    private LoadCaseDefinition[] Edited(LoadCaseDefinition[] cases, ActionDefinition[] actions) =>
        Array.ConvertAll(cases, each => (LoadCase ?? each.Id) == each.Id ? Edited(each, actions) : each);

    private LoadCaseDefinition Edited(LoadCaseDefinition loadCase, ActionDefinition[] actions)
    {
        bool ownLoads = Action is null;
        if (Variable != true)
            loadCase = loadCase with
            {
                SelfWeight = ownLoads ? EditedWeight(loadCase.SelfWeight) : loadCase.SelfWeight,
                Permanent = ownLoads ? Edited(loadCase.Permanent) : loadCase.Permanent,
                PermanentActions = Edited(loadCase.PermanentActions, loadCase.Id, actions),
            };
        if (Variable != false)
            loadCase = loadCase with
            {
                Variable = ownLoads ? Edited(loadCase.Variable) : loadCase.Variable,
                VariableActions = Edited(loadCase.VariableActions, loadCase.Id, actions),
            };
        return loadCase;
    }

    private EquatableArray<FactoredAction> Edited(
        EquatableArray<FactoredAction> terms,
        string loadCase,
        ActionDefinition[] actions
    )
    {
        if (!IsConfinedToCases)
            return terms;
        bool IsChosen(FactoredAction term) => (Action ?? term.Action) == term.Action;
        if (IsAnywhere)
            return Edited(terms, IsChosen, (term, factor) => term with { Factor = factor * term.Factor });

        var included = terms.Where(IsChosen).Select(term => term.Action).ToHashSet();
        if (Array.Find(actions, action => included.Contains(action.Id) && action.Loads.Any(IsAtPlace)) is { } shared)
            throw new InvalidOperationException(
                $"Load case {Names.Quote(loadCase)} takes a load on {Names.Quote(Node ?? Member)} from action "
                    + $"{Names.Quote(shared.Id)}, which it includes as a whole. To change that load in every load "
                    + "case, name only the action and the place."
            );
        return terms;
    }

    private LoadDefinition[] Edited(EquatableArray<LoadDefinition> loads) =>
        Edited(loads, IsAtPlace, (load, factor) => load.Times(factor));

    private T[] Edited<T>(EquatableArray<T> items, Func<T, bool> isChosen, Func<T, double, T> times) =>
        Factor is { } factor
            ? [.. items.Select(item => isChosen(item) ? times(item, factor) : item)]
            : [.. items.Where(item => !isChosen(item))];

    private TrussVector? EditedWeight(TrussVector? selfWeight)
    {
        if (!IsAnywhere || selfWeight is not { } gravity)
            return selfWeight;
        return Factor is { } factor ? Geometry.Times(gravity, factor) : null;
    }

    private bool IsAtPlace(LoadDefinition load) => IsAnywhere || (load.Node == Node && load.Member == Member);
}
