using Redundancy.Sparse;

namespace Redundancy.Numerics.Supernodal;

/// <summary>
/// Groups the nodes of an elimination into supernodes: runs of columns of L that are stored and worked on as one dense
/// panel. A node joins its parent in the elimination tree where the zeros that this adds cost less than its own
/// bookkeeping would.
/// </summary>
internal static class Amalgamation
{
    // Times in multiply-adds of the dense kernel, as measured on roofs and frames. They need only be roughly right.

    /// <summary>Adding one entry of an update to its place in a later panel.</summary>
    private const double ScatterCost = 8;

    /// <summary>Clearing one stored entry, and reading it in the solves that follow a factorization.</summary>
    private const double StorageCost = 40;

    /// <summary>Starting on a panel, in the factorization and in those solves.</summary>
    private const double PanelCost = 6000;

    /// <summary>The nodes of each supernode, ascending. Each supernode comes right after its descendants.</summary>
    public static List<List<int>> Supernodes(EliminationPattern pattern)
    {
        int[] blockStart = pattern.BlockStart;
        int blocks = blockStart.Length - 1;
        int[] blockOf = new int[pattern.Size];
        var supernodes = new Supernode[blocks];
        for (int block = 0; block < blocks; block++)
        {
            int width = blockStart[block + 1] - blockStart[block];
            blockOf.AsSpan(blockStart[block], width).Fill(block);
            supernodes[block] = new Supernode(block, width, RowsBelow(pattern, block).Length);
        }

        var roots = new List<Supernode>();
        for (int block = 0; block < blocks; block++)
        {
            supernodes[block].AbsorbChildren();
            var below = RowsBelow(pattern, block);
            var siblings = below.IsEmpty ? roots : supernodes[blockOf[below[0]]].Children;
            siblings.Add(supernodes[block]);
        }

        return InPostorder(roots);
    }

    /// <summary>The positions of the rows that a node's columns of L have below its own.</summary>
    public static ReadOnlySpan<int> RowsBelow(EliminationPattern pattern, int block)
    {
        int last = pattern.BlockStart[block + 1] - 1;
        return pattern.Row.AsSpan(pattern.Start[last]..pattern.Start[last + 1]);
    }

    private static List<List<int>> InPostorder(List<Supernode> roots)
    {
        var order = new List<List<int>>();
        var waiting = new Stack<Supernode>(roots);
        while (waiting.TryPop(out var supernode))
        {
            supernode.Blocks.Sort();
            order.Add(supernode.Blocks);
            supernode.Children.ForEach(waiting.Push);
        }

        order.Reverse();
        return order;
    }

    private static double Cost(double width, double below)
    {
        double multiplyAdds = width * (below * below + width * below + width * width / 3) / 2;
        double stored = width * (width + below + EightLanes.Count / 2);
        return multiplyAdds + ScatterCost * below * below / 2 + StorageCost * stored + PanelCost;
    }

    private sealed class Supernode(int block, int ownWidth, int below)
    {
        private readonly int below = below;
        private int width = ownWidth;

        public List<int> Blocks { get; } = [block];

        public List<Supernode> Children { get; private set; } = [];

        /// <summary>Takes in the children for which it pays, those that add the fewest zeros first.</summary>
        public void AbsorbChildren()
        {
            var candidates = Children;
            Children = [];
            foreach (var child in candidates.OrderByDescending(child => child.below))
            {
                // A child that has all of this one's rows adds no zeros.
                bool addsNoZeros = child.below == width + below;
                double apart = Cost(child.width, child.below) + Cost(width, below);
                if (!addsNoZeros && Cost(width + child.width, below) > apart)
                {
                    Children.Add(child);
                    continue;
                }

                width += child.width;
                Blocks.AddRange(child.Blocks);
                Children.AddRange(child.Children);
            }
        }
    }
}
