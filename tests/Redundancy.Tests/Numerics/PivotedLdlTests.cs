using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Redundancy.Numerics;

namespace Redundancy.Tests.Numerics;

public class PivotedLdlTests
{
    private const int Capacity = 8;

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 4)]
    [InlineData(4, 1)]
    [InlineData(6, 3)]
    [InlineData(8, 7)]
    public void It_finds_the_rank_a_solution_and_the_null_space(int size, int rank)
    {
        var columns = Matrix<double>.Build.Random(size, rank, new ContinuousUniform(-1, 1, new Random(size + rank)));
        var matrix = columns * columns.Transpose();
        var right = matrix.RowSums();

        var factor = Factorize(matrix, leastPivot: 1e-10);

        Assert.Equal(rank, factor.Rank);
        double[] x = [.. right];
        factor.Solve(x);
        RandomBlocks.AssertClose(right, matrix * RandomBlocks.Vector(x));

        // The null vectors must complete the columns to a basis.
        var basis = columns;
        for (int which = 0; which < size - rank; which++)
        {
            factor.NullVector(which, x);
            Assert.InRange((matrix * RandomBlocks.Vector(x)).L2Norm(), 0, 1e-12);
            basis = basis.InsertColumn(0, RandomBlocks.Vector(x));
        }

        Assert.Equal(size, basis.Rank());
    }

    [Fact]
    public void It_takes_the_largest_pivot_first_and_holds_the_rest_at_zero()
    {
        var factor = Factorize(Matrix<double>.Build.DenseOfDiagonalArray([0.25, 2, 8]), leastPivot: 1);
        double[] x = [1, 1, 1];

        factor.Solve(x);

        Assert.Equal(2, factor.Rank);
        Assert.Equal([0, 0.5, 0.125], x);
    }

    private static PivotedLdl Factorize(Matrix<double> matrix, double leastPivot)
    {
        var factor = new PivotedLdl(Capacity);
        foreach (var (row, column, value) in matrix.EnumerateIndexed())
            factor[row, column] = value;
        factor.Factorize(matrix.RowCount, leastPivot);
        return factor;
    }
}
