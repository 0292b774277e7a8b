using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Sparse;

namespace Redundancy.Elastic;

/// <summary>
/// Guesses which cables are slack. A wrong guess costs time only, since whoever takes it corrects it.
/// </summary>
internal static class SlackGuess
{
    /// <summary>A pivot below this share is that of a true mechanism, far under those of soft cables.</summary>
    public const double DroppedPivot = 1e-14;

    /// <summary>The share of its stiffness that a slack cable keeps: no force to speak of, but enough digits.</summary>
    private const double SoftShare = 1e-7;

    /// <summary>A cable whose elongation is below this share of the movement may stay on either side.</summary>
    private const double Straight = 1e-10;

    /// <summary>Under a clear load the cables settle after so many changes. Otherwise they tend to cycle.</summary>
    private const int MostChanges = 4;

    /// <summary>
    /// About the movement under a load case, from that with all cables taut. A cable that shortens is made very soft,
    /// not left out, so no mechanism arises and all cables can change sides at once.
    /// </summary>
    public static double[] Movement(ElasticState linear, Work work)
    {
        var (allTaut, problem) = (linear.Solver, linear.Problem);
        var factor = new NormalFactor(problem.Pattern);
        double[] stiffness = [.. allTaut.Stiffness];
        double[] movement = [.. linear.Deformation!.Movement];
        for (int changes = 0; ChangeSides(allTaut, movement, stiffness); changes++)
        {
            if (changes == MostChanges)
                return InteriorGuess.Movement(allTaut, linear.Load, work);
            factor.Factorize(problem.Matrix, stiffness, DroppedPivot, work.ThrowIfStopped);
            movement = factor.Solve(linear.Load);
        }

        return movement;
    }

    /// <summary>
    /// The intact truss without the cables that are likely to be slack in a load case, but with enough of them to
    /// have no new mechanism.
    /// </summary>
    public static StiffnessFactor WithoutSlackCables(StiffnessFactor allTaut, int loadCase, Work work)
    {
        var problem = allTaut.Problem;
        double[] movement = InteriorGuess.Movement(allTaut, problem.EquivalentLoad(loadCase), work);
        int[] slack = Array.FindAll(problem.Cables, cable => problem.Matrix.Dot(cable, movement) < 0);
        while (slack.Length > 0)
        {
            var truss = new StiffnessFactor(problem, allTaut.Sections, slack, work);
            if (truss.Mechanisms.Count <= allTaut.Mechanisms.Count)
                return truss;
            int[] holding = [.. truss.Mechanisms.Basis.SelectMany(each => MostStrained(problem, slack, each))];
            slack = holding.Length > 0 ? [.. slack.Except(holding)] : [];
        }

        return allTaut;
    }

    /// <summary>Gives each cable the stiffness that fits a movement. False where none changes.</summary>
    private static bool ChangeSides(StiffnessSolver allTaut, double[] movement, double[] stiffness)
    {
        double straight = Straight * Dense.Largest(movement);
        bool changed = false;
        foreach (int cable in allTaut.Problem.Cables)
        {
            double elongation = allTaut.Problem.Matrix.Dot(cable, movement);
            if (Math.Abs(elongation) <= straight)
                continue;
            double fitting = allTaut.Stiffness[cable] * (elongation < 0 ? SoftShare : 1);
            changed |= fitting != stiffness[cable];
            stiffness[cable] = fitting;
        }

        return changed;
    }

    /// <summary>The one of some cables whose length a mechanism changes most; none if it changes no length.</summary>
    private static int[] MostStrained(ElasticProblem problem, int[] cables, SparseVector mechanism)
    {
        double[] movement = new double[problem.Matrix.RowCount];
        mechanism.AddTo(movement, 1);
        double Change(int cable) => Math.Abs(problem.Matrix.Dot(cable, movement));
        int most = cables.MaxBy(Change);
        return Change(most) > problem.RigidTolerance ? [most] : [];
    }
}
