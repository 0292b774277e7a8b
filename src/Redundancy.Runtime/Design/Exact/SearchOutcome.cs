namespace Redundancy.Design.Exact;

/// <summary>How a search for a plastic design ended. The search for a related problem can start from it.</summary>
/// <param name="Status">Solved when the design is within the gap of the bound.</param>
/// <param name="Design">The design; when stopped, the best so far.</param>
/// <param name="Bound">The proved bound.</param>
/// <param name="Conditions">
/// Those that prove the problem infeasible or its optimum zero; otherwise those of the last LP.
/// </param>
/// <param name="Warning">Why it stopped, if it was not asked to.</param>
internal sealed record SearchOutcome(
    ResultStatus Status,
    CheckedDesign? Design,
    double Bound,
    Condition[] Conditions,
    string? Warning = null
)
{
    /// <summary>The failure of the solver that stopped it, if one did.</summary>
    public SolverException? Failure { get; private init; }

    /// <summary>The outcome of a search that had verified a design when the solver failed.</summary>
    public static SearchOutcome After(SolverException failure, CheckedDesigns incumbent) =>
        new(ResultStatus.Stopped, incumbent.Best, incumbent.Bound, [], failure.DesignWarning) { Failure = failure };
}
