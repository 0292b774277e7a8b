using System.Runtime.CompilerServices;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Collapse;

/// <summary>
/// Follows one state of one scenario from event to event: under the permanent load, and then as λ grows. Between two
/// events the response is linear.
/// </summary>
/// <remarks>
/// A brittle member that reaches its resistance drops to its share at once and at constant load. In that drop ductile
/// members yield or unload and cables go slack, while other brittle members stay elastic. The most overloaded of those
/// goes next, until the truss is at rest or is a mechanism. Members that tie go together, so their order in the model
/// does not matter.
/// </remarks>
internal sealed class CollapsePath
{
    /// <summary>A member yields, unloads or goes slack a few times. This many events for each means a cycle.</summary>
    private const int MostEventsPerColumn = 50;

    /// <summary>A load that can grow by less than this share is at its limit: far less than a tie.</summary>
    private const double AtLimit = 2e-8;

    /// <summary>A collapse factor that is bracketed within this share is known: it is half of a tie.</summary>
    private const double Bracket = 5e-7;

    /// <summary>A variable load that is this share of the permanent one is lost in its rounding.</summary>
    private const double LastDigits = 1e-14;

    /// <summary>Each redistribution starts from the last and gains many digits, so few are ever of use.</summary>
    private const int MostRedistributions = 3;

    private readonly PathState state;
    private readonly MemberLimits limits;
    private readonly Redistribution solver;
    private readonly Work work;

    // The limits on the rate of each force: zero on a side where it is at its limit, and otherwise none.
    private readonly double[] lowerRates;
    private readonly double[] upperRates;

    public CollapsePath(
        CollapseProblem problem,
        Flexibility flexibility,
        ScenarioSections sections,
        PathLoads loads,
        Work work
    )
    {
        this.work = work;
        limits = new MemberLimits(problem, flexibility, sections);
        state = new PathState(flexibility, limits, loads);
        solver = new Redistribution(flexibility, sections, work);
        lowerRates = new double[flexibility.ColumnCount];
        upperRates = new double[flexibility.ColumnCount];
    }

    /// <summary>Receives each state, if the sequence is wanted.</summary>
    public PathRecord? Record { get; init; }

    /// <summary>A value that the path is known to reach. It is that of a collapse until λ starts to grow.</summary>
    public double Reached { get; private set; } = Sense.GreaterIsBetter.Failure;

    /// <summary>The final mechanism, once there is one.</summary>
    public double[]? Mode { get; private set; }

    /// <summary>
    /// The collapse factor, in the form of <see cref="Sense.GreaterIsBetter"/>. Where that is at least the ceiling, the
    /// path may end early with a lesser value that is still at least the ceiling.
    /// </summary>
    /// <exception cref="SolverException">A state failed its check, or the events did not end.</exception>
    public double Follow(double ceiling)
    {
        Record?.Add(state, new double[lowerRates.Length], isAtRest: true);
        bool hasPermanent = Dense.Largest(state.Loads.Permanent.Load) > 0;
        if (hasPermanent && !Raise(state.Loads.Permanent, isPermanent: true, end: 1))
            return Reached;
        state.PermanentShare = 1;
        Reached = 0;
        Raise(state.Loads.Variable, isPermanent: false, ceiling);
        return Reached;
    }

    private static SolverException Unbalanced() => new("A state failed its check of equilibrium.");

