namespace Redundancy;

/// <summary>Strong redundancy: the greatest α at which a requirement still holds.</summary>
public sealed partial class RatingResult
{
    internal RatingResult(TrussModel model, Measure measure, double limit, ResultStatus status, RatingOutcome outcome)
    {
        Model = model;
        Measure = measure;
        Limit = limit;
        Status = status;
        Outcome = outcome;
    }

    /// <summary>
    /// The truss that was rated, with the residuals that were used. When maximized, the start: see
    /// <see cref="Design"/>.
    /// </summary>
    public TrussModel Model { get; }

    /// <summary>What was measured.</summary>
    public Measure Measure { get; }

    /// <summary>The least value of a factor, or the greatest compliance, displacement or stress.</summary>
    public double Limit { get; }

    /// <summary>Solved or stopped; infeasible when it is proved that no design meets the limit even intact.</summary>
    public ResultStatus Status { get; }

    /// <summary>How to read <see cref="Redundancy"/>.</summary>
    public RatingOutcome Outcome { get; }

    /// <summary>
    /// The greatest α at which the requirement was shown to hold; null when it was not shown even for the intact truss.
    /// </summary>
    public int? Redundancy { get; internal init; }

    /// <summary>The worst scenario at the next α, which breaks the requirement; null where none was found.</summary>
    public ScenarioValue? Breaking => Steps is [.., { IsMet: false } last] ? last.Worst : null;

    /// <summary>
    /// The worst case at each α that was tried, from 0. When maximized, each is that of the design found for its α.
    /// </summary>
    public IReadOnlyList<RequirementResult> Steps { get; internal init; } = [];

    /// <summary>When maximized, the design that reaches <see cref="Redundancy"/>; otherwise null.</summary>
    public DesignResult? Design { get; internal init; }

    /// <summary>
    /// When maximized, the attempt at the next α, with the bound or the scenarios that rule it out; otherwise null.
    /// </summary>
    public DesignResult? Next { get; internal init; }

    /// <summary>What to know about the answer, such as why it is undecided.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>Whether the areas were free, even if a stop came before the first design.</summary>
    internal bool IsMaximized { get; init; }
}

/// <summary>What a rating found.</summary>
public enum RatingOutcome
{
    /// <summary>The requirement holds at that α, and is proved to fail at the next.</summary>
    Exact,

    /// <summary>The requirement is proved to fail with no damage at all.</summary>
    FailsIntact,

    /// <summary>The requirement holds even with every event at once. The redundancy is the number of events.</summary>
    HoldsWithEveryEvent,

    /// <summary>
    /// The next α is open: the call was stopped or reached its greatest α, or neither a design nor a bound settled it.
    /// </summary>
    Undecided,
}
