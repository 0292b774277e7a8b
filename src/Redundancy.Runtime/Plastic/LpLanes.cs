using Redundancy.Execution;
using Redundancy.Plastic.Screening;

namespace Redundancy.Plastic;

/// <summary>
/// Warm-started LPs for the scenarios of one load case. A fixed number of solvers, the lanes, each take a fixed share
/// of a batch. That keeps the warm starts, and so every digit, independent of the number of threads.
/// </summary>
internal sealed class LpLanes(LimitProblem problem, int loadCase, Work work, LiveTruss? truss = null) : IDisposable
{
    /// <summary>The smallest batch that keeps every lane busy.</summary>
    public const int FullBatch = LaneCount * FewestPerLane;

    /// <summary>Enough for the cores of a desktop. Each lane costs a cold start and a copy of the LP.</summary>
    private const int LaneCount = 8;

    /// <summary>For fewer scenarios than this, another lane's cold start costs more than it saves.</summary>
    private const int FewestPerLane = 4;

    private readonly LimitSolver?[] solvers = new LimitSolver?[LaneCount];

    /// <summary>Solves each choice of events of a batch.</summary>
    public Hit[] Solve(int[][] batch)
    {
        var hits = new Hit[batch.Length];

        // The interior point method has no warm start to lose.
        int fewest = truss is { IsLarge: true } ? 1 : FewestPerLane;
        int perLane = Math.Max(fewest, (batch.Length + LaneCount - 1) / LaneCount);
        int lanesUsed = (batch.Length + perLane - 1) / perLane;
        work.For(lanesUsed, (lane, _) =>
        {
            solvers[lane] ??= new LimitSolver(problem, loadCase, work, truss);
            int end = Math.Min(batch.Length, (lane + 1) * perLane);
            for (int k = lane * perLane; k < end; k++)
                hits[k] = new Hit(batch[k], loadCase, solvers[lane]!.Solve(problem.After(batch[k])));
        });
        return hits;
    }

    public void Dispose() => Array.ForEach(solvers, solver => solver?.Dispose());
}
