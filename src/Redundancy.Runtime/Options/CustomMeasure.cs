namespace Redundancy;

/// <summary>
/// A user's own measure of performance in one scenario. Smaller is better, and positive infinity means that the truss
/// fails; negate a measure of which more is better. It is called from several threads at once.
/// </summary>
/// <param name="model">The truss with the areas to judge, before damage.</param>
/// <param name="scenario">The load case and the damage.</param>
public delegate double CustomMeasure(TrussModel model, Scenario scenario);
