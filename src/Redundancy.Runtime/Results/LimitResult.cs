namespace Redundancy;

/// <summary>The plastic limit state of one scenario. Its numbers were checked outside the solver.</summary>
public sealed partial class LimitResult
{
    internal LimitResult(TrussModel model, Scenario scenario, ResultStatus status)
    {
        Model = model;
        Scenario = scenario;
        Status = status;
    }

    /// <summary>The truss that was analysed.</summary>
    public TrussModel Model { get; }

    /// <summary>The load case and the damage.</summary>
    public Scenario Scenario { get; }

    /// <summary>Solved, collapsed, unbounded or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>The limit load factor; 0 for a mechanism under the variable load, and null unless solved.</summary>
    public double? LoadFactor { get; internal init; }

    /// <summary>
    /// The share of its permanent load, from 0 to below 1, that a collapsed scenario can carry. It is checked as a
    /// load factor is. Null unless collapsed, or if a stop left no time for it.
    /// </summary>
    public double? CarriedShare { get; internal init; }

    /// <summary>
    /// Whether the sudden state of the loss governs. The forces, reactions and mode are then those of that state.
    /// </summary>
    public bool IsSudden => SuddenLoads is not null;

    /// <summary>
    /// The loads that act in the sudden state beside those of the load case, along the nodes' free directions: at the
    /// limit, or with the permanent load alone in a collapse. Null where the static state governs.
    /// </summary>
    public NodeVectors? SuddenLoads { get; internal init; }

    /// <summary>The moments that go with <see cref="SuddenLoads"/>; null where those are, and without beams.</summary>
    public NodeVectors? SuddenMoments { get; internal init; }

    /// <summary>
    /// Member forces at the limit, positive in tension; null unless solved. See <see cref="NonUniqueForces"/>.
    /// </summary>
    public MemberValues? Forces { get; internal init; }

    /// <summary>
    /// The forces of the supports on the truss that go with <see cref="Forces"/>; null unless solved.
    /// </summary>
    public NodeVectors? Reactions { get; internal init; }

    /// <summary>
    /// How the nodes move at collapse, scaled to a largest movement of 1; null when unbounded or stopped. In a frame
    /// the largest may be that of a hinge between the nodes.
    /// </summary>
    public NodeVectors? CollapseMode { get; internal init; }

    /// <summary>The section forces along every member; null unless solved, and in a model without beams.</summary>
    public FrameForces? MemberForces { get; internal init; }

    /// <summary>
    /// The moments of the supports on the frame, about the global axes; null where <see cref="MemberForces"/> is.
    /// </summary>
    public NodeVectors? ReactionMoments { get; internal init; }

    /// <summary>
    /// How the nodes turn in the <see cref="CollapseMode"/>, in radians about the global axes; null where that is, and
    /// in a model without beams.
    /// </summary>
    public NodeVectors? CollapseRotations { get; internal init; }

    /// <summary>
    /// How the members move between their nodes in that mode, straight from hinge to hinge; null where
    /// <see cref="CollapseRotations"/> is.
    /// </summary>
    public DeflectedShape? CollapseShape { get; internal init; }

    /// <summary>The plastic hinges of the collapse mode, member by member and along each.</summary>
    public IReadOnlyList<PlasticHinge> Hinges { get; internal init; } = [];

    /// <summary>The members that stretch, shorten, bend or twist at their capacity in the collapse mode.</summary>
    public IReadOnlyList<Member> YieldingMembers { get; internal init; } = [];

    /// <summary>
    /// What to know before relying on the result: compressed nodes that are free to move sideways, and members that
    /// buckle as one strut.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The share of its strength that each member of a frame uses; null where its forces are.</summary>
    internal MemberValues? Utilizations { get; init; }

    /// <summary>A load factor that a frame does not exceed with the true stress blocks of its shapes.</summary>
    internal double? BoundOfShapes { get; init; }
}
