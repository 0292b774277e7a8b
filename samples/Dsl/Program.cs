using Dsl;
// snippet: dsl-use
using Redundancy;

var worst = Bracket.Model.WorstCase();
var best = Bracket.Model.Optimize();
Console.WriteLine($"Load factor {worst.LoadFactor:F2} as drawn: {(worst.Meets(1) ? "passes" : "does not pass")}");
Console.WriteLine($"Load factor {best.LoadFactor:F2} with a tie of {best.Areas[Bracket.Tie]:F0} mm²");
// end-snippet

// snippet: dsl-milp
var milp = Bracket.Milp([1200, 400, 1200]);
Console.WriteLine($"{milp.ColumnCount} variables, {milp.RowCount} constraints: {milp.Solve().LoadFactor:F2}");
// end-snippet

// snippet: dsl-scenario
var burnt = Awning.Model.Analyze(new Scenario(Awning.Snow, Awning.Fire));
Console.WriteLine($"After the fire: {burnt.LoadFactor:F2}, with {burnt.Forces?[Awning.Stay]:F1} kN in the stay");
// end-snippet

// snippet: dsl-loss
var untied = Bracket.Model.Analyze(new Scenario(Bracket.DefaultLoadCase, Bracket.Losses.Tie));
Console.WriteLine($"Without the tie: {untied.LoadFactor:F2}");
// end-snippet

Console.WriteLine($"The davit, of {Davit.Model.Materials[Stock.S355]}: {Davit.Model.WorstCase()}");

// snippet: dsl-file
var intact = FootBridge.Model.Analyze();
Console.WriteLine($"In the stay: {intact.Forces?[FootBridge.Members.West_Stay]:F1} kN");
Console.WriteLine($"At its post: {intact.Reactions?[FootBridge.Nodes.WestPost]} kN");
// end-snippet
