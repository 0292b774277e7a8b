using Redundancy.Collapse;
using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The greatest λ at which the truss comes to rest, as its members fail and shed load.</summary>
internal sealed class CollapseMeasure : IKnownMeasure
{
    public Sense Sense => Sense.GreaterIsBetter;

    public Objective Objective => Objective.CollapseFactor;

    public bool IsConvex => false;

    public bool IsPlastic => false;

    public string ShortName => "collapse factor";

    public string Name(TrussModel model) => ShortName;

    public string? Unit(TrussModel model) => null;

    public void RequireData(TrussModel model) => CollapseProblem.RequireData(model);

    public ScenarioValue Worst(TrussModel model, Work work) => CollapseSearch.Worst(model, work).ToResult(model, Sense);

    public WorstOfEachEvent WorstByEvent(TrussModel model, Work work)
    {
        var intact = Worst(model.WithDamage(0), work.Inner());
        if (model.MostEvents == 0)
            return new WorstOfEachEvent(intact, new ScenarioValue?[model.Events.Count]);
        var byEvent = CollapseSearch.WorstByEvent(model, work);
        return new WorstOfEachEvent(intact, [.. byEvent.Select(worst => worst.ToResult(model, Sense))]);
    }

    /// <summary>Losing a member that would have failed first can help, so more damage is not always worse.</summary>
    public ScenarioValue? WithEveryEvent(TrussModel model, Work work) => null;

    public IGoal Goal(AreaSpace space, Requirement requirement, Work work) =>
        new CollapseGoal(space, requirement, work);

    public IGoal SteadyGoal(AreaSpace space, Requirement requirement, Work work) =>
        new CollapseGoal(space, requirement, work) { Sheds = false };

    /// <summary>No collapse factor is above the plastic load factor.</summary>
    public Requirement ImpliedBy(Requirement requirement) => requirement with { Measure = Measure.LoadFactor };

    public LoadShares? StrengthFor(double limit) => new(Permanent: 1, Variable: limit);

    public Sample Sample(TrussModel design, Work work)
    {
        double worst = CollapseSearch.Worst(design, work).Value;
        return Measures.Sample.Of(worst < 0 ? double.PositiveInfinity : -worst);
    }

    public DesignWorstCase Describe(TrussModel design, double knownValue, Work work) =>
        new() { Value = double.IsFinite(knownValue) ? knownValue : null };

    public IReadOnlyList<string> Warnings(TrussModel model, Scenario scenario) =>
        CollapseSearch.Describe(model, scenario, Work.Start()).Warnings;
}
