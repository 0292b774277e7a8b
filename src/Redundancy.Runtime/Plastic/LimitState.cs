namespace Redundancy.Plastic;

/// <summary>The checked outcome of one limit analysis.</summary>
/// <param name="Value">
/// The load factor; <see cref="Collapsed"/>, which sorts below them all; or infinity when unbounded.
/// </param>
/// <param name="Forces">Member forces at a finite load factor.</param>
/// <param name="Mode">The collapse mode over the free degrees of freedom, unless unbounded.</param>
internal sealed record LimitState(double Value, double[]? Forces, double[]? Mode)
{
    public const double Collapsed = -1;

    public static LimitState Unbounded { get; } = new(double.PositiveInfinity, null, null);

    public ResultStatus Status =>
        Value < 0 ? ResultStatus.Collapsed
        : double.IsInfinity(Value) ? ResultStatus.Unbounded
        : ResultStatus.Solved;

    public LimitResult ToResult(LimitProblem problem, Scenario scenario)
    {
        var (model, structure) = (problem.Model, problem.Structure);
        if (Mode is null)
            return new LimitResult(model, scenario, Status);

        var left = problem.After(scenario.Events.Select(problem.DamageOf));
        double largest = structure.AtNodes(Mode).Max(movement => movement.Length);
        double[] mode = Array.ConvertAll(Mode, u => u / largest),
            stretch = problem.Matrix.MultiplyTransposed(mode);
        double[] dissipation =
        [
            .. stretch.Select(
                (e, i) =>
                    Math.Abs(e) <= LimitCheck.Noise(structure)
                        ? 0
                        : Math.Max(left.Tension[i] * e, -left.Compression[i] * e)
            ),
        ];
        double visible = 1e-7 * dissipation.Sum();
        return new LimitResult(model, scenario, Status)
        {
            LoadFactor = Forces is null ? null : Value,
            Forces = Forces is null ? null : new MemberValues(structure, Forces),
            Reactions = Forces is null ? null : Reactions.Of(model, scenario.LoadCase, Value, Forces),
            CollapseMode = structure.AtNodes(mode),
            YieldingMembers = [.. model.Members.Where(member => dissipation[member.Index] > visible)],
        };
    }
}
