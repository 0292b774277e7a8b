namespace Redundancy;

/// <summary>Settings of a ranking of the members.</summary>
public sealed record CriticalityOptions : SolveOptions
{
    /// <summary>The measure by which scenarios are compared.</summary>
    public Measure Measure { get; init; }
}
