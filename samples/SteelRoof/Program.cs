using Redundancy;
using SteelRoof;

var roof = Roof.Build();
foreach (var finding in roof.Check())
    Console.WriteLine(finding);

// snippet: steel-sections
foreach (var member in roof.Members.DistinctBy(member => member.Group))
    Console.WriteLine($"{member.Group}: {member.Section}, {member.Section?.Area:F0} mm²");
// end-snippet

// snippet: steel-cases
var ultimate = roof.Analyze(new Scenario(roof.LoadCases["ultimate"]));
Console.WriteLine($"Intact, the roof carries {ultimate.LoadFactor:F2} times its factored snow.");

var worst = roof.WorstCase();
var governing = worst.Scenarios[0].Scenario;
Console.WriteLine($"The least load factor is {worst.LoadFactor:F2}, in the case '{governing.LoadCase}'.");
// end-snippet

var withoutProp = Canopy.Model.Analyze(new Scenario(Canopy.Accidental, Canopy.Model.Events[Canopy.Prop.Id]));
Console.WriteLine($"When its prop fails, the canopy carries {withoutProp.LoadFactor:F2} times its accidental snow.");
Console.WriteLine($"Its least load factor is {Canopy.Model.WorstCase().LoadFactor:F2}.");
