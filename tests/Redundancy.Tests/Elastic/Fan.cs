namespace Redundancy.Tests.Elastic;

/// <summary>
/// Three bars that hold a hook from 4 m above: one upright, and two 3-4-5 diagonals. With 1000 mm² each yields at 200
/// kN, and EA/L is 50,000 kN/m for the upright and 40,000 for a diagonal.
/// </summary>
internal static class Fan
{
    /// <summary>The intact truss's vertical stiffness, 50,000 + 2 × 40,000 × 0.8².</summary>
    public const double Stiffness = 101_200;

    public static TrussBuilder Builder(
        TrussVector load,
        Buckling buckling = null,
        double? compression = null,
        DisplacementLimits limits = null,
        double? maxArea = null
    ) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, compression, 200_000, buckling: buckling)
            .AddNode("hook", (0, 0), maxDisplacement: limits)
            .AddNode("L", (-3, 4), Axes.XY)
            .AddNode("M", (0, 4), Axes.XY)
            .AddNode("R", (3, 4), Axes.XY)
            .AddMember("left", "L", "hook", 1000, maxArea: maxArea)
            .AddMember("mid", "M", "hook", 1000, maxArea: maxArea)
            .AddMember("right", "R", "hook", 1000, maxArea: maxArea)
            .AddLoadCase("load")
            .AddVariableLoad("load", "hook", load);

    public static Scenario After(this TrussModel model, params string[] events) =>
        new(model.LoadCases[0], events.Select(id => model.Events[id]));
}