    /// <summary>Raises the factor on a load from 0 to an end. False if the truss becomes a mechanism first.</summary>
    private bool Raise(ElasticLoad load, bool isPermanent, double end)
    {
        if (load.Mode is { } mode)
            return EndIn(mode, load.Load);
        double level = 0;
        solver.ProvesCollapse = movement => LeavesNoReserve(movement, load, level);
        for (int events = 0; events <= MostEventsPerColumn * lowerRates.Length; events++)
        {
            work.ThrowIfStopped();
            LimitRates(holdsSlackCables: true);
            if (!solver.TrySolve(load.Forces, lowerRates, upperRates))
            {
                if (!solver.IsProved && TryTakeUpSlack(load))
                    continue;
                return EndIn(MovementOf(solver.Mechanism), load.Load);
            }

            double step = StepToNextEvent();
            bool isLast = level + step >= (isPermanent ? end * (1 - PathState.Tie) : end);
            if (isLast && !isPermanent)
            {
                Reached = level + step;
                return true;
            }

            step = isLast ? end - level : step;
            level += step;
            state.Advance(solver, step);
            (state.PermanentShare, state.LoadFactor) = isPermanent
                ? (isLast ? end : level, 0.0)
                : (1.0, Rounded(level));
            var failing = isLast ? [] : ReachingResistance();
            if (!TryAccept(overload: 1))
            {
                if (!TryRedistribute(out var overloaded))
                    return EndBefore(step, level);
                failing = overloaded.Count > 0 ? overloaded : failing;
            }

            if (isLast && failing.Count == 0)
                return true;
            if (!isPermanent)
                Reached = state.LoadFactor;
            if (!ComesToRest(failing))
                return EndIn(MovementOf(solver.Mechanism), growing: null);
        }

        throw new SolverException("The members did not stop yielding and unloading.");
    }

    /// <summary>A member that the permanent load brings to its limit may seem to have a last digit left.</summary>
    private double Rounded(double loadFactor)
    {
        double variable = loadFactor * Dense.LargestSize(state.Loads.Variable.Load);
        return variable < LastDigits * Dense.LargestSize(state.Loads.Permanent.Load) ? 0 : loadFactor;
    }

    /// <summary>
    /// Whether the work equation of a movement shows that the load cannot grow. Limits only fall, so this is final.
    /// </summary>
    private bool LeavesNoReserve(double[] elongations, ElasticLoad growing, double level)
    {
        double work = state.Work(elongations);
        double reserve = state.Dissipation(elongations) - work;
        double growth = Simd.Dot(growing.Forces, elongations);
        return growth > 0 ? reserve <= AtLimit * level * growth : reserve < -AtLimit * Math.Abs(work);
    }

    /// <param name="holdsSlackCables">Whether a slack cable stays without force, as it does until it is taut.</param>
    [MethodImpl(Simd.Hot)]
    private void LimitRates(bool holdsSlackCables)
    {
        double rounding = state.ForceRounding();
        for (int column = 0; column < lowerRates.Length; column++)
        {
            bool isIdle = limits.IsGone(column) || (holdsSlackCables && state.Slack[column] < 0);
            bool stretches = double.IsFinite(limits.Upper[column]) && state.IsAtGreatest(column);
            bool shortens = double.IsFinite(limits.Lower[column]) && state.IsAtLeast(column, rounding);
            upperRates[column] = isIdle || stretches ? 0 : double.PositiveInfinity;
            lowerRates[column] = isIdle || shortens ? 0 : double.NegativeInfinity;
        }
    }

    /// <summary>How far the load can grow before a member reaches a limit or a slack cable is taut.</summary>
    [MethodImpl(Simd.Hot)]
    private double StepToNextEvent()
    {
        double step = double.PositiveInfinity;
        double[] rates = solver.Forces;
        double rounding = solver.Tolerance;
        for (int column = 0; column < rates.Length; column++)
        {
            double rate = rates[column];
            bool rises = rate > rounding && upperRates[column] > 0;
            bool falls = rate < -rounding && lowerRates[column] < 0;
            if (!rises && !falls)
                continue;
            double toLimit = ((rises ? limits.Greatest(column) : limits.Least(column)) - state.Forces[column]) / rate;
            step = toLimit < step ? toLimit : step;
        }

        foreach (var release in solver.Releases)
        {
            if (!release.IsSpring && state.Slack[release.Column] < 0 && release.Amount > rounding)
                step = Math.Min(step, -state.Slack[release.Column] / release.Amount);
        }

        return Math.Max(0, step);
    }

    /// <summary>The brittle columns that the last step has brought to their resistances.</summary>
    [MethodImpl(Simd.Hot)]
    private List<int> ReachingResistance()
    {
        List<int> reaching = [];
        for (int column = 0; column < lowerRates.Length; column++)
        {
            double rate = solver.Forces[column];
            if (Math.Abs(rate) <= solver.Tolerance || !limits.MayDrop(column, rate))
                continue;
            if (rate > 0 ? state.IsAtGreatest(column) : state.IsAtLeast(column, rounding: 0))
                reaching.Add(column);
        }

        return reaching;
    }

