using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Collapse;

/// <summary>How far a scenario was followed.</summary>
/// <param name="Value">Its collapse factor if that is below the ceiling; otherwise a value that it reaches.</param>
/// <param name="Failure">Why it could not be followed beyond that value, if so.</param>
internal readonly record struct Followed(double Value, SolverException? Failure = null);

/// <summary>The collapse of one scenario, which is the worse of its static and its sudden state.</summary>
internal sealed class ScenarioCollapse(CollapseProblem problem, ScenarioSections sections, int loadCase, Work work)
{
    private static readonly Sense Sense = Sense.GreaterIsBetter;

    /// <summary>Whether it gets a factorization of its own at once, and not only where the intact one fails.</summary>
    public bool Refactorizes { get; init; }

    /// <summary>Follows it until it collapses or is at rest at the ceiling.</summary>
    /// <remarks>
    /// Just below its limit a ductile truss may be all but a mechanism, and its path lose its digits. Its collapse
    /// factor is the plastic one by the limit theorems, so limit analysis then gives it.
    /// </remarks>
    public Followed Follow(double ceiling)
    {
        var outcome = Attempt(ceiling, records: false).Outcome;
        if (outcome.Failure is null || !problem.IsDuctile)
            return outcome;
        return new Followed(LimitOf(new LimitProblem(problem.Model), AsScenario()).Value);
    }

    /// <summary>The steps of its static state and then of its sudden one, as far as they could be followed.</summary>
    public IReadOnlyList<CollapseStep>[] Sequences() =>
        [.. Attempt(double.PositiveInfinity, records: true).States.Select(state => state.Path.Record!.Steps)];

    /// <summary>The whole sequence, with first failure and the plastic load factor beside it.</summary>
    /// <exception cref="SolverException">The path could not be settled.</exception>
    public CollapseResult Describe(Scenario scenario)
    {
        var (outcome, states) = Attempt(double.PositiveInfinity, records: true);
        if (outcome.Failure is { } failure)
            return problem.IsDuctile && states.Count > 0 ? EndedByLimitAnalysis(scenario, states) : throw failure;
        var (path, loads, isSudden) = Governing(states);
        var record = path.Record!;
        var structure = problem.Model.Structure;
        var status = Sense.StatusOf(outcome.Value);
        double? factor = status == ResultStatus.Solved ? outcome.Value : null;

        // One state may become a mechanism, as its cables go slack, before a member fails in the other.
        double? firstFailure = states.Min(each => each.Path.Record!.FirstFailure);
        return new CollapseResult(problem.Model, scenario, status)
        {
            CollapseFactor = factor,
            FirstFailure = firstFailure > Math.Max(0, outcome.Value) ? null : firstFailure,
            PlasticFactor = PlasticFactor(scenario, outcome.Value),
            Steps = record.Steps,
            Forces = factor is null ? null : structure.AxialForces(record.LastForces),
            Reactions = factor is { } at ? Reactions.Of(problem.Model, scenario.LoadCase, at, record.LastForces) : null,
            SuddenLoads = isSudden ? structure.AtNodes(AddedLoad(loads, factor ?? 0)) : null,
            CollapseMode = path.Mode is { } mode ? UnitMode(mode) : null,
            MechanismMembers = record.Deforming,
            Warnings = [.. CollapseWarnings.Of(problem.Model, record, factor)],
        };
    }

    /// <summary>Of two states that cannot be told apart, the static one governs.</summary>
    private static State Governing(List<State> states) =>
        states[^1].Path.Reached < Sense.ClearlyBelow(states[0].Path.Reached) ? states[^1] : states[0];

    /// <summary>
    /// An update of the intact truss loses digits where damage leaves a joint all but flat. A check then fails, and the
    /// scenario is followed again on its own factorization.
    /// </summary>
    private (Followed Outcome, List<State> States) Attempt(double ceiling, bool records)
    {
        if (!Refactorizes)
        {
            var updated = Attempt(() => problem.Intact, ceiling, records);
            if (updated.Outcome.Failure is null || sections.Events.Length == 0)
                return updated;
        }

        return Attempt(() => problem.Factorize(sections, work), ceiling, records);
    }

