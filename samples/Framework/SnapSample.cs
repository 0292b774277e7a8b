using Redundancy;

namespace Framework;

/// <summary>A sloping tie whose middle node was typed to the millimetre.</summary>
internal static class SnapSample
{
    public static void Run()
    {
        var model = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", yieldStress: 235)
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("P", (3, -1.333))
            .AddNode("K", (4.5, -2))
            .AddNode("B", (9, 0), Axes.XY)
            .AddNode("H", (3, 0), Axes.XY)
            .AddMember("AP", "A", "P", 1000, isProtected: true)
            .AddMember("PK", "P", "K", 1000, isProtected: true)
            .AddMember("KB", "K", "B", 1000, isProtected: true)
            .AddMember("PH", "P", "H", 200)
            .AddLoadCase("load")
            .AddVariableLoad("load", "K", (0, -10))
            .Build();
        Console.WriteLine(model.WorstCase());

        // snippet: snap
        var snap = model.Snap(0.002);
        foreach (var move in snap.Moves)
            Console.WriteLine($"{move.Node.Id} moved by {move.Distance:G2} m");
        Console.WriteLine(snap.Model.WorstCase());
        // end-snippet
    }
}
