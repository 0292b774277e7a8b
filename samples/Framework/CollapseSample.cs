using Redundancy;

namespace Framework;

/// <summary>A prop of three tubes, whose buckled struts keep only part of their load.</summary>
internal static class CollapseSample
{
    public static void Run()
    {
        // snippet: collapse-model
        var prop = new TrussBuilder(Units.Metric, "Prop")
            .AddMaterial("S355", 355, youngsModulus: 210_000, buckling: new() { Curve = BucklingCurve.A })
            .SetAfterBuckling("S355", 0.3)
            .AddNode("Head", (0, 4))
            .AddNode("A", (-2, 0), Axes.XY)
            .AddNode("B", (0, 0), Axes.XY)
            .AddNode("C", (2, 0), Axes.XY)
            .AddMember("Left", "A", "Head", "CHS 114.3x5")
            .AddMember("Post", "B", "Head", "CHS 76.1x4")
            .AddMember("Right", "C", "Head", "CHS 114.3x5")
            .AddLoadCase("Deck")
            .AddPermanentLoad("Deck", "Head", (0, -40))
            .AddVariableLoad("Deck", "Head", (0, -100))
            .Build();
        // end-snippet

        // snippet: collapse-sequence
        var intact = prop.AnalyzeCollapse();
        Console.WriteLine($"{intact.FirstFailure:F3} ≤ {intact.CollapseFactor:F3} ≤ {intact.PlasticFactor:F3}");
        foreach (var step in intact.Steps)
        {
            foreach (var change in step.Changes)
                Console.WriteLine($"λ = {step.LoadFactor:F3}, {step.Displacement:F4} m: {change.Member} {change.Kind}");
        }
        // end-snippet

        // snippet: collapse-worst-case
        var worst = prop.CollapseWorstCase(new() { MaxEvents = 1 });
        Console.WriteLine($"{worst.Status}: {worst.CollapseFactor:F3}, with {worst.Worst?.Scenario}");
        // end-snippet
    }
}
