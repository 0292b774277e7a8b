namespace Redundancy.Sparse;

/// <summary>
/// Cuts a graph in two by a separator, and then each part again. If a separator is eliminated after the parts, no fill
/// joins them. Each separator is a front of a breadth-first search, as in George and Liu's method.
/// </summary>
internal sealed class NestedDissection
{
    /// <summary>A part of fewer nodes is left to the minimum degree, which orders it as well.</summary>
    private const int SmallestPart = 50;

    /// <summary>Searches from so many ends of a part are compared. More seldom find a shorter front.</summary>
    private const int Searches = 4;

    /// <summary>Halving any model takes fewer. It ends a series of cuts that each take off next to nothing.</summary>
    private const int MostCuts = 32;

    private const int Uncut = 0;

    private readonly int[][] neighbours;

    /// <summary>The depth of the separator that each node is in, counted from 1.</summary>
    private readonly int[] depths;

    /// <summary>The number of the last search that reached each node, counted from 1.</summary>
    private readonly int[] lastSearch;

    private int search;

    private NestedDissection(int[][] neighbours)
    {
        this.neighbours = neighbours;
        depths = new int[neighbours.Length];
        lastSearch = new int[neighbours.Length];
    }

    /// <summary>For each node, 0 if it is in no separator, and otherwise the more the earlier it was cut.</summary>
    public static int[] Stages(int[][] neighbours)
    {
        var dissection = new NestedDissection(neighbours);
        int depth = 1;
        while (depth <= MostCuts && dissection.CutEveryPart(depth))
            depth++;
        return Array.ConvertAll(dissection.depths, each => each == Uncut ? 0 : depth - each);
    }

    /// <summary>Returns whether any part was cut.</summary>
    private bool CutEveryPart(int depth)
    {
        int searchesBefore = search;
        bool hasCut = false;
        for (int node = 0; node < depths.Length; node++)
        {
            if (depths[node] != Uncut || lastSearch[node] > searchesBefore)
                continue;
            foreach (int inSeparator in Separator(FrontsFrom(node)))
            {
                depths[inSeparator] = depth;
                hasCut = true;
            }
        }

        return hasCut;
    }

    /// <summary>The front that is shortest for the nodes that it parts. It is empty for a small part.</summary>
    private List<int> Separator(List<List<int>> fronts)
    {
        int size = fronts.Sum(front => front.Count);
        List<int> best = [];
        double leastCost = double.PositiveInfinity;
        for (int turn = 0; turn < Searches && size >= SmallestPart; turn++)
        {
            // A search starts where the last one ended. Half way through, one starts from the side instead.
            var starts = fronts[turn == Searches / 2 ? fronts.Count / 2 : fronts.Count - 1];
            fronts = FrontsFrom(starts[starts.Count - 1]);
            int before = 0;
            for (int k = 1; k + 1 < fronts.Count; k++)
            {
                before += fronts[k - 1].Count;
                var beyond = new HashSet<int>(fronts[k + 1]);
                var separator = fronts[k].FindAll(node => Array.Exists(neighbours[node], beyond.Contains));
                // The nodes of the front that touch none beyond it join those before.
                double after = size - before - fronts[k].Count;
                double cost = separator.Count / (after * (size - separator.Count - after));
                if (cost < leastCost)
                    (best, leastCost) = (separator, cost);
            }
        }

        return best;
    }

    /// <summary>The nodes of a part, by their distance from one of them.</summary>
    private List<List<int>> FrontsFrom(int start)
    {
        lastSearch[start] = ++search;
        List<List<int>> fronts = [];
        for (List<int> front = [start]; front.Count > 0; front = NextFront(front))
            fronts.Add(front);
        return fronts;
    }

    private List<int> NextFront(List<int> front)
    {
        List<int> next = [];
        foreach (int node in front)
        {
            foreach (int other in neighbours[node])
            {
                if (depths[other] != Uncut || lastSearch[other] == search)
                    continue;
                lastSearch[other] = search;
                next.Add(other);
            }
        }

        return next;
    }
}
