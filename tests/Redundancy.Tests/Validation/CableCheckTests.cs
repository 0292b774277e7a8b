namespace Redundancy.Tests.Validation;

/// <summary>
/// Structures braced by cables get a verdict on single losses, and the plastic search agrees with it.
/// </summary>
public class CableCheckTests
{
    [Fact]
    public void A_small_pylon_gets_a_verdict() => AssertAgreesWithSearch(Faults.Load("check-cut-short"));

    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    public void Structures_with_cables_for_diagonals_get_a_verdict(TrussFamily family) => Seeds.ForEach(0.02, seed =>
        {
            var truss = RealisticTruss.Create(family, seed, grouped: true).Definition;
            var cable = truss.Materials[0] with { Id = "cable", CompressionYieldStress = 0 };
            var members = truss.Members.Select(member =>
                member with
                {
                    Material = member.Group.StartsWith("diag", StringComparison.Ordinal) ? "cable" : "steel",
                }
            );
            truss = truss with { Materials = new[] { truss.Materials[0], cable }, Members = members.ToArray() };
            AssertAgreesWithSearch(TrussModel.Create(truss));
        });

    [Theory]
    [InlineData(3, 1)]
    [InlineData(12, 3)]
    [InlineData(25, 6)]
    [InlineData(40, 3)]
    public void A_tall_pylon_gets_a_verdict(int storeys, int loadCases)
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, unitWeight: 78.5)
            .AddMaterial("cable", 900, 0, unitWeight: 78.5);
        void Join(string from, string to, string material) =>
            builder.AddMember($"{from}-{to}", from, to, 1e4, material);
        for (int level = 0; level <= storeys; level++)
        {
            double radius = 2 + 0.25 * (storeys - level);
            for (int k = 0; k < 4; k++)
            {
                double angle = 0.36 + k * Math.PI / 2;
                double x = Math.Round(radius * Math.Cos(angle), 3);
                double y = Math.Round(radius * Math.Sin(angle), 3);
                builder.AddNode($"n{level}_{k}", (x, y, 4 * level), level == 0 ? Axes.XYZ : Axes.None);
                if (level == 0)
                    continue;
                int next = (k + 1) % 4;
                Join($"n{level - 1}_{k}", $"n{level}_{k}", "steel");
                Join($"n{level}_{k}", $"n{level}_{next}", "steel");
                Join($"n{level - 1}_{k}", $"n{level}_{next}", "cable");
                Join($"n{level - 1}_{next}", $"n{level}_{k}", "cable");
            }

            if (level == 0)
                continue;
            Join($"n{level}_0", $"n{level}_2", "steel");
            Join($"n{level}_1", $"n{level}_3", "steel");
        }

        for (int c = 0; c < loadCases; c++)
        {
            builder.AddLoadCase($"wind{c}", (0, 0, -1));
            builder.AddVariableLoad($"wind{c}", $"n{storeys}_0", (Math.Cos(c), Math.Sin(c), -1));
        }

        AssertAgreesWithSearch(builder.Build());
    }

    [Fact]
    public void A_girder_on_many_stays_gets_a_verdict()
    {
        // The cross-braced cantilever survives any single loss by itself, so no load can lose its path.
        const int Bays = 120;
        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 355).AddMaterial("cable", 900, 0);
        builder.AddNode("top", (0, 40), Axes.XY).AddNode("b0", (0, 0), Axes.XY).AddNode("t0", (0, 2), Axes.XY);
        builder.AddLoadCase("down").AddLoadCase("up");
        void Join(string from, string to, string kind) => builder.AddMember($"{from}-{to}", from, to, 5000, kind);
        for (int i = 1; i <= Bays; i++)
        {
            builder.AddNode($"b{i}", (2 * i, 0)).AddNode($"t{i}", (2 * i, 2));
            Join($"b{i - 1}", $"b{i}", "steel");
            Join($"t{i - 1}", $"t{i}", "steel");
            Join($"b{i - 1}", $"t{i}", "steel");
            Join($"t{i - 1}", $"b{i}", "steel");
            Join($"b{i}", $"t{i}", "steel");
            Join("top", $"t{i}", "cable");
            builder.AddVariableLoad("down", $"b{i}", (0, -1)).AddVariableLoad("up", $"b{i}", (0, 1));
        }

        Assert.Empty(builder.Check());
    }

    private static void AssertAgreesWithSearch(TrussModel model)
    {
        var findings = model.Check();
        Assert.DoesNotContain(findings, finding => finding.Id == "RED061");

        // The check holds whatever the strengths, so the search gets members that no permanent load can break.
        var truss = model.Definition;
        var strong = truss.Materials.Select(material =>
            material with
            {
                YieldStress = 1e3 * material.YieldStress,
                CompressionYieldStress = 1e3 * material.CompressionYieldStress,
            }
        );
        var stocky = truss.Members.Select(member => member with { Buckling = null });
        var searched = TrussModel.Create(truss with { Materials = strong.ToArray(), Members = stocky.ToArray() });
        bool survives = searched.WorstCase(new() { Threads = 1, MaxTies = 1 }).LoadFactor > 1e-6;
        Assert.Equal(survives, !findings.Any(finding => finding.Id is "RED051" or "RED060"));
    }
}
