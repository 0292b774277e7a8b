namespace Redundancy.Sparse;

/// <summary>
/// Plays Gaussian elimination on the graph of the free nodes, always taking a node with the fewest neighbours. Its
/// neighbours then become neighbours of each other, which is the fill of the factor.
/// </summary>
internal sealed class MinimumDegree
{
    private const int NodeBits = 32;

    private readonly int[][] neighbours;

    /// <summary>The nodes that are left, by <see cref="Key"/>.</summary>
    private readonly SortedSet<long> queue;

    /// <summary>The last turn, counted from 1, at which each node was the pivot or one of its neighbours.</summary>
    private readonly int[] lastTurn;

    private readonly int[] merged;

    /// <param name="freedomStart">Node i owns the rows freedomStart[i] to freedomStart[i + 1] − 1.</param>
    /// <param name="links">The pairs of nodes that members join.</param>
    public MinimumDegree(int[] freedomStart, IEnumerable<(int From, int To)> links)
    {
        bool IsFree(int node) => freedomStart[node + 1] > freedomStart[node];

        int nodes = freedomStart.Length - 1;
        var sets = Enumerable.Range(0, nodes).Select(_ => new HashSet<int>()).ToArray();
        foreach (var (from, to) in links.Where(link => IsFree(link.From) && IsFree(link.To)))
        {
            sets[from].Add(to);
            sets[to].Add(from);
        }

        neighbours = [.. sets.Select(set => set.ToArray())];
        queue = new SortedSet<long>(Enumerable.Range(0, nodes).Where(IsFree).Select(Key));
        lastTurn = new int[nodes];
        merged = new int[nodes];
    }

    /// <summary>
    /// The neighbours that an eliminated node had at its turn. They are the rows of its columns of L.
    /// </summary>
    public int[] NeighboursOf(int node) => neighbours[node];

    /// <summary>Eliminates every free node, and returns their order.</summary>
    public List<int> Run(Action? checkpoint, Action<int>? onPivot)
    {
        var order = new List<int>();
        while (queue.Count > 0)
        {
            checkpoint?.Invoke();
            int pivot = (int)queue.Min;
            queue.Remove(queue.Min);
            order.Add(pivot);
            int[] clique = neighbours[pivot];
            onPivot?.Invoke(clique.Length);

            int turn = order.Count;
            lastTurn[pivot] = turn;
            foreach (int node in clique)
                lastTurn[node] = turn;
            foreach (int node in clique)
                Join(node, clique, turn);
        }

        return order;
    }

    /// <summary>The degree in the high half and the node in the low half, so that ties go to the first node.</summary>
    private long Key(int node) => (long)neighbours[node].Length << NodeBits | (uint)node;

    /// <summary>Makes a node lose the pivot as a neighbour, and gain the pivot's other neighbours.</summary>
    private void Join(int node, int[] clique, int turn)
    {
        int count = 0;
        foreach (int other in neighbours[node])
        {
            if (lastTurn[other] != turn)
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
