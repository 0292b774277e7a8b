namespace Redundancy.Tests.Sudden;

/// <summary>
/// A node that moves only up and down, on hangers of 3 m and 1000 mm². Each has a strength of 355 kN and a stiffness of
/// 70 000 kN/m.
/// </summary>
internal static class Hangers
{
    public static TrussBuilder Builder(int count, double permanent, double variable, double? modulus = 210_000)
    {
        var builder = new TrussBuilder(Units.Metric, "hangers")
            .AddMaterial("steel", 355, youngsModulus: modulus)
            .AddNode("H", (0, 0), Axes.X)
            .AddLoadCase("load")
            .AddPermanentLoad("load", "H", (0, -permanent))
            .AddVariableLoad("load", "H", (0, -variable));

        // Members may not coincide, so their tops are a hair apart.
        for (int k = 0; k < count; k++)
            builder.AddNode($"T{k}", (1e-4 * k, 3), Axes.XY).AddMember($"h{k}", $"T{k}", "H", 1000, "steel");
        return builder;
    }

    public static TrussModel Create(int count, double permanent, double variable) =>
        Builder(count, permanent, variable).Build().WithDynamicFactor(2);

    public static Scenario Losing(this TrussModel model, params string[] events) =>
        new(model.LoadCases[0], events.Select(id => model.Events[id]));
}
