using Redundancy;

namespace Framework;

/// <summary>The lightest design that meets several requirements, each with its own α.</summary>
internal static class RequirementsSample
{
    public static void Run()
    {
        // snippet: requirements
        var lightest = Hanger.Model.MinimizeVolume(
        [
            new(Measure.LoadFactor, 1.5, MaxEvents: 0),
            new(Measure.LoadFactor, 1.0, MaxEvents: 1),
            new(Measure.Displacement, 1.0, MaxEvents: 1),   // the ratio to the hook's limits
        ]);
        Console.WriteLine($"{lightest.Status}: volume {lightest.Volume:F0}");
        Console.WriteLine($"Bound {lightest.Bound:F0}, local: {lightest.IsLocal}");
        foreach (var check in lightest.Requirements)
        {
            Console.WriteLine($"{check.Requirement.Measure}, limit {check.Requirement.Limit}:");
            Console.WriteLine($"  {check.Worst.Value:F3}, with {check.Worst.Scenario}");
        }
        // end-snippet
    }
}
