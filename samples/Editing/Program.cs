using Redundancy;

// snippet: edit-builder
var longer = Jib.Model.ToBuilder()
    .MoveNode(Jib.Tip.Id, (2.5, 1))
    .RemoveNode(Jib.Mid.Id, withMembers: true)
    .AddNode("Roof", (1, 3), Axes.XY)
    .AddMember("Stay", "Roof", Jib.Tip.Id, area: 500)
    .ReplaceMaterial(Jib.Steel.Id, yieldStress: 355)
    .ReplaceVariableLoad(Jib.Lift.Id, Jib.Tip.Id, (0, -25))
    .Build();
Console.WriteLine($"{longer.AnalyzeElastic().Forces?[Jib.Tie]:F1} kN in the tie");
Console.WriteLine($"The tip was at {Jib.Tip.At}, and is at {longer.Nodes[Jib.Tip].At}");
// end-snippet

// snippet: edit-by-handle
var thicker = Jib.Model.WithAreas([(Jib.Tie, 1200), (Jib.Arm, 600)]);
var tubular = Jib.Model.WithSections([(Jib.Strut, "CHS 88.9x4")]);
var milp = Jib.Milp([(Jib.Tie, 1200), (Jib.Arm, 600)]);
// end-snippet
Console.WriteLine($"Thicker: {thicker.WorstCase().LoadFactor:F2}, and by the MILP {milp.Solve().LoadFactor:F2}");
Console.WriteLine($"Tubular: {tubular.WorstCase().LoadFactor:F2}");

// snippet: edit-removed
var best = Jib.Model.WithDamage(maxEvents: 0).Optimize();
if (best.Design?.WithoutRemovedMembers() is { } lean)
    Console.WriteLine($"{string.Join(" and ", lean.Members)} are left; the tie has {lean.Areas[Jib.Tie]:F0} mm²");
// end-snippet

// snippet: builder-pitched
var roof = new TrussBuilder(Units.Metric, "Roof")
    .AddMaterial("steel", yieldStress: 355)
    .AddPitchedGirder(GirderKind.CrossBraced, bays: 6, span: 18, eavesDepth: 1, ridgeDepth: 2.5, area: 1200)
    .SetSupport("b0", Axes.XY)
    .SetSupport("b6", Axes.Y);
// end-snippet
roof.AddLoadCase("snow").AddVariableLoad("snow", "t3", (0, -40));
Console.WriteLine($"Roof: load factor {roof.Build().WorstCase().LoadFactor:F2}");
