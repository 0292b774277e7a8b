using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Measures;

/// <summary>
/// Analytic derivatives of one scenario's responses. From K u = p, K ∂u/∂xᵢ = fᵢ with fᵢ = wᵢ − κᵢeᵢbᵢ, where wᵢ is the
/// member's weight and κᵢ its damaged stiffness, both per unit area, and eᵢ its elongation.
/// </summary>
internal sealed class Sensitivities(AreaSpace space, ElasticState state)
{
    private readonly ElasticProblem problem = state.Factor.Problem;
    private readonly SparseColumns? weights = state.Factor.Problem.Structure.SelfWeight[state.LoadCase];
    private readonly Deformation response = state.Deformation!;

    /// <summary>
    /// For any design and this u, compliance ≥ 2p·u − Σ κᵢxᵢeᵢ² by the least potential energy. That is linear in the
    /// areas even with self-weight, and touches the compliance at the design at hand.
    /// </summary>
    public (double Intercept, double[] Gradient) CompliancePlane()
    {
        var loads = problem.Structure.Equilibrium;
        return (
            2
                * Simd.Dot(
                    Dense.Sum(loads.Permanent[state.LoadCase], 1, loads.Variable[state.LoadCase]),
                    response.Movement
                ),
            space.Collect(i =>
                2 * (weights?.Dot(i, response.Movement) ?? 0) - ForcePerArea(i) * response.Elongations[i]
            )
        );
    }

    /// <summary>The gradient of factor × (column · u), which is v·fᵢ with the adjoint K v = factor × column.</summary>
    public double[] Gradient(SparseColumns columns, int column, double factor)
    {
        double[] load = new double[columns.RowCount];
        columns.AddColumn(column, factor, load);
        var adjoint = state.Factor.Solve(load);
        return space.Collect(i => (weights?.Dot(i, adjoint.Movement) ?? 0) - ForcePerArea(i) * adjoint.Elongations[i]);
    }

    /// <summary>Adds a multiple of the compliance's Hessian, 2 fᵢ·K⁺fⱼ, to a lower triangle.</summary>
    public void AddComplianceHessian(double[][] hessian, double factor, Work work)
    {
        int[] present = [.. Enumerable.Range(0, space.Count).Where(j => problem.Areas[space.Members[j][0]] > 0)];
        var solver = new BlockSolver(state.Factor.Factor);
        foreach (int[] block in present.Chunk(BlockSolver.Lanes))
        {
            work.ThrowIfStopped();
            double[][] changes = solver.Solve(Array.ConvertAll(block, PseudoLoad));
            for (int lane = 0; lane < block.Length; lane++)
            {
                double[] row = hessian[block[lane]],
                    change = changes[lane];
                for (int i = 0; i < space.VariableOf.Length; i++)
                {
                    if (space.VariableOf[i] <= block[lane])
                        row[space.VariableOf[i]] +=
                            2
                            * factor
                            * ((weights?.Dot(i, change) ?? 0) - ForcePerArea(i) * problem.Matrix.Dot(i, change));
                }
            }
        }
    }

    private double[] PseudoLoad(int variable)
    {
        double[] load = new double[problem.Matrix.RowCount];
        foreach (int member in space.Members[variable])
        {
            weights?.AddColumn(member, 1, load);
            problem.Matrix.AddColumn(member, -ForcePerArea(member), load);
        }

        return load;
    }

    private double ForcePerArea(int member) =>
        problem.StiffnessPerArea[member] * state.Factor.Shares[member] * response.Elongations[member];
}
