using Redundancy.Sparse;

namespace Redundancy.Tests.Numerics;

public class EliminationOrderTests
{
    /// <summary>Eliminating a chain from its ends fills in nothing. Any cut through its middle would.</summary>
    [Fact]
    public void A_chain_gets_no_fill() => Assert.Equal(999, GridPattern(1000, 1).Row.Length);

    [Fact]
    public void A_wide_mesh_fills_in_less_than_by_the_minimum_degree_alone() =>
        Assert.True(GridPattern(80, 80).Row.Length < GridPattern(80, 80, onPivot: _ => { }).Row.Length);

    [Fact]
    public void The_last_separator_of_a_ring_is_two_nodes_that_halve_it()
    {
        int[][] ring = [.. Enumerable.Range(0, 200).Select(node => new[] { (node + 199) % 200, (node + 1) % 200 })];

        int[] stages = NestedDissection.Stages(ring);

        int[] last = [.. Enumerable.Range(0, ring.Length).Where(node => stages[node] == stages.Max())];
        Assert.Equal([last[0], last[0] + 100], last);
    }

    /// <summary>Each node has one freedom, and is linked to the next in its row and in its column.</summary>
    private static EliminationPattern GridPattern(int width, int height, Action<int> onPivot = null)
    {
        int nodes = width * height;
        var inRows = Enumerable.Range(0, nodes).Where(node => node % width > 0).Select(node => (node - 1, node));
        var inColumns = Enumerable.Range(width, nodes - width).Select(node => (node - width, node));
        return new EliminationPattern([.. Enumerable.Range(0, nodes + 1)], inRows.Concat(inColumns), null, onPivot);
    }
}
