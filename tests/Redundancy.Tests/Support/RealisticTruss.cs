namespace Redundancy.Tests;

/// <summary>The kinds of structure that <see cref="RealisticTruss"/> makes.</summary>
public enum TrussFamily
{
    /// <summary>A plane cross-braced girder with an arched top chord.</summary>
    Bridge,

    /// <summary>A tapered square lattice tower, turned in plan.</summary>
    Tower,

    /// <summary>A ribbed dome with both diagonals in each panel.</summary>
    Dome,

    /// <summary>A cambered double-layer roof grid.</summary>
    Roof,
}

/// <summary>
/// Seeded structures of 50 to 300 members as engineers draw them: coordinates rounded to the millimetre, a few section
/// sizes, self-weight, and two load cases. Each survives any single loss.
/// </summary>
internal sealed class RealisticTruss
{
    private readonly Random random;
    private readonly TrussBuilder builder;
    private readonly List<string> loaded = [];
    private readonly Dictionary<string, double> groupAreas = [];
    private readonly bool grouped;

    private RealisticTruss(int seed, bool grouped)
    {
        random = new Random(seed);
        this.grouped = grouped;
        builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355, 250, 210_000, 77);
    }

    /// <param name="family">The kind of structure.</param>
    /// <param name="seed">The same seed gives the same truss.</param>
    /// <param name="grouped">Whether members of one role share an area when optimized.</param>
    public static TrussModel Create(TrussFamily family, int seed, bool grouped = false)
    {
        var truss = new RealisticTruss(seed, grouped);
        Action add = family switch
        {
            TrussFamily.Bridge => truss.AddBridge,
            TrussFamily.Tower => truss.AddTower,
            TrussFamily.Dome => truss.AddDome,
            _ => truss.AddRoof,
        };
        add();
        truss.AddLoads(plane: family == TrussFamily.Bridge);
        return truss.builder.Build();
    }

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private void Node(string id, double x, double y, double? z, bool support)
    {
        TrussVector at = z is { } height
            ? new(Math.Round(x, 3), Math.Round(y, 3), Math.Round(height, 3))
            : new(Math.Round(x, 3), Math.Round(y, 3));
        var held = z is null ? Axes.XY : Axes.XYZ;
        builder.AddNode(id, at, support ? held : Axes.None);
        if (!support)
            loaded.Add(id);
    }

    private void Member(string from, string to, string role)
    {
        groupAreas.TryAdd(role, 100 * random.Next(25, 80));
        double area = grouped ? groupAreas[role] : groupAreas[role] * (1 + 0.25 * random.Next(3));
        builder.AddMember($"{from}-{to}", from, to, area, group: grouped ? role : null);
    }

    private void AddBridge()
    {
        int bays = random.Next(10, 25);
        double span = bays * Between(2.5, 4);
        double rise = Between(0.5, 3);
        for (int i = 0; i <= bays; i++)
        {
            double along = (double)i / bays;
            Node($"b{i}", span * along, 0, null, support: i == 0 || i == bays);
            Node($"t{i}", span * along, 3 + 4 * rise * along * (1 - along), null, support: false);
            Member($"b{i}", $"t{i}", "posts");
        }

        for (int i = 0; i < bays; i++)
        {
            Member($"b{i}", $"b{i + 1}", $"bottom{3 * i / bays}");
            Member($"t{i}", $"t{i + 1}", $"top{3 * i / bays}");
            Member($"b{i}", $"t{i + 1}", "diagonals");
            Member($"t{i}", $"b{i + 1}", "diagonals");
        }
    }

    private void AddTower()
    {
        int storeys = random.Next(4, 13);
        double height = Between(2, 3.5);
        double taper = Between(0.3, 0.7);
        AddRings(sides: 4, storeys, ring => (3 * (1 - taper * ring / storeys), height * ring));
        for (int ring = 1; ring <= storeys; ring++)
            Member($"n{ring}_0", $"n{ring}_2", "plan");
    }

    private void AddDome()
    {
        int rings = random.Next(2, 5);
        double radius = Between(10, 20);
        double Latitude(int ring) => 0.3 + 0.9 * ring / rings;
        AddRings(random.Next(7, 15), rings, ring =>
            (radius * Math.Cos(Latitude(ring)), radius * Math.Sin(Latitude(ring)))
        );
    }

    /// <summary>
    /// Regular polygons above each other, with both diagonals in each panel. The lowest is supported.
    /// </summary>
    private void AddRings(int sides, int rings, Func<int, (double Radius, double Height)> shape)
    {
        double turn = Between(0, 1);
        for (int ring = 0; ring <= rings; ring++)
        {
            var (radius, height) = shape(ring);
            for (int k = 0; k < sides; k++)
            {
                double angle = turn + 2 * Math.PI * k / sides;
                Node($"n{ring}_{k}", radius * Math.Cos(angle), radius * Math.Sin(angle), height, support: ring == 0);
                if (ring == 0)
                    continue;
                int next = (k + 1) % sides;
                Member($"n{ring - 1}_{k}", $"n{ring}_{k}", $"legs{ring / 2}");
                Member($"n{ring}_{k}", $"n{ring}_{next}", "rings");
                Member($"n{ring - 1}_{k}", $"n{ring}_{next}", $"diagonals{ring / 3}");
                Member($"n{ring - 1}_{next}", $"n{ring}_{k}", $"diagonals{ring / 3}");
            }
        }
    }

    private void AddRoof()
    {
        int across = random.Next(3, 6);
        int along = random.Next(3, 7);
        double bay = Between(2, 3.5);
        double camber = Between(0.2, 1);
        double Height(double i) => camber * Math.Sin(Math.PI * i / across);
        for (int i = 0; i <= across; i++)
        {
            for (int j = 0; j <= along; j++)
            {
                Node(
                    $"t{i}_{j}",
                    bay * i,
                    bay * j,
                    1.5 + Height(i),
                    support: i == 0 || i == across || j == 0 || j == along
                );
                if (i < across && j > 0 && j < along)
                    Member($"t{i}_{j}", $"t{i + 1}_{j}", "top across");
                if (j < along && i > 0 && i < across)
                    Member($"t{i}_{j}", $"t{i}_{j + 1}", "top along");
                if (i == across || j == along)
                    continue;
                Node($"b{i}_{j}", bay * (i + 0.5), bay * (j + 0.5), Height(i + 0.5), support: false);
                if (i + 1 < across)
                    Member($"b{i}_{j}", $"b{i + 1}_{j}", "bottom across");
                if (j + 1 < along)
                    Member($"b{i}_{j}", $"b{i}_{j + 1}", "bottom along");
                for (int corner = 0; corner < 4; corner++)
                    Member($"b{i}_{j}", $"t{i + corner / 2}_{j + corner % 2}", "web");
            }
        }
    }

    private void AddLoads(bool plane)
    {
        TrussVector Vector(double sideways, double down) =>
            plane ? new(sideways, -down) : new(sideways, 0.4 * sideways, -down);
        builder.AddLoadCase("snow", Vector(0, 1)).AddLoadCase("wind", Vector(0, 1));
        foreach (string node in loaded)
        {
            builder.AddPermanentLoad("snow", node, Vector(0, 0.5));
            builder.AddVariableLoad("snow", node, Vector(0, random.Next(2, 6)));
            builder.AddVariableLoad("wind", node, Vector(random.Next(1, 4), -0.5));
        }
    }
}
