using Kanno;
using Redundancy;

// The main job on the trusses of Kanno, arXiv:1606.04670, by each way in. The values are the paper's, and the optimum is
// that of one LP over all scenarios.
try
{
    Expect("worst case of the class", 3.0474, ExampleOne.Model.WorstCase().LoadFactor);
    Expect("worst case of the typed file", 5.7889, FromFile.Model.WorstCase().LoadFactor);
    var best = ExampleOne.Model.Optimize();
    Expect("optimum", 6.556042, best.LoadFactor);
    Expect("saved optimum", 6.556042, TrussModel.Parse(ExampleOne.Model.WithAreas(best.Areas).ToJson()).WorstCase().LoadFactor);
    return 0;
}
catch (SolverException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

static void Expect(string what, double expected, double? actual)
{
    Console.WriteLine($"{what}: {actual}");
    if (!(actual is { } value && Math.Abs(value - expected) <= 1.1e-4 * expected))
        throw new InvalidOperationException($"The {what} should be {expected}.");
}
