using Redundancy.Definition;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>The sections that the model defines, and then the standard ones that its members name.</summary>
    public PartList<CrossSection> Sections => Structure.CrossSections.All;

    /// <summary>The actions that its load cases combine.</summary>
    public PartList<LoadAction> Actions => Structure.Actions;

    /// <summary>How the axial force and the bending moments of its beams limit each other.</summary>
    public Interaction Interaction => stated.Interaction;

    /// <summary>
    /// The sections and families that an optimizer may choose from, as stated, by group or ungrouped member. The key
    /// <c>*</c> stands for the rest.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Catalogues =>
        stated.Catalogues.ToDictionary(catalogue => catalogue.Group, IReadOnlyList<string> (c) => c.Sections);

    /// <summary>The factor on each action in the permanent load of a load case.</summary>
    public IReadOnlyDictionary<LoadAction, double> PermanentActionsOf(LoadCase loadCase) =>
        Factors(stated.LoadCases[TrussPart.IndexIn(Structure, loadCase)].PermanentActions);

    /// <summary>The factor on each action in the variable load of a load case.</summary>
    public IReadOnlyDictionary<LoadAction, double> VariableActionsOf(LoadCase loadCase) =>
        Factors(stated.LoadCases[TrussPart.IndexIn(Structure, loadCase)].VariableActions);

    private Dictionary<LoadAction, double> Factors(EquatableArray<FactoredAction> terms) =>
        terms.ToDictionary(term => Actions[term.Action], term => term.Factor);
}
