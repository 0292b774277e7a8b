namespace Redundancy.Tests;

/// <summary>
/// Seeded small trusses that use all of format 1. Nodes on a coarse lattice give collinear members, mechanisms and
/// ties; the loads give collapses.
/// </summary>
internal static class RandomTruss
{
    /// <param name="seed">The same seed gives the same truss.</param>
    /// <param name="nasty">Adds nearly collinear members, areas over eight orders of magnitude and zero areas.</param>
    /// <param name="designRules">Adds groups and area bounds.</param>
    public static TrussModel Create(int seed, bool nasty = false, bool designRules = false)
    {
        var random = new Random(seed);
        bool Chance(double probability) => random.NextDouble() < probability;
        int dimension = Chance(0.65) ? 2 : 3,
            supports = dimension + random.Next(2),
            count = supports + 1 + random.Next(3);
        TrussVector Vector(Func<double> next) => dimension == 2 ? new(next(), next()) : new(next(), next(), next());

        var builder = new TrussBuilder(Units.Metric, $"random {seed}")
            .AddMaterial("steel", 200, Chance(0.5) ? 120 : null, 200_000, 77)
            .AddMaterial("cable", 400, 0, 150_000, 77);
        var points = new List<TrussVector>();
        while (points.Count < count)
            points = [.. points.Append(Vector(() => random.Next(4))).Distinct()];
        double jitter =
            nasty && Chance(0.3) ? Math.Pow(10, -2 - random.Next(4))
            : Chance(0.3) ? 0.3
            : 0;
        for (int i = 0; i < count; i++)
        {
            int axis = 0;
            var held =
                i >= supports ? Axes.None
                : i > 0 && Chance(0.15) ? Axes.Y
                : dimension == 2 ? Axes.XY
                : Axes.XYZ;
            builder.AddNode($"n{i}", Vector(() => points[i][axis++] + jitter * (random.NextDouble() - 0.5)), held);
        }

        var members = new List<string>();
        bool cables = Chance(0.25),
            equal = Chance(0.4),
            spread = nasty && Chance(0.4),
            rules = designRules && Chance(0.6);
        double density = Chance(0.7) ? 1 : 0.75;
        for (int a = 1; a < count; a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (b > 0 && (a < supports ? !Chance(0.2) : !Chance(density)))
                    continue;
                double area =
                    nasty && Chance(0.05) ? 0
                    : spread ? Math.Pow(10, 8 * random.NextDouble() - 1)
                    : equal ? 1000
                    : random.Next(200, 2000);
                members.Add($"m{b}_{a}");
                builder.AddMember(
                    members[^1],
                    $"n{b}",
                    $"n{a}",
                    area,
                    cables && Chance(0.3) ? "cable" : "steel",
                    rules && Chance(0.4) ? $"g{random.Next(2)}" : null,
                    rules && Chance(0.3) ? 50 : null,
                    rules && Chance(0.3) ? 2500 : null,
                    Chance(0.1)
                );
            }
        }

        for (int c = random.Next(1, 3); c > 0; c--)
        {
            string id = $"case{c}";
            string FreeNode() => $"n{random.Next(supports, count)}";
            builder.AddLoadCase(id, Chance(0.25) ? (dimension == 2 ? new(0, -1) : new(0, 0, -1)) : (TrussVector?)null);
            for (int k = random.Next(1, 3); k > 0; k--)
                builder.AddVariableLoad(id, FreeNode(), Vector(() => 5 * random.Next(-2, 3)));
            double size = Chance(0.3) ? 50 : 5;
            if (Chance(0.5))
                builder.AddPermanentLoad(id, FreeNode(), Vector(() => size * random.Next(-2, 3)));
        }

        int events = Chance(0.25) ? random.Next(1, 5) : 0;
        for (int e = 0; e < events; e++)
            builder.AddEvent(
                $"e{e}",
                Enumerable.Range(0, 3).Select(_ => members[random.Next(members.Count)]).Distinct(),
                Chance(0.5) ? 0.25 * random.Next(4) : null
            );
        return builder
            .SetDamage(
                events > 0 ? random.Next(6)
                    : Chance(0.1) ? 0
                    : Chance(0.6) ? 1
                    : 2,
                Chance(0.3) ? 0.4 : 0
            )
            .Build();
    }
}
