using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Kanno;
using Redundancy;

Console.WriteLine($"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}");

// The main job on the trusses of Kanno, arXiv:1606.04670, by each way in. The values are the paper's, and the optimum
// is that of one LP over all scenarios.
try
{
    Expect("worst case of the class", 3.0474, ExampleOne.Model.WorstCase().LoadFactor);
    var byHighs = new WorstCaseOptions { Method = SearchMethod.Milp };
    Expect("worst case by the MILP", 3.0474, ExampleOne.Model.WorstCase(byHighs).LoadFactor);
    Expect("worst case of the typed file", 5.7889, FromFile.Model.WorstCase().LoadFactor);
    var best = ExampleOne.Model.Optimize();
    Expect("optimum", 6.556042, best.LoadFactor);
    string saved = ExampleOne.Model.WithAreas(best.Areas).ToJson();
    Expect("saved optimum", 6.556042, TrussModel.Parse(saved).WorstCase().LoadFactor);

    var sent = JsonSerializer.Deserialize(saved, AppJson.Default.TrussModel)!;
    var answer = JsonSerializer.SerializeToElement(sent.WorstCase(), AppJson.Default.WorstCaseResult);
    Expect("serialized result", 6.556042, answer.GetProperty("loadFactor").GetDouble());

#if !WITHOUT_FILES
    // Two bars of 200 kN, each at a slope of 3 in 5, carry 240 kN. The load is 10 kN.
    var bracket = TrussModel.Load("bracket.truss.json");
    Expect("load factor from tables", 24, bracket.WorstCase().LoadFactor);
    bracket.Save("bracket.xlsx");
    Expect("load factor from a workbook", 24, TrussModel.Load("bracket.xlsx").WorstCase().LoadFactor);
#endif
    return 0;
}
catch (SolverException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}

static void Expect(string what, double expected, double? actual)
{
    // The optimizer's default gap of 1e-4, and a little for the digits that the expected values leave out.
    const double Tolerance = 1.1e-4;
    Console.WriteLine($"{what}: {actual}");
    if (!(actual is { } value && Math.Abs(value - expected) <= Tolerance * expected))
        throw new InvalidOperationException($"The {what} should be {expected}.");
}

[JsonSerializable(typeof(TrussModel))]
[JsonSerializable(typeof(WorstCaseResult))]
internal sealed partial class AppJson : JsonSerializerContext;
