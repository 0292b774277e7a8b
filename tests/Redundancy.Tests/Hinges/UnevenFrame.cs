using Redundancy.Definition;

namespace Redundancy.Tests.Hinges;

/// <summary>
/// A small, crooked frame in a plane or in space, with mixed ends, a brace or a cable, and loads of every kind.
/// </summary>
internal static class UnevenFrame
{
    /// <param name="seed">The seed.</param>
    /// <param name="isPlain">
    /// Leaves out what <see cref="DenseFrameLp"/> does not know: shapes, buckling, sudden loss.
    /// </param>
    public static TrussDefinition Create(int seed, bool isPlain = false)
    {
        var random = new Random(seed);
        int dimension = random.Next(4) == 0 ? 3 : 2;
        double Between(double low, double high) => low + (high - low) * random.NextDouble();
        TrussVector At(double x, double y, double up) => dimension == 2 ? new(x, up) : new(x, y, up);
        TrussVector Load(double size) =>
            At(size * Between(-0.3, 0.3), size * Between(-0.1, 0.1), -size * Between(0.3, 1));

        var curve = isPlain || random.Next(2) == 0 ? BucklingCurve.None : BucklingCurve.B;
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 300, youngsModulus: 200_000, unitWeight: 78, buckling: new Buckling { Curve = curve })
            .AddMaterial("rope", 300, compressionYieldStress: 0, youngsModulus: 150_000, unitWeight: 70)
            .SetInteraction(random.Next(4) == 0 ? Interaction.None : Interaction.Section)
            .AddLoadCase("load", random.Next(2) == 0 ? At(0, 0, -1) : (TrussVector?)null)
            .SetDamage(1, random.Next(3) == 0 ? 0.4 : 0);
        foreach (string id in new[] { "column", "beam" })
        {
            bool hasShape = !isPlain && dimension == 2 && random.Next(3) == 0;
            var given = Spans.Given with
            {
                Area = Between(4e3, 1e4),
                SecondMomentY = 1e8,
                SecondMomentZ = 3e7,
                TorsionConstant = 1e7,
                PlasticModulusY = Between(4e5, 1e6),
                PlasticModulusZ = Between(2e5, 4e5),
                TorsionModulus = Between(5e4, 5e5),
            };
            builder.AddSection(id, hasShape ? SectionInput.I(300, 200, 8, 12) : given);
        }

        (double X, double Y)[] plan = dimension == 2 ? [(0, 0), (5, 0), (11, 0)] : [(0, 0), (5, 0), (2, 4)];

        // With a pin in a beam, the loss of a column mostly leaves a mechanism, which tells little.
        bool hasPins = random.Next(2) == 0;
        bool protectsColumns = hasPins && random.Next(4) > 0;
        int storeys = dimension == 2 ? 1 + random.Next(2) : 1;
        for (int level = 0; level <= storeys; level++)
        {
            for (int k = 0; k < plan.Length; k++)
            {
                string node = $"{k}.{level}";
                builder.AddNode(node, At(plan[k].X + Between(-0.3, 0.3), plan[k].Y, 3 * level + Between(-0.3, 0.3)));
                if (level == 0)
                {
                    _ =
                        k == 1 && random.Next(2) == 0
                            ? builder.SetSupport(node, dimension == 2 ? Axes.X | Axes.Y : Axes.X | Axes.Y | Axes.Z)
                            : builder.SetClamped(node);
                    continue;
                }

                TrussVector? up = dimension == 2 ? null : new TrussVector(Between(0.5, 1), Between(-1, 1), 0);
                builder.AddBeam(
                    $"c{node}",
                    $"{k}.{level - 1}",
                    node,
                    "column",
                    up: up,
                    material: "steel",
                    isProtected: protectsColumns
                );
                builder.AddVariableLoad("load", node, Load(20));
            }

            for (int k = 0; level > 0 && k < (dimension == 2 ? 2 : 3); k++)
            {
                string id = $"b{k}.{level}";
                var ends = hasPins ? (MemberEnds)random.Next(4) : MemberEnds.Rigid;
                TrussVector? up = dimension == 2 ? null : new TrussVector(0, 0, 1);
                builder.AddBeam(id, $"{k}.{level}", $"{(k + 1) % 3}.{level}", "beam", ends, up, "steel");
                builder.AddVariableDistributedLoad("load", id, Load(10));
                if (random.Next(2) == 0)
                    builder.AddPermanentDistributedLoad("load", id, Load(random.Next(8) == 0 ? 40 : 5));
            }
        }

        builder.AddVariableMoment("load", "0.1", new(dimension == 2 ? 0 : Between(-5, 5), 0, Between(-20, 20)));
        builder.AddMember(
            "brace",
            "0.0",
            "1.1",
            500,
            random.Next(2) == 0 ? "rope" : "steel",
            buckling: new() { Curve = BucklingCurve.None }
        );
        if (random.Next(4) == 0)
            builder.SetResistance("c1.1", tension: 200, compression: 500);
        if (random.Next(4) == 0)
            builder
                .AddLoadCase("wind")
                .AddVariableDistributedLoad("wind", "c0.1", At(30, 0, 0))
                .SetMaxEvents("wind", random.Next(2));
        if (!isPlain && random.Next(3) == 0)
            builder.SetDynamicFactor(2);
        return builder.Build().Definition;
    }
}
