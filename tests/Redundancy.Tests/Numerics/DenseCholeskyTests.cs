using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Tests.Numerics;

public class DenseCholeskyTests
{
    /// <summary>The sizes lie on both sides of the ends of blocks, panels and chunks.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(48)]
    [InlineData(49)]
    [InlineData(83)]
    [InlineData(130)]
    public void It_solves_as_MathNet_does_and_can_be_filled_again(int size)
    {
        var factor = new DenseCholesky(size);
        for (int seed = 0; seed < 2; seed++)
        {
            var matrix = PositiveDefinite(size, seed);
            var right = RandomBlocks.Vector(Enumerable.Range(1, size).Select(i => Math.Sin(i)));
            for (int i = 0; i < size; i++)
                matrix.Row(i, 0, i + 1).ToArray().CopyTo(factor[i]);

            factor.Factorize(Work.Start());

            RandomBlocks.AssertClose(matrix.Cholesky().Solve(right), factor.Solve([.. right]), 1e-12);
        }
    }

    [Fact]
    public void An_unknown_without_a_pivot_is_held_at_zero()
    {
        // The second row is half of the first. Without it, 4x + 2z = 10 and 2x + 10z = 32.
        double[][] lower =
        [
            [4],
            [2, 1],
            [2, 1, 10],
        ];

        RandomBlocks.AssertClose([1, 0, 3], new DenseCholesky(lower, Work.Start()).Solve([10, 5, 32]), 1e-15);
    }

    [Fact]
    public void Unknowns_without_a_pivot_do_not_spoil_the_later_panels()
    {
        var matrix = PositiveDefinite(110, seed: 3);
        var expected = Vector<double>.Build.Dense(matrix.RowCount, 1);
        foreach (int idle in new[] { 0, 47, 50 })
        {
            matrix.ClearRow(idle);
            matrix.ClearColumn(idle);
            expected[idle] = 0;
        }

        double[] x = new DenseCholesky(matrix.ToRowArrays(), Work.Start()).Solve([.. matrix * expected]);

        RandomBlocks.AssertClose(expected, x, 1e-12);
    }

    [Fact]
    public void Threads_do_not_change_a_digit()
    {
        var matrix = PositiveDefinite(270, seed: 4);
        var expected = Vector<double>.Build.Dense(matrix.RowCount, 1);
        double[] Solve(int threads) =>
            new DenseCholesky(matrix.ToRowArrays(), Work.Start(threads)).Solve([.. matrix * expected]);

        RandomBlocks.AssertClose(expected, Solve(threads: 5), 1e-12);
        Assert.Equal(Solve(threads: 1), Solve(threads: 5));
    }

    [Fact]
    public void A_stop_ends_it()
    {
        var stopped = Work.Start(cancellationToken: new CancellationToken(canceled: true));

        Assert.Throws<OperationCanceledException>(() => new DenseCholesky(DenseMatrix.Diagonal(3, 1), stopped));
    }

    /// <summary>Symmetric and diagonally dominant.</summary>
    private static Matrix<double> PositiveDefinite(int size, int seed)
    {
        var random = Matrix<double>.Build.Random(size, size, new ContinuousUniform(-1, 1, new Random(seed)));
        return random + random.Transpose() + 2 * (size + 1) * Matrix<double>.Build.DenseIdentity(size);
    }
}
