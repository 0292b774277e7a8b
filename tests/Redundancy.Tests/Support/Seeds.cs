using System.Globalization;
using CsCheck;

namespace Redundancy.Tests;

/// <summary>
/// Runs a property on the same seeds every time. REDUNDANCY_MODELS sets the number of models for a long run.
/// </summary>
internal static class Seeds
{
    /// <param name="share">The share of the models that this property takes, smaller for slow ones.</param>
    /// <param name="property">Takes a seed.</param>
    public static void ForEach(double share, Action<int> property)
    {
        int models = int.Parse(
            Environment.GetEnvironmentVariable("REDUNDANCY_MODELS") ?? "200",
            CultureInfo.InvariantCulture
        );
        var source = PCG.Parse("0000000000e1");
        var failures = new List<string>();
        for (int k = 0; k < share * models && failures.Count < 20; k++)
        {
            int seed = Gen.Int.Uniform.Generate(source, null, out _) & int.MaxValue;
            if (Record.Exception(() => property(seed)) is { } failure)
                failures.Add($"Seed {seed}: {failure}");
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }
}
