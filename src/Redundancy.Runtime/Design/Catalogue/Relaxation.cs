using Redundancy.Design.Catalogue.Choice;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// Gathers cuts where they are cheapest: at the optimum of the relaxation, in which a group may be a blend of sections.
/// The cuts that hold there are most of those that hold at the best choice.
/// </summary>
internal sealed class Relaxation(Examiner examiner)
{
    /// <summary>
    /// A blend that misses a limit by less than this share is near enough, as no design is that blend.
    /// </summary>
    private const double NearEnough = 0.01;

    /// <summary>A round has stalled if it raises the volume by less than this share.</summary>
    private const double LeastRise = 5e-4;

    private const int MostStalls = 3;

    private const int MostRounds = 60;

    private readonly CutPool pool = examiner.Pool;
    private SavedBasis? basis;
    private int known;

    /// <summary>The last optimum, over all options; null if the cuts leave none below the examiner's ceiling.</summary>
    /// <param name="allowed">The options to blend.</param>
    /// <param name="ends">Whether the effort has run out.</param>
    public double[]? Run(bool[] allowed, Func<bool> ends)
    {
        var program = examiner.Choices.Options.Restricted(allowed);
        double[]? point = Solve(program);

        // The intact truss is quick to search, and its cuts make a blend that far fewer scenarios bring down.
        int deepest = examiner.Requirements.Max(requirement => requirement.MaxEvents!.Value);
        foreach (int alpha in new[] { 0, Math.Min(1, deepest), deepest }.Distinct())
        {
            int stalls = 0;
            for (int round = 0; point is not null && round < MostRounds && stalls < MostStalls; round++)
            {
                if (ends() || pool.Cuts.Count > 2 * pool.Capacity || AddCuts(point, alpha, NearEnough) == 0)
                    break;
                double before = VolumeOf(point);
                point = Solve(program);
                stalls += point is not null && VolumeOf(point) < before * (1 + LeastRise) ? 1 : 0;
            }
        }

        if (point is not null)
            pool.Trim(point);
        return point;
    }

    /// <summary>
    /// Seeks a cut against a choice in its static and plastic states, which a worse state may have hidden.
    /// </summary>
    public bool CutsOff(int[] choice) =>
        AddCuts(examiner.Choices.PointOf(choice), int.MaxValue, Sense.TieTolerance) > 0;

    private double VolumeOf(double[] point) => Simd.Dot(examiner.Choices.Options.Cost, point);

    private double[]? Solve(ChoiceProgram program)
    {
        for (; known < pool.Cuts.Count; known++)
            program.Require(pool.Cuts[known].Inequality);
        var simplex = new ChoiceSimplex(new ChoiceMatrix(program, examiner.Effort), basis);
        if (!simplex.Solve(program.AllAllowed(), examiner.Ceiling, ChoiceTree.MostPivots(simplex.Matrix)))
            return null;
        basis = simplex.Basis.Save();
        double[] point = new double[examiner.Choices.Options.OptionCount];
        for (int option = 0; option < program.OptionCount; option++)
            point[program.Source[option]] = simplex.Point[option];
        return point;
    }

    private int AddCuts(double[] point, int alpha, double tolerance)
    {
        var blend = examiner.Choices.Blend(point);
        try
        {
            return pool.Add(
                examiner.Requirements.SelectMany((_, index) => FailuresOf(blend, index, alpha, tolerance)),
                point
            );
        }
        catch (SolverException)
        {
            // A blend is no design, and the designs give cuts of their own.
            return 0;
        }
    }

    private Failure[] FailuresOf(TrussModel blend, int index, int alpha, double tolerance)
    {
        var requirement = examiner.Requirements[index];
        var damaged = blend.WithDamage(Math.Min(alpha, requirement.MaxEvents!.Value));
        if (KnownMeasures.StrengthFor(requirement) is not var (onPermanent, onVariable))
            return examiner.FailuresOf(damaged, index, 1 - tolerance);

        // The whole load is scaled, since a search cannot tell which of many collapses are the worst.
        examiner.Effort.Spend(Examiner.EffortOf(damaged));
        var problem = Examiner.RoughProblem(damaged);
        for (int loadCase = 0; loadCase < problem.Permanent.Length; loadCase++)
        {
            double[] permanent = Dense.Scaled(problem.Permanent[loadCase], onPermanent);
            problem.Variable[loadCase] = Dense.Sum(permanent, onVariable, problem.Variable[loadCase]);
            problem.Permanent[loadCase] = new double[permanent.Length];
        }

        return examiner.FailuresBelow(problem, index, 1 - tolerance, Math.Min(tolerance, Examiner.Roughness));
    }
}
