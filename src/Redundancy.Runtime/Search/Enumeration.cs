using Redundancy.Execution;
using Redundancy.Limit;

namespace Redundancy.Search;

/// <summary>The plain search: one warm-started LP for each scenario.</summary>
internal static class Enumeration
{
    // A fixed number of solvers, each with its fixed share of the scenarios, keeps the warm starts and so every digit
    // independent of the number of threads.
    private const int Lanes = 8;
    private const int PerLane = 16;

    public static void Run(LimitProblem problem, Leaderboard board, SearchProgress progress, Work work)
    {
        for (int loadCase = 0; loadCase < problem.Permanent.Length; loadCase++)
        {
            var solvers = Enumerable.Range(0, Lanes).Select(_ => new LimitSolver(problem, loadCase, work)).ToArray();
            try
            {
                foreach (int[][] batch in Combinations.UpTo(problem.Events.Length, problem.MaxEvents).Chunk(Lanes * PerLane))
                {
                    if (board.Threshold < 0)
                        return;
                    Solve(problem, loadCase, batch, solvers, board, work);
                    progress.Advance(batch.Length, board);
                }
            }
            finally
            {
                Array.ForEach(solvers, solver => solver.Dispose());
            }
        }
    }

    private static void Solve(LimitProblem problem, int loadCase, int[][] batch, LimitSolver[] solvers, Leaderboard board, Work work)
    {
        var hits = new Hit?[batch.Length];
        try
        {
            work.For(Lanes, (lane, _) =>
            {
                for (int k = lane * PerLane; k < Math.Min(batch.Length, (lane + 1) * PerLane); k++)
                    hits[k] = new Hit(batch[k], loadCase, solvers[lane].Solve(problem.After(batch[k])));
            });
        }
        finally
        {
            foreach (var hit in hits.OfType<Hit>())
                board.Offer(hit);
        }
    }
}
