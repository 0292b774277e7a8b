namespace Redundancy;

/// <summary>A model has errors, or lacks something that the question needs. The message lists every finding.</summary>
public sealed class InvalidModelException : Exception
{
    internal InvalidModelException(IReadOnlyList<Finding> findings)
        : base(string.Join(Environment.NewLine, findings)) => Findings = findings;

    /// <summary>Everything that was found, warnings included.</summary>
    public IReadOnlyList<Finding> Findings { get; }
}
