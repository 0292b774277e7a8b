namespace Redundancy.Sparse;

/// <summary>
/// Plays Gaussian elimination on the graph of the free nodes, always taking a node with the fewest neighbours. Its
/// neighbours then become neighbours of each other, which is the fill of the factor.
/// </summary>
internal sealed class MinimumDegree
{
    // The places of the parts of a key. The node takes the lowest bits.
    private const int DegreeShift = 32;
    private const int StageShift = 54;

    private readonly int[] freedomStart;
    private readonly int[][] neighbours;

    /// <summary>The nodes that are left, by <see cref="Key"/>.</summary>
    private readonly SortedSet<long> queue;

    /// <summary>The last turn, counted from 1, at which each node was the pivot or one of its neighbours.</summary>
    private readonly int[] lastTurn;

    private readonly int[] merged;

    /// <summary>A node waits for all those of a lower stage.</summary>
    private readonly int[] stages;

    /// <param name="freedomStart">Node i owns the rows freedomStart[i] to freedomStart[i + 1] − 1.</param>
    /// <param name="links">The pairs of nodes that members join.</param>
    /// <param name="dissects">Whether the separators of a <see cref="NestedDissection"/> come last.</param>
    public MinimumDegree(int[] freedomStart, IEnumerable<(int From, int To)> links, bool dissects)
    {
        this.freedomStart = freedomStart;
        bool IsFree(int node) => SizeOf(node) > 0;

        int nodes = freedomStart.Length - 1;
        var sets = Enumerable.Range(0, nodes).Select(_ => new HashSet<int>()).ToArray();
        foreach (var (from, to) in links.Where(link => IsFree(link.From) && IsFree(link.To)))
        {
            sets[from].Add(to);
            sets[to].Add(from);
        }

        neighbours = [.. sets.Select(set => set.ToArray())];
        stages = dissects ? NestedDissection.Stages(neighbours) : new int[nodes];
        queue = new SortedSet<long>(Enumerable.Range(0, nodes).Where(IsFree).Select(Key));
        lastTurn = new int[nodes];
        merged = new int[nodes];
    }

    /// <summary>The nodes that have been eliminated, in order.</summary>
    public List<int> Order { get; } = [];

    /// <summary>About twice the multiply-adds of factorizing their columns.</summary>
    public double Operations { get; private set; }

    public bool IsComplete => queue.Count == 0;

    /// <summary>
    /// The neighbours that an eliminated node had at its turn. They are the rows of its columns of L.
    /// </summary>
    public int[] NeighboursOf(int node) => neighbours[node];

    /// <summary>Eliminates one more node, and returns the number of its neighbours.</summary>
    public int EliminateNext()
    {
        int pivot = (int)queue.Min;
        queue.Remove(queue.Min);
        Order.Add(pivot);
        int[] clique = neighbours[pivot];

        int turn = Order.Count;
        lastTurn[pivot] = turn;
        double rows = SizeOf(pivot);
        foreach (int node in clique)
        {
            lastTurn[node] = turn;
            rows += SizeOf(node);
        }

        foreach (int node in clique)
            Join(node, clique, turn);
        Operations += SizeOf(pivot) * rows * rows;
        return clique.Length;
    }

    private int SizeOf(int node) => freedomStart[node + 1] - freedomStart[node];

    /// <summary>The stage, the degree and then the node, so that ties go to the first node.</summary>
    private long Key(int node) =>
        (long)stages[node] << StageShift | (long)neighbours[node].Length << DegreeShift | (uint)node;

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
