using Redundancy.Execution;

namespace Redundancy.Numerics;

/// <summary>
/// A factor of B W Bᵀ for one matrix B and any weights. A pivot that is negligible beside its node's diagonal marks a
/// mechanism, and its freedom is held at zero. Solving is thread-safe; factorizing is not.
/// </summary>
internal interface IWeightedFactor
{
    /// <summary>The place of each degree of freedom in the elimination order.</summary>
    int[] Position { get; }

    /// <param name="weights">W, by column.</param>
    /// <param name="pivotTolerance">A pivot must exceed this share of its node's largest diagonal entry.</param>
    /// <param name="work">The clock.</param>
    void Factorize(double[] weights, double pivotTolerance, Work work);

    /// <summary>Returns u with B W Bᵀ u = load, both by degree of freedom.</summary>
    double[] Solve(double[] load);

    /// <summary>Overwrites eight loads, one in each lane, with their movements. Both go by position.</summary>
    void SolveByPosition(Span<EightLanes> x);
}
