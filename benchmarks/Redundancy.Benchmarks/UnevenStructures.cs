namespace Redundancy.Benchmarks;

/// <summary>
/// Large structures as they are built: every node is a little off its ideal place, and no two members have the same
/// area. The same size and seed give the same structure. Each survives any single loss.
/// </summary>
internal sealed class UnevenStructures
{
    /// <summary>A node is moved along each axis by up to this many metres.</summary>
    private const double Shift = 0.2;

    private readonly TrussBuilder builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 200, 200, 200_000);
    private readonly Random random;

    private UnevenStructures(int seed)
    {
        random = new Random(seed);
        builder.AddLoadCase("load");
    }

    /// <summary>A square double-layer grid on its edges, under snow.</summary>
    public static TrussModel Roof(int members, int seed = 1)
    {
        var roof = new UnevenStructures(seed);
        int bays = (int)Math.Round(Math.Sqrt(members / 8.0));
        for (int i = 0; i <= bays; i++)
        {
            for (int j = 0; j <= bays; j++)
                roof.AddRoofBay(i, j, bays);
        }

        return roof.builder.Build();
    }

    /// <summary>A ribbed dome with both diagonals in each panel, under snow that lies deeper on one side.</summary>
    public static TrussModel Dome(int members, int seed = 1)
    {
        var dome = new UnevenStructures(seed);
        int rings = (int)Math.Round(Math.Sqrt(members / 16.0));
        double radius = 3.0 * rings;
        double Latitude(int ring) => 0.3 + 0.9 * ring / rings;
        dome.AddRings(
            sides: 4 * rings,
            rings,
            ring => (radius * Math.Cos(Latitude(ring)), radius * Math.Sin(Latitude(ring))),
            angle => new(0, 0, -1 - 0.5 * Math.Cos(angle))
        );
        return dome.builder.Build();
    }

    /// <summary>A tapered lattice tower of eight legs, in the wind.</summary>
    public static TrussModel Tower(int members, int seed = 1)
    {
        const int Legs = 8;
        var tower = new UnevenStructures(seed);
        int storeys = members / (4 * Legs);
        double foot = 4 + 0.1 * storeys;
        tower.AddRings(Legs, storeys, ring => (foot + (3 - foot) * ring / storeys, 3.0 * ring), _ => new(0.1, 0.04, 0));
        return tower.builder.Build();
    }

    /// <summary>A plane cross-braced girder that is continuous over a pier at every twentieth bay.</summary>
    public static TrussModel Bridge(int members, int seed = 1)
    {
        const int BaysPerSpan = 20;
        var bridge = new UnevenStructures(seed);
        int bays = members / (5 * BaysPerSpan) * BaysPerSpan;
        for (int i = 0; i <= bays; i++)
        {
            var pier = i == 0 || i == bays ? Axes.XY : Axes.Y;
            bridge.AddNode($"b{i}", new(4.0 * i, 0), i % BaysPerSpan == 0 ? pier : Axes.None, isPlane: true);
            bridge.AddNode($"t{i}", new(4.0 * i, 5), Axes.None, isPlane: true);
            bridge.AddMember($"b{i}", $"t{i}");
            if (i % BaysPerSpan != 0)
                bridge.AddLoads($"b{i}", permanent: new(0, -1), variable: new(0, -1));
            if (i == 0)
                continue;
            foreach (string ends in new[] { "bb", "tt", "bt", "tb" })
                bridge.AddMember($"{ends[0]}{i - 1}", $"{ends[1]}{i}");
        }

        return bridge.builder.Build();
    }

    private void AddRoofBay(int i, int j, int bays)
    {
        int edges = (i % bays == 0 ? 1 : 0) + (j % bays == 0 ? 1 : 0);
        AddNode($"t{i}_{j}", new(2 * i, 2 * j, 1.5), new[] { Axes.None, Axes.Z, Axes.XYZ }[edges]);
        double snow = 25.0 / bays * 25 / bays;
        if (edges == 0)
            AddLoads($"t{i}_{j}", permanent: new(0, 0, -snow), variable: new(0, 0, -snow));
        if (i > 0)
            AddMember($"t{i - 1}_{j}", $"t{i}_{j}");
        if (j > 0)
            AddMember($"t{i}_{j - 1}", $"t{i}_{j}");
        if (i == 0 || j == 0)
            return;

        AddNode($"b{i}_{j}", new(2 * i - 1, 2 * j - 1, 0), Axes.None);
        if (i > 1)
            AddMember($"b{i - 1}_{j}", $"b{i}_{j}");
        if (j > 1)
            AddMember($"b{i}_{j - 1}", $"b{i}_{j}");
        for (int corner = 0; corner < 4; corner++)
            AddMember($"b{i}_{j}", $"t{i - corner / 2}_{j - corner % 2}");
    }

    /// <summary>Polygons above each other, with both diagonals in each panel. The lowest is supported.</summary>
    private void AddRings(
        int sides,
        int rings,
        Func<int, (double Radius, double Height)> shape,
        Func<double, TrussVector> variableAtAngle
    )
    {
        for (int ring = 0; ring <= rings; ring++)
        {
            var (radius, height) = shape(ring);
            for (int k = 0; k < sides; k++)
            {
                double angle = 2 * Math.PI * k / sides;
                TrussVector at = new(radius * Math.Cos(angle), radius * Math.Sin(angle), height);
                AddNode($"n{ring}_{k}", at, ring == 0 ? Axes.XYZ : Axes.None);
                if (ring == 0)
                    continue;
                AddLoads($"n{ring}_{k}", permanent: new(0, 0, -0.2), variableAtAngle(angle));
                int next = (k + 1) % sides;
                AddMember($"n{ring - 1}_{k}", $"n{ring}_{k}");
                AddMember($"n{ring}_{k}", $"n{ring}_{next}");
                AddMember($"n{ring - 1}_{k}", $"n{ring}_{next}");
                AddMember($"n{ring - 1}_{next}", $"n{ring}_{k}");
            }
        }
    }

    private void AddNode(string id, TrussVector at, Axes held, bool isPlane = false)
    {
        double Moved(double coordinate) => Math.Round(coordinate + Shift * (2 * random.NextDouble() - 1), 3);
        builder.AddNode(id, isPlane ? new(Moved(at.X), Moved(at.Y)) : new(Moved(at.X), Moved(at.Y), Moved(at.Z)), held);
    }

    private void AddMember(string from, string to) =>
        builder.AddMember($"{from}-{to}", from, to, random.Next(500, 2500));

    private void AddLoads(string node, TrussVector permanent, TrussVector variable) =>
        builder.AddPermanentLoad("load", node, permanent).AddVariableLoad("load", node, variable);
}
