namespace Redundancy;

/// <summary>A design, checked against several requirements.</summary>
public sealed partial class RequirementsResult
{
    internal RequirementsResult(TrussModel model, ResultStatus status, IReadOnlyList<RequirementResult> requirements)
    {
        Model = model;
        Status = status;
        Requirements = requirements;
    }

    /// <summary>The truss that was checked, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>Solved, whether or not the requirements are met; or stopped.</summary>
    public ResultStatus Status { get; }

    /// <summary>Whether every requirement was checked and is met.</summary>
    public bool AreMet => Status == ResultStatus.Solved && Requirements.All(requirement => requirement.IsMet);

    /// <summary>Each requirement in the given order; when stopped, those that were finished.</summary>
    public IReadOnlyList<RequirementResult> Requirements { get; }

    /// <summary>
    /// What to know before relying on the result: compressed nodes that are free to move sideways, and members that
    /// buckle as one strut.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}
