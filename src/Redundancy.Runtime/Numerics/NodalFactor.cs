using Redundancy.Execution;
using Redundancy.Sparse;

namespace Redundancy.Numerics;

/// <summary>The factor that goes a node at a time. It needs no preparation, which suits a small structure.</summary>
internal sealed class NodalFactor(SparseColumns matrix, EliminationPattern pattern) : IWeightedFactor
{
    private readonly NormalFactor factor = new(pattern);

    public int[] Position => factor.Pattern.Position;

    public void Factorize(double[] weights, double pivotTolerance, Work work) =>
        factor.Factorize(matrix, weights, pivotTolerance, work.ThrowIfStopped);

    public double[] Solve(double[] load) => factor.Solve(load);

    public void SolveByPosition(Span<EightLanes> x) => factor.SolveByPosition<EightLanes, EightLanes.Arithmetic>(x);
}
