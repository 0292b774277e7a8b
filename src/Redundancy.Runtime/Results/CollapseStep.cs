namespace Redundancy;

/// <summary>One state on the way to a collapse. It was checked for equilibrium.</summary>
public sealed class CollapseStep
{
    private readonly List<MemberChange> changes = [];

    internal CollapseStep(MemberValues forces, NodeVectors displacements)
    {
        Forces = forces;
        Displacements = displacements;
    }

    /// <summary>λ. It is 0 while the permanent load is applied, and stays the same through a drop.</summary>
    public double LoadFactor { get; internal init; }

    /// <summary>The share of the permanent load that acts. It reaches 1 before λ starts to grow.</summary>
    public double PermanentShare { get; internal init; }

    /// <summary>
    /// The mean movement of the loaded nodes along the variable load, weighted by that load. Without a variable load it
    /// is taken along the permanent one.
    /// </summary>
    public double Displacement { get; internal init; }

    /// <summary>False within a cascade, where some member is overloaded and fails next.</summary>
    public bool IsAtRest { get; internal init; }

    /// <summary>What happens to members in this state. The next step shows the outcome.</summary>
    public IReadOnlyList<MemberChange> Changes => changes;

    /// <summary>Member forces, positive in tension.</summary>
    public MemberValues Forces { get; }

    /// <summary>How the nodes have moved. A movement that nothing resists and no load drives is arbitrary.</summary>
    public NodeVectors Displacements { get; }

    /// <summary>The load factor, and what happens at it.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"λ = {LoadFactor:G6}: {(changes.Count == 0 ? "no change" : string.Join(", ", changes))}"
        );

    internal void Add(MemberChange change) => changes.Add(change);
}

/// <summary>What happens to one member in a step of a collapse.</summary>
public sealed class MemberChange
{
    internal MemberChange(Member member, MemberChangeKind kind)
    {
        Member = member;
        Kind = kind;
    }

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>What happens to it.</summary>
    public MemberChangeKind Kind { get; }

    /// <summary>After a failure, the share of its resistance that it holds; 0 means gone. Otherwise null.</summary>
    public double? HeldShare =>
        Kind switch
        {
            MemberChangeKind.FailsInTension => Member.Material.AfterYield,
            MemberChangeKind.FailsInCompression => Member.Material.AfterBuckling,
            _ => null,
        };

    /// <summary>The member and what happens to it.</summary>
    public override string ToString() => $"{Member} {Kind}";

    internal bool IsFailure => HeldShare is not null;
}

/// <summary>What can happen to a member on the way to a collapse.</summary>
public enum MemberChangeKind
{
    /// <summary>It reaches its resistance in tension, and yields or breaks.</summary>
    FailsInTension,

    /// <summary>It reaches its resistance in compression, and buckles or is crushed.</summary>
    FailsInCompression,

    /// <summary>Its force turns back after a failure, so it is elastic again.</summary>
    Unloads,

    /// <summary>After unloading, it again reaches the force that it holds.</summary>
    Reloads,

    /// <summary>A cable goes slack.</summary>
    Slackens,

    /// <summary>A slack cable is taut again.</summary>
    Tightens,
}
