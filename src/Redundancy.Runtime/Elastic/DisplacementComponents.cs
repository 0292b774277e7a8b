using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// A movement of the free degrees of freedom, seen along the global axes: one component for each node and axis. The
/// rotations follow with no weight, so that the components are as long as the movement but only translations count.
/// </summary>
internal sealed class DisplacementComponents
{
    public DisplacementComponents(TrussModel model)
    {
        var freedoms = model.Structure.Freedoms;
        var columns = new SparseColumnsBuilder();
        var weights = new List<double>();
        bool hasLimits = HasLimits(model);
        foreach (var node in model.Nodes)
        {
            double?[] limits = [node.MaxDisplacement?.X, node.MaxDisplacement?.Y, node.MaxDisplacement?.Z];
            for (int axis = 0; axis < model.Dimension; axis++)
            {
                for (int k = freedoms.Start[node.Index]; k < freedoms.RotationStart[node.Index]; k++)
                    columns.Add(k, freedoms.Direction[k][axis]);
                columns.EndColumn();
                double limit = limits[axis] ?? double.PositiveInfinity;
                weights.Add(hasLimits ? 1 / limit : 1);
            }
        }

        foreach (int rotation in Enumerable.Range(0, freedoms.Count).Where(k => freedoms.IsRotation[k]))
        {
            columns.Add(rotation, 1);
            columns.EndColumn();
            weights.Add(0);
        }

        Matrix = columns.Build(freedoms.Count);
        Weights = [.. weights];
    }

    public int Count => Weights.Length;

    /// <summary>Each column picks one component from a movement.</summary>
    public SparseColumns Matrix { get; }

    /// <summary>The factor on each component: 1, or where any node has limits, 1/limit or 0.</summary>
    public double[] Weights { get; }

    public static bool HasLimits(TrussModel model) =>
        model.Nodes.Any(node => node.MaxDisplacement is not (null or { X: null, Y: null, Z: null }));

    public double[] Of(double[] movement) => Matrix.MultiplyTransposed(movement);

    /// <summary>The largest size of a weighted component.</summary>
    public double Largest(double[] components) => Dense.LargestWeighted(components, Weights, Weights);
}
