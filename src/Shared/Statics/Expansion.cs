using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>
/// Spells out what a definition says by reference: a member takes the area of its section, and a load case the loads of
/// its actions, after its own. Expanding twice changes nothing more.
/// </summary>
internal static class Expansion
{
    /// <summary>Expands a definition whose sections and actions are valid and known.</summary>
    public static TrussDefinition Of(TrussDefinition truss)
    {
        if (truss.Members.Any(member => member.Section is not null))
        {
            var table = new SectionTable(truss);
            truss = truss with { Members = truss.Members.Select(member => WithArea(member, table)).ToArray() };
        }

        return OfActions(truss);
    }

    /// <summary>Expands the load cases alone.</summary>
    public static TrussDefinition OfActions(TrussDefinition truss)
    {
        if (truss.Actions.Count == 0)
            return truss;
        var actions = truss.Actions.ToDictionary(action => action.Id, StringComparer.Ordinal);
        return truss with { LoadCases = truss.LoadCases.Select(loadCase => Combined(loadCase, actions)).ToArray() };
    }

    /// <summary>The expanded definition with its permanent loads and self-weight made variable.</summary>
    public static TrussDefinition AllVariable(TrussDefinition truss)
    {
        static LoadCaseDefinition Moved(LoadCaseDefinition loadCase) =>
            loadCase with
            {
                SelfWeight = null,
                Permanent = default,
                VariableSelfWeight = loadCase.SelfWeight is { } gravity
                    ? Sum(loadCase.VariableSelfWeight, gravity)
                    : loadCase.VariableSelfWeight,
                Variable = loadCase.Permanent.Concat(loadCase.Variable).ToArray(),
            };

        truss = Of(truss);
        return truss with { LoadCases = truss.LoadCases.Select(Moved).ToArray() };
    }

    private static MemberDefinition WithArea(MemberDefinition member, SectionTable table) =>
        table.Find(member.Section) is { } section ? member with { Area = section.Properties.Area } : member;

    private static LoadCaseDefinition Combined(
        LoadCaseDefinition loadCase,
        Dictionary<string, ActionDefinition> actions
    )
    {
        IEnumerable<LoadDefinition> LoadsOf(FactoredAction term) =>
            actions[term.Action].Loads.Select(load => load.Times(term.Factor));

        TrussVector? AddWeight(TrussVector? sum, FactoredAction term) =>
            actions[term.Action].SelfWeight is { } gravity ? Sum(sum, Geometry.Times(gravity, term.Factor)) : sum;

        return loadCase with
        {
            SelfWeight = loadCase.PermanentActions.Aggregate(loadCase.SelfWeight, AddWeight),
            VariableSelfWeight = loadCase.VariableActions.Aggregate(loadCase.VariableSelfWeight, AddWeight),
            Permanent = loadCase.Permanent.Concat(loadCase.PermanentActions.SelectMany(LoadsOf)).ToArray(),
            Variable = loadCase.Variable.Concat(loadCase.VariableActions.SelectMany(LoadsOf)).ToArray(),
            PermanentActions = default,
            VariableActions = default,
        };
    }

    private static TrussVector Sum(TrussVector? sum, TrussVector more) =>
        sum is { } a ? Geometry.OfDimension(more.Dimension, a.X + more.X, a.Y + more.Y, a.Z + more.Z) : more;
}
