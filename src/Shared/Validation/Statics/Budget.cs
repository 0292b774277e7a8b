using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// The work that one phase of the statics checks may do, counted in multiply-adds. Counting work and not time gives a
/// model the same findings on every machine. A caller charges for a step at the rate that it costs, in multiply-adds.
/// </summary>
internal sealed class Budget(long allowance, CancellationToken cancellationToken = default)
{
    /// <summary>What the least model may spend: some hundredths of a second, which an editor does not notice.</summary>
    private const long LeastAllowance = 15_000_000;

    /// <summary>What the largest model may spend: some seconds.</summary>
    private const long MostAllowance = 4_000_000_000;

    /// <summary>Enough for the factorizations and solves that clear two events on a truss of bars.</summary>
    private const long AllowancePerMember = 80_000;

    private long spent;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Grows with the model, so that a small one never holds up the editor.</summary>
    public static Budget For(TrussDefinition truss, CancellationToken cancellationToken)
    {
        long allowance = Math.Max(LeastAllowance, AllowancePerMember * truss.Members.Count);
        return new(Math.Min(MostAllowance, allowance), cancellationToken);
    }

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
