using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Numerics.Supernodal;
using Redundancy.Sparse;

namespace Redundancy.Plastic.Screening.Lanes;

/// <summary>
/// Some live columns as a structure of their own. It has every row that they act on, and no support where it was cut
/// out. So its self-stresses are those of the whole truss that are zero in all other columns.
/// </summary>
internal sealed class Patch
{
    private readonly int[] places;

    private Patch(int[] columns, LaneProjector projector, int allColumns)
    {
        Columns = columns;
        Projector = projector;
        places = new int[allColumns];
        Array.Fill(places, -1);
        for (int place = 0; place < columns.Length; place++)
            places[columns[place]] = place;
    }

    public int[] Columns { get; }

    /// <summary>Its projector, in the coordinates of the centre.</summary>
    public LaneProjector Projector { get; }

    public static Patch Whole(Centre centre) =>
        new([.. Enumerable.Range(0, centre.Scale.Length)], centre.Lanes, centre.Scale.Length);

    /// <summary>The columns must act on nodes alone, as those of bars and cables do.</summary>
    public static Patch Of(Centre centre, int[] columns, Work work)
    {
        var truss = centre.Truss;
        var structure = truss.Problem.Structure;
        int[] freedomStart = structure.Freedoms.Start;
        int[] ownRow = new int[truss.Matrix.RowCount];
        var ownNode = new Dictionary<int, int>();
        List<int> rowStart = [0];
        int Own(int node)
        {
            if (!ownNode.TryAdd(node, ownNode.Count))
                return ownNode[node];
            int next = rowStart[^1];
            for (int row = freedomStart[node]; row < freedomStart[node + 1]; row++)
                ownRow[row] = next++;
            rowStart.Add(next);
            return ownNode.Count - 1;
        }

        var ends = columns.Select(column => structure.EndsOf(truss.Columns[column]));
        (int, int)[] links = [.. ends.Select(pair => (Own(pair.From), Own(pair.To)))];
        var pattern = new EliminationPattern([.. rowStart], links, work.ThrowIfStopped);

        var part = truss.Matrix.Select(columns);
        int[] rows = Array.ConvertAll(part.Row, row => ownRow[row]);
        var matrix = new SparseColumns(pattern.Size, part.Start, rows, part.Value);
        double[] scale = Array.ConvertAll(columns, column => centre.Scale[column]);
        var factor = new SupernodalFactor(new PanelLayout(matrix, pattern));
        factor.Factorize(Array.ConvertAll(scale, each => each * each), CentralPath.PivotTolerance, work);
        var projector = new LaneProjector(matrix.Scaled(scale).ByPosition(factor), factor);
        return new Patch(columns, projector, centre.Scale.Length);
    }

    /// <summary>The place of a live column among <see cref="Columns"/>, or −1.</summary>
    public int PlaceOf(int column) => places[column];
}
