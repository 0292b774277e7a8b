using System.Runtime.InteropServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;

namespace Redundancy.Tests.Numerics;

public class SupernodalFactorTests
{
    public static TheoryData<int, bool> Cases => RandomBlocks.Cases;

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_solves_for_any_block_size_with_or_without_mechanisms(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        double[] load = blocks.NextLoad();

        blocks.AssertSolves(blocks.Weights, load, blocks.InPanels(blocks.Weights).Solve(load));
    }

    /// <summary>This roof has hundreds of panels, and a separator that is wider than one may be.</summary>
    [Fact]
    public void A_large_roof_balances_one_load_or_eight_when_it_is_factorized_again()
    {
        var structure = Redundancy.Tests.Cases.Load("roof-25").Structure;
        var matrix = structure.Matrix;
        var pattern = structure.PatternOfColumns(Enumerable.Range(0, matrix.ColumnCount), Work.Start());
        var factor = new SupernodalFactor(new PanelLayout(matrix, pattern));
        var random = new Random(1);
        double[] Next(int count) => [.. Enumerable.Range(0, count).Select(_ => 1 + random.NextDouble())];
        double[] weights = Next(matrix.ColumnCount);
        double[][] loads = [.. Enumerable.Range(0, EightLanes.Count).Select(_ => Next(matrix.RowCount))];
        double[] lanes = new double[EightLanes.Count * matrix.RowCount];
        for (int place = 0; place < lanes.Length; place++)
        {
            var (row, lane) = Math.DivRem(place, EightLanes.Count);
            lanes[factor.Position[row] * EightLanes.Count + lane] = loads[lane][row];
        }

        factor.Factorize(Next(matrix.ColumnCount), pivotTolerance: 1e-12, Work.Start());
        factor.Factorize(weights, pivotTolerance: 1e-12, Work.Start());
        factor.SolveByPosition(MemoryMarshal.Cast<double, EightLanes>(lanes.AsSpan()));

        double[] Balanced(double[] movement) =>
            matrix.Multiply([.. matrix.MultiplyTransposed(movement).Zip(weights, (e, weight) => e * weight)]);
        Assert.All(loads, (load, lane) =>
        {
            double[] inLane = Array.ConvertAll(factor.Position, position => lanes[position * EightLanes.Count + lane]);
            RandomBlocks.AssertClose(load, Balanced(inLane));
            RandomBlocks.AssertClose(load, Balanced(factor.Solve(load)));
        });
    }
}
