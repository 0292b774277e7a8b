namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>Finds the live columns near a given one, by the number of members between them.</summary>
internal sealed class Neighbourhoods
{
    private readonly (int From, int To)[] ends;
    private readonly ILookup<int, int> columnsAt;

    public Neighbourhoods(LiveTruss truss)
    {
        ends = Array.ConvertAll(truss.Columns, truss.Problem.Structure.EndsOf);
        var atFrom = ends.Select((pair, column) => (Node: pair.From, Column: column));
        var atTo = ends.Select((pair, column) => (Node: pair.To, Column: column));
        columnsAt = atFrom.Concat(atTo).ToLookup(end => end.Node, end => end.Column);
    }

    /// <summary>At least so many columns, or all that are connected to the first. The nearest come first.</summary>
    public int[] Around(int column, int count)
    {
        // Nodes are taken breadth first, each with its columns to those that were taken before.
        var waiting = new Queue<int>([ends[column].From, ends[column].To]);
        HashSet<int> met = [.. waiting];
        HashSet<int> taken = [];
        List<int> columns = [];
        while (columns.Count < count && waiting.TryDequeue(out int node))
        {
            taken.Add(node);
            foreach (int next in columnsAt[node])
            {
                int other = ends[next].From == node ? ends[next].To : ends[next].From;
                if (taken.Contains(other))
                    columns.Add(next);
                else if (met.Add(other))
                    waiting.Enqueue(other);
            }
        }

        return [.. columns];
    }
}
