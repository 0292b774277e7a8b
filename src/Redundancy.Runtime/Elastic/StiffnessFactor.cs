using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>A damaged truss with a factorization of its own, which copes with any mechanism or flat joint.</summary>
internal sealed class StiffnessFactor : StiffnessSolver
{
    /// <summary>
    /// A Cholesky pivot below this share of the greatest stiffness has lost nine of its sixteen digits. Rotations,
    /// which lose half as many, take over.
    /// </summary>
    private const double SoftPivot = 1e-9;

    private readonly NormalFactor factor;

    public StiffnessFactor(ElasticProblem problem, ScenarioSections sections, Work work)
        : this(problem, sections, slack: [], work) { }

    public StiffnessFactor(ElasticProblem problem, ScenarioSections sections, int[] slack, Work work)
        : base(problem, sections, slack)
    {
        factor = new NormalFactor(problem.Pattern);
        Mechanisms = MechanismSearch.Find(problem, Stiffness, factor, work);
        bool[] restrained = Mechanisms.Restrained;
        if (Mechanisms.HasNearlyFlatJoint || !TryCholesky(work))
            GivensFactor.Factorize(factor, problem.Matrix, Stiffness, restrained, work, (j, _) => restrained[j]);
    }

    public override Mechanisms Mechanisms { get; }

    public override double[] SolveOnce(double[] load)
    {
        double[] movement = factor.Solve(load);
        Mechanisms.Remove(movement);
        return movement;
    }

    /// <summary>Takes as many loads at a time as a SIMD register has lanes.</summary>
    public override IEnumerable<double[]> SolveOnce(IEnumerable<double[]> loads)
    {
        var solver = new BlockSolver(factor);
        foreach (double[] movement in loads.Chunk(BlockSolver.Lanes).SelectMany(solver.Solve))
        {
            Mechanisms.Remove(movement);
            yield return movement;
        }
    }

    /// <summary>False where a pivot is too soft, or where the dropped pivots are not those of the mechanisms.</summary>
    private bool TryCholesky(Work work)
    {
        factor.Factorize(Problem.Matrix, Stiffness, SoftPivot, work.ThrowIfStopped);
        bool isFirm = Dense.Largest(factor.InversePivot) * Dense.Largest(Stiffness) < 1 / SoftPivot;
        var dropped = factor.InversePivot.Select(inverse => inverse == 0);
        return isFirm && dropped.SequenceEqual(Mechanisms.Restrained);
    }
}
