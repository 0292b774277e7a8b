using Redundancy;

namespace Framework;

/// <summary>Damage by zone and by joint.</summary>
internal static class DamageSample
{
    public static void Run()
    {
        var builder = new TrussBuilder(Units.Metric).AddMaterial("steel", 235).AddNode("hook", (0, 0));
        for (int k = 0; k < 5; k++)
            builder.AddNode($"anchor{k}", (2 * k - 4, 3), Axes.XY).AddMember($"bar{k}", $"anchor{k}", "hook", 500);
        builder.AddLoadCase("lift").AddVariableLoad("lift", "hook", (0, -100));

        // snippet: damage
        var model = builder
            .AddZone("impact", at: (-2.5, 2.5), radius: 0.8)
            .AddZone("fire", at: (1, 2), radius: 1.2, residual: 0.4)
            .SetJoints(["anchor2", "anchor4"])
            .SetDamage(maxEvents: 2, eachMember: false)
            .Build();
        foreach (var damage in model.Events)
            Console.WriteLine($"{damage} leaves {damage.Residual} of {string.Join(", ", damage.Members)}");
        // end-snippet

        var worst = model.WorstCase();
        Console.WriteLine($"Worst load factor {worst.LoadFactor:F3}, with {worst.Scenarios[0].Scenario}");
    }
}
