namespace Redundancy;

/// <summary>
/// The words by which a warning says that a number may be on the unsafe side. A verdict looks for them, so every such
/// warning takes them from here.
/// </summary>
internal static class DoubtPhrases
{
    // Of every measure.
    public const string CutByStop = " The call was stopped.";
    public const string NotSearched = "Scenarios with more events were not searched";

    // Of the load factor.
    public const string TooHigh = "the load factor is too high";
    public const string MayBeTooHigh = "the load factor may be too high";

    // Of what follows the first failure in a collapse.
    public const string MayBeLowerOrHigher = "the true collapse factor may be lower or higher";

    // Of the critical factor.
    public const string MayBeLower = "the true factor may be lower";

    // Of elastic results.
    public const string LargeMovement = "by more than 5% of the length";
    public const string Yielding = "yield or buckle, and move further";
    public const string NodesOnly = "The displacement measure counts nodes only";
}
