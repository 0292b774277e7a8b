using Redundancy.Sparse;

namespace Redundancy.Tests.Numerics;

public class NormalFactorTests
{
    public static TheoryData<int, bool> Cases => RandomBlocks.Cases;

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_finds_the_rank_and_solves_again_with_other_weights(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        var factor = new NormalFactor(blocks.Pattern);
        foreach (double[] weights in new[] { blocks.Weights, blocks.NextWeights() })
        {
            blocks.Factorize(weights, factor);
            blocks.AssertFactorizes(weights, factor);
            Assert.Equal(deficient, factor.InversePivot.Contains(0));
        }
    }

    [Fact]
    public void A_column_needs_a_link_only_if_it_has_weight()
    {
        // Two springs to the ground, and one between them that the pattern does not know.
        var matrix = new SparseColumns(2, [0, 1, 2, 4], [0, 1, 0, 1], [1, 1, 1, -1]);
        var factor = new NormalFactor(new EliminationPattern([0, 1, 2], []));

        factor.Factorize(matrix, [2, 4, 0]);

        Assert.Equal([0.5, 0.25], factor.Solve([1, 1]));
        Assert.Throws<InvalidOperationException>(() => factor.Factorize(matrix, [2, 4, 1]));
    }

    [Fact]
    public void A_star_is_eliminated_from_its_tips_and_has_no_fill()
    {
        var pattern = new EliminationPattern([0, 2, 4, 6, 8, 10], [(0, 1), (0, 2), (0, 3), (0, 4)]);

        // One entry within each of five nodes, and four for each of four links.
        Assert.Equal(5 + 4 * 4, pattern.Row.Length);
    }

    [Fact]
    public void The_checkpoint_can_stop_it()
    {
        var blocks = new RandomBlocks(3, deficient: false);
        var factor = new NormalFactor(blocks.Pattern);

        Assert.Throws<TimeoutException>(() =>
            factor.Factorize(blocks.Matrix, blocks.Weights, checkpoint: () => throw new TimeoutException())
        );
    }
}
