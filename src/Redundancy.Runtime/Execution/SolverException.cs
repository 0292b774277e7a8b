namespace Redundancy;

/// <summary>
/// The native solver could not be loaded, or no attempt gave a result that passed its check. No doubtful number is
/// returned.
/// </summary>
public sealed class SolverException : Exception
{
    internal SolverException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>What to say of a design that had passed its check before this failure.</summary>
    internal string DesignWarning =>
        $"The solver failed, so this is the best design that had been verified by then. {Message}";
}
