using Redundancy;

namespace Framework;

/// <summary>The critical factor of a post with two braces, and the lightest design that keeps it stable.</summary>
internal static class StabilitySample
{
    public static void Run()
    {
        // snippet: stability
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", yieldStress: 355, youngsModulus: 200_000)
            .AddNode("Foot", (0, 0), Axes.XY)
            .AddNode("Top", (0, 3))
            .AddNode("West", (-2, 3), Axes.XY)
            .AddNode("East", (2, 3), Axes.XY)
            .AddMember("Post", "Foot", "Top", 2000, isProtected: true, buckling: new() { ShapeFactor = 1 })
            .AddMember("WestBrace", "West", "Top", 2)
            .AddMember("EastBrace", "East", "Top", 2)
            .AddLoadCase("roof")
            .AddVariableLoad("roof", "Top", (0, -100))
            .Build();

        Console.WriteLine(model.AnalyzeStability().CriticalFactor);   // 8.77: the post reaches its Euler load
        var worst = model.StabilityWorstCase();
        Console.WriteLine(worst.CriticalFactor);                      // 6: with one brace lost, the top sways
        Console.WriteLine(worst.Scenarios[0].Mode!["Top"]);
        // end-snippet

        // snippet: stability-design
        var lightest = model.MinimizeVolume([new(Measure.LoadFactor, 1.5), new(Measure.Stability, 3)]);
        Console.WriteLine($"Post {lightest.Areas["Post"]:F0} mm², braces {lightest.Areas["WestBrace"]:F1} mm²");
        // end-snippet
    }
}
