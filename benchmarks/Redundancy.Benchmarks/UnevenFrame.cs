namespace Redundancy.Benchmarks;

/// <summary>A steel building whose bays, sections and floor loads all differ. Only its columns can be lost.</summary>
internal static class UnevenFrame
{
    private const double StoreyHeight = 3.5;
    private static readonly string[] ColumnSections = ["HEB 300", "HEB 340", "HEB 400", "HEB 450", "HEB 500"];
    private static readonly string[] BeamSections = ["IPE 500", "IPE 550", "IPE 600"];

    /// <summary>The same size and seed give the same building.</summary>
    public static TrussModel Create(int bays, int storeys, int seed = 1)
    {
        var random = new Random(seed);
        double Between(double low, double high) => Math.Round(low + (high - low) * random.NextDouble(), 2);
        double[] GridLines() => [.. Enumerable.Range(0, bays + 1).Select(line => 6 * line + Between(-1, 1))];
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("S355", 355, youngsModulus: 210_000, unitWeight: 77)
            .AddLoadCase("accidental", selfWeight: new(0, 0, -1.2));

        void AddFloorBeam(string from, string to)
        {
            string id = $"{from}-{to}";
            builder.AddBeam(id, from, to, BeamSections[random.Next(BeamSections.Length)], isProtected: true);
            builder.AddPermanentDistributedLoad("accidental", id, new(0, 0, -Between(12, 20)));
            builder.AddVariableDistributedLoad("accidental", id, new(0, 0, -Between(3, 9)));
        }

        double[] xs = GridLines();
        double[] ys = GridLines();
        var places =
            from floor in Enumerable.Range(0, storeys + 1)
            from i in Enumerable.Range(0, bays + 1)
            from j in Enumerable.Range(0, bays + 1)
            select (floor, i, j);
        foreach (var (floor, i, j) in places)
        {
            string node = $"n{floor}_{i}_{j}";
            builder.AddNode(node, new(xs[i], ys[j], StoreyHeight * floor));
            if (floor == 0)
            {
                builder.SetClamped(node);
                continue;
            }

            // The lower half of the building takes its columns from heavier sections.
            string below = $"n{floor - 1}_{i}_{j}";
            int lightest = 2 * floor > storeys ? 0 : 2;
            builder.AddBeam($"{below}-{node}", below, node, ColumnSections[lightest + random.Next(3)]);
            if (i > 0)
                AddFloorBeam($"n{floor}_{i - 1}_{j}", node);
            else
                builder.AddVariableLoad("accidental", node, new(Between(1, 2), 0.4, 0));
            if (j > 0)
                AddFloorBeam($"n{floor}_{i}_{j - 1}", node);
        }

        return builder.Build();
    }
}
