using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Tests.Numerics;

public class QuadraticProgramTests
{
    private const double None = double.PositiveInfinity;

    /// <summary>Example 16.4 of Nocedal and Wright: the point of a pentagon that is nearest to (1, 2.5).</summary>
    private static QuadraticProgram Pentagon =>
        new(
            DenseMatrix.Diagonal(2, 2),
            Cost: [-2, -5],
            Rows:
            [
                [-1, 2],
                [1, 2],
                [1, -2],
            ],
            Limits: [2, 6, 2],
            Lower: [0, 0],
            Upper: [None, None]
        );

    [Fact]
    public void It_finds_the_textbook_point_and_multipliers()
    {
        var solution = InteriorPoint.Solve(Pentagon, Work.Start());

        RandomBlocks.AssertClose([1.4, 1.7], solution.X);
        RandomBlocks.AssertClose([0.8, 0, 0], solution.Multipliers);
        Assert.InRange(solution.Error, 0, 1e-12);
    }

    [Fact]
    public void An_active_bound_is_met_exactly() =>
        Assert.Equal(
            [1.5, 1],
            InteriorPoint.Solve(Pentagon with { Lower = [1.5, 0], Upper = [None, 1] }, Work.Start()).X
        );

    [Fact]
    public void Without_a_Hessian_it_finds_the_vertex()
    {
        var linear = Pentagon with { Hessian = DenseMatrix.Diagonal(2, 0) };

        RandomBlocks.AssertClose([2, 2], InteriorPoint.Solve(linear, Work.Start()).X);
    }

    [Fact]
    public void An_infeasible_program_has_a_large_error()
    {
        // x + 2y ≤ −6 cannot hold with x, y ≥ 0.
        var solution = InteriorPoint.Solve(Pentagon with { Limits = [2, -6, 2] }, Work.Start());

        Assert.InRange(solution.Error, 0.1, double.MaxValue);
    }

    /// <summary>The costs and limits are made so that a chosen point meets the optimality conditions.</summary>
    [Theory]
    [InlineData(5, 8)]
    [InlineData(37, 20)]
    [InlineData(110, 200)]
    public void It_finds_a_planted_optimum_with_the_same_digits_on_any_threads(int variables, int constraints)
    {
        var uniform = new ContinuousUniform(-1, 1, new Random(variables));
        var root = Matrix<double>.Build.Random(variables, variables, uniform);
        var hessian = root * root.Transpose() / variables + Matrix<double>.Build.DenseIdentity(variables);
        var rows = Matrix<double>.Build.Random(constraints, variables, uniform);
        var optimum = Vector<double>.Build.Random(variables, uniform);
        var multipliers = Vector<double>.Build.Dense(constraints, k => k % 4 == 0 ? 1 : 0);
        var slacks = 1 - multipliers;
        var program = new QuadraticProgram(
            hessian.ToRowArrays(),
            Cost: [.. -(hessian * optimum + rows.Transpose() * multipliers)],
            rows.ToRowArrays(),
            Limits: [.. rows * optimum + slacks],
            Lower: [.. optimum.Select(_ => -2.0)],
            Upper: [.. optimum.Select(_ => None)]
        );

        var solution = InteriorPoint.Solve(program, Work.Start(threads: 1));

        RandomBlocks.AssertClose(optimum, solution.X);
        RandomBlocks.AssertClose(multipliers, solution.Multipliers);
        Assert.Equal(solution.X, InteriorPoint.Solve(program, Work.Start(threads: 3)).X);
    }
}
