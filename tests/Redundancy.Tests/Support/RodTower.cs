namespace Redundancy.Tests;

/// <summary>A square tower of uneven storeys and areas, with crossed rods in every panel.</summary>
internal static class RodTower
{
    private const int Sides = 4;

    /// <param name="storeys">Each has 17 members, 8 of them rods. Only the rods can be lost.</param>
    /// <param name="seed">The same seed gives the same tower.</param>
    /// <param name="taper">The share by which the top is narrower than the base.</param>
    /// <param name="winds">For each load case, the sideways load on every node, beside its weight.</param>
    public static TrussModel Create(int storeys, int seed, double taper, params (double X, double Y)[] winds)
    {
        var random = new Random(seed);
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, 355, 210_000)
            .AddMaterial("rod", 460, 0, 205_000);
        for (int k = 0; k < winds.Length; k++)
            builder.AddLoadCase($"case{k}");

        double height = 0;
        for (int level = 0; level <= storeys; level++)
        {
            double half = 4 * (1 - taper * level / storeys);
            (double X, double Y)[] corners = [(half, half), (-half, half), (-half, -half), (half, -half)];
            for (int side = 0; side < Sides; side++)
            {
                var (x, y) = corners[side];
                builder.AddNode(Node(level, side), (x, y, height), level == 0 ? Axes.XYZ : Axes.None);
                for (int k = 0; k < winds.Length && level > 0; k++)
                    builder.AddVariableLoad(
                        $"case{k}",
                        Node(level, side),
                        (winds[k].X, winds[k].Y, -random.Next(3, 9))
                    );
            }

            if (level > 0)
                AddStorey(builder, random, level);
            height += 2.5 + random.NextDouble();
        }

        return builder.Build();
    }

    private static void AddStorey(TrussBuilder builder, Random random, int level)
    {
        void Bar(string from, string to) =>
            builder.AddMember($"{from}-{to}", from, to, random.Next(3000, 9000), "steel", isProtected: true);
        void Rod(string from, string to) => builder.AddMember($"{from}-{to}", from, to, random.Next(400, 1200), "rod");

        Bar(Node(level, 0), Node(level, 2));
        for (int side = 0; side < Sides; side++)
        {
            Bar(Node(level - 1, side), Node(level, side));
            Bar(Node(level, side), Node(level, side + 1));
            Rod(Node(level - 1, side), Node(level, side + 1));
            Rod(Node(level - 1, side + 1), Node(level, side));
        }
    }

    private static string Node(int level, int side) => $"n{level}_{side % Sides}";
}
