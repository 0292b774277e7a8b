using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// A movement u of the free degrees of freedom, and the elongation Bᵀu of every member, lost ones included.
/// </summary>
internal sealed record Deformation(double[] Movement, double[] Elongations);

/// <summary>
/// The factorized stiffness of one damaged truss. Its solutions are refined and checked. Solving is thread-safe.
/// </summary>
internal sealed class StiffnessFactor
{
    private const double SoftPivot = 1e-9;

    public StiffnessFactor(ElasticProblem problem, double[] shares, Work work)
    {
        (Problem, Shares) = (problem, shares);
        Stiffness = [.. problem.Stiffness.Select((stiffness, i) => stiffness * shares[i])];
        Factor = new NormalFactor(problem.Pattern);
        Mechanisms = Mechanisms.Find(problem, Stiffness, Factor, work);
        if (Mechanisms.IsDelicate || !TryCholesky(work))
            GivensFactor.Factorize(Factor, problem.Matrix, Stiffness, Mechanisms.Held, work, (j, _) =>
                Mechanisms.Held[j]
            );
    }

    public ElasticProblem Problem { get; }

    /// <summary>The share of each member's area that is left.</summary>
    public double[] Shares { get; }

    /// <summary>EA/L of what is left of each member.</summary>
    public double[] Stiffness { get; }

    public NormalFactor Factor { get; }

    public Mechanisms Mechanisms { get; }

    /// <summary>The response to a load case, or the mechanism that it drives.</summary>
    public ElasticState Analyze(int loadCase)
    {
        double[] load = Problem.Loads[loadCase];
        var deformation = Solve(load);
        double[] forces = Forces(deformation),
            left = Residual(load, forces);

        // A computed mechanism has rounding of its own, which the residual does not see; a joint that is all but flat
        // leaves a residual, but takes no work from the load. Either one clears it.
        double idle = Problem.IdleWork(Dense.Largest(load), Dense.Largest(forces));
        if (
            Enumerable
                .Range(0, Mechanisms.Count)
                .All(z => Math.Min(Math.Abs(Mechanisms.Work(z, load)), Math.Abs(Mechanisms.Work(z, left))) <= idle)
        )
            return new ElasticState(this, loadCase, deformation, null);
        double[] carried = [.. left];
        Mechanisms.Remove(carried);
        return new ElasticState(this, loadCase, null, Dense.Sum(left, -1, carried));
    }

    /// <summary>
    /// u = K⁺p, the shortest movement that balances the part of a load which drives no mechanism. Elongations are
    /// summed from each correction, so a stiff member's force stays accurate while soft ones let it move far.
    /// </summary>
    /// <exception cref="SolverException">The forces do not balance the load.</exception>
    public Deformation Solve(double[] load)
    {
        var total = new Deformation(new double[load.Length], new double[Stiffness.Length]);
        double[] residual = [.. load],
            forces;
        Mechanisms.Remove(residual);
        int pass = 0;
        double change;
        do
        {
            double[] step = Factor.Solve(residual),
                before = Forces(total);
            Mechanisms.Remove(step);
            Dense.Add(total.Movement, 1, step);
            for (int i = 0; i < Stiffness.Length; i++)
                total.Elongations[i] += Elongation(i, step);
            forces = Forces(total);
            residual = Residual(load, forces);
            Mechanisms.Remove(residual);
            Dense.Add(before, -1, forces);
            change = Math.Max(
                Dense.Largest(step) / Dense.Largest(total.Movement),
                Dense.Largest(before) / Dense.Largest(forces)
            );
        } while (change > 1e-11 && ++pass < 20);

        return Dense.Largest(residual) <= 1e-9 * Dense.Largest(load) + 1e-14 * Dense.Largest(forces)
            ? total
            : throw new SolverException(
                "No elastic analysis of a scenario passed its check of equilibrium. Look for members that are all but collinear, "
                    + "or for stiffnesses more than twelve orders of magnitude apart."
            );
    }

    public double[] Forces(Deformation deformation)
    {
        double[] forces = new double[Stiffness.Length];
        for (int i = 0; i < forces.Length; i++)
            forces[i] = Stiffness[i] * deformation.Elongations[i] + 0.0;
        return forces;
    }

    /// <summary>sum + error += a·b, in twice the working precision (Ogita, Rump and Oishi's Dot2).</summary>
    private static void Accumulate(ref double sum, ref double error, double a, double b)
    {
        double product = a * b,
            next = sum + product,
            part = next - sum;
        error += Math.FusedMultiplyAdd(a, b, -product) + (sum - (next - part) + (product - part));
        sum = next;
    }

    private bool TryCholesky(Work work)
    {
        Factor.Factorize(Problem.Matrix, Stiffness, SoftPivot, work.ThrowIfStopped);
        return Dense.Largest(Factor.InversePivot) * Dense.Largest(Stiffness) < 1 / SoftPivot
            && Factor.InversePivot.Select(inverse => inverse == 0).SequenceEqual(Mechanisms.Held);
    }

    private double Elongation(int member, double[] movement)
    {
        var matrix = Problem.Matrix;
        double sum = 0,
            error = 0;
        for (int a = matrix.Start[member]; a < matrix.Start[member + 1]; a++)
            Accumulate(ref sum, ref error, matrix.Value[a], movement[matrix.Row[a]]);
        return sum + error;
    }

    /// <summary>p − B q.</summary>
    private double[] Residual(double[] load, double[] forces)
    {
        var matrix = Problem.Matrix;
        double[] sums = [.. load],
            errors = new double[load.Length];
        for (int i = 0; i < forces.Length; i++)
        {
            for (int a = matrix.Start[i]; a < matrix.Start[i + 1]; a++)
                Accumulate(ref sums[matrix.Row[a]], ref errors[matrix.Row[a]], matrix.Value[a], -forces[i]);
        }

        Dense.Add(sums, 1, errors);
        return sums;
    }
}
