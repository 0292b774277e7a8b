using Redundancy.Execution;

namespace Redundancy.Measures;

/// <summary>
/// A measure that a <see cref="Requirement"/> can name. Unlike a user's own, it can be rated, ranked and sized for.
/// </summary>
internal interface IKnownMeasure : IMeasure
{
    /// <summary>Its name in a requirement, which is the same for every model.</summary>
    string ShortName { get; }

    /// <summary>The worst intact scenario, and for each event the worst that includes it.</summary>
    WorstOfEachEvent WorstByEvent(TrussModel model, Work work);

    /// <summary>The worst load case with every event at once; null where more damage can improve the measure.</summary>
    ScenarioValue? WithEveryEvent(TrussModel model, Work work);

    /// <summary>The rows for sizing against a requirement on this measure.</summary>
    IGoal Goal(AreaSpace space, Requirement requirement, Work work);
}

/// <param name="Intact">The intact truss under its worst load case.</param>
/// <param name="ByEvent">For each event, the worst scenario that includes it; null at α = 0.</param>
internal sealed record WorstOfEachEvent(ScenarioValue Intact, ScenarioValue?[] ByEvent);
