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

    /// <summary>Rigid joints double the freedoms of a node, and a factorization grows with their cube.</summary>
    private const long BarsPerBeam = 8;

    /// <summary>
    /// Among cables, each single loss takes some passes over the members for each load. This much more, times the
    /// square of the members, lets several load cases through with room to spare.
    /// </summary>
    private const long CableAllowancePerPair = 2_500;

    /// <summary>The bounds of that extra work: about a tenth of a second, and about two seconds.</summary>
    private const long LeastCableAllowance = 50_000_000;
    private const long MostCableAllowance = 1_000_000_000;

    private long spent;

    /// <summary>What a phase may spend beyond the allowance on the intact truss and on single events.</summary>
    private long extra;

    /// <summary>The part of that which the phase at hand has given up.</summary>
    private long forgone;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>Grows with the model, so that a small one never holds up the editor.</summary>
    public static Budget For(TrussDefinition truss, CancellationToken cancellationToken)
    {
        long bars = truss.Members.Sum(member => member.HasRigidEnd ? BarsPerBeam : 1);
        long allowance = Math.Max(LeastAllowance, AllowancePerMember * bars);
        var budget = new Budget(Math.Min(MostAllowance, allowance), cancellationToken);
        if (truss.Materials.Any(material => material.CompressionYieldStress == 0))
        {
            long forCables = CableAllowancePerPair * bars * bars;
            budget.extra = Math.Min(MostCableAllowance, Math.Max(LeastCableAllowance, forCables));
        }

        return budget;
    }

    public void StartPhase()
    {
        spent = 0;
        forgone = 0;
    }

    /// <summary>Leaves the rest of the phase no more than the usual allowance.</summary>
    public void EndSingleEvents() => forgone = Math.Max(0, extra - spent);

    /// <exception cref="BudgetSpentException">This work would pass the allowance.</exception>
    public void Spend(long work)
    {
        cancellationToken.ThrowIfCancellationRequested();
        spent += work;
        if (spent > allowance + extra - forgone)
            throw new BudgetSpentException();
    }
}

/// <summary>Ends a check that has used its <see cref="Budget"/>. It never leaves the validator.</summary>
internal sealed class BudgetSpentException : Exception;
