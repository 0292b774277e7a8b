using Redundancy.Statics;

namespace Redundancy.Tests.Statics;

public class AssemblyTests
{
    /// <summary>A line of three nodes 2 m apart along x. The first is pinned.</summary>
    private static TrussModel Line() =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 200, unitWeight: 80)
            .AddNode("a", (0, 0), Axes.XY)
            .AddNode("b", (2, 0))
            .AddNode("c", (4, 0))
            .AddMember("ba", "b", "a", 1000)
            .AddMember("bc", "b", "c", 1000)
            .AddLoadCase("load", selfWeight: (0, -1))
            .AddVariableLoad("load", "b", (3, -5))
            .Build();

    [Fact]
    public void A_rigid_end_adds_a_rotation_and_its_moment_is_divided_by_the_mean_length()
    {
        var structure = TwoColumnElement.With(Line(), bar => new TwoColumnElement(bar, rigidAtFrom: true)).Structure;

        // The rows are b's x, y and rotation, then c's x and y. A shear of 1 on an arm of 2 m is a moment of 2.
        double[][] expected =
        [
            [1, 0, 0, 0, 0],
            [0, 1, -1, 0, 0],
            [-1, 0, 0, 1, 0],
            [0, -1, -1, 0, 1],
        ];
        Assert.Equal([false, false, true, false, false], structure.Freedoms.IsRotation);
        Assert.Equal(expected, Enumerable.Range(0, 4).Select(column => Column(structure.Matrix, column)));
        Assert.Equal([3, -5, 0, 0, 0], structure.Loadings[0].VariableNodal);
    }

    [Fact]
    public void Columns_follow_their_members_and_weight_is_counted_once_for_each_member()
    {
        var model = TwoColumnElement.With(Line(), bar => bar.To == 0 ? new TwoColumnElement(bar, false) : bar);
        Assert.Equal([0, 0, 1], model.Structure.Assembly.MemberOf);
        Assert.Equal(
            [
                [0, 1],
                [2],
            ],
            model.Events.Select(damage => damage.Columns)
        );

        // Each member weighs 80 × 0.001 × 2 = 0.16 kN, half at each end.
        double[] weight = model.Structure.Loadings[0].Permanent(model.Areas.Values);
        Assert.Equal([0, -0.16, 0, -0.08], weight, (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Theory]
    [InlineData(false, 1, 500)]
    [InlineData(false, 0.5, 250)]
    [InlineData(true, 1, 500)]
    [InlineData(true, 0.5, 125)]
    public void Damage_leaves_its_share_of_a_given_second_moment_and_the_square_of_one_that_follows_the_area(
        bool grows,
        double share,
        double expected
    )
    {
        var section = new Section(1, 1, 7, new BucklingLoad(grows ? 500 / 1e6 : 500, grows ? 2 : 0)).Damaged(share);
        Assert.Equal(expected, section.Compression(1000), 1e-10);
        Assert.Equal(1000 * share, section.Tension(1000));
        Assert.Equal(7000 * share, section.Stiffness(1000));
    }

    [Theory]
    [InlineData(100, 0.2, -10)]
    [InlineData(5000, 2, -1000)]
    public void A_buckling_tangent_touches_the_parabola_no_further_out_than_where_yield_takes_over(
        double area,
        double slope,
        double offset
    )
    {
        // 0.001·A² meets the yield line A at A = 1000.
        var line = new Section(1, 1, 0, new BucklingLoad(0.001, Power: 2)).BucklingTangent(area);
        Assert.Equal(slope, line.Slope, 1e-12);
        Assert.Equal(offset, line.Offset, 1e-9);
    }

    private static double[] Column(Sparse.SparseColumns matrix, int column)
    {
        double[] dense = new double[matrix.RowCount];
        matrix.AddColumn(column, 1, dense);
        return dense;
    }
}
