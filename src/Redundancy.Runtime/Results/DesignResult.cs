namespace Redundancy;

/// <summary>An optimized design, its true worst case, and what is proved about it.</summary>
public sealed partial class DesignResult
{
    internal DesignResult(TrussModel start, ResultStatus status, Objective objective)
    {
        Start = start;
        Status = status;
        Objective = objective;
    }

    /// <summary>The truss before optimization, with the α and the residuals that were used.</summary>
    public TrussModel Start { get; }

    /// <summary>
    /// Solved, infeasible, unbounded or stopped; collapsed when a local method found no design that stands.
    /// </summary>
    public ResultStatus Status { get; internal set; }

    /// <summary>What was optimized, and so what <see cref="Bound"/> and <see cref="History"/> measure.</summary>
    public Objective Objective { get; }

    /// <summary>The truss with the optimized areas; null when no design was found.</summary>
    public TrussModel? Design { get; internal init; }

    /// <summary>The optimized areas.</summary>
    /// <exception cref="InvalidOperationException">No design was found: see <see cref="Status"/>.</exception>
    public MemberValues Areas =>
        Design?.Areas ?? throw new InvalidOperationException($"There is no design: the status is {Status}.");

    /// <summary>The volume of the design, in area × length.</summary>
    public double? Volume => Design?.Volume;

    /// <summary>
    /// The worst-case load factor of the design; null when there is no finite one, or it was not asked for.
    /// </summary>
    public double? LoadFactor => WorstCase is { Status: ResultStatus.Solved } worst ? worst.LoadFactor : null;

    /// <summary>The design's worst case by load factor, with the governing scenarios.</summary>
    public WorstCaseResult? WorstCase { get; internal init; }

    /// <summary>
    /// The worst value of the elastic or user's measure that was optimized; null when infinite or not asked for.
    /// </summary>
    public double? Value { get; internal init; }

    /// <summary>
    /// The design's worst case by the elastic measure that was optimized, with the governing scenarios.
    /// </summary>
    public ElasticWorstCaseResult? ElasticWorstCase { get; internal init; }

    /// <summary>The design's worst case by stability, if that was optimized, with the governing scenarios.</summary>
    public StabilityWorstCaseResult? StabilityWorstCase { get; internal init; }

    /// <summary>
    /// The design's worst case by the user's measure that was optimized, with the governing scenarios.
    /// </summary>
    public CustomWorstCaseResult? CustomWorstCase { get; internal init; }

    /// <summary>For a least-volume design, each requirement as rechecked over all of its scenarios.</summary>
    public IReadOnlyList<RequirementResult> Requirements { get; internal set; } = [];

    /// <summary>
    /// The proved limit that no design passes: above a load factor, below a volume or a compliance. Null where none is
    /// proved.
    /// </summary>
    public double? Bound { get; internal init; }

    /// <summary>The relative distance between the design and <see cref="Bound"/>.</summary>
    public double? Gap { get; internal init; }

    /// <summary>
    /// Whether the method is local, so that a better design may exist even when the status is solved.
    /// </summary>
    public bool IsLocal { get; internal init; }

    /// <summary>
    /// When infeasible, scenarios that no design survives together; a single one where that is proof enough.
    /// </summary>
    public IReadOnlyList<Scenario> InfeasibleScenarios { get; internal init; } = [];

    /// <summary>
    /// When no section of the catalogues will do: the groups, or the ids of members without one, that give way most.
    /// </summary>
    public IReadOnlyList<string> InfeasibleGroups { get; internal init; } = [];

    /// <summary>
    /// Whether sections were chosen from the model's catalogues. The members of <see cref="Design"/> then name them,
    /// and <see cref="Bound"/> holds for such choices, not for continuous areas.
    /// </summary>
    public bool FromCatalogues { get; internal init; }

    /// <summary>How the objective and the bound moved.</summary>
    public IReadOnlyList<Iteration> History { get; internal init; } = [];

    /// <summary>What to know before using the design, such as a mechanism that no load drives.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}

/// <summary>What an optimization makes best.</summary>
public enum Objective
{
    /// <summary>The greatest worst-case load factor within the volume.</summary>
    LoadFactor,

    /// <summary>The least volume that meets the requirements.</summary>
    Volume,

    /// <summary>The least worst-case compliance within the volume.</summary>
    Compliance,

    /// <summary>The least worst-case displacement within the volume.</summary>
    Displacement,

    /// <summary>The least worst-case stress utilization within the volume.</summary>
    Stress,

    /// <summary>The least worst case of a user's own measure within the volume.</summary>
    Custom,

    /// <summary>The greatest worst-case collapse factor within the volume.</summary>
    CollapseFactor,

    /// <summary>The greatest worst-case critical factor within the volume.</summary>
    Stability,
}
