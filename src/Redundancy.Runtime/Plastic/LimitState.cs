using Redundancy.Plastic.Frames;
using Redundancy.Scenarios;

namespace Redundancy.Plastic;

/// <summary>The checked outcome of one limit analysis.</summary>
/// <param name="Value">
/// The load factor; <see cref="Collapsed"/>, which sorts below them all; or infinity when unbounded.
/// </param>
/// <param name="Forces">The force of each column, at a finite load factor.</param>
/// <param name="Mode">The collapse mode over the free degrees of freedom, unless unbounded.</param>
internal sealed record LimitState(double Value, double[]? Forces, double[]? Mode)
{
    public const double Collapsed = -1;

    /// <summary>
    /// A member that does less than this share of the plastic work may owe it to a solver's tolerance.
    /// </summary>
    private const double VisibleDissipation = 1e-7;

    public static LimitState Unbounded { get; } = new(double.PositiveInfinity, null, null);

    /// <summary>Whether it is the sudden state of its scenario, whose loads are not the load case's alone.</summary>
    public bool IsSudden { get; init; }

    /// <summary>
    /// How a frame yields, once the state has left its fibre model. The forces and the mode are then the frame's own.
    /// </summary>
    public FrameYield? Yield { get; init; }

    public ResultStatus Status => Sense.GreaterIsBetter.StatusOf(Value);

    /// <summary>The worse of a scenario's two states. Where they cannot be told apart, it is the static one.</summary>
    public static LimitState Worse(LimitState slow, LimitState sudden) =>
        sudden.Value < Sense.GreaterIsBetter.ClearlyBelow(slow.Value) ? sudden : slow;

    public LimitResult ToResult(LimitProblem problem, Scenario scenario)
    {
        var model = problem.Model.Frame;
        var structure = model.Structure;
        if (Mode is null)
            return new LimitResult(model, scenario, Status);
        if (structure.HasBeams)
            return FrameResult.Of(problem, scenario, this);

        double largestMovement = structure.AtNodes(Mode).Max(movement => movement.Length);
        double[] unitMode = Array.ConvertAll(Mode, movement => movement / largestMovement);
        var capacities = problem.CapacitiesIn(scenario);
        double[]? added = IsSudden
            ? problem.SuddenLoads(scenario.LoadCase.Index).At(Math.Max(0, Value), capacities)
            : null;
        return new LimitResult(model, scenario, Status)
        {
            SuddenLoads = added is null ? null : structure.AtNodes(added),
            LoadFactor = Forces is null ? null : Value,
            Forces = Forces is null ? null : structure.AxialForces(Forces),
            Reactions = Forces is null ? null : Reactions.Of(model, scenario.LoadCase, Value, Forces),
            CollapseMode = structure.AtNodes(unitMode),
            YieldingMembers = YieldingMembers(structure, capacities, unitMode),
        };
    }

    public static Member[] YieldingMembers(Structure structure, Capacities capacities, double[] unitMode)
    {
        double noise = LimitCheck.Noise(structure);
        double[] dissipation = new double[capacities.Count];
        for (int column = 0; column < dissipation.Length; column++)
        {
            double elongation = structure.Matrix.Dot(column, unitMode);
            if (Math.Abs(elongation) > noise)
                dissipation[column] = capacities.Dissipation(column, elongation);
        }

        double visible = VisibleDissipation * dissipation.Sum();
        var byMember = structure.GreatestByMember(dissipation);
        return [.. structure.Members.Where(member => byMember[member] > visible)];
    }
}
