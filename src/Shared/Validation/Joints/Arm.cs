using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>A direction at a node: along a member to another node, or a fixed one, as of a support or a load.</summary>
/// <param name="Member">The member, or −1.</param>
/// <param name="End">The node that it points to, or −1.</param>
/// <param name="Fixed">The unit vector of an arm that points to no node.</param>
internal readonly record struct Arm(int Member, int End, TrussVector Fixed)
{
    public bool IsFixed => End < 0;

    public static Arm To(int end, int member = -1) => new(member, end, default);

    public static Arm Along(TrussVector direction) => new(-1, -1, Geometry.Scale(direction, 1 / direction.Length));

    public double Length(int node, TrussVector[] at) => IsFixed ? 1 : Geometry.Difference(at[End], at[node]).Length;

    public TrussVector Direction(int node, TrussVector[] at) =>
        IsFixed ? Fixed : Geometry.Scale(Geometry.Difference(at[End], at[node]), 1 / Length(node, at));
}
