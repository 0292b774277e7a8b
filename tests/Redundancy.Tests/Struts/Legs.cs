namespace Redundancy.Tests.Struts;

/// <summary>A leg of CHS 88.9 × 4 in spans of 3 m along the last axis, under 100 kN. Tests add its braces.</summary>
internal static class Legs
{
    public const double SecondMoment = 963_398;

    /// <summary>π²EI/L² over the load.</summary>
    public static double EulerFactor(double metres) =>
        Math.PI * Math.PI * 210_000 * SecondMoment / Math.Pow(1000 * metres, 2) / 100_000;

    /// <summary>Its nodes are n0, n1, … from the foot. The head can move only along the leg.</summary>
    public static TrussBuilder Of(int spans, int dimension = 2)
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210_000)
            .AddMaterial("cable", 1000, 0, 160_000)
            .AddLoadCase("load");
        for (int i = 0; i <= spans; i++)
        {
            builder.AddNode($"n{i}", dimension == 2 ? new(0, 3 * i) : new(0, 0, 3 * i));
            if (i > 0)
                builder.AddMember(
                    $"leg{i}",
                    $"n{i - 1}",
                    $"n{i}",
                    1066.9,
                    "steel",
                    isProtected: true,
                    buckling: new() { SecondMoment = SecondMoment }
                );
        }

        return builder
            .SetSupport("n0", dimension == 2 ? Axes.XY : Axes.XYZ)
            .SetSupport($"n{spans}", dimension == 2 ? Axes.X : Axes.XY)
            .AddVariableLoad("load", $"n{spans}", dimension == 2 ? new(0, -100) : new(0, 0, -100));
    }

    /// <summary>Adds a brace from a node to a support of its own.</summary>
    public static TrussBuilder Brace(
        this TrussBuilder builder,
        string id,
        string node,
        TrussVector anchor,
        double area = 450,
        string material = "steel"
    ) =>
        builder
            .AddNode(id + " anchor", anchor, anchor.Dimension == 2 ? Axes.XY : Axes.XYZ)
            .AddMember(id, node, id + " anchor", area, material);
}
