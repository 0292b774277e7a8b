using Redundancy.Sparse;

namespace Redundancy.Struts;

/// <summary>A space truss that is plane as a whole is taken to be held along its normal.</summary>
internal static class HeldPlane
{
    /// <summary>B, with the supports along the normal if there is one.</summary>
    public static SparseColumns Matrix(Structure structure, TrussVector? normal) =>
        normal is { } held ? WithEveryNodeHeld(structure, held) : structure.Matrix;

    /// <summary>B with one more column for each node, a support along the given direction.</summary>
    private static SparseColumns WithEveryNodeHeld(Structure structure, TrussVector normal)
    {
        var source = structure.Matrix;
        var freedoms = structure.Freedoms;
        var columns = new SparseColumnsBuilder();
        for (int column = 0; column < source.ColumnCount; column++)
        {
            for (int k = source.Start[column]; k < source.Start[column + 1]; k++)
                columns.Add(source.Row[k], source.Value[k]);
            columns.EndColumn();
        }

        for (int node = 0; node < structure.Nodes.Count; node++)
        {
            // Where a support already holds about that direction, another would hold the node within the plane.
            bool isFree =
                Directions.Free(structure, node, normal).Length < Directions.Free(structure, node, null).Length;
            for (int k = freedoms.Start[node]; isFree && k < freedoms.RotationStart[node]; k++)
                columns.Add(k, freedoms.Component(k, normal));
            columns.EndColumn();
        }

        return columns.Build(source.RowCount);
    }
}
