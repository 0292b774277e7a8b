namespace Redundancy;

/// <summary>
/// The linear elastic response of one scenario to its full load: the permanent load and the variable load once.
/// Cables go slack and carry no compression.
/// </summary>
/// <remarks>
/// After a sudden loss a scenario has two <see cref="States"/>. Each of the three measures is then the worse of the
/// two, while the forces and displacements are those of one: see <see cref="For"/>.
/// </remarks>
public sealed partial class ElasticResult
{
    private ElasticResult[]? states;

    internal ElasticResult(TrussModel model, Scenario scenario, ResultStatus status)
    {
        Model = model;
        Scenario = scenario;
        Status = status;
    }

    /// <summary>The truss that was analysed.</summary>
    public TrussModel Model { get; }

    /// <summary>The load case and the damage.</summary>
    public Scenario Scenario { get; }

    /// <summary>Solved; collapsed when the load has no path to the supports; or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>The static state and, after a sudden loss, the sudden one, each with its own measures.</summary>
    public IReadOnlyList<ElasticResult> States => states ?? [this];

    /// <summary>Whether the forces, reactions and displacements are those of the sudden state.</summary>
    public bool IsSudden => SuddenLoads is not null;

    /// <summary>
    /// The loads that act in the sudden state beside those of the load case, along the nodes' free directions; null
    /// in the static state.
    /// </summary>
    public NodeVectors? SuddenLoads { get; internal init; }

    /// <summary>The moments that go with <see cref="SuddenLoads"/> in a model with beams; otherwise null.</summary>
    public NodeVectors? SuddenMoments { get; internal init; }

    /// <summary>The work of the load, along the beams too, in force × length; null unless solved.</summary>
    public double? Compliance { get; internal init; }

    /// <summary>
    /// The largest displacement component, or its largest ratio to a limit where nodes have limits; null unless solved.
    /// </summary>
    public double? Displacement { get; internal init; }

    /// <summary>
    /// The same over every point of the beams, which may sag further than their nodes move; null where
    /// <see cref="MemberForces"/> is. A beam has the stricter of the limits at its ends.
    /// </summary>
    public double? SpanDisplacement { get; internal set; }

    /// <summary>The largest <see cref="Utilizations"/> of any state; null where those are.</summary>
    public double? Stress { get; internal init; }

    /// <summary>
    /// How the nodes move; null unless solved. Of a mechanism that the load does not drive, they hold only as much
    /// as keeps slack cables from being stretched.
    /// </summary>
    public NodeVectors? Displacements { get; internal init; }

    /// <summary>Axial forces at midspan, positive in tension; null unless solved.</summary>
    public MemberValues? Forces { get; internal init; }

    /// <summary>
    /// Each force over its capacity, buckling included: 0 for a lost member and for a slack cable. That of a
    /// beam is the factor by which its forces exceed the yield surface of its section, at the worst place along it.
    /// It is null unless solved, and if a section lacks a modulus that its forces need.
    /// </summary>
    public MemberValues? Utilizations { get; internal init; }

    /// <summary>The cables whose ends have come closer, so that they carry nothing; empty unless solved.</summary>
    public IReadOnlyList<Member> SlackCables { get; internal init; } = [];

    /// <summary>The forces of the supports on the truss; null unless solved.</summary>
    public NodeVectors? Reactions { get; internal init; }

    /// <summary>The section forces along every member; null unless solved, and in a model without beams.</summary>
    public FrameForces? MemberForces { get; internal set; }

    /// <summary>
    /// The moments of the supports on the frame, about the global axes; null where <see cref="MemberForces"/> is.
    /// </summary>
    public NodeVectors? ReactionMoments { get; internal set; }

    /// <summary>
    /// How the nodes turn, in radians about the global axes; null where <see cref="MemberForces"/> is. It is zero at a
    /// node without a rigid end. In a plane it is about z, anticlockwise.
    /// </summary>
    public NodeVectors? Rotations { get; internal set; }

    /// <summary>How the members move between their nodes; null where <see cref="MemberForces"/> is.</summary>
    public DeflectedShape? Shape { get; internal set; }

    /// <summary>When collapsed, the mechanism that the load drives, scaled to a largest movement of 1.</summary>
    public NodeVectors? CollapseMode { get; internal init; }

    /// <summary>Where linear analysis misleads in this scenario, such as a force beyond a capacity.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The measure whose governing state the forces and displacements are of.</summary>
    internal Measure ShownMeasure { get; private init; } = Measure.Displacement;

    /// <summary>The value of an elastic measure; null when it is infinite or the analysis was stopped.</summary>
    public double? ValueOf(Measure measure) =>
        measure switch
        {
            Measure.Compliance => Compliance,
            Measure.Displacement => Displacement,
            Measure.Stress => Stress,
            _ => throw new ArgumentOutOfRangeException(nameof(measure), measure, "This is not an elastic measure."),
        };

    /// <summary>The same result with the forces and displacements of the state that governs a measure.</summary>
    public ElasticResult For(Measure measure)
    {
        if (states is null)
            return this;
        var result = WorseOf(states[0], states[1], measure);
        result.Warnings = Warnings;
        return result;
    }

    /// <summary>The result of a scenario from those of its states. The static one must stand.</summary>
    internal static ElasticResult WorseOf(ElasticResult slow, ElasticResult sudden, Measure measure)
    {
        double? Greater(Measure each) =>
            (slow.ValueOf(each), sudden.ValueOf(each)) is ({ } atRest, { } swung) ? Math.Max(atRest, swung) : null;
        var (shown, other) = slow.ValueOf(measure) >= sudden.ValueOf(measure) ? (slow, sudden) : (sudden, slow);
        string InOtherState(string warning) => $"{(other.IsSudden ? "Sudden" : "Static")} state: {warning}";
        return new ElasticResult(shown.Model, shown.Scenario, shown.Status)
        {
            states = [slow, sudden],
            ShownMeasure = shown.ValueOf(measure) is null ? Measure.Displacement : measure,
            SuddenLoads = shown.SuddenLoads,
            SuddenMoments = shown.SuddenMoments,
            SpanDisplacement = sudden.SpanDisplacement is { } sag ? Math.Max(sag, slow.SpanDisplacement!.Value) : null,
            Compliance = Greater(Measure.Compliance),
            Displacement = Greater(Measure.Displacement),
            Stress = Greater(Measure.Stress),
            Displacements = shown.Displacements,
            Forces = shown.Forces,
            Utilizations = shown.Utilizations,
            SlackCables = shown.SlackCables,
            Reactions = shown.Reactions,
            MemberForces = shown.MemberForces,
            ReactionMoments = shown.ReactionMoments,
            Rotations = shown.Rotations,
            Shape = shown.Shape,
            CollapseMode = shown.CollapseMode,
            Warnings = [.. shown.Warnings, .. other.Warnings.Except(shown.Warnings).Select(InOtherState)],
        };
    }
}
