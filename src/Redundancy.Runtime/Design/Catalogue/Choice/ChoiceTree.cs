namespace Redundancy.Design.Catalogue.Choice;

/// <summary>Branch and bound. It dives from the node of least bound, and leaves the other side of each split.</summary>
internal sealed class ChoiceTree(ChoiceSimplex simplex, ChoiceRecord record)
{
    /// <summary>
    /// The nodes that wait take about this many bytes at most. Beyond that the search goes depth first.
    /// </summary>
    private const double MostBytes = 200e6;

    /// <summary>The objects of a node take about this many bytes, beside their entries.</summary>
    private const int NodeBytes = 200;

    /// <summary>A greedy repair costs as much as a few nodes, so it is tried at one in so many.</summary>
    private const int NodesPerRepair = 16;

    /// <summary>A solve that takes this many pivots for each row and option is going round in circles.</summary>
    private const int PivotsPerSize = 10;

    private readonly ChoiceProgram program = simplex.Matrix.Program;
    private readonly Branching branching = new(simplex);
    private readonly GreedyChoice greedy = new(simplex.Matrix);
    private readonly PriorityQueue<Node, double> waiting = new();
    private readonly Stack<Node> overflow = new();
    private int visited;

    public static int MostPivots(ChoiceMatrix matrix) =>
        PivotsPerSize * (matrix.Rows.Length + matrix.Program.OptionCount);

    /// <summary>Searches the allowed choices until they are exhausted, or until a test says to end.</summary>
    public void Search(bool[] allowed, double bound, Func<bool> ends)
    {
        var node = new Node(allowed, simplex.Basis.Save(), bound);
        try
        {
            while (node is not null && !ends())
            {
                node = Visit(node);
                if (node is null && (node = Next()) is not null)
                    simplex.Load(node.Basis);
            }
        }
        finally
        {
            // After a stop too, the record's bound must cover what has not been searched.
            for (; node is not null; node = Next())
                record.SetAside(node.Bound);
        }
    }

    private Node? Next()
    {
        while (overflow.TryPop(out var node) || waiting.TryDequeue(out node, out _))
        {
            if (!record.Prunes(node.Bound))
                return node;
        }

        return null;
    }

    /// <summary>Solves a node. If it must be split, one side waits and the other is returned.</summary>
    private Node? Visit(Node node)
    {
        bool[] allowed = node.Allowed;
        if (!simplex.Matrix.Propagate(allowed))
            return null;
        bool isSolved = simplex.Solve(allowed, record.Ceiling, MostPivots(simplex.Matrix));
        if (simplex.IsInfeasible)
            return null;
        var priced = simplex.Bound(allowed);
        double bound = Math.Max(node.Bound, priced.Value);
        if (record.Prunes(bound))
            return null;

        var splits = isSolved ? Split.Of(program, simplex.Point) : [];
        int[] nearest = GreedyChoice.Nearest(program, simplex.Point);
        if (isSolved && splits.Count == 0)
            record.Offer(program, nearest);
        else if (isSolved && visited++ % NodesPerRepair == 0)
            record.Offer(program, greedy.From(nearest));
        if (record.Prunes(bound))
            return null;

        record.Prune(priced, allowed);
        if ((splits.Count > 0 ? branching.Choose(splits, allowed, record.Cutoff) : AnySplit(allowed)) is not { } chosen)
        {
            // One choice is left, and the simplex may have failed on it.
            if (simplex.Matrix.Propagate(allowed))
                record.Offer(program, [.. Enumerable.Range(0, allowed.Length).Where(option => allowed[option])]);
            return null;
        }

        var basis = simplex.Basis.Save();
        Leave(new Node(chosen.Split.Side(program, allowed, !chosen.Dearer), basis, bound));
        return new Node(chosen.Split.Side(program, allowed, chosen.Dearer), basis, bound);
    }

    private void Leave(Node node)
    {
        double bytes = NodeBytes + node.Allowed.Length + sizeof(int) * (program.GroupCount + 2.0 * simplex.Basis.Size);
        if (waiting.Count * bytes < MostBytes)
            waiting.Enqueue(node, node.Bound);
        else
            overflow.Push(node);
    }

    /// <summary>
    /// Where the point is whole and was not accepted: a split after the first allowed option of a group.
    /// </summary>
    private (Split Split, bool Dearer)? AnySplit(bool[] allowed)
    {
        int previous = -1;
        for (int option = 0; option < allowed.Length; option++)
        {
            if (!allowed[option])
                continue;
            if (previous >= 0 && program.GroupOf[previous] == program.GroupOf[option])
                return (new Split(option, Share: 0), false);
            previous = option;
        }

        return null;
    }

    private sealed record Node(bool[] Allowed, SavedBasis Basis, double Bound);
}
