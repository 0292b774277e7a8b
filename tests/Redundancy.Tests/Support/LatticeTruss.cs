namespace Redundancy.Tests;

/// <summary>
/// Seeded plane and space lattices of slender struts with some members left out. Many members are in line, and many of
/// the nodes between them depend on one brace or have none.
/// </summary>
internal static class LatticeTruss
{
    /// <summary>So slender that any brace of the lattice is amply stiff, and that buckling governs.</summary>
    public const double SecondMoment = 2e4;

    public static TrussModel Create(int seed, Buckling buckling = null)
    {
        var random = new Random(seed);
        bool plane = random.Next(3) > 0;
        var size = plane ? (X: random.Next(1, 3), Y: 0, Z: random.Next(2, 5)) : (X: 1, Y: 1, Z: 2);
        var points = (
            from z in Enumerable.Range(0, size.Z + 1)
            from y in Enumerable.Range(0, size.Y + 1)
            from x in Enumerable.Range(0, size.X + 1)
            select (X: x, Y: y, Z: z)
        ).ToList();
        TrussVector Vector(double x, double y, double z) => plane ? new(x, z) : new(x, y, z);
        static string Id((int X, int Y, int Z) point) => $"n{point.X}{point.Y}{point.Z}";

        var builder = new TrussBuilder(Units.Metric, $"lattice {seed}").AddLoadCase("load");
        builder.AddMaterial(
            "steel",
            355,
            youngsModulus: 210_000,
            buckling: buckling ?? new() { SecondMoment = SecondMoment }
        );
        foreach (var point in points)
        {
            var held = plane ? Axes.XY : Axes.XYZ;

            // Walls that hold some upper nodes let a storey do without its diagonals.
            bool atWall = point.Z == size.Z && point.X == 0 && seed % 2 == 0;
            builder.AddNode(
                Id(point),
                Vector(point.X, point.Y, 1.5 * point.Z),
                point.Z == 0 || atWall ? held : Axes.None
            );
            if (point.Z == size.Z)
                builder.AddVariableLoad("load", Id(point), Vector(0, 0, -random.Next(1, 5)));
        }

        double density = 0.45 + 0.5 * random.NextDouble();
        foreach (var (a, b) in points.SelectMany((a, i) => points.Skip(i + 1).Select(b => (a, b))))
        {
            int[] steps = [Math.Abs(b.X - a.X), Math.Abs(b.Y - a.Y), b.Z - a.Z];
            bool isLeg = steps is [0, 0, 1];
            if (b.Z > 0 && steps.Max() == 1 && steps.Sum() < 3 && (isLeg || random.NextDouble() < density))
                builder.AddMember(
                    $"{Id(a)}-{Id(b)}",
                    Id(a),
                    Id(b),
                    random.Next(500, 1500),
                    isProtected: isLeg && seed % 5 > 0
                );
        }

        return builder.SetDamage(plane ? random.Next(1, 4) : random.Next(1, 3)).Build();
    }
}
