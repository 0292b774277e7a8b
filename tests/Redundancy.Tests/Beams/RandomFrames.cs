using Redundancy.Definition;

namespace Redundancy.Tests.Beams;

/// <summary>
/// Seeded small frames, plane or in space, that mix rigid and pinned ends, bars, loads along members, self-weight,
/// moments and residuals. Their sections are given by properties, and every member in space states its orientation.
/// </summary>
internal static class RandomFrames
{
    public static TrussModel Create(int seed, bool cables = false) => TrussModel.Create(Define(seed, cables));

    public static TrussDefinition Define(int seed, bool cables = false)
    {
        var random = new Random(seed);
        int dimension = random.Next(2, 4);
        int supports = random.Next(2, 4);
        int count = supports + random.Next(2, 4);
        double Signed() => 2 * random.NextDouble() - 1;
        TrussVector Vector(double size) =>
            Geometry.OfDimension(dimension, size * Signed(), size * Signed(), size * Signed());

        List<MemberDefinition> members = [];
        for (int to = supports; to < count; to++)
        {
            foreach (int from in Enumerable.Range(0, to).Where(from => from == to - 1 || random.Next(4) > 0))
            {
                bool isCable = cables && from < to - 1 && random.Next(3) == 0;
                var ends =
                    from == to - 1 ? MemberEnds.Rigid
                    : isCable ? MemberEnds.Pinned
                    : (MemberEnds)random.Next(4);
                members.Add(
                    new($"m{from}{to}", $"n{from}", $"n{to}", double.NaN)
                    {
                        Section = $"s{random.Next(2)}",
                        Material = isCable ? "cable" : "steel",
                        Ends = ends,
                        Up = dimension == 3 ? Vector(1) : (TrussVector?)null,
                    }
                );
            }
        }

        NodeDefinition Node(int k) =>
            new($"n{k}", Vector(4))
            {
                Fixed = k < supports ? Geometry.Translations(dimension) : Axes.None,
                FixedRotation =
                    k >= supports || random.Next(4) == 0 ? Axes.None
                    : dimension == 2 ? Axes.Z
                    : Axes.XYZ,
            };
        LoadDefinition[] Loads() =>
            [
                new($"n{random.Next(supports, count)}", Vector(30)),
                LoadDefinition.OfMoment($"n{count - 1}", dimension == 2 ? new(0, 0, 20 * Signed()) : Vector(20)),
                .. members
                    .Where(member => member.Material == "steel" && random.Next(3) == 0)
                    .Select(member => LoadDefinition.Along(member.Id, Vector(10))),
            ];
        LoadCaseDefinition Case(string id) =>
            new(id)
            {
                SelfWeight = Vector(1),
                Permanent = Loads(),
                Variable = Loads(),
            };
        var steel = new MaterialDefinition("steel", 355)
        {
            YoungsModulus = 210_000,
            ShearModulus = 81_000,
            UnitWeight = 77,
            Buckling = new() { Curve = BucklingCurve.None },
        };
        return new TrussDefinition($"frame {seed}", Units.Metric)
        {
            Materials = new[] { steel, steel with { Id = "cable", CompressionYieldStress = 0 } },
            Sections = new[] { Section("s0", 5381, 8.356e7, 6.04e6, 2.0e5), Section("s1", 4000, 2.4e7, 1.2e7, 2.6e7) },
            Nodes = Enumerable.Range(0, count).Select(Node).ToArray(),
            Members = members.ToArray(),
            LoadCases = new[] { Case("first"), Case("second") },
            Damage = new() { MaxEvents = random.Next(1, 3), Residual = random.Next(3) == 0 ? 0.4 : 0 },
        };
    }

    /// <summary>A load case with up to two events.</summary>
    public static Scenario ScenarioOf(TrussModel model, int seed)
    {
        var random = new Random(seed + 1);
        var events = Enumerable.Range(0, random.Next(3)).Select(_ => model.Events[random.Next(model.Events.Count)]);
        return new Scenario(model.LoadCases[random.Next(2)], events);
    }

    private static SectionDefinition Section(string id, double area, double aboutY, double aboutZ, double torsion) =>
        new(id)
        {
            Area = area,
            SecondMomentY = aboutY,
            SecondMomentZ = aboutZ,
            TorsionConstant = torsion,
            PlasticModulusY = 0.9 * Math.Sqrt(area * aboutY),
            PlasticModulusZ = 0.8 * Math.Sqrt(area * aboutZ),
            TorsionModulus = Math.Sqrt(area * torsion),
        };
}
