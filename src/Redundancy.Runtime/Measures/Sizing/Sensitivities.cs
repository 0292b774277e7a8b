using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Measures;

/// <summary>
/// Analytic derivatives of one scenario's responses. From K u = p, K ∂u/∂Aᵢ = fᵢ with the pseudo-load fᵢ = wᵢ − Σ κ e
/// b. Here wᵢ is the weight of member i per unit area, and the sum is over its columns b, each with its damaged
/// stiffness per unit area κ and its elongation e.
/// </summary>
/// <param name="space">The variables.</param>
/// <param name="x">Their values.</param>
/// <param name="state">The analysis of a scenario that stands, at those values.</param>
/// <param name="loading">The scenario's loads.</param>
/// <param name="work">The clock.</param>
internal sealed class Sensitivities(AreaSpace space, double[] x, ElasticState state, Loading loading, Work work)
{
    private readonly SparseColumns? weights = loading.SelfWeight;
    private readonly int[] firstColumn = state.Problem.Structure.Assembly.FirstColumn;

    /// <summary>κ e for each column. A cable that shortens stores no energy at any area, so it has none.</summary>
    private readonly double[] forcesPerArea = ForcesPerArea(state);

    public ElasticProblem Problem => state.Problem;

    /// <summary>
    /// In a sudden state: from the elongations of a movement, the gradient of the work that the added load does on it.
    /// </summary>
    public Func<double[], double[]>? SuddenGradient { get; init; }

    /// <summary>
    /// For any design and this u, compliance ≥ 2p·u − Σ κ A e² by the least potential energy. That is linear in the
    /// areas even with self-weight, and touches the compliance at the design at hand. The load of a sudden state is
    /// not linear in them, so that has no such plane.
    /// </summary>
    public Derivatives OfCompliance(double scale)
    {
        var (movement, elongations) = state.Deformation!;
        double intercept = 2 * Simd.Dot(loading.WithoutSelfWeight(loadFactor: 1), movement);
        double[] slopes = space.Collect(member => 2 * WeightWork(member, movement) - ForceWork(member, elongations));
        if (SuddenGradient is not null)
            Dense.Add(slopes, 2, SuddenGradient(elongations));
        return new Derivatives(
            Dense.Scaled(slopes, 1 / scale),
            (hessian, multiple) => AddComplianceHessian(hessian, multiple / scale),
            SuddenGradient is null ? intercept / scale : null
        );
    }

    /// <summary>
    /// A piece that is its factor times c·u, where c is its column of a matrix. With the adjoint K v = factor × c, the
    /// gradient is v·fᵢ.
    /// </summary>
    public Derivatives OfLinearPiece(SparseColumns matrix, Piece piece, double scale)
    {
        double[] load = new double[matrix.RowCount];
        matrix.AddColumn(piece.Index, piece.Factor / scale, load);
        double[] gradient = OfMovement(load);
        if (piece.AreaPower != 0)
            gradient[piece.Family] += piece.AreaPower * piece.Value / scale / x[piece.Family];
        return new Derivatives(gradient, ReciprocalCurvature(gradient, x), Intercept: null);
    }

    /// <summary>Makes a column a force that follows its area with a given slope, and not the movement.</summary>
    public void Hold(int column, double forcePerArea) => forcesPerArea[column] = forcePerArea;

    /// <summary>The gradient of c·u for a fixed c.</summary>
    public double[] OfMovement(double[] load)
    {
        var (movement, elongations) = state.Solver.Solve(load);
        double[] gradient = space.Collect(member => WeightWork(member, movement) - ForceWork(member, elongations));
        if (SuddenGradient is not null)
            Dense.Add(gradient, 1, SuddenGradient(elongations));
        return gradient;
    }

    /// <summary>The curvature of a sum of terms aⱼ/xⱼ, which is exact for a statically determinate truss.</summary>
    public static Action<double[][], double> ReciprocalCurvature(double[] gradient, double[] x) =>
        (hessian, multiple) =>
        {
            for (int j = 0; j < x.Length; j++)
            {
                if (x[j] > 0)
                    hessian[j][j] += multiple * 2 * Math.Abs(gradient[j]) / x[j];
            }
        };

    private static double[] ForcesPerArea(ElasticState state)
    {
        double[] forces = [.. state.Deformation!.Elongations];
        for (int column = 0; column < forces.Length; column++)
        {
            var section = state.Solver.Sections[column];
            bool isSlack = section.IsCable && forces[column] < 0;
            forces[column] *= isSlack ? 0 : section.StiffnessPerArea;
        }

        return forces;
    }

    /// <summary>Adds a multiple of the compliance's Hessian, 2 fᵢ·K⁺fⱼ, to a lower triangle.</summary>
    private void AddComplianceHessian(double[][] hessian, double multiple)
    {
        int[] present = [.. Enumerable.Range(0, space.Count).Where(variable => x[variable] > 0)];
        var changes = state.Solver.SolveOnce(present.Select(PseudoLoad));
        foreach (var (variable, change) in present.Zip(changes))
        {
            work.ThrowIfStopped();
            double[] row = hessian[variable];
            for (int member = 0; member < space.VariableOf.Length; member++)
            {
                int other = space.VariableOf[member];
                if (other <= variable)
                    row[other] += 2 * multiple * PseudoLoadWork(member, change);
            }
        }
    }

    /// <summary>The sum of fᵢ over the members of a variable.</summary>
    private double[] PseudoLoad(int variable)
    {
        double[] load = new double[Problem.Matrix.RowCount];
        foreach (int member in space.Members[variable])
        {
            weights?.AddColumn(member, 1, load);
            for (int column = firstColumn[member]; column < firstColumn[member + 1]; column++)
                Problem.Matrix.AddColumn(column, -forcesPerArea[column], load);
        }

        return load;
    }

    /// <summary>fᵢ·v.</summary>
    private double PseudoLoadWork(int member, double[] movement)
    {
        var matrix = Problem.Matrix;
        double sum = WeightWork(member, movement);
        for (int column = firstColumn[member]; column < firstColumn[member + 1]; column++)
            sum -= forcesPerArea[column] * matrix.Dot(column, movement);
        return sum;
    }

    /// <summary>wᵢ·v.</summary>
    private double WeightWork(int member, double[] movement) => weights?.Dot(member, movement) ?? 0;

    /// <summary>Σ κ e b·v, from the elongations b·v of a refined solution.</summary>
    private double ForceWork(int member, double[] elongations)
    {
        double sum = 0;
        for (int column = firstColumn[member]; column < firstColumn[member + 1]; column++)
            sum += forcesPerArea[column] * elongations[column];
        return sum;
    }
}
