using System.Diagnostics;
using Redundancy.Tests;

namespace Redundancy.Benchmarks;

/// <summary>
/// The default optimizer, as a whole process, beside T: HiGHS's interior point method on the LP with every single loss
/// of grid-8x4. Then the worst-case search on the designs, where a great many scenarios tie.
/// </summary>
internal static class OptimizeBenchmark
{
    private static readonly (string Name, int Alpha)[] Questions =
    [
        ("grid-8x4", 1),
        ("tower-12", 1),
        ("grid-12x6", 1),
        ("grid-6x3", 2),
        ("roof-10", 1),
        ("grid-20x10", 1),
    ];

    /// <summary>Measures T in seconds, and writes it.</summary>
    public static double Reference(TextWriter output)
    {
        var clock = Stopwatch.StartNew();
        double? optimum = FullDesignLp.Solve(TrussModel.Load(CommandRun.CasePath("grid-8x4")), algorithm: "ipm");
        double reference = clock.Elapsed.TotalSeconds;
        output.WriteLine($"T = {reference:F1} s, for an optimum of {optimum:G9}.\n");
        return reference;
    }

    public static void Run(TextWriter output)
    {
        double reference = Reference(output);
        output.WriteHeading("model", "members", "α", "status", "load factor", "bound", "time", "memory", "share of T");

        var folder = Directory.CreateTempSubdirectory("redundancy");
        var searches = new List<(string Name, string Path, int Alpha)>();
        foreach (var (name, alpha) in Questions)
        {
            string design = Path.Combine(folder.FullName, name + ".truss.json");
            var run = CommandRun.Of(
                "optimize",
                CommandRun.CasePath(name),
                "--alpha",
                $"{alpha}",
                "--gap",
                "1e-3",
                "--out",
                design
            );
            output.WriteRow(
                name,
                $"{TrussModel.Load(design).Members.Count:N0}",
                $"{alpha}",
                $"{run.Status}",
                $"{run.Number("loadFactor"):G6}",
                $"{run.Number("bound"):G6}",
                $"{run.Seconds:F1} s",
                $"{run.Megabytes:F0} MB",
                $"T / {reference / run.Seconds:F1}"
            );
            if (name is not ("grid-8x4" or "tower-12"))
                searches.Add(($"{name}, optimized", design, alpha));
        }

        output.WriteLine();
        SearchBenchmark.WriteHeading(output);
        foreach (var (name, path, alpha) in searches.Append(searches[0] with { Alpha = 2 }))
            SearchBenchmark.WriteRow(output, name, path, alpha);
        folder.Delete(recursive: true);
    }
}
