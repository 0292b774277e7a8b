using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// About the movement of a truss with slack cables, by an interior point method. It takes a dozen or two
/// factorizations, however many cables are in doubt.
/// </summary>
/// <remarks>
/// Each cable has a force f > 0 and a slack s > 0, with the elongation e = f/k − s. Newton's method aims at f s = μ,
/// and μ falls to zero. In each step the cable is then a spring with the force (f e + f s + μ) / (s + f/k).
/// </remarks>
internal sealed class InteriorGuess
{
    /// <summary>A stray load of this share hardly changes the forces, and still shows which cables stop it.</summary>
    private const double StrayShare = 1e-5;

    /// <summary>The share of its first value to which f s falls. It is below the square of a stray force.</summary>
    private const double Converged = 1e-13;

    /// <summary>Only a collapse takes this many steps, and by then the movement shows its mechanism.</summary>
    private const int MostSteps = 30;

    /// <summary>A step goes this share of the way to where the first force or slack is zero.</summary>
    private const double ToBoundary = 0.99;

    /// <summary>After a full step, μ is this share of the mean f s. After a short one it is more.</summary>
    private const double LeastCentring = 0.02;

    private readonly StiffnessSolver allTaut;
    private readonly NormalFactor factor;
    private readonly double[] load;
    private readonly Work work;

    // The columns of the cables that are left, and in the same order f and s.
    private readonly int[] cables;
    private readonly double[] forces;
    private readonly double[] slacks;

    private double[] movement;

    private InteriorGuess(StiffnessSolver allTaut, double[] trueLoad, Work work)
    {
        this.allTaut = allTaut;
        this.work = work;
        var problem = allTaut.Problem;
        factor = new NormalFactor(problem.Pattern);

        // Where slack cables leave play, a stray load takes it up, so that enough cables are taut to hold the truss.
        double stray = StrayShare * Dense.Largest(trueLoad);
        load = [.. trueLoad.Select((p, k) => p + stray * InfluenceAccuracy.Scatter(k, probe: 1))];
        allTaut.Mechanisms.Remove(load);
        movement = allTaut.SolveOnce(load);

        cables = Array.FindAll(problem.Cables, cable => allTaut.Stiffness[cable] > 0);
        double start = Dense.Largest(Array.ConvertAll(cables, cable => Matrix.Dot(cable, movement)));
        forces = Array.ConvertAll(cables, cable => allTaut.Stiffness[cable] * start);
        slacks = Array.ConvertAll(cables, _ => start);
    }

    private SparseColumns Matrix => allTaut.Problem.Matrix;

    private double MeanProduct => Simd.Dot(forces, slacks) / cables.Length;

    public static double[] Movement(StiffnessSolver allTaut, double[] load, Work work)
    {
        var guess = new InteriorGuess(allTaut, load, work);
        double last = Converged * guess.MeanProduct;
        double length = 1;
        for (int step = 0; step < MostSteps && length > 0 && guess.MeanProduct > last; step++)
            length = guess.Step(Math.Max(LeastCentring, (1 - length) * (1 - length)) * guess.MeanProduct);
        return guess.movement;
    }

    /// <summary>One Newton step towards f s = μ. Returns the share of it that was taken.</summary>
    private double Step(double target)
    {
        double[] stiffness = [.. allTaut.Stiffness];
        double[] prestress = new double[cables.Length];
        double[] rest = [.. load];
        for (int i = 0; i < cables.Length; i++)
        {
            double extent = slacks[i] + forces[i] / allTaut.Stiffness[cables[i]];
            stiffness[cables[i]] = forces[i] / extent;
            prestress[i] = (forces[i] * slacks[i] + target) / extent;
            Matrix.AddColumn(cables[i], -prestress[i], rest);
        }

        factor.Factorize(Matrix, stiffness, SlackGuess.DroppedPivot, work.ThrowIfStopped);
        double[] next = factor.Solve(rest);
        if (!double.IsFinite(Dense.Norm(next)))
            return 0;

        double[] forceChange = new double[cables.Length];
        double[] slackChange = new double[cables.Length];
        double fastestFall = 0;
        for (int i = 0; i < cables.Length; i++)
        {
            double elongation = Matrix.Dot(cables[i], next);
            double force = stiffness[cables[i]] * elongation + prestress[i];
            forceChange[i] = force - forces[i];
            slackChange[i] = force / allTaut.Stiffness[cables[i]] - elongation - slacks[i];
            fastestFall = Math.Max(fastestFall, Math.Max(-forceChange[i] / forces[i], -slackChange[i] / slacks[i]));
        }

        double length = fastestFall > ToBoundary ? ToBoundary / fastestFall : 1;
        Dense.Add(forces, length, forceChange);
        Dense.Add(slacks, length, slackChange);
        movement = next;
        return length;
    }
}
