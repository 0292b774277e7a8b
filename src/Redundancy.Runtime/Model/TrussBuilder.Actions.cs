using Redundancy.Definition;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    private readonly List<ActionDefinition> actions = [];
    private readonly List<(string Action, LoadDefinition Load)> actionLoads = [];

    /// <summary>
    /// Adds an action: loads of one origin, such as snow. <paramref name="selfWeight"/> is the direction of gravity
    /// times the factor on self-weight.
    /// </summary>
    public TrussBuilder AddAction(string id, TrussVector? selfWeight = null) =>
        Add(actions, new(id) { SelfWeight = selfWeight });

    /// <summary>Adds a load to an action. Loads on one node add up.</summary>
    public TrussBuilder AddActionLoad(string action, string node, TrussVector force) =>
        Add(actionLoads, (action, new(node, force)));

    /// <summary>Adds an action, times a factor, to the permanent load of a load case.</summary>
    public TrussBuilder AddPermanentAction(string loadCase, string action, double factor = 1) =>
        ChangeLoadCase(loadCase, c => c with { PermanentActions = With(c.PermanentActions, action, factor) });

    /// <summary>Adds an action, times a factor, to the variable load of a load case.</summary>
    public TrussBuilder AddVariableAction(string loadCase, string action, double factor = 1) =>
        ChangeLoadCase(loadCase, c => c with { VariableActions = With(c.VariableActions, action, factor) });

    /// <summary>Caps α for one load case. With 0, it is checked on the intact structure only.</summary>
    public TrussBuilder SetMaxEvents(string loadCase, int maxEvents) =>
        ChangeLoadCase(loadCase, stated => stated with { MaxEvents = maxEvents });

    private static FactoredAction[] With(EquatableArray<FactoredAction> terms, string action, double factor) =>
        [.. terms, new(action, factor)];

    private TrussBuilder ChangeLoadCase(string id, Func<LoadCaseDefinition, LoadCaseDefinition> apply) =>
        Add(loadCaseChanges, new(id, apply));
}
