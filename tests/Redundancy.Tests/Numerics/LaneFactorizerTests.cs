using System.Runtime.Intrinsics;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Redundancy.Tests.Numerics;

public class LaneFactorizerTests
{
    private const int Width = 4;

    public static TheoryData<int, bool> Cases => RandomBlocks.Cases;

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_lane_solves_with_its_own_weights(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        int[] position = blocks.Pattern.Position;
        double[][] weights = [.. Enumerable.Range(0, Width).Select(_ => blocks.NextWeights())];
        double[][] loads = [.. Enumerable.Range(0, Width).Select(_ => blocks.NextLoad())];
        var x = new Lanes[blocks.Size];
        for (int k = 0; k < x.Length; k++)
            x[position[k]] = Across(loads, k);

        Solve(blocks.Pattern, ByPosition(blocks), weights, TrueMechanisms(blocks), spring: 1, x);

        for (int lane = 0; lane < Width; lane++)
            blocks.AssertSolves(weights[lane], loads[lane], Array.ConvertAll(position, j => x[j][lane]));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_marks_only_mechanisms_and_misses_one_only_after_small_pivots(int freedoms, bool deficient)
    {
        var blocks = new RandomBlocks(freedoms, deficient);
        var expected = TrueMechanisms(blocks);

        var found = FindMechanisms(blocks.Pattern, ByPosition(blocks), [.. blocks.Weights.Select(_ => Lanes.One)]);

        // The pivots of this one matrix fall to 8e-3 and then 7e-4, which lifts the rounding of a later one to 1e-9.
        int mostMissed = freedoms == 3 && deficient ? 1 : 0;
        Assert.Empty(Marked(found).Except(Marked(expected)));
        Assert.InRange(Marked(expected).Except(Marked(found)).Count(), 0, mostMissed);
    }

    [Fact]
    public void A_spring_holds_a_mechanism_only_in_the_lanes_that_have_it()
    {
        // A chain from the ground to two freedoms, pulled at its end. The lanes lose nothing, either link, or both.
        var matrix = new SparseColumns(2, [0, 1, 3], [0, 0, 1], [1, -1, 1]);
        double[][] weights =
        [
            [4, 4],
            [0, 4],
            [4, 0],
            [0, 0],
        ];
        Lanes[] x = [Lanes.Zero, Lanes.One];
        var pattern = new EliminationPattern([0, 2], []);

        var mechanisms = FindMechanisms(pattern, matrix, [Across(weights, 0) / 4, Across(weights, 1) / 4]);
        Solve(pattern, matrix, weights, mechanisms, spring: 0.125, x);

        Assert.Equal([Vector256.Create(0.25, 8, 0, 0), Vector256.Create(0.5, 8, 8, 8)], x);
    }

    private static Lanes Across(double[][] lanes, int index) =>
        Vector256.Create([.. lanes.Select(lane => lane[index])]);

    private static IEnumerable<int> Marked(Lanes[] mask) =>
        Enumerable.Range(0, mask.Length).Where(j => mask[j][0] != 0);

    private static SparseColumns ByPosition(RandomBlocks blocks)
    {
        int[] rows = Array.ConvertAll(blocks.Matrix.Row, row => blocks.Pattern.Position[row]);
        return new SparseColumns(blocks.Size, blocks.Matrix.Start, rows, blocks.Matrix.Value);
    }

    /// <summary>By rotations, which do not square the rounding.</summary>
    private static Lanes[] TrueMechanisms(RandomBlocks blocks)
    {
        var factor = new NormalFactor(blocks.Pattern);
        GivensFactor.Factorize(factor, blocks.Matrix, blocks.Weights, null, Work.Start(), (_, pivot) => pivot < 1e-9);
        return Array.ConvertAll(factor.InversePivot, inverse => inverse == 0 ? Lanes.AllBitsSet : Lanes.Zero);
    }

    private static Lanes[] FindMechanisms(EliminationPattern pattern, SparseColumns matrix, Lanes[] present)
    {
        var factorizer = new LaneFactorizer(pattern, matrix);
        var mechanisms = new Lanes[pattern.Size];
        factorizer.FindMechanisms(present, new Lanes[factorizer.Length], mechanisms, new Lanes[2 * pattern.Size]);
        return mechanisms;
    }

    /// <summary>Overwrites x with the movements.</summary>
    private static void Solve(
        EliminationPattern pattern,
        SparseColumns matrix,
        double[][] weights,
        Lanes[] mechanisms,
        double spring,
        Lanes[] x
    )
    {
        var factorizer = new LaneFactorizer(pattern, matrix);
        Lanes[] byColumn = [.. Enumerable.Range(0, matrix.ColumnCount).Select(column => Across(weights, column))];
        var factor = new Lanes[factorizer.Length];
        factorizer.Factorize(byColumn, factor, mechanisms, spring, new Lanes[2 * pattern.Size]);
        factorizer.Solve(factor, x);
    }
}
