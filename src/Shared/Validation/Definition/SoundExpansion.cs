using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>
/// Expands a definition as far as its faults allow, so that the checks of areas and loads can run beside the others. A
/// section that is at fault gives no area, and an unknown action no load.
/// </summary>
internal static class SoundExpansion
{
    public static TrussDefinition Of(TrussDefinition truss, SectionNames sections)
    {
        if (truss.Members.Any(member => member.Section is not null))
        {
            MemberDefinition WithArea(MemberDefinition member) =>
                member.Section is null
                    ? member
                    : member with
                    {
                        Area = sections.Find(member.Section)?.Properties.Area ?? double.NaN,
                    };
            truss = truss with { Members = truss.Members.Select(WithArea).ToArray() };
        }

        if (truss.Actions.Count == 0)
            return truss;
        var ids = new HashSet<string>(StringComparer.Ordinal);
        ActionDefinition[] actions = [.. truss.Actions.Where(action => action.Id is not null && ids.Add(action.Id))];
        FactoredAction[] Known(EquatableArray<FactoredAction> terms) => [.. terms.Where(t => ids.Contains(t.Action))];
        var loadCases = truss.LoadCases.Select(c =>
            c with
            {
                PermanentActions = Known(c.PermanentActions),
                VariableActions = Known(c.VariableActions),
            }
        );
        return Expansion.OfActions(truss with { Actions = actions, LoadCases = loadCases.ToArray() });
    }
}
