namespace Redundancy;

/// <summary>The members, ranked by the worst result among the scenarios of at most α events that damage them.</summary>
public sealed partial class CriticalityResult
{
    internal CriticalityResult(TrussModel model, Measure measure, ResultStatus status)
    {
        Model = model;
        Measure = measure;
        Status = status;
    }

    /// <summary>The truss that was analysed, with the α and the residuals that were used.</summary>
    public TrussModel Model { get; }

    /// <summary>What was measured.</summary>
    public Measure Measure { get; }

    /// <summary>
    /// Solved, whatever the members' own results; or stopped, with no ranking, since a partial one would mislead.
    /// </summary>
    public ResultStatus Status { get; }

    /// <summary>The intact truss under its worst load case, for comparison; null when stopped.</summary>
    public ScenarioValue? Intact { get; internal init; }

    /// <summary>The members that some scenario damages, most critical first. Ties stand in the model's order.</summary>
    public IReadOnlyList<MemberCriticality> Members { get; internal init; } = [];

    /// <summary>
    /// What to know before relying on the result: compressed nodes that are free to move sideways, and members that
    /// buckle as one strut.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];
}

/// <summary>The worst that can follow from damage to one member.</summary>
public sealed class MemberCriticality
{
    internal MemberCriticality(Member member, int rank, ScenarioValue worst)
    {
        Member = member;
        Rank = rank;
        Worst = worst;
    }

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>Its place, from 1 for the most critical. Members that tie, to 1e-6 relative, share one.</summary>
    public int Rank { get; }

    /// <summary>The worst scenario that damages it.</summary>
    public ScenarioValue Worst { get; }

    /// <summary>The rank, the member and its worst scenario.</summary>
    public override string ToString() => FormattableString.Invariant($"{Rank}. {Member}: {Worst}");
}
