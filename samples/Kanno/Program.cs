using Kanno;
using Redundancy;

// For each example, the load factors that the paper's SQP reached when one and two members are lost.
(TrussModel Truss, double[] Published)[] examples =
[
    (ExampleOne.Model, [14.4979, 6.5509]),
    (ExampleTwo.Model, [7.2812, 3.2773]),
];
foreach (var (truss, published) in examples)
{
    var intact = truss.Analyze();
    Console.WriteLine($"{truss.Name}: {truss.Members.Count} members, intact load factor {intact.LoadFactor:F4}");
    for (int lost = 1; lost <= 2; lost++)
    {
        var model = truss.WithDamage(maxEvents: lost);
        var worst = model.WorstCase();
        var sqp = model.Optimize(new OptimizeOptions { Method = OptimizeMethod.Sqp });
        var best = model.Optimize(new OptimizeOptions { Gap = 1e-7 });

        var losses = worst.Scenarios.Select(result => string.Join(" and ", result.Scenario.Events));
        Console.WriteLine(lost == 1 ? "  Any one member lost" : "  Any two members lost");
        Console.WriteLine($"    equal areas     {worst.LoadFactor,8:F4}  on losing {string.Join(", or ", losses)}");
        Console.WriteLine($"    SQP             {sqp.LoadFactor,8:F4}  published: {published[lost - 1]:F4}");
        Console.WriteLine($"    proved optimum  {best.LoadFactor,8:F4}  no design passes {best.Bound:F4}");
    }

    Console.WriteLine();
}
