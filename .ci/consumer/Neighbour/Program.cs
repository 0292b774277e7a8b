using Google.OrTools.LinearSolver;
using Redundancy;

// Each solves with its own HiGHS, and ours is loaded first.
return Ours() && Theirs() && Ours() ? 0 : 1;

// The paper's value for its first example.
static bool Ours()
{
    var model = Neighbour.Kanno.Model.WithDamage(maxEvents: 2);
    var worst = model.WorstCase(new WorstCaseOptions { Method = SearchMethod.Milp });
    Console.WriteLine($"Redundancy: {worst.LoadFactor}");
    return worst.LoadFactor is > 3.0473 and < 3.0475;
}

// The greatest whole number whose double is at most 7.
static bool Theirs()
{
    using var solver = Solver.CreateSolver("HIGHS");
    var x = solver.MakeIntVar(0, 10, "x");
    solver.Add(2 * x <= 7);
    solver.Maximize(x);
    var status = solver.Solve();
    Console.WriteLine($"OR-Tools: {status}, {x.SolutionValue()}");
    return status == Solver.ResultStatus.OPTIMAL && x.SolutionValue() is > 2.999 and < 3.001;
}
