using MathNet.Numerics.LinearAlgebra;
using Redundancy.Execution;
using Redundancy.Plastic.Screening;

namespace Redundancy.Tests.Numerics;

public class SelfStressProjectorTests
{
    public static TheoryData<int, bool> Cases => RandomBlocks.Cases;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Its_columns_are_those_of_the_projector_from_a_pseudoinverse(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        double[] scale = Array.ConvertAll(blocks.Weights, Math.Sqrt);
        var scaled = blocks.Dense * Matrix<double>.Build.DenseOfDiagonalArray(scale);
        var expected = Matrix<double>.Build.DenseIdentity(scale.Length) - scaled.PseudoInverse() * scaled;

        var projector = new SelfStressProjector(blocks.Matrix, blocks.InPanels(blocks.Weights), scale, Work.Start());

        // Backwards, so that blocks are asked for by their last column.
        for (int i = scale.Length - 1; i >= 0; i--)
        {
            var column = projector[i];
            var values = RandomBlocks.Vector(column.Values[..scale.Length]);
            Assert.InRange((values - expected.Column(i)).InfinityNorm(), 0, 1e-10);
            Assert.Equal(new double[projector.Length - scale.Length], column.Values[scale.Length..]);
            Assert.Equal(expected[i, i], column.Own, 1e-10);
            Assert.Equal(expected.Column(i).Where((_, k) => k != i).Max(Math.Abs), column.Spill, 1e-10);
            Assert.InRange(column.Imbalance, double.Epsilon, 1e-12);
        }
    }

    [Fact]
    public void A_poor_factor_shows_in_the_imbalance()
    {
        var blocks = new RandomBlocks(3, deficient: false);
        double[] scale = Array.ConvertAll(blocks.Weights, Math.Sqrt);
        var ofOtherWeights = blocks.InPanels(blocks.NextWeights());

        var column = new SelfStressProjector(blocks.Matrix, ofOtherWeights, scale, Work.Start())[5];

        var forces = RandomBlocks.Vector(scale.Select((factor, i) => factor * column.Values[i]));
        Assert.InRange(column.Imbalance, 1e-6, 1);
        Near.Equal((blocks.Dense * forces).InfinityNorm(), column.Imbalance);
    }
}
