using Redundancy.Execution;

namespace Redundancy.Design.Exact.Splitting;

/// <summary>
/// Runs one <see cref="SplittingSolver"/> after another, each from the last. Between them it adapts the penalty, and
/// moves the load factor, if that is the objective, to where the least volume is the one allowed.
/// </summary>
internal sealed class Rounds(DesignProblem problem, double gap, double mostSteps, CheckedDesigns incumbent, Work work)
    : IDisposable
{
    /// <summary>The length of a full round. Starting one, and proving its bound, costs about ten steps.</summary>
    public const int MostSteps = 100;

    // At first the areas change fast and the stiffnesses must follow, so the rounds start short.
    private const int FirstSteps = 10;
    private const double StepGrowth = 1.3;

    /// <summary>Early modes give a poor slope of the volume, so the level changes by at most this factor.</summary>
    private const double GreatestLevelChange = 2;

    /// <summary>The level stays this share of the gap low, so that the safe areas fit the volume too.</summary>
    private const double GapBelowOptimum = 0.5;

    /// <summary>With this penalty, forces and modes settle at about the same pace if no members are grouped.</summary>
    private const double FirstPenalty = 6;

    // Beyond these, an error that stays large is not one that the penalty can mend.
    private const double LeastPenalty = 0.3;
    private const double GreatestPenalty = 1000;

    /// <summary>The design's error may be this many times that of the modes, since the finish reduces it.</summary>
    private const double WantedErrorRatio = 1.5;

    /// <summary>The errors swing from round to round, so the penalty follows only this power of their ratio.</summary>
    private const double Damping = 0.25;

    /// <summary>For the same reason it changes by at most this factor.</summary>
    private const double GreatestPenaltyChange = 1.4;

    /// <summary>An error below this share of the least so far counts as progress.</summary>
    private const double Progress = 0.8;

    /// <summary>The error should halve as the steps double. They may double, plus so many, without progress.</summary>
    private const int IdleSteps = 2000;

    private SplittingSolver? solver;
    private int length = FirstSteps;
    private double leastError = double.PositiveInfinity;
    private int stepsAtProgress;

    public SplittingSolver Solver => solver ?? throw new InvalidOperationException("No round has been run.");

    /// <summary>The steps of all rounds so far.</summary>
    public int Steps { get; private set; }

    /// <summary>In a group, a few members pay for the area of all, so their elongations must grow further.</summary>
    public double Penalty { get; private set; } =
        FirstPenalty * Math.Sqrt((double)problem.Model.Members.Count / problem.Variables.Count);

    /// <summary>The optimum of the subproblem, as the solver's areas suggest it.</summary>
    public double Estimate { get; private set; }

    /// <inheritdoc cref="SplittingSolver.SafeValues"/>
    public double[] SafeValues { get; private set; } = [];

    /// <summary>About the objective of the safe areas, once they are <see cref="Fitted"/>.</summary>
    public double SafeObjective { get; private set; }

    /// <summary>The share by which that differs from the estimate.</summary>
    public double DesignError => Math.Abs(SafeObjective / Estimate - 1);

    /// <summary>Runs a round. False if the steps are spent, progress has ended or the numbers have run off.</summary>
    /// <param name="subproblem">The conditions and variables of this round.</param>
    /// <param name="longest">The most steps that it may take.</param>
    /// <param name="stiffening">A factor on the penalty.</param>
    public bool Run(Subproblem subproblem, int longest, double stiffening = 1)
    {
        if (Steps >= Math.Min(mostSteps, 2 * stepsAtProgress + IdleSteps) || subproblem.Variables.Length == 0)
            return false;
        double level = solver is null ? subproblem.LoadFactor : Estimate * (1 - GapBelowOptimum * gap);
        var next = new SplittingSolver(subproblem, level, stiffening * Penalty, solver, work);
        solver?.Dispose();
        solver = next;

        int steps = Math.Min(length, longest);
        solver.Run(steps);
        Steps += steps;
        length = Math.Min(MostSteps, (int)(StepGrowth * length));

        SafeValues = solver.SafeValues();
        SafeObjective = ObjectiveOf(SafeValues);
        Estimate = ObjectiveOf(solver.Values);
        if (problem.MaximizesLoad)
            Estimate = Math.Min(Estimate, incumbent.Bound);
        return double.IsFinite(DesignError + SafeValues.Sum());
    }

    /// <summary>Moves the penalty to where the design and the modes settle at one pace.</summary>
    public void Balance(double modeError)
    {
        double change = Math.Pow(DesignError / (WantedErrorRatio * modeError), Damping);
        if (Steps <= MostSteps || double.IsNaN(change))
            return;
        change = Math.Clamp(change, 1 / GreatestPenaltyChange, GreatestPenaltyChange);
        Penalty = Math.Clamp(change * Penalty, LeastPenalty, GreatestPenalty);
    }

    /// <summary>Takes the error after a round, by which progress is judged.</summary>
    public void Note(double error)
    {
        if (!(error < Progress * leastError))
            return;
        leastError = error;
        stepsAtProgress = Steps;
    }

    /// <summary>For when new conditions have moved the optimum, so that the errors so far say nothing.</summary>
    public void ForgetProgress()
    {
        leastError = double.PositiveInfinity;
        stepsAtProgress = Steps;
    }

    /// <summary>Some areas within their bounds, and scaled to the volume if that is limited.</summary>
    public double[] Fitted(double[] values) =>
        problem.MaximizesLoad
            ? problem.Variables.Fill(values, LeastAreas.JustUnder(problem.MaxVolume))
            : problem.Variables.Clamp(values);

    public void Dispose() => solver?.Dispose();

    private double ObjectiveOf(double[] values)
    {
        double volume = problem.Variables.Volume(values);
        if (!problem.MaximizesLoad)
            return volume;
        double slope = Math.Max(Solver.VolumePerLevel, double.Epsilon);
        double level = Solver.Level + (problem.MaxVolume - volume) / slope;
        return Math.Clamp(level, Solver.Level / GreatestLevelChange, Solver.Level * GreatestLevelChange);
    }
}
