using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// An independent force or moment within a member: one column of the equilibrium matrix. It varies in a straight line
/// along the member, and has the axes and signs of <see cref="SectionForces"/>.
/// </summary>
public sealed class InternalForce
{
    private InternalForce(Member member, InternalForceKind kind, double atFrom, double atTo)
    {
        Member = member;
        Kind = kind;
        AtFrom = atFrom;
        AtTo = atTo;
    }

    /// <summary>The member.</summary>
    public Member Member { get; }

    /// <summary>The section force that it is.</summary>
    public InternalForceKind Kind { get; }

    /// <summary>What a unit of it gives at the member's first node: 1, −1, or 0 for a moment at a pin.</summary>
    public double AtFrom { get; }

    /// <summary>The same at its second node.</summary>
    public double AtTo { get; }

    /// <summary>The member, the kind, and for a bending moment its values at the ends.</summary>
    public override string ToString() =>
        Kind is InternalForceKind.N or InternalForceKind.T
            ? $"{Member}: {Kind}"
            : FormattableString.Invariant($"{Member}: {Kind} from {AtFrom} to {AtTo}");

    internal static InternalForce Of(Structure structure, int column)
    {
        var assembly = structure.Assembly;
        var member = structure.Members[assembly.MemberOf[column]];
        if (!assembly.IsMoment(column))
            return new(member, InternalForceKind.N, 1, 1);
        var unit = ((Beam)assembly.Elements[member.Index]).UnitForces(column - assembly.FirstColumn[member.Index]);
        if (unit.T != 0)
            return new(member, InternalForceKind.T, 1, 1);
        return unit.MyFrom != 0 || unit.MyTo != 0
            ? new(member, InternalForceKind.My, Math.Sign(unit.MyFrom), Math.Sign(unit.MyTo))
            : new(member, InternalForceKind.Mz, Math.Sign(unit.MzFrom), Math.Sign(unit.MzTo));
    }
}

/// <summary>The kinds of <see cref="InternalForce"/>, named as in <see cref="SectionForces"/>.</summary>
public enum InternalForceKind
{
    /// <summary>The axial force at midspan, positive in tension.</summary>
    N,

    /// <summary>The torque.</summary>
    T,

    /// <summary>A moment about the strong axis.</summary>
    My,

    /// <summary>A moment about the weak axis.</summary>
    Mz,
}
