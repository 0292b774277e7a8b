using Redundancy.Sparse;

namespace Redundancy.Statics;

/// <summary>
/// What statics needs of a truss, whatever its areas: B q = p over the free degrees of freedom, with q positive in
/// tension. The generator emits these arrays; the builder and the file reader assemble them at run time.
/// </summary>
/// <param name="Matrix">B. Bᵀu is the elongation of each column under a movement u.</param>
/// <param name="Lengths">Member lengths.</param>
/// <param name="Permanent">For each load case, the permanent nodal loads, without self-weight.</param>
/// <param name="Variable">For each load case, the variable loads.</param>
internal sealed record Equilibrium(SparseColumns Matrix, double[] Lengths, double[][] Permanent, double[][] Variable);
