using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// A movement u of the free degrees of freedom, and the elongation Bᵀu of every column, even if lost.
/// </summary>
internal sealed record Deformation(double[] Movement, double[] Elongations);

/// <summary>
/// Solves K u = p for one damaged truss. However a derived class approximates K⁺, each solution is refined against the
/// truss itself and must pass a check of equilibrium. It is thread-safe.
/// </summary>
internal abstract class StiffnessSolver(ElasticProblem problem, ScenarioSections sections, int[] slack)
{
    /// <summary>
    /// Refinement ends at a relative correction this small, which is below what tells scenarios apart.
    /// </summary>
    private const double Converged = 1e-11;

    /// <summary>Each pass gains several digits, so what still changes after this many is rounding.</summary>
    private const int MostPasses = 20;

    /// <summary>The check: the share of the largest load that may be out of balance at a node.</summary>
    private const double LoadImbalance = 1e-9;

    /// <summary>The check also allows this share of the largest force, since stored forces are rounded.</summary>
    private const double ForceImbalance = 1e-14;

    public ElasticProblem Problem => problem;

    public ScenarioSections Sections => sections;

    /// <summary>The stiffness that is left of each column; none for a cable that is taken as slack.</summary>
    public double[] Stiffness { get; } = problem.StiffnessOf(sections, slack);

    public abstract Mechanisms Mechanisms { get; }

    /// <summary>K⁺p for a load that drives no mechanism, neither refined nor checked.</summary>
    public abstract double[] SolveOnce(double[] load);

    /// <summary>The same for several loads, which may be overwritten.</summary>
    public virtual IEnumerable<double[]> SolveOnce(IEnumerable<double[]> loads) => loads.Select(SolveOnce);

    /// <summary>
    /// The response to a load case, or the mechanism that it drives, where every column with stiffness may push as well
    /// as pull. <see cref="SlackCables"/> finds the true one.
    /// </summary>
    public ElasticState AnalyzeLinear(int loadCase) =>
        WithSpans(Problem.Loads[loadCase], Problem.Spans[loadCase], load => AnalyzeLinear(loadCase, load));

    /// <summary>Runs an analysis of nodal loads so that it takes in the loads along the beams too.</summary>
    /// <param name="load">The load on the nodes, which has half of each load along a beam at each of its ends.</param>
    /// <param name="spans">The loads along the intact beams, if there are any beams.</param>
    /// <param name="analyze">The analysis.</param>
    public ElasticState WithSpans(double[] load, SpanLoads? spans, Func<double[], ElasticState> analyze)
    {
        if (spans is null)
            return analyze(load);
        spans = spans with { Sections = sections };
        var state = analyze(spans.Equivalent(load)) with { Spans = spans };

        // A load that falls between two nodes moves neither of them.
        return spans.Uncarried.Count == 0 || state.IsCollapsed
            ? state
            : new ElasticState(this, state.LoadCase, state.Load, null, new double[load.Length]) { Spans = spans };
    }

    /// <summary>The linear response to a load on the nodes alone, in place of the load case's own.</summary>
    public ElasticState AnalyzeLinear(int loadCase, double[] load)
    {
        var deformation = Solve(load);
        double[] forces = Forces(deformation);
        double[] residual = CompensatedProducts.Residual(Problem.Matrix, load, forces);
        double negligible = Problem.NegligibleWork(Dense.Largest(load), Dense.Largest(forces));

        // A computed mechanism has rounding of its own, which the residual does not see; a joint that is all but flat
        // leaves a residual, but takes no work from the load. Either one clears it.
        bool IsIdle(int mechanism) =>
            Math.Abs(Mechanisms.Work(mechanism, load)) <= negligible
            || Math.Abs(Mechanisms.Work(mechanism, residual)) <= negligible;

        if (Enumerable.Range(0, Mechanisms.Count).All(IsIdle))
            return new ElasticState(this, loadCase, load, deformation, null);

        // The collapse mode is the part of the residual that lies along the mechanisms.
        double[] resisted = [.. residual];
        Mechanisms.Remove(resisted);
        return new ElasticState(this, loadCase, load, null, Dense.Sum(residual, -1, resisted));
    }

    /// <summary>u = K⁺p, the shortest movement that balances the part of a load which drives no mechanism.</summary>
    /// <exception cref="SolverException">The forces do not balance the load.</exception>
    public Deformation Solve(double[] load)
    {
        var (total, residual) = Refine(load);
        if (IsBalanced(load, Forces(total), residual))
            return total;

        // Beside a very soft joint, the rounding of large forces calls for a large correction, whose own rounding
        // upsets the stiff members again. Refined as a load of its own, the residual is free of those forces.
        var (rest, _) = Refine(residual);
        Dense.Add(total.Movement, 1, rest.Movement);
        Dense.Add(total.Elongations, 1, rest.Elongations);
        double[] forces = Forces(total);
        if (IsBalanced(load, forces, ResistedResidual(load, forces)))
            return total;
        throw new SolverException(
            "No elastic analysis of a scenario passed its check of equilibrium. Look for members that are all but "
                + "collinear, or for stiffnesses more than twelve orders of magnitude apart."
        );
    }

    /// <summary>The force of each column.</summary>
    public double[] Forces(Deformation deformation)
    {
        // Adding zero turns the −0 of a lost column into 0.
        double[] forces = new double[Stiffness.Length];
        for (int column = 0; column < forces.Length; column++)
            forces[column] = Stiffness[column] * deformation.Elongations[column] + 0.0;
        return forces;
    }

    private static bool IsSmall(double[] change, double[] total) =>
        Dense.Largest(change) <= Converged * Dense.Largest(total);

    private static bool IsBalanced(double[] load, double[] forces, double[] residual) =>
        Dense.Largest(residual) <= LoadImbalance * Dense.Largest(load) + ForceImbalance * Dense.Largest(forces);

    /// <summary>
    /// Iterative refinement. Elongations are summed from each correction, so a stiff member's force stays accurate
    /// while soft ones let it move far.
    /// </summary>
    private (Deformation Total, double[] Residual) Refine(double[] load)
    {
        var total = new Deformation(new double[load.Length], new double[Stiffness.Length]);
        double[] forces = new double[Stiffness.Length];
        double[] residual = [.. load];
        Mechanisms.Remove(residual);
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double[] correction = SolveOnce(residual);
            Dense.Add(total.Movement, 1, correction);
            for (int column = 0; column < Stiffness.Length; column++)
                total.Elongations[column] += CompensatedProducts.Elongation(Problem.Matrix, column, correction);

            double[] forceChange = forces;
            forces = Forces(total);
            Dense.Add(forceChange, -1, forces);
            residual = ResistedResidual(load, forces);
            if (IsSmall(correction, total.Movement) && IsSmall(forceChange, forces))
                break;
        }

        return (total, residual);
    }

    /// <summary>p − B q, without its part along the mechanisms.</summary>
    private double[] ResistedResidual(double[] load, double[] forces)
    {
        double[] residual = CompensatedProducts.Residual(Problem.Matrix, load, forces);
        Mechanisms.Remove(residual);
        return residual;
    }
}
