using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Tests.Numerics;

public class GivensFactorTests
{
    public static TheoryData<int, bool> Cases => RandomBlocks.Cases;

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_finds_the_rank_and_solves(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        var factor = new NormalFactor(blocks.Pattern);

        GivensFactor.Factorize(factor, blocks.Matrix, blocks.Weights, null, Work.Start(), (_, pivot) => pivot < 1e-9);

        blocks.AssertFactorizes(blocks.Weights, factor);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_held_or_dropped_position_acts_as_a_support(bool knownBefore)
    {
        const int Freedom = 7;
        var blocks = new RandomBlocks(RandomBlocks.Mixed, deficient: false);
        bool[] held = new bool[blocks.Size];
        held[blocks.Pattern.Position[Freedom]] = true;
        var factor = new NormalFactor(blocks.Pattern);
        double[] load = blocks.NextLoad();

        GivensFactor.Factorize(factor, blocks.Matrix, blocks.Weights, knownBefore ? held : null, Work.Start(), (j, _) =>
            !knownBefore && held[j]
        );

        var supported = blocks.Normal(blocks.Weights).RemoveRow(Freedom).RemoveColumn(Freedom);
        List<double> expected = [.. supported.Solve(RandomBlocks.Vector(load.Where((_, k) => k != Freedom)))];
        expected.Insert(Freedom, 0);
        RandomBlocks.AssertClose(expected, factor.Solve(load));
    }

    [Fact]
    public void It_resolves_a_stiffness_that_the_product_would_lose()
    {
        // A spring of 1e20 between two freedoms, and one of 1 from the first to the ground. 1e20 + 1 rounds to 1e20.
        var matrix = new SparseColumns(2, [0, 1, 3], [0, 0, 1], [1, 1, -1]);
        var factor = new NormalFactor(new EliminationPattern([0, 2], []));

        GivensFactor.Factorize(factor, matrix, [1, 1e20], null, Work.Start(), (_, _) => false);

        RandomBlocks.AssertClose([3, 3], factor.Solve([0, 3]));
    }
}
