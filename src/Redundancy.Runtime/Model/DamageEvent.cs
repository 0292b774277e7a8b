using Redundancy.Definition;

namespace Redundancy;

/// <summary>Members that are damaged together. By default each member is one event, with the member's id.</summary>
public sealed class DamageEvent : TrussPart
{
    internal DamageEvent(Structure owner, int index, ResolvedEvent resolved)
        : base(owner, index, resolved.Id)
    {
        MemberIndices = resolved.Members;
        Members = [.. resolved.Members.Select(i => owner.Members[i])];
        Columns = owner.Assembly.ColumnsOf(resolved.Members);
        Residual = resolved.Residual;
    }

    /// <summary>The members that it damages.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>γ, the share of their area that is left, from 0 up to but not including 1.</summary>
    public double Residual { get; }

    /// <summary>Its members, ascending.</summary>
    internal int[] MemberIndices { get; }

    /// <summary>The columns of B that its members own, ascending.</summary>
    internal int[] Columns { get; }
}