    private (Followed Outcome, List<State> States) Attempt(Func<Flexibility> factorize, double ceiling, bool records)
    {
        List<State> states = [];
        try
        {
            var flexibility = factorize();
            var slow = flexibility.LoadsOf(loadCase);
            double[] gauge = Dense.Largest(slow.Variable.Load) > 0 ? slow.Variable.Load : slow.Permanent.Load;
            double FollowState(PathLoads loads, double end)
            {
                var record = records ? new PathRecord(problem, gauge) : null;
                var path = new CollapsePath(problem, flexibility, sections, loads, work) { Record = record };
                states.Add(new State(path, loads, IsSudden: states.Count > 0));
                return path.Follow(end);
            }

            double value = FollowState(slow, ceiling);
            if (value >= 0 && problem.SuddenLoads(flexibility, sections, loadCase) is { } sudden)
                FollowState(sudden, records ? ceiling : Math.Min(ceiling, value));
            return (new Followed(Governing(states).Path.Reached), states);
        }
        catch (SolverException cause)
        {
            // Nothing is known of a state that has not been started.
            bool sawAll = states.Count == (problem.Model.LossesAreSudden && sections.Events.Length > 0 ? 2 : 1);
            double reached = sawAll ? states.Min(each => each.Path.Reached) : Sense.Failure;
            return (new Followed(reached, Unsettled(cause)), states);
        }
    }

    private SolverException Unsettled(SolverException cause)
    {
        var scenario = AsScenario();
        return new SolverException(
            $"The collapse of '{scenario}' could not be followed to its end. {cause.Message} Look for members that "
                + "are all but collinear, or for stiffnesses many orders of magnitude apart.",
            cause
        );
    }

    /// <summary>It bounds the collapse factor from above, which is one more check by other arithmetic.</summary>
    private double? PlasticFactor(Scenario scenario, double collapseFactor)
    {
        var limit = LimitOf(new LimitProblem(problem.Model), scenario);
        if (Sense.IsWorse(limit.Value, collapseFactor, Sense.TieTolerance))
            throw Unsettled(new SolverException("The path went beyond the plastic load factor."));
        return limit.Status == ResultStatus.Solved ? limit.Value : null;
    }

    private Scenario AsScenario() => new(problem.Model.LoadCases[loadCase], sections.Events);

    private LimitState LimitOf(LimitProblem plastic, Scenario scenario)
    {
        var board = new LimitBoard(0);
        WorstCaseSearch.Fill(plastic.Only(scenario), board, work.Inner());
        return board.Worst?.State ?? LimitState.Unbounded;
    }

    /// <summary>The steps that passed their checks, and the limit state of a ductile truss as their end.</summary>
    private CollapseResult EndedByLimitAnalysis(Scenario scenario, List<State> states)
    {
        var plastic = new LimitProblem(problem.Model);
        var limit = LimitOf(plastic, scenario).ToResult(plastic, scenario);
        var record = (limit.IsSudden ? states[^1] : states[0]).Path.Record!;
        return new CollapseResult(problem.Model, scenario, limit.Status)
        {
            CollapseFactor = limit.LoadFactor,
            FirstFailure = record.FirstFailure > limit.LoadFactor ? null : record.FirstFailure,
            PlasticFactor = limit.LoadFactor,
            Steps = record.Steps,
            Forces = limit.Forces,
            Reactions = limit.Reactions,
            SuddenLoads = limit.SuddenLoads,
            CollapseMode = limit.CollapseMode,
            MechanismMembers = limit.YieldingMembers,
            Warnings = [CollapseWarnings.EndedByLimitAnalysis],
        };
    }

    private double[] AddedLoad(PathLoads sudden, double loadFactor)
    {
        double[] slow = problem.Model.Structure.Loadings[loadCase].Total(problem.Model.Areas.Values, loadFactor);
        return Dense.Sum(Dense.Sum(sudden.Permanent.Load, loadFactor, sudden.Variable.Load), -1, slow);
    }

    private NodeVectors UnitMode(double[] mode)
    {
        var structure = problem.Model.Structure;
        double largest = structure.AtNodes(mode).Max(movement => movement.Length);
        return structure.AtNodes(Dense.Scaled(mode, largest > 0 ? 1 / largest : 1));
    }

    private sealed record State(CollapsePath Path, PathLoads Loads, bool IsSudden);
}
