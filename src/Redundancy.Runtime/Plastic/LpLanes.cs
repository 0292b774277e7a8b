using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>
/// Warm-started LPs for the scenarios of one load case. A fixed number of solvers, each with its fixed share of a
/// batch, keeps the warm starts, and so every digit, independent of the number of threads.
/// </summary>
internal sealed class LpLanes(LimitProblem problem, int loadCase, Work work) : IDisposable
{
    public const int Count = 8;

    private readonly LimitSolver?[] solvers = new LimitSolver?[Count];

    /// <summary>Solves a batch, giving each solver that it uses at least so many scenarios.</summary>
    public Hit[] Solve(int[][] batch, int fewestPerLane)
    {
        var hits = new Hit[batch.Length];
        int share = Math.Max(fewestPerLane, (batch.Length + Count - 1) / Count);
        work.For((batch.Length + share - 1) / share, (lane, _) =>
        {
            var solver = solvers[lane] ??= new LimitSolver(problem, loadCase, work);
            for (int k = lane * share; k < Math.Min(batch.Length, (lane + 1) * share); k++)
                hits[k] = new Hit(batch[k], loadCase, solver.Solve(problem.After(batch[k])));
        });
        return hits;
    }

    public void Dispose() => Array.ForEach(solvers, solver => solver?.Dispose());
}
