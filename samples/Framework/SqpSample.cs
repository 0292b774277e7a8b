using Redundancy;

namespace Framework;

/// <summary>The derivative-free SQP, on the load factor and on a measure of one's own.</summary>
internal static class SqpSample
{
    public static void Run()
    {
        // snippet: sqp
        var result = Hanger.Model.Optimize(new() { Method = OptimizeMethod.Sqp });
        Console.WriteLine($"Load factor {result.History[0].Value:F3} at the start");
        Console.WriteLine($"Load factor {result.LoadFactor:F3} after {result.History.Count} steps");
        // end-snippet

        // snippet: custom-measure
        static double Drift(TrussModel truss, Scenario scenario) =>
            truss.AnalyzeElastic(scenario).Displacements?[Hanger.Hook].Length ?? double.PositiveInfinity;

        var before = Hanger.Model.CustomWorstCase(Drift);
        var after = Hanger.Model.Optimize(new() { CustomMeasure = Drift });
        Console.WriteLine($"The hook's worst movement falls from {before.Value:G3} m to {after.Value:G3} m");
        // end-snippet
    }
}
