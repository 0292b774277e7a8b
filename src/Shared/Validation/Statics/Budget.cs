using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// The work that one phase of the statics checks may do, counted in multiply-adds. Counting work and not time gives a
/// model the same findings on every machine.
/// </summary>
internal sealed class Budget(long allowance, CancellationToken cancellationToken = default)
{
    private long spent;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Grows with the model, so that a small one never holds up the editor.</summary>
    public static Budget For(TrussDefinition truss, CancellationToken cancellationToken) =>
        new(Math.Min(4_000_000_000, Math.Max(15_000_000, 80_000L * truss.Members.Count)), cancellationToken);

    public void StartPhase() => spent = 0;

    /// <exception cref="BudgetSpentException">This work would pass the allowance.</exception>
    public void Spend(long work)
    {
        cancellationToken.ThrowIfCancellationRequested();
        spent += work;
        if (spent > allowance)
            throw new BudgetSpentException();
    }
}

/// <summary>Ends a check that has used its <see cref="Budget"/>. It never leaves the validator.</summary>
internal sealed class BudgetSpentException : Exception;
