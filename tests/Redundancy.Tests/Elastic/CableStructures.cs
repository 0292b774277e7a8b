namespace Redundancy.Tests.Elastic;

/// <summary>Small seeded structures that rely on cables, with a load case that leaves them without shear.</summary>
internal static class CableStructures
{
    public static TrussModel Create(int seed)
    {
        var random = new Random(seed);
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, 355, 210_000)
            .AddMaterial("cable", 1000, 0, 160_000);
        string[] loaded = seed % 2 == 0 ? AddFrame(builder, random) : AddMast(builder, random);
        builder.AddLoadCase("wind").AddLoadCase("gravity");
        foreach (string node in loaded)
        {
            builder.AddVariableLoad("wind", node, (random.Next(-40, 41), random.Next(-100, 20)));
            builder.AddVariableLoad("gravity", node, (0, random.Next(-100, 30)));
        }

        return builder.SetDamage(random.Next(1, 3), residual: random.Next(3) == 0 ? 0.4 : 0).Build();
    }

    /// <summary>Two or three storeys, each with crossed rods.</summary>
    private static string[] AddFrame(TrussBuilder builder, Random random)
    {
        int storeys = random.Next(2, 4);
        builder.AddNode("L0", (0, 0), Axes.XY).AddNode("R0", (4, 0), Axes.XY);
        for (int level = 1; level <= storeys; level++)
        {
            builder.AddNode($"L{level}", (0, 3 * level)).AddNode($"R{level}", (4, 3 * level));
            AddBar(builder, random, $"L{level - 1}", $"L{level}");
            AddBar(builder, random, $"R{level - 1}", $"R{level}");
            AddBar(builder, random, $"L{level}", $"R{level}");
            AddCable(builder, random, $"L{level - 1}", $"R{level}");
            AddCable(builder, random, $"R{level - 1}", $"L{level}");
        }

        return [$"L{storeys}", $"R{storeys}", "L1"];
    }

    /// <summary>A hinged mast of two lengths, each guyed to three anchors.</summary>
    private static string[] AddMast(TrussBuilder builder, Random random)
    {
        string[] anchors = ["west", "east", "far"];
        builder.AddNode("M0", (0, 0), Axes.XY).AddNode("west", (-random.Next(4, 9), 0), Axes.XY);
        builder.AddNode("east", (random.Next(4, 9), 0), Axes.XY).AddNode("far", (12, random.Next(3)), Axes.XY);
        for (int level = 1; level <= 2; level++)
        {
            builder.AddNode($"M{level}", (0, 6 * level));
            AddBar(builder, random, $"M{level - 1}", $"M{level}");
            foreach (string anchor in anchors)
                AddCable(builder, random, anchor, $"M{level}");
        }

        return ["M1", "M2"];
    }

    private static void AddBar(TrussBuilder builder, Random random, string from, string to) =>
        builder.AddMember($"{from}-{to}", from, to, random.Next(500, 4000), "steel", isProtected: true);

    private static void AddCable(TrussBuilder builder, Random random, string from, string to) =>
        builder.AddMember($"{from}-{to}", from, to, random.Next(50, 600), "cable");
}
