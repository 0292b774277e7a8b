using Redundancy.Numerics;

namespace Redundancy.Tests.Numerics;

public class BlockSolverTests
{
    public static TheoryData<int, bool> Cases => RandomBlocks.Cases;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_lane_solves_its_own_load_with_the_digits_of_a_single_solve(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        var factor = blocks.Factorize(blocks.Weights);
        var solver = new BlockSolver(factor);
        for (int count = BlockSolver.Lanes; count > 0; count--)
        {
            double[][] loads = [.. Enumerable.Range(0, count).Select(_ => blocks.NextLoad())];

            double[][] movements = solver.Solve([.. loads.Select(load => load.ToArray())]);

            for (int lane = 0; lane < count; lane++)
            {
                blocks.AssertSolves(blocks.Weights, loads[lane], movements[lane]);
                Assert.Equal(factor.Solve(loads[lane]), movements[lane]);
            }
        }
    }
}
