using Redundancy.Execution;
using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>
/// Elastic analysis in which cables go slack: the forces of least complementary energy with no cable in compression.
/// </summary>
/// <remarks>
/// Each cable has a slack s ≥ 0 and the force k (e + s). An active-set method minimizes the potential energy over the
/// movement and the slacks. Each round releases the cables in compression, and moves towards the linear solution
/// without them, or along the mechanism that the load then drives. A cable whose slack is used up on the way is taut
/// again. The energy falls in every round, so no set of slack cables comes twice. It may start from any slacks,
/// and from those of a <see cref="SlackGuess"/> it seldom needs a second step.
/// </remarks>
internal sealed class SlackCables
{
    /// <summary>An elongation below this share of the largest movement may be the rounding of a solution.</summary>
    private const double ElongationRounding = 1e-11;

    /// <summary>The check allows this many times what is rounding, which is the accuracy of equilibrium.</summary>
    private const double CheckMargin = 100;

    /// <summary>A few rounds are usual. So many for each cable end a search that rounding keeps going.</summary>
    private const int RoundsPerCable = 10;

    private readonly StiffnessSolver allTaut;
    private readonly int loadCase;
    private readonly double[] load;
    private readonly Work work;

    /// <summary>The columns of the cables that the scenario leaves.</summary>
    private readonly int[] cables;

    /// <summary>The slack of each cable that is released, by column.</summary>
    private readonly SortedDictionary<int, double> slacks = [];

    /// <summary>The movement that goes with the slacks.</summary>
    private double[] position = [];

    /// <summary>The last linear solution, without the released cables and without any part of a mechanism.</summary>
    private ElasticState linear;

    private SlackCables(ElasticState linear, Work work)
    {
        this.linear = linear;
        allTaut = linear.Solver;
        loadCase = linear.LoadCase;
        load = linear.Load;
        this.work = work;
        cables = Array.FindAll(Problem.Cables, column => allTaut.Stiffness[column] > 0);
    }

    private ElasticProblem Problem => allTaut.Problem;

    /// <summary>The response to a load case, or a mechanism that it drives and that stretches no cable.</summary>
    /// <param name="allTaut">The damaged truss with all of its cables.</param>
    /// <param name="loadCase">The load case.</param>
    /// <param name="work">The clock.</param>
    /// <exception cref="SolverException">No state passed its check.</exception>
    public static ElasticState Analyze(StiffnessSolver allTaut, int loadCase, Work work) =>
        Analyze(allTaut, loadCase, allTaut.Problem.Loads[loadCase], allTaut.Problem.Spans[loadCase], work);

    /// <summary>The same with other loads: see <see cref="StiffnessSolver.WithSpans"/>.</summary>
    public static ElasticState Analyze(
        StiffnessSolver allTaut,
        int loadCase,
        double[] load,
        SpanLoads? spans,
        Work work
    ) => allTaut.WithSpans(load, spans, equivalent => Analyze(allTaut, loadCase, equivalent, work));

    /// <summary>The same with a load on the nodes alone.</summary>
    public static ElasticState Analyze(StiffnessSolver allTaut, int loadCase, double[] load, Work work)
    {
        var linear = allTaut.AnalyzeLinear(loadCase, load);
        if (linear.IsCollapsed || allTaut.Problem.Cables.Length == 0)
            return linear;
        return new SlackCables(linear, work).Settle();
    }

    private ElasticState Settle()
    {
        var state = linear;
        if (ReleaseCompressed(state))
        {
            StartFromGuess();
            var seen = new HashSet<string>();
            bool IsNewRound() => seen.Count < RoundsPerCable * cables.Length && seen.Add(string.Join(',', slacks.Keys));
            do
            {
                state = Advance();
                if (state.IsCollapsed)
                    return state;
            } while (IsNewRound() && ReleaseCompressed(state));
        }

        if (!IsValid(state))
        {
            throw new SolverException(
                "No elastic analysis of a scenario passed its check of which cables are slack. Look for members that "
                    + "are all but collinear, or for stiffnesses many orders of magnitude apart."
            );
        }

        state = WithShortestMovement(state);
        var rounding = RoundingIn(state);
        double[] elongations = state.Deformation!.Elongations;
        return state with { Slack = Array.FindAll(cables, cable => elongations[cable] < -rounding(cable)) };
    }

    private void StartFromGuess()
    {
        position = SlackGuess.Movement(linear, work);
        slacks.Clear();
        foreach (int cable in cables)
        {
            double elongation = Problem.Matrix.Dot(cable, position);
            if (elongation < 0)
                slacks[cable] = -elongation;
        }
    }

    /// <summary>False where no cable is in compression.</summary>
    private bool ReleaseCompressed(ElasticState state)
    {
        var rounding = RoundingIn(state);
        int before = slacks.Count;
        foreach (int cable in cables)
        {
            if (state.Deformation!.Elongations[cable] < -rounding(cable))
                slacks.TryAdd(cable, 0);
        }

        return slacks.Count > before;
    }

