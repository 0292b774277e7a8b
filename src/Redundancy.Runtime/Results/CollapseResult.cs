namespace Redundancy;

/// <summary>The progressive collapse of one scenario: which member fails at which load, and what follows.</summary>
public sealed partial class CollapseResult
{
    internal CollapseResult(TrussModel model, Scenario scenario, ResultStatus status)
    {
        Model = model;
        Scenario = scenario;
        Status = status;
    }

    /// <summary>The truss that was analysed.</summary>
    public TrussModel Model { get; }

    /// <summary>The load case and the damage.</summary>
    public Scenario Scenario { get; }

    /// <summary>Solved, unbounded or stopped; collapsed if there is no rest under the permanent load.</summary>
    public ResultStatus Status { get; }

    /// <summary>The greatest λ at which the truss comes to rest; null unless solved.</summary>
    public double? CollapseFactor { get; internal init; }

    /// <summary>
    /// The share of its permanent load, from 0 to below 1, that a collapsed scenario can carry. It is checked as a
    /// collapse factor is. Null unless collapsed, or if a stop left no time for it.
    /// </summary>
    public double? CarriedShare { get; internal set; }

    /// <summary>
    /// The λ at which a member first reaches its resistance, a lower bound on <see cref="CollapseFactor"/>. It is 0 if
    /// that happens under the permanent load, and null if the truss is a mechanism before any member fails.
    /// </summary>
    public double? FirstFailure { get; internal init; }

    /// <summary>The plastic load factor of this scenario, an upper bound; null where it has no finite one.</summary>
    public double? PlasticFactor { get; internal init; }

    /// <summary>The states from the unloaded truss to the last before the mechanism.</summary>
    public IReadOnlyList<CollapseStep> Steps { get; internal init; } = [];

    /// <summary>Whether the sudden state of the loss governs. The steps are then those of that state.</summary>
    public bool IsSudden => SuddenLoads is not null;

    /// <summary>
    /// The loads that act in the sudden state beside those of the load case, at the collapse factor. Null where the
    /// static state governs.
    /// </summary>
    public NodeVectors? SuddenLoads { get; internal init; }

    /// <summary>Member forces in the last state of rest, positive in tension; null unless solved.</summary>
    public MemberValues? Forces { get; internal init; }

    /// <summary>The forces of the supports on the truss that go with <see cref="Forces"/>.</summary>
    public NodeVectors? Reactions { get; internal init; }

    /// <summary>The final mechanism, scaled to a largest movement of 1; null when unbounded or stopped.</summary>
    public NodeVectors? CollapseMode { get; internal init; }

    /// <summary>The members that stretch or shorten in that mechanism, apart from those that are gone.</summary>
    public IReadOnlyList<Member> MechanismMembers { get; internal init; } = [];

    /// <summary>What to know before relying on the result.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}
