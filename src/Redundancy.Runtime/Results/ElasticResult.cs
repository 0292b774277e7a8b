namespace Redundancy;

/// <summary>
/// The linear elastic response of one scenario to its full load: the permanent load and the variable load once.
/// Cables go slack and carry no compression.
/// </summary>
public sealed partial class ElasticResult
{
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

    /// <summary>The work p·u of the load, in force × length; null unless solved.</summary>
    public double? Compliance { get; internal init; }

    /// <summary>
    /// The largest displacement component, or its largest ratio to a limit where nodes have limits; null unless solved.
    /// </summary>
    public double? Displacement { get; internal init; }

    /// <summary>The largest of <see cref="Utilizations"/>; null unless solved.</summary>
    public double? Stress { get; internal init; }

    /// <summary>
    /// How the nodes move; null unless solved. Of a mechanism that the load does not drive, they hold only as much
    /// as keeps slack cables from being stretched.
    /// </summary>
    public NodeVectors? Displacements { get; internal init; }

    /// <summary>Member forces, positive in tension; null unless solved.</summary>
    public MemberValues? Forces { get; internal init; }

    /// <summary>
    /// Each force over its capacity, buckling included: 0 for a lost member and for a slack cable.
    /// </summary>
    public MemberValues? Utilizations { get; internal init; }

    /// <summary>The cables whose ends have come closer, so that they carry nothing; empty unless solved.</summary>
    public IReadOnlyList<Member> SlackCables { get; internal init; } = [];

    /// <summary>The forces of the supports on the truss; null unless solved.</summary>
    public NodeVectors? Reactions { get; internal init; }

    /// <summary>When collapsed, the mechanism that the load drives, scaled to a largest movement of 1.</summary>
    public NodeVectors? CollapseMode { get; internal init; }

    /// <summary>Where linear analysis misleads in this scenario, such as a force beyond a capacity.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The value of an elastic measure; null when it is infinite or the analysis was stopped.</summary>
    public double? ValueOf(Measure measure) =>
        measure switch
        {
            Measure.Compliance => Compliance,
            Measure.Displacement => Displacement,
            Measure.Stress => Stress,
            _ => throw new ArgumentOutOfRangeException(nameof(measure), measure, "This is not an elastic measure."),
        };
}
