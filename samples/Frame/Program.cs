using Redundancy;

Console.WriteLine($"Portal: load factor {Portal.Model.WorstCase().LoadFactor:F2} without a column");

// snippet: frame-building
var office = new TrussBuilder(Units.Metric, "Office")
    .AddMaterial("S275", yieldStress: 275, youngsModulus: 210_000, unitWeight: 77)
    .AddBuilding(baysX: 2, baysY: 2, storeys: 3, spacing: (6, 5, 3.5), "HEB 260", "IPE 330", protectBeams: true)
    .AddLoadCase("accidental", selfWeight: (0, 0, -1))
    .AddPermanentFloorLoad("accidental", 4)
    .AddVariableFloorLoad("accidental", 1.5)
    .Build();

var worst = office.WorstCase();
Console.WriteLine($"Office: load factor {worst.LoadFactor:F2} after {worst.Scenarios[0].Scenario}");
// end-snippet

// snippet: frame-vierendeel
var walkway = new TrussBuilder(Units.Metric, "Walkway")
    .AddMaterial("S355", yieldStress: 355, youngsModulus: 210_000)
    .AddGirder(GirderKind.Vierendeel, bays: 5, span: 12, depth: 1.5, "SHS 150x150x8")
    .SetSupport("b0", Axes.XY)
    .SetSupport("b5", Axes.Y)
    .AddLoadCase("crowd");
for (int i = 0; i < 5; i++)
    walkway.AddVariableDistributedLoad("crowd", $"b{i}-b{i + 1}", (0, -4));
// end-snippet

Console.WriteLine($"Walkway: load factor {walkway.Build().WorstCase().LoadFactor:F2} without a member");
