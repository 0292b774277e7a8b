using System.Diagnostics;

namespace Redundancy.Benchmarks;

/// <summary>
/// A cantilever ground structure in which every node may join every other, at α = 1, for at most ten minutes.
/// </summary>
internal static class GroundStructureBenchmark
{
    public static void Run(TextWriter output)
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200)
            .AddGroundStructure(20, 10, (1, 1), 20, reach: 20);
        foreach (string node in builder.NodesWhere(at => at.X == 0))
            builder.SetSupport(node, Axes.XY);
        var model = builder.AddLoadCase("tip").AddVariableLoad("tip", builder.NodeAt((20, 5)), (0, -10)).Build();

        var best = model.Optimize(new() { Gap = 1e-3, TimeLimit = TimeSpan.FromMinutes(10) });

        using var process = Process.GetCurrentProcess();
        output.WriteLine(
            $"{model.Members.Count:N0} members: {best.Status}, "
                + $"{best.Areas.Count(area => area > 0):N0} kept, {process.PeakWorkingSet64 / 1e6:F0} MB.\n"
        );
        output.WriteLine("| time | load factor | bound | gap |\n| --- | --- | --- | --- |");
        foreach (
            var step in best.History.DistinctBy(step => (step.Value, step.Bound)).Append(best.History[^1]).Distinct()
        )
            output.WriteRow(
                $"{step.Elapsed.TotalSeconds:F0} s",
                $"{step.Value:G6}",
                $"{step.Bound:G6}",
                $"{step.Bound / step.Value - 1:0.0e0}"
            );
    }
}
