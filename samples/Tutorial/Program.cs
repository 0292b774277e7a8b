using Redundancy;

// snippet: tutorial-worst
var worst = Canopy.Model.WorstCase();
Console.WriteLine($"{worst.Status}: intact {Canopy.Model.Analyze().LoadFactor:F2}, worst {worst.LoadFactor:F2}");
foreach (var result in worst.Scenarios)
    Console.WriteLine($"{result.Scenario}: {string.Join(", ", result.YieldingMembers)} yields");
// end-snippet

// snippet: tutorial-optimize
var best = Canopy.Model.Optimize();
Console.WriteLine($"{best.Status}: {best.LoadFactor:F2}, and no design passes {best.Bound:F2}");

var lightest = Canopy.Model.MinimizeVolume([new Requirement(Measure.LoadFactor, 1)]);
Console.WriteLine($"Arm {lightest.Areas[Canopy.Arm]:F0} mm², tie {lightest.Areas[Canopy.Tie]:F0} mm²");
// end-snippet

// snippet: tutorial-sweep
foreach (var step in Canopy.Model.Sweep(new() { MaxEvents = 2 }, loadFactor: 1))
{
    string proof = string.Join("; ", step.InfeasibleScenarios);
    Console.WriteLine($"α = {step.Start.MaxEvents}: {step.Status} {step.Volume:F0} {proof}");
}
// end-snippet

// snippet: tutorial-save
lightest.Design?.Save("canopy.truss.json");
Report.Of(lightest, before: worst).SaveHtml("canopy.html");
// end-snippet

// snippet: tutorial-stop
using var cancel = new CancellationTokenSource();
var progress = new Progress<SolveProgress>(now =>
    Console.Error.WriteLine($"{now.Phase}: {now.Value:G4}, bound {now.Bound:G4}"));
var options = new OptimizeOptions { Gap = 1e-3, TimeLimit = TimeSpan.FromMinutes(1) };
var soFar = Canopy.Model.Optimize(options, progress, cancel.Token);
if (soFar.Status == ResultStatus.Stopped)
    Console.WriteLine($"The optimum lies between {soFar.LoadFactor} and {soFar.Bound}");
// end-snippet