    /// <summary>Lets some columns shed load, and then those that this overloads. False at a mechanism.</summary>
    private bool ComesToRest(List<int> failing)
    {
        while (failing.Count > 0)
        {
            Record?.Fail(state, failing);
            limits.Fail(failing, state.Forces);
            if (!TryRedistribute(out failing))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Finds the state at the present load and limits afresh: after a drop, or where a step along a movement that is
    /// all but a mechanism has lost the balance. False at a mechanism.
    /// </summary>
    /// <param name="overloaded">The brittle columns that must fail next.</param>
    private bool TryRedistribute(out List<int> overloaded)
    {
        overloaded = [];
        for (int pass = 0; pass < MostRedistributions; pass++)
        {
            if (!solver.TrySolve(state.TrialForces(), limits.Lower, limits.Upper))
                return false;
            state.Take(solver);
            (overloaded, double overload) = MostOverloaded();
            if (TryAccept(overload))
                return true;
        }

        throw Unbalanced();
    }

    /// <summary>The last step passed the limit. The state before it is the answer if that step was short.</summary>
    private bool EndBefore(double step, double level) =>
        step <= Bracket * level ? EndIn(MovementOf(solver.Mechanism), growing: null) : throw Unbalanced();

    /// <summary>The brittle columns that tie for the greatest force over resistance, if that is above 1.</summary>
    [MethodImpl(Simd.Hot)]
    private (List<int> Columns, double Overload) MostOverloaded()
    {
        List<(int Column, double Ratio)> overloaded = [];
        double greatest = 1;
        for (int column = 0; column < lowerRates.Length; column++)
        {
            double force = state.Forces[column];
            double resistance = force > 0 ? limits.Tension[column] : limits.Compression[column];
            if (Math.Abs(force) <= resistance * (1 + PathState.Tie) || !limits.MayDrop(column, force))
                continue;
            overloaded.Add((column, Math.Abs(force) / resistance));
            greatest = Math.Max(greatest, overloaded[^1].Ratio);
        }

        double tied = greatest * (1 - PathState.Tie);
        return ([.. overloaded.Where(each => each.Ratio >= tied).Select(each => each.Column)], greatest);
    }

    /// <summary>
    /// Moves the truss along the solver's mechanism, at constant load, until a slack cable stops it. False if there is
    /// a mechanism that no cable stops, which the solver then holds.
    /// </summary>
    private bool TryTakeUpSlack(ElasticLoad load)
    {
        double[] mechanism = solver.Mechanism;
        var tightening = Enumerable.Range(0, mechanism.Length).Where(c => state.Slack[c] < 0 && mechanism[c] > 0);
        double[] distances = [.. tightening.Where(limits.IsCable).Select(c => -state.Slack[c] / mechanism[c])];
        if (distances.Length == 0)
            return false;
        LimitRates(holdsSlackCables: false);
        if (!solver.TrySolve(load.Forces, lowerRates, upperRates))
            return false;

        double distance = distances.Min();
        for (int column = 0; column < mechanism.Length; column++)
            state.Strain(column, distance * mechanism[column]);
        return TryAccept(overload: 1) ? true : throw Unbalanced();
    }

    private bool TryAccept(double overload)
    {
        if (PathCheck.BalancedForces(state, overload) is not { } forces)
            return false;
        Record?.Add(state, forces, isAtRest: overload == 1);
        return true;
    }

    private double[] MovementOf(double[] strains) =>
        state.Flexibility.Movement(new double[state.Loads.Variable.Load.Length], strains);

    /// <summary>Checks and keeps the final mechanism. It gives false, for a load that was not reached.</summary>
    private bool EndIn(double[] mode, double[]? growing)
    {
        PathCheck.Mechanism(state, mode, growing);
        FinalLimit.Confirm(state, mode, Reached, work);
        Mode = mode;
        Record?.End(state, mode);
        return false;
    }
}
