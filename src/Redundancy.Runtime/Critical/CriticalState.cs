using Redundancy.Elastic;
using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Scenarios;
using Redundancy.Sparse;

namespace Redundancy.Critical;

/// <summary>The confirmed critical factor of one elastic state, and how the truss buckles.</summary>
/// <param name="Value">The factor: −1 where the load has no path, and infinite where nothing can buckle.</param>
internal sealed record CriticalState(double Value)
{
    /// <summary>The force of each member under the load itself; null after a collapse.</summary>
    public double[]? Forces { get; init; }

    /// <summary>The sway of the joints, or the mechanism of a collapse; null if no node moves.</summary>
    public double[]? Mode { get; init; }

    /// <summary>The members that reach their own Euler load at the factor.</summary>
    public int[] Members { get; init; } = [];

    /// <inheritdoc cref="JointSway.Margin"/>
    public double Margin { get; init; }

    /// <inheritdoc cref="ElasticState.SuddenLoad"/>
    public double[]? SuddenLoad { get; init; }

    /// <summary>The beams whose inner degrees of freedom the mode has; null unless a frame sways.</summary>
    public BeamBending? Bending { get; init; }

    /// <summary>The beams that bend more sharply at their ends than the greatest degree can follow.</summary>
    public int[] TooTaut { get; init; } = [];

    /// <summary>By column, the utilizations of a model with beams; null unless the factor is below the level.</summary>
    public double[]? Utilizations { get; init; }

    /// <summary>Analyses a scenario in full, with a factorization of its own.</summary>
    public static CriticalState Of(CriticalProblem problem, ScenarioSections sections, int loadCase, Work work)
    {
        var states = ScenarioStates.Of(problem.Elastic, sections, loadCase, work);
        return Below(double.PositiveInfinity, problem, states, new NormalFactor(problem.Pattern), work);
    }

    /// <summary>
    /// The worse state of a scenario. A factor below the level does not depend on it. Any other only shows that the
    /// scenario is no worse than the level, which takes one count of pivots for each state.
    /// </summary>
    public static CriticalState Below(
        double level,
        CriticalProblem problem,
        ScenarioStates states,
        NormalFactor scratch,
        Work work
    )
    {
        CriticalState? worse = null;
        foreach (var state in states.All)
        {
            var found = state.IsCollapsed
                ? new CriticalState(Sense.GreaterIsBetter.Failure) { Mode = state.Mode }
                : Below(level, new StressedTruss(problem, state, work), scratch, work);
            if (worse is null || found.Value < worse.Value)
                worse = found with { SuddenLoad = state.SuddenLoad };
        }

        return worse!;
    }

    /// <summary>The same for one state that carries its load.</summary>
    private static CriticalState Below(double level, StressedTruss truss, NormalFactor scratch, Work work)
    {
        var members = Enumerable.Range(0, truss.Forces.Length);
        double euler = members.Min(truss.EulerFactor);
        var sway = level > 0 ? SwaySolver.Below(Math.Min(level, euler), euler, truss, scratch, work) : null;
        double factor = Math.Min(euler, sway?.Factor ?? euler);
        double reached = Math.Min(level, factor);
        bool canBuckle = reached is > 0 and < double.PositiveInfinity && truss.LargestShortening() > 0;
        var unresolved = canBuckle ? truss.UnresolvedAt(reached) : [];
        if (Array.Exists(unresolved, BeamBending.CanRefine))
        {
            var finer = truss.Problem.Finer;
            return Below(level, new StressedTruss(finer, truss.State, work), new NormalFactor(finer.Pattern), work);
        }

        double tie = Sense.GreaterIsBetter.TieLimit(factor);
        return new CriticalState(factor)
        {
            Forces = truss.Forces,
            Mode = sway?.Mode,
            Members = [.. members.Where(member => truss.EulerFactor(member) < tie)],
            Margin = sway?.Margin ?? 0,
            TooTaut = [.. unresolved.Select(plane => plane.Member).Distinct()],
            Bending = sway is not null && truss.Problem.IsFrame ? truss.Problem.Bending : null,
            Utilizations =
                truss.State.Spans is not null && (factor < level || double.IsInfinity(level))
                    ? truss.State.Utilizations()
                    : null,
        };
    }

    public StabilityResult ToResult(CriticalProblem problem, Scenario scenario)
    {
        var structure = problem.Structure;
        var status = Sense.GreaterIsBetter.StatusOf(Value);
        var bent = Bending is null
            ? null
            : new BuckledFrame(structure, Bending, Mode!, problem.Model.SectionsIn(scenario));
        return new StabilityResult(problem.Model, scenario, status)
        {
            CriticalFactor = status == ResultStatus.Solved ? Value : null,
            Forces = Forces is null ? null : new MemberValues(structure, Forces),
            Mode = bent?.Translations ?? (Mode is null ? null : structure.AtNodes(Normalized(structure, Mode))),
            Shape = bent?.Shape,
            BucklingMembers =
            [
                .. Members.Concat(bent?.Bowing ?? []).Order().Select(member => structure.Members[member]),
            ],
            SuddenLoads = SuddenLoad is null ? null : structure.AtNodes(SuddenLoad),
            SuddenMoments = SuddenLoad is null || !structure.HasBeams ? null : structure.MomentsAtNodes(SuddenLoad),
            Warnings = [.. CriticalWarnings.Of(problem, scenario, this)],
        };
    }

    /// <summary>To a largest movement of 1. A sway has no sign, so its largest component is made positive.</summary>
    private double[] Normalized(Structure structure, double[] mode)
    {
        double largest = structure.AtNodes(mode).Max(movement => movement.Length);
        int sign = Value < 0 ? 1 : Math.Sign(mode.MaxBy(Math.Abs));
        return Dense.Scaled(mode, largest > 0 ? sign / largest : 1);
    }
}
