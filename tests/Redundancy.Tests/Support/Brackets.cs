namespace Redundancy.Tests;

internal static class Brackets
{
    /// <summary>
    /// Three bars of 200 kN from a wall to a tip 1 m out: a strut at 45° from below, a level arm, and a tie at 45° from
    /// above. Under a downward load it carries 200√2 kN intact, and 100√2 kN without the strut or the tie.
    /// </summary>
    public static TrussBuilder Three(double? compression = null, Buckling buckling = null) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, compression, 200_000, 77, buckling)
            .AddNode("low", (0, 0), Axes.XY)
            .AddNode("mid", (0, 1), Axes.XY)
            .AddNode("high", (0, 2), Axes.XY)
            .AddNode("tip", (1, 1))
            .AddMember("strut", "low", "tip", 1000)
            .AddMember("arm", "mid", "tip", 1000)
            .AddMember("tie", "high", "tip", 1000)
            .AddLoadCase("load");

    public static TrussModel Loaded(double variable = -10, double permanent = 0) =>
        Three().AddVariableLoad("load", "tip", (0, variable)).AddPermanentLoad("load", "tip", (0, permanent)).Build();
}
