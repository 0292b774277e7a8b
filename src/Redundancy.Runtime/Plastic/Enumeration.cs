using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>The plain search: one warm-started LP for each scenario.</summary>
internal static class Enumeration
{
    public static void Run(LimitProblem problem, LimitBoard board, Work work)
    {
        var progress = new SearchProgress(problem.ScenarioCount, work);
        foreach (int loadCase in problem.LoadCases)
        {
            var choices = Strip
                .UpTo(problem.Events.Length, problem.CaseEvents[loadCase], LpLanes.FullBatch)
                .SelectMany(strip => Enumerable.Range(0, strip.Count).Select(index => strip.Choice(index)));
            using var lanes = new LpLanes(problem, loadCase, work);
            foreach (int[][] batch in choices.Chunk(LpLanes.FullBatch))
            {
                if (board.IsComplete)
                    return;
                Array.ForEach(lanes.Solve(batch), board.Offer);
                progress.Advance(batch.Length, board.WorstValue);
            }
        }
    }
}
