using Redundancy;

namespace Framework;

/// <summary>Forces and displacements in one scenario, and the worst case of each elastic measure.</summary>
internal static class ElasticSample
{
    public static void Run()
    {
        // snippet: elastic
        var model = Hanger.Model;
        var damaged = model.AnalyzeElastic(new Scenario(model.LoadCases[0], model.Events["OuterLeft"]));
        if (damaged.Status == ResultStatus.Solved)
        {
            Console.WriteLine($"The hook moves {damaged.Displacements![Hanger.Hook]} m");
            Console.WriteLine($"InnerLeft carries {damaged.Forces![Hanger.InnerLeft]:F1} kN");
        }

        foreach (var measure in new[] { Measure.Compliance, Measure.Displacement, Measure.Stress })
        {
            var worst = model.ElasticWorstCase(measure);
            Console.WriteLine($"{measure}: {worst.Status} {worst.Value:G4}, with {worst.Scenarios[0].Scenario}");
        }
        // end-snippet

        // snippet: elastic-optimize
        var stiffest = model.Optimize(new() { Measure = Measure.Compliance });
        Console.WriteLine($"Compliance {stiffest.Value:G5}; no design of this volume is below {stiffest.Bound:G5}");
        // end-snippet
    }
}
