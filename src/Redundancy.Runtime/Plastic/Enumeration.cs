using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>The plain search: one warm-started LP for each scenario.</summary>
internal static class Enumeration
{
    private const int PerLane = 4;

    public static void Run(LimitProblem problem, LimitBoard board, Work work)
    {
        var progress = new SearchProgress(problem.ScenarioCount, work);
        for (int loadCase = 0; loadCase < problem.Permanent.Length; loadCase++)
        {
            using var lanes = new LpLanes(problem, loadCase, work);
            foreach (
                int[][] batch in Combinations
                    .UpTo(problem.Events.Length, problem.MaxEvents)
                    .Chunk(LpLanes.Count * PerLane)
            )
            {
                if (board.Threshold < 0)
                    return;
                Array.ForEach(lanes.Solve(batch, PerLane), board.Offer);
                progress.Advance(batch.Length, board.WorstValue);
            }
        }
    }
}
