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

    /// <summary>Rows that count on no member's failure. They ask more, but follow the areas steadily.</summary>
    IGoal SteadyGoal(AreaSpace space, Requirement requirement, Work work) => Goal(space, requirement, work);

    /// <summary>
    /// A requirement on the load factor or on an elastic measure that every design meets if it meets the given one.
    /// Bounds on designs come from it.
    /// </summary>
    Requirement ImpliedBy(Requirement requirement) => requirement;

    /// <summary>The loads that the resistances must carry to meet a limit; null if it asks no strength.</summary>
    LoadShares? StrengthFor(double limit);
}

/// <param name="Intact">The intact truss under its worst load case.</param>
/// <param name="ByEvent">For each event, the worst scenario that includes it; null at α = 0.</param>
internal sealed record WorstOfEachEvent(ScenarioValue Intact, ScenarioValue?[] ByEvent);

/// <summary>The factors on the two parts of a load case.</summary>
internal readonly record struct LoadShares(double Permanent, double Variable);
