namespace Redundancy.Sparse;

/// <summary>
/// The symbolic phase of factorizing B W Bᵀ: an order of the nodes, and the sparsity of L in that order.
/// It holds for any weights, and for any matrix whose columns each touch only two linked nodes.
/// </summary>
internal sealed class EliminationPattern
{
    /// <summary>With fewer nodes than this, a dissection saves less than it takes to find.</summary>
    private const int FewestToDissect = 400;

    /// <param name="freedomStart">Node i owns the rows freedomStart[i] to freedomStart[i + 1] − 1.</param>
    /// <param name="links">The pairs of nodes that members join.</param>
    /// <param name="checkpoint">Called often, so that a caller can stop the work by throwing.</param>
    /// <param name="onPivot">
    /// Told the number of neighbours of each eliminated node, so that a caller can bound the fill.
    /// </param>
    public EliminationPattern(
        int[] freedomStart,
        IEnumerable<(int From, int To)> links,
        Action? checkpoint = null,
        Action<int>? onPivot = null
    )
    {
        int size = freedomStart[freedomStart.Length - 1];
        var elimination = Eliminate(freedomStart, [.. links], checkpoint, onPivot);
        var order = elimination.Order;
        Position = new int[size];
        BlockStart = new int[order.Count + 1];
        for (int block = 0; block < order.Count; block++)
        {
            int firstFreedom = freedomStart[order[block]];
            int count = freedomStart[order[block] + 1] - firstFreedom;
            for (int k = 0; k < count; k++)
                Position[firstFreedom + k] = BlockStart[block] + k;
            BlockStart[block + 1] = BlockStart[block] + count;
        }

        // A column of L has the later rows of its own node, and then all rows of the node's neighbours.
        Start = new int[size + 1];
        var rows = new List<int>();
        var below = new List<int>();
        for (int block = 0; block < order.Count; block++)
        {
            below.Clear();
            foreach (int node in elimination.NeighboursOf(order[block]))
            {
                for (int k = freedomStart[node]; k < freedomStart[node + 1]; k++)
                    below.Add(Position[k]);
            }

            below.Sort();
            for (int j = BlockStart[block]; j < BlockStart[block + 1]; j++)
            {
                for (int i = j + 1; i < BlockStart[block + 1]; i++)
                    rows.Add(i);
                rows.AddRange(below);
                Start[j + 1] = rows.Count;
            }
        }

        Row = [.. rows];
    }

    public int Size => Position.Length;

    /// <summary>The place of each degree of freedom in the elimination order.</summary>
    public int[] Position { get; }

    /// <summary>
    /// The first position of each node. Below the node's own rows, its columns of L share one pattern.
    /// </summary>
    public int[] BlockStart { get; }

    /// <summary>
    /// Column j of L, without its unit diagonal, has the ascending rows Row[Start[j]] to Row[Start[j + 1] − 1].
    /// </summary>
    public int[] Start { get; }

    public int[] Row { get; }

    /// <summary>The index in <see cref="Row"/> of the entry that couples two different positions.</summary>
    public int Entry(int position, int other)
    {
        int column = Math.Min(position, other);
        int row = Math.Max(position, other);
        int entry = Array.BinarySearch(Row, Start[column], Start[column + 1] - Start[column], row);
        return entry >= 0 ? entry : throw new InvalidOperationException("The pattern has no link for a column.");
    }

    /// <summary>
    /// Dissection is the better on a wide mesh, and the plain minimum degree on a slender one. They race: the one with
    /// fewer operations so far takes the next turn, so the first to end is the cheaper. A caller that bounds the fill
    /// is told of one elimination, and so gets no race.
    /// </summary>
    private static MinimumDegree Eliminate(
        int[] freedomStart,
        (int From, int To)[] links,
        Action? checkpoint,
        Action<int>? onPivot
    )
    {
        var leader = new MinimumDegree(freedomStart, links, dissects: false);
        bool races = onPivot is null && freedomStart.Length > FewestToDissect;
        var rival = races ? new MinimumDegree(freedomStart, links, dissects: true) : leader;
        while (!leader.IsComplete)
        {
            checkpoint?.Invoke();
            int neighbours = leader.EliminateNext();
            onPivot?.Invoke(neighbours);
            if (rival.Operations < leader.Operations)
                (leader, rival) = (rival, leader);
        }

        return leader;
    }
}
