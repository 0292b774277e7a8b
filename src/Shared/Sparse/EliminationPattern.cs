namespace Redundancy.Sparse;

/// <summary>
/// The symbolic phase of factorizing B W Bᵀ: a minimum-degree order of the nodes, and the sparsity of L in that order.
/// It holds for any weights, and for any matrix whose column i touches only the two ends of member i.
/// </summary>
internal sealed class EliminationPattern
{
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
        var (order, neighbours) = Eliminate(freedomStart, links, checkpoint, onPivot);
        Position = new int[size];
        var blocks = new List<int> { 0 };
        foreach (int node in order)
        {
            int first = blocks[blocks.Count - 1];
            for (int k = freedomStart[node]; k < freedomStart[node + 1]; k++)
                Position[k] = first + k - freedomStart[node];
            blocks.Add(first + freedomStart[node + 1] - freedomStart[node]);
        }

        BlockStart = [.. blocks];
        Start = new int[size + 1];
        var rows = new List<int>();
        var below = new List<int>();
        for (int block = 0; block < order.Count; block++)
        {
            below.Clear();
            foreach (int node in neighbours[order[block]])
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
        int entry = Array.BinarySearch(Row, Start[column], Start[column + 1] - Start[column], Math.Max(position, other));
        return entry >= 0 ? entry : throw new InvalidOperationException("The pattern has no link for a column.");
    }

    /// <summary>Plays the elimination on the node graph. A node's neighbours at its turn are its column of L.</summary>
    private static (List<int> Order, int[][] Neighbours) Eliminate(
        int[] freedomStart,
        IEnumerable<(int From, int To)> links,
        Action? checkpoint,
        Action<int>? onPivot
    )
    {
        bool IsFree(int node) => freedomStart[node + 1] > freedomStart[node];
        var sets = Enumerable.Range(0, freedomStart.Length - 1).Select(_ => new HashSet<int>()).ToArray();
        foreach (var (from, to) in links.Where(link => IsFree(link.From) && IsFree(link.To)))
        {
            sets[from].Add(to);
            sets[to].Add(from);
        }

        int[][] neighbours = [.. sets.Select(set => set.ToArray())];
        long Key(int node) => (long)neighbours[node].Length << 32 | (uint)node;
        var queue = new SortedSet<long>(Enumerable.Range(0, sets.Length).Where(IsFree).Select(Key));
        var order = new List<int>();
        int[] mark = new int[sets.Length],
            merged = new int[sets.Length];
        while (queue.Count > 0)
        {
            checkpoint?.Invoke();
            int pivot = (int)queue.Min;
            queue.Remove(queue.Min);
            order.Add(pivot);
            int[] clique = neighbours[pivot];
            onPivot?.Invoke(clique.Length);
            mark[pivot] = order.Count;
            foreach (int node in clique)
                mark[node] = order.Count;
            foreach (int node in clique)
            {
                int count = 0;
                foreach (int other in neighbours[node])
                {
                    if (mark[other] != order.Count)
                        merged[count++] = other;
                }

                foreach (int other in clique)
                {
                    if (other != node)
                        merged[count++] = other;
                }

                if (count != neighbours[node].Length)
                {
                    queue.Remove(Key(node));
                    neighbours[node] = new int[count];
                    queue.Add(Key(node));
                }

                Array.Copy(merged, neighbours[node], count);
            }
        }

        return (order, neighbours);
    }
}
