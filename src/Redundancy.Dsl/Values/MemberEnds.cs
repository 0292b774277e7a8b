namespace Redundancy;

/// <summary>
/// How a member is joined to its two nodes. A rigid end turns with its node. A pinned end is a ball joint, which passes
/// on neither a bending moment nor a torque.
/// </summary>
public enum MemberEnds
{
    /// <summary>Pinned at both ends, as in a truss.</summary>
    Pinned,

    /// <summary>Rigid at both ends, as in a frame.</summary>
    Rigid,

    /// <summary>Rigid at its first node, and pinned at its second.</summary>
    RigidPinned,

    /// <summary>Pinned at its first node, and rigid at its second.</summary>
    PinnedRigid,
}
