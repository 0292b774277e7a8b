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
            Console.WriteLine($"{entry.Rank}. {entry.Member}: {entry.Worst.Status} {entry.Worst.Value:F3}, with {entry.Worst.Scenario}");
        // end-snippet
    }
}
