using Redundancy.Definition;
using Redundancy.Sparse;

namespace Redundancy.Statics;

/// <summary>
/// What statics needs of a truss, whatever its areas: B q = p over the free degrees of freedom, with q positive in
/// tension. The generator emits these arrays; the builder and the file reader assemble them at run time.
/// </summary>
/// <param name="Matrix">B, with one column per member. Bᵀu is the elongation of the members under a movement u.</param>
/// <param name="Lengths">Member lengths.</param>
/// <param name="Permanent">For each load case, the permanent nodal loads, without self-weight.</param>
/// <param name="Variable">For each load case, the variable loads.</param>
internal sealed record Equilibrium(SparseColumns Matrix, double[] Lengths, double[][] Permanent, double[][] Variable)
{
    public static Equilibrium Assemble(TrussDefinition truss, Topology topology, Freedoms freedoms)
    {
        var matrix = new SparseColumnsBuilder();
        double[] lengths = new double[truss.Members.Count];
        for (int i = 0; i < lengths.Length; i++)
        {
            // Ends in node order, so that the rows of a column ascend.
            int low = Math.Min(topology.From[i], topology.To[i]),
                high = Math.Max(topology.From[i], topology.To[i]);
            var span = Geometry.Difference(truss.Nodes[high].At, truss.Nodes[low].At);
            lengths[i] = span.Length;
            for (int k = freedoms.Start[low]; k < freedoms.Start[low + 1]; k++)
                matrix.Add(k, -freedoms.Component(k, span) / lengths[i]);
            for (int k = freedoms.Start[high]; k < freedoms.Start[high + 1]; k++)
                matrix.Add(k, freedoms.Component(k, span) / lengths[i]);
            matrix.EndColumn();
        }

        double[] Load(EquatableArray<LoadDefinition> loads)
        {
            double[] vector = new double[freedoms.Count];
            foreach (var load in loads)
                freedoms.AddForce(topology.NodeIndex[load.Node], load.Force, vector);
            return vector;
        }

        return new Equilibrium(
            matrix.Build(freedoms.Count),
            lengths,
            [.. truss.LoadCases.Select(loadCase => Load(loadCase.Permanent))],
            [.. truss.LoadCases.Select(loadCase => Load(loadCase.Variable))]
        );
    }

    /// <summary>
    /// The self-weight of a load case per unit area: column i is the load that member i adds, half at each end.
    /// </summary>
    public SparseColumns SelfWeight(TrussDefinition truss, Topology topology, Freedoms freedoms, int loadCase)
    {
        var weights = new SparseColumnsBuilder();
        for (int i = 0; i < Lengths.Length; i++)
        {
            if (truss.LoadCases[loadCase].SelfWeight is { } gravity)
            {
                double half =
                    0.5
                    * (truss.Materials[topology.Material[i]].UnitWeight ?? 0)
                    * Lengths[i]
                    * truss.Units.SquareLengthsPerArea();
                foreach (
                    int node in new[]
                    {
                        Math.Min(topology.From[i], topology.To[i]),
                        Math.Max(topology.From[i], topology.To[i]),
                    }
                )
                {
                    for (int k = freedoms.Start[node]; k < freedoms.Start[node + 1]; k++)
                        weights.Add(k, half * freedoms.Component(k, gravity));
                }
            }

            weights.EndColumn();
        }

        return weights.Build(freedoms.Count);
    }
}
