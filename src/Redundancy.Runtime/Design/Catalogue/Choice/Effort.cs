using Redundancy.Execution;

namespace Redundancy.Design.Catalogue.Choice;

/// <summary>
/// Counts the arithmetic of a search. A limit on the count, unlike one on time, gives the same result on every machine.
/// </summary>
internal sealed class Effort(Work work)
{
    /// <summary>The count of one step, which is about a second on one core.</summary>
    public const double Step = 2e9;

    /// <summary>An operation that is not part of a vector loop takes about as long as this many that are.</summary>
    public const double Scattered = 8;

    public double Spent { get; private set; }

    /// <exception cref="OperationCanceledException">The work was cancelled or ran out of time.</exception>
    public void Spend(double operations)
    {
        work.ThrowIfStopped();
        Spent += operations;
    }
}
