namespace Redundancy;

/// <summary>
/// The native solver could not be loaded, or no attempt gave a result that passed its check. No doubtful number is
/// returned.
/// </summary>
public sealed class SolverException : Exception
{
    internal SolverException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>Whether a solver ran and failed. One that cannot be loaded is a fault to mend, and no result.</summary>
    internal bool IsNumerical { get; private init; } = true;

    /// <summary>What to say of a design that had passed its check before this failure.</summary>
    internal string DesignWarning =>
        $"The solver failed, so this is the best design that had been verified by then. {Message}";

    internal static SolverException Unavailable(string message) => new(message) { IsNumerical = false };
}
