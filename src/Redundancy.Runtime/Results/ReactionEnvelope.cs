namespace Redundancy;

/// <summary>The range of what one support puts on a frame, in global axes and over all scenarios.</summary>
public sealed class ReactionEnvelope
{
    private readonly ForceRange[] ranges;

    internal ReactionEnvelope(Node node, ForceRange[] ranges)
    {
        Node = node;
        this.ranges = ranges;
    }

    /// <summary>The support.</summary>
    public Node Node { get; }

    /// <summary>The force along x.</summary>
    public ForceRange Fx => ranges[0];

    /// <summary>The force along y.</summary>
    public ForceRange Fy => ranges[1];

    /// <summary>The force along z.</summary>
    public ForceRange Fz => ranges[2];

    /// <summary>The moment about x.</summary>
    public ForceRange Mx => ranges[3];

    /// <summary>The moment about y.</summary>
    public ForceRange My => ranges[4];

    /// <summary>The moment about z.</summary>
    public ForceRange Mz => ranges[5];

    /// <summary>The support and its six ranges.</summary>
    public override string ToString() => $"{Node}: Fx {Fx}, Fy {Fy}, Fz {Fz}, Mx {Mx}, My {My}, Mz {Mz}";
}
