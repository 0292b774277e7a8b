using Redundancy;

namespace Framework;

/// <summary>How many losses a design survives, and how many the best design of its volume would.</summary>
internal static class RatingSample
{
    public static void Run()
    {
        // snippet: rate
        var rating = Hanger.Model.Rate(Measure.LoadFactor, 1.5);
        Console.WriteLine($"{rating.Outcome}: redundancy {rating.Redundancy}, broken by {rating.Breaking?.Scenario}");

        var best = Hanger.Model.MaximizeRedundancy(Measure.LoadFactor, 0.5);
        Console.WriteLine($"{best.Outcome}: redundancy {best.Redundancy}");
        Console.WriteLine($"Its worst load factor is {best.Design?.LoadFactor:F3}");
        // end-snippet
    }
}