    /// <summary>Moves on to an equilibrium or a collapse that stretches no released cable.</summary>
    private ElasticState Advance()
    {
        while (true)
        {
            linear = Without([.. slacks.Keys]);
            var target = linear.IsCollapsed ? linear : NearestToPosition(linear);
            var (rates, stretched) = target.IsCollapsed ? AlongMechanism(target.Mode!) : TowardsEquilibrium(target);
            if (stretched.Length == 0 && target.IsCollapsed)
                return target;

            // The step ends where the first slack is used up, or else at the equilibrium.
            double StepOf(int cable) => slacks[cable] / rates[cable];
            double step = stretched.Length > 0 ? stretched.Min(StepOf) : 1;
            foreach (int cable in Array.FindAll(stretched, cable => StepOf(cable) <= step))
                slacks.Remove(cable);
            foreach (int cable in slacks.Keys.ToArray())
                slacks[cable] = Math.Max(0, slacks[cable] - step * rates[cable]);
            Dense.Add(position, step, target.Mode ?? Dense.Sum(target.Deformation!.Movement, -1, position));
            if (stretched.Length == 0)
                return target;
        }
    }

    /// <summary>Moves an equilibrium along its idle mechanisms, so that no cable is tightened in vain.</summary>
    private ElasticState NearestToPosition(ElasticState state)
    {
        if (state.Solver.Mechanisms.Count <= allTaut.Mechanisms.Count)
            return state;
        double[] resisted = [.. position];
        state.Solver.Mechanisms.Remove(resisted);
        double[] shift = Dense.Sum(position, -1, resisted);
        allTaut.Mechanisms.Remove(shift);

        var (movement, elongations) = state.Deformation!;
        double[] shifted = [.. elongations];
        for (int column = 0; column < shifted.Length; column++)
        {
            if (state.Solver.Stiffness[column] == 0)
                shifted[column] += Problem.Matrix.Dot(column, shift);
        }

        return state with
        {
            Deformation = new Deformation(Dense.Sum(movement, 1, shift), shifted),
        };
    }

    /// <summary>The slack that a unit step uses up, by column, and the released cables that would stop it.</summary>
    private (double[] Rates, int[] Stretched) AlongMechanism(double[] mode)
    {
        double[] rates = Problem.Matrix.MultiplyTransposed(mode);
        double rigid = Problem.RigidTolerance * Dense.Largest(mode);
        return (rates, [.. slacks.Keys.Where(cable => rates[cable] > rigid)]);
    }

    /// <summary>The same for the step to an equilibrium, where a slack is the negative of the elongation.</summary>
    private (double[] Rates, int[] Stretched) TowardsEquilibrium(ElasticState target)
    {
        double[] elongations = target.Deformation!.Elongations;
        double[] rates = [.. elongations];
        foreach (var (cable, slack) in slacks)
            rates[cable] += slack;
        var rounding = RoundingIn(target);
        return (rates, [.. slacks.Keys.Where(cable => elongations[cable] > rounding(cable))]);
    }

    /// <summary>
    /// The forces are unique, but cables without force may leave the truss some play. Of all the movements that it
    /// allows, the shortest does not depend on the order in which cables were released.
    /// </summary>
    private ElasticState WithShortestMovement(ElasticState state)
    {
        var rounding = RoundingIn(state);
        var (movement, elongations) = state.Deformation!;
        int[] loose = Array.FindAll(cables, cable => elongations[cable] <= rounding(cable));
        var free = loose.Length == slacks.Count ? linear : Without(loose);

        // A collapse here shows that a force as small as rounding is real, so its cable leaves no play.
        if (free.IsCollapsed || free.Solver.Mechanisms.Count == linear.Solver.Mechanisms.Count)
            (free, loose) = (linear, [.. slacks.Keys]);
        if (IsValid(free))
            return free;

        int[] holding = new CablePlay(free, loose, movement, work).HoldingCables();
        var held = Without([.. loose.Except(holding)]);
        return (!held.IsCollapsed && IsValid(held) ? held : state) with { HasPlay = true };
    }

    /// <summary>
    /// The check, beside that of equilibrium: no taut cable pushes, and no released one is stretched.
    /// </summary>
    private bool IsValid(ElasticState state)
    {
        var rounding = RoundingIn(state);
        double negligibleForce = NegligibleForce(state);
        double[] elongations = state.Deformation!.Elongations;
        double[] stiffness = state.Solver.Stiffness;
        bool Holds(int cable) =>
            stiffness[cable] > 0
                ? stiffness[cable] * elongations[cable] >= -CheckMargin * negligibleForce
                : elongations[cable] <= CheckMargin * rounding(cable);
        return Array.TrueForAll(cables, Holds);
    }

    /// <summary>For each cable, the elongation that matters neither as a movement nor as a force.</summary>
    private Func<int, double> RoundingIn(ElasticState state)
    {
        double negligibleMovement = ElongationRounding * Dense.Largest(state.Deformation!.Movement);
        double negligibleForce = NegligibleForce(state);
        return cable => Math.Min(negligibleMovement, negligibleForce / allTaut.Stiffness[cable]);
    }

    private double NegligibleForce(ElasticState state)
    {
        double largestForce = Dense.Largest(state.Solver.Forces(state.Deformation!));
        return Problem.NegligibleWork(Dense.Largest(load), largestForce);
    }

    private ElasticState Without(int[] released)
    {
        work.ThrowIfStopped();
        var solver = released.Length == 0 ? allTaut : new StiffnessFactor(Problem, allTaut.Sections, released, work);
        return solver.AnalyzeLinear(loadCase, load);
    }
}
