using Redundancy.Execution;
using Redundancy.Scenarios;

namespace Redundancy.Plastic.Frames;

/// <summary>
/// A scenario with its true state, and the cuts that a safe fibre model lacks to give the same value.
/// </summary>
internal sealed record Refined(Hit Hit, (int Member, double Place)[] Cuts);

/// <summary>
/// Takes one scenario from its value on a safe fibre model to its true one. The beams whose margins hold the value down
/// are checked at true sections instead, which are added where the forces peak. It ends with a mode whose hinges are
/// all true ones, and forces that are within the yield surface along every span: the two proofs.
/// </summary>
/// <remarks>
/// The fibres of a shape fall a little short of its stress blocks, and a large permanent load magnifies that in the
/// load factor. If the mode cannot show that it is within <see cref="ShapeTolerance"/>, the hinges get finer fibres.
/// </remarks>
internal sealed class SpanRefinement
{
    /// <summary>The share by which a load factor may be below that of the true shapes. The manual states it.</summary>
    public const double ShapeTolerance = 0.05;

    /// <summary>A hinge takes about four rounds to find, and a few more where it brings in other beams.</summary>
    private const int MostRounds = 100;

    private readonly LimitProblem safe;
    private readonly Hit hit;
    private readonly Work work;
    private readonly Scenario scenario;
    private readonly List<(int Member, double Place)> provingCuts = [];

    private SpanRefinement(LimitProblem safe, Hit hit, Work work)
    {
        this.safe = safe;
        this.hit = hit;
        this.work = work;
        scenario = safe.Model.Frame.Scenario(safe.ModelCases[hit.LoadCase], safe.WithHappened(hit.Events));
    }

    /// <param name="safe">A problem on a safe fibre model.</param>
    /// <param name="hit">One of its scenarios, solved.</param>
    /// <param name="work">The clock. It is looked at only if the scenario must be solved again.</param>
    public static Refined Of(LimitProblem safe, Hit hit, Work work)
    {
        var refinement = new SpanRefinement(safe, hit, work);
        var state = hit.State.Mode is null ? hit.State : refinement.Governing();
        return new Refined(new Hit(hit.Events, hit.LoadCase, state), [.. refinement.provingCuts]);
    }

    /// <summary>The true states of some solved scenarios of any problem.</summary>
    public static IReadOnlyList<Hit> Exact(LimitProblem problem, IReadOnlyList<Hit> hits, Work work)
    {
        if (!problem.IsRefined)
            return hits;
        var exact = new Hit[hits.Count];
        work.For(exact.Length, (k, _) => exact[k] = Of(problem, hits[k], work.Inner(threads: 1)).Hit);
        return exact;
    }

    /// <summary>Whether the true value is the safe one, as far as values can be told apart.</summary>
    public static bool IsSame(double safeValue, double trueValue) =>
        safeValue >= Sense.GreaterIsBetter.ClearlyBelow(trueValue);

    private LimitState Governing()
    {
        var first = hit.State;
        var state = Converged(new Loads(first.IsSudden), first);
        if (
            IsSame(first.Value, state.Value)
            || !safe.HasSuddenStates
            || safe.SuddenCheck(hit.LoadCase, safe.After(hit.Events)) is null
        )
            return state;

        // The other state was no worse on the safe model, but may be now.
        var loads = new Loads(!first.IsSudden);
        var other = Solve(ProblemOf(safe.Model, loads));
        if (other.Value >= state.Value && other.Value > 0)
            return state;
        other = Converged(loads, other);
        return first.IsSudden ? LimitState.Worse(other, state) : LimitState.Worse(state, other);
    }

    private LimitState Converged(Loads loads, LimitState known)
    {
        if (known.Status != ResultStatus.Collapsed)
            return Iterate(safe.Model, loads, known).State;
        var collapse = Examined(ProblemOf(safe.Model, loads), loads, known);
        if (collapse.BetterCuts().Count == 0 && collapse.BoundOfShapes() < LimitCheck.Standing)
            return collapse.OnFrame() with { IsSudden = loads.IsSudden };

        // A field at the limit would not show that the permanent load alone is carried, so that comes first.
        var (alone, fibres) = Iterate(safe.Model, loads with { IsPermanentAlone = true }, known: null);
        return alone.Value < LimitCheck.Standing
            ? alone with
            {
                Value = LimitState.Collapsed,
                Forces = null,
            }
            : Iterate(fibres, loads, known: null).State;
    }

    private (LimitState State, TrussModel Fibres) Iterate(TrussModel fibres, Loads loads, LimitState? known)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            var problem = ProblemOf(fibres, loads);
            var state = round == 0 && known is not null ? known : Solve(problem);
            if (state.Mode is null)
                return (state, fibres);
            var examined = Examined(problem, loads, state);
            var layout = fibres.FibreLayout!;
            var better = examined.BetterCuts();
            bool wantsFiner = layout.Finer.Length > 0 || (better.Count == 0 && MayFallShort(examined, loads, state));
            int[] finer = wantsFiner ? [.. examined.BeamsThatYieldToFibres()] : [];
            if (better.Count == 0 && finer.Length == 0)
            {
                provingCuts.AddRange(examined.CutsToProve(safe.Model));
                return (examined.OnFrame() with { IsSudden = loads.IsSudden }, fibres);
            }

            work.ThrowIfStopped();
            var cuts = better.UnionBy(layout.Cuts, each => each.Key).ToDictionary();
            fibres = fibres.WithLayout(layout with { Cuts = cuts, Finer = [.. layout.Finer, .. finer] });
        }

        throw new SolverException($"The hinges of the scenario {scenario} did not settle at their places.");
    }

    /// <summary>
    /// Whether the true shapes may give a load factor that is too much higher, or stand where this does not.
    /// </summary>
    private static bool MayFallShort(FibreState examined, Loads loads, LimitState state) =>
        loads.IsPermanentAlone
            ? state.Value < LimitCheck.Standing && examined.BoundOfShapes() >= LimitCheck.Standing
            : state.Value < (1 - ShapeTolerance) * examined.BoundOfShapes();

    private FibreState Examined(LimitProblem problem, Loads loads, LimitState state)
    {
        double level = Math.Max(0, state.Value);
        double permanent = safe.PermanentShare * (loads.IsPermanentAlone ? level : 1);
        double variable = loads.IsPermanentAlone ? 0 : level;
        var along = SpanField.LoadsIn(safe.Model.Frame, scenario, loads.IsSudden, permanent, variable);
        return new FibreState(problem, state, along, scenario.Shares());
    }

    private LimitProblem ProblemOf(TrussModel fibres, Loads loads)
    {
        var alone = safe.Anew(fibres).Only(scenario).WithPermanentShare(safe.PermanentShare);
        var check = (loads.IsSudden ? alone.SuddenCheck(0, alone.Intact) : null) ?? alone.StaticCheck(0);
        return alone.Under(loads.IsPermanentAlone ? LimitCheck.OfLoadAlone(check.Structure, check.FixedLoad) : check);
    }

    private LimitState Solve(LimitProblem problem)
    {
        var board = new LimitBoard(maxTies: 0);
        WorstCaseSearch.FillUnrefined(problem, board, work.Inner(), SearchMethod.Auto);
        return board.Worst?.State ?? LimitState.Unbounded;
    }

    /// <summary>Which loads of the scenario: those of a state, or its permanent load growing from zero.</summary>
    private sealed record Loads(bool IsSudden, bool IsPermanentAlone = false);
}
