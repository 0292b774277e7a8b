namespace Redundancy;

/// <summary>
/// The elastic critical factor of one scenario: the least factor on its whole load at which a member reaches its Euler
/// load, or at which the elastic and the geometric stiffness together let the joints sway.
/// </summary>
public sealed partial class StabilityResult
{
    internal StabilityResult(TrussModel model, Scenario scenario, ResultStatus status)
    {
        Model = model;
        Scenario = scenario;
        Status = status;
    }

    /// <summary>The truss that was analysed.</summary>
    public TrussModel Model { get; }

    /// <summary>The load case and the damage.</summary>
    public Scenario Scenario { get; }

    /// <summary>Solved; collapsed when the load has no path; unbounded when nothing can buckle; or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>The factor; null unless solved. It is 0 where nothing holds a compressed joint sideways.</summary>
    public double? CriticalFactor { get; internal init; }

    /// <summary>
    /// How the joints sway, or when collapsed the mechanism that the load drives, scaled to a largest movement of 1.
    /// It is null where pinned members buckle between joints that stay in place. In a frame it is scaled as
    /// <see cref="Shape"/> is.
    /// </summary>
    public NodeVectors? Mode { get; internal init; }

    /// <summary>
    /// The mode along the members too, scaled so that the point which moves furthest moves by about 1. It is null
    /// without rigid ends, after a collapse, and where <see cref="Mode"/> is.
    /// </summary>
    public DeflectedShape? Shape { get; internal init; }

    /// <summary>
    /// The pinned members that reach their own Euler load at the critical factor, and the beams that bow further in the
    /// mode than any node moves.
    /// </summary>
    public IReadOnlyList<Member> BucklingMembers { get; internal init; } = [];

    /// <summary>The elastic forces under the load itself, which the factor multiplies; positive in tension.</summary>
    public MemberValues? Forces { get; internal init; }

    /// <summary>Whether the sudden state governs, so that the forces and the mode are its own.</summary>
    public bool IsSudden => SuddenLoads is not null;

    /// <inheritdoc cref="ElasticResult.SuddenLoads"/>
    public NodeVectors? SuddenLoads { get; internal init; }

    /// <inheritdoc cref="ElasticResult.SuddenMoments"/>
    public NodeVectors? SuddenMoments { get; internal init; }

    /// <summary>What the factor leaves out, such as struts without a second moment.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}
