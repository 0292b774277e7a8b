using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    /// <summary>
    /// Replaces the permanent force that a load case itself puts on a node. Moments and actions stay as they are.
    /// </summary>
    /// <exception cref="ArgumentException">It has no such force.</exception>
    public TrussBuilder ReplacePermanentLoad(string loadCase, string node, TrussVector force) =>
        ReplaceCaseLoad(loadCase, variable: false, node, force);

    /// <summary>As <see cref="ReplacePermanentLoad"/>, for a load that the load factor multiplies.</summary>
    /// <exception cref="ArgumentException">It has no such force.</exception>
    public TrussBuilder ReplaceVariableLoad(string loadCase, string node, TrussVector force) =>
        ReplaceCaseLoad(loadCase, variable: true, node, force);

    /// <summary>Replaces the force that an action puts on a node. Moments stay as they are.</summary>
    /// <exception cref="ArgumentException">It has no such force.</exception>
    public TrussBuilder ReplaceActionLoad(string action, string node, TrussVector force)
    {
        int index = Find("action", action, actions.Select(each => each.Id));
        var all = AssembleActions();
        string lack = $"Action {Names.Quote(action)} has no force";
        all[index] = all[index] with { Loads = WithForce(all[index].Loads, node, force, lack) };
        TakeLoads(AssembleLoadCases(), all);
        return this;
    }

    /// <summary>Sets the direction of gravity times the factor on self-weight in a load case; null for none.</summary>
    public TrussBuilder SetSelfWeight(string loadCase, TrussVector? selfWeight) =>
        ChangeLoadCase(loadCase, stated => stated with { SelfWeight = selfWeight });

    /// <summary>
    /// Multiplies the forces, moments, distributed loads and self-weight that meet every condition that is given.
    /// </summary>
    /// <param name="factor">The factor.</param>
    /// <param name="loadCase">Only in this load case. Its factors on actions change, and the actions do not.</param>
    /// <param name="action">Only those of this action.</param>
    /// <param name="node">Only those on this node, which leaves self-weight out.</param>
    /// <param name="member">Only those along this member, which leaves self-weight out.</param>
    /// <param name="variable">Only the variable loads of load cases, or if false the permanent ones.</param>
    /// <exception cref="ArgumentException">No load meets the conditions.</exception>
    /// <exception cref="InvalidOperationException">
    /// They take a part of an action in some load cases only, which a factor cannot express.
    /// </exception>
    public TrussBuilder ScaleLoads(
        double factor,
        string? loadCase = null,
        string? action = null,
        string? node = null,
        string? member = null,
        bool? variable = null
    ) =>
        double.IsFinite(factor)
            ? EditLoads(new LoadEdit(factor, loadCase, action, node, member, variable))
            : throw new ArgumentOutOfRangeException(nameof(factor), factor, "The factor must be finite.");

    /// <summary>Removes the loads that <see cref="ScaleLoads"/> would multiply.</summary>
    /// <exception cref="ArgumentException">No load meets the conditions.</exception>
    /// <exception cref="InvalidOperationException">They take a part of an action in some load cases only.</exception>
    public TrussBuilder RemoveLoads(
        string? loadCase = null,
        string? action = null,
        string? node = null,
        string? member = null,
        bool? variable = null
    ) => EditLoads(new LoadEdit(Factor: null, loadCase, action, node, member, variable));

    private static LoadDefinition[] WithForce(
        EquatableArray<LoadDefinition> stated,
        string node,
        TrussVector force,
        string lack
    )
    {
        ArgumentNullException.ThrowIfNull(node);
        var isOldForce = stated.ToLookup(load => load.Node == node && load.StatesForce);
        if (!isOldForce.Contains(true))
            throw new ArgumentException($"{lack} on node {Names.Quote(node)} to replace.", nameof(node));
        var moments = isOldForce[true].Where(load => load.Moment is not null).Select(m => m with { Force = default });
        return [.. isOldForce[false], .. moments, new(node, force)];
    }

    private TrussBuilder ReplaceCaseLoad(string loadCase, bool variable, string node, TrussVector force)
    {
        int index = Find("load case", loadCase, loadCases.Select(each => each.Id));
        var all = AssembleLoadCases();
        var old = all[index];
        string lack =
            $"Load case {Names.Quote(loadCase)} has no {(variable ? "variable" : "permanent")} force of its own";
        all[index] = variable
            ? old with
            {
                Variable = WithForce(old.Variable, node, force, lack),
            }
            : old with
            {
                Permanent = WithForce(old.Permanent, node, force, lack),
            };
        TakeLoads(all, AssembleActions());
        return this;
    }

    private TrussBuilder EditLoads(LoadEdit edit)
    {
        if (edit.LoadCase is { } loadCase)
            Find("load case", loadCase, loadCases.Select(each => each.Id));
        if (edit.Action is { } action)
            Find("action", action, actions.Select(each => each.Id));
        if (edit.Node is { } node)
            Find("node", node, nodes.Select(each => each.Id));
        if (edit.Member is { } member)
            Find("member", member, members.Select(each => each.Id));
        var (cases, editedActions) = edit.Apply(AssembleLoadCases(), AssembleActions());
        TakeLoads(cases, editedActions);
        return this;
    }
}
