using Redundancy;

namespace Framework;

/// <summary>Which members matter most.</summary>
internal static class CriticalitySample
{
    public static void Run()
    {
        // snippet: criticality
        var ranking = Hanger.Model.Criticality(new() { Measure = Measure.Stress, MaxEvents = 2 });
        foreach (var entry in ranking.Members)
        {
            var worst = entry.Worst;
            Console.WriteLine($"{entry.Rank}. {entry.Member}: {worst.Status} {worst.Value:F3}, with {worst.Scenario}");
        }
        // end-snippet
    }
}
