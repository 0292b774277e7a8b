using MathNet.Numerics.LinearAlgebra;
using Redundancy;

var builder = new TrussBuilder(Units.Metric, "Four rods")
    .AddMaterial("steel", yieldStress: 235, youngsModulus: 210_000)
    .AddNode("hook", (0, 0))
    .AddLoadCase("lift")
    .AddVariableLoad("lift", "hook", (5, -50));
double[] anchors = [-3, -1, 0.5, 2];
for (int i = 0; i < anchors.Length; i++)
    builder.AddNode($"top{i}", (anchors[i], 2), Axes.XY).AddMember($"rod{i}", $"top{i}", "hook", area: 300);
var rods = builder.Build();

// snippet: matrices-solve
var matrices = rods.Matrices(new Scenario(rods.LoadCases["lift"], rods.Events["rod1"]));
Matrix<double> k = matrices.Stiffness().ToMathNet();
Vector<double> u = k.Solve(matrices.EquivalentLoad().ToMathNet());
Console.WriteLine($"Without rod1, the hook drops {-1000 * matrices.AtNodes(u)["hook"].Y:F3} mm");
// end-snippet
double drop = -rods.AnalyzeElastic(matrices.Scenario).Displacements!["hook"].Y;
Console.WriteLine($"The elastic analysis gives {1000 * drop:F3} mm");

// snippet: matrices-measure
static double Flexibility(TrussModel model, Scenario scenario)
{
    // Below this share of the greatest eigenvalue, the least is only rounding: there is a mechanism.
    const double Singular = 1e-12;
    var stiffness = model.Matrices(scenario).Stiffness().ToMathNet();
    var eigenvalues = stiffness.Evd(Symmetricity.Symmetric).EigenValues.Real();
    double least = eigenvalues.Minimum();
    return least > Singular * eigenvalues.Maximum() ? 1 / least : double.PositiveInfinity;
}

var softest = rods.CustomWorstCase(Flexibility);
var stiffest = rods.Optimize(new OptimizeOptions { CustomMeasure = Flexibility });
Console.WriteLine($"{1000 * softest.Value:F4} mm/kN as drawn, and {1000 * stiffest.Value:F4} mm/kN optimized");
// end-snippet

// snippet: matrices-milp
MilpData milp = rods.Milp().ToArrays(loadFactor: 1.5);
var binaries = milp.Variables.Where(variable => variable.Kind == MilpVariableKind.Event);
Console.WriteLine($"{milp}, with binaries for {string.Join(", ", binaries.Select(z => z.Event))}");
// end-snippet
