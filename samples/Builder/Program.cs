using Redundancy;

// snippet: builder-bracket
var bracket = new TrussBuilder(Units.Metric, "Bracket")
    .AddMaterial("steel", yieldStress: 200)
    .AddNode("tip", (1, 1))
    .AddLoadCase("snow")
    .AddVariableLoad("snow", "tip", (0, -10));
for (int i = 0; i < 3; i++)
    bracket.AddNode($"wall{i}", (0, i), Axes.XY).AddMember($"bar{i}", $"wall{i}", "tip", area: 1000);

var worst = bracket.Build().WorstCase();
Console.WriteLine($"Bracket: load factor {worst.LoadFactor:F2}");
// end-snippet

// snippet: builder-girder
var girder = new TrussBuilder(Units.Metric, "Footbridge")
    .AddMaterial("steel", yieldStress: 355)
    .AddGirder(GirderKind.Pratt, bays: 6, span: 18, depth: 2, area: 1500, grouped: true)
    .SetSupport("b0", Axes.XY)
    .SetSupport("b6", Axes.Y)
    .AddLoadCase("crowd");
for (int i = 1; i < 6; i++)
    girder.AddVariableLoad("crowd", $"b{i}", (0, -30));
// end-snippet

// snippet: builder-check
foreach (var finding in girder.Check())
    Console.WriteLine(finding);
// end-snippet

// snippet: builder-ground-structure
var ground = new TrussBuilder(Units.Metric, "Cantilever")
    .AddMaterial("steel", yieldStress: 200)
    .AddGroundStructure(baysX: 4, baysY: 2, spacing: (1, 1), area: 1000, reach: 2)
    .AddLoadCase("tip");
foreach (string node in ground.NodesWhere(at => at.X == 0))
    ground.SetSupport(node, Axes.XY);
ground.AddVariableLoad("tip", ground.NodeAt((4, 1)), (0, -10));

var model = ground.Build();
Console.WriteLine($"{model.Members.Count} candidates: load factor {model.WorstCase().LoadFactor:F2}");
// end-snippet
