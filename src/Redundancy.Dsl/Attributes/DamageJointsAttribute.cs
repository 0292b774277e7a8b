namespace Redundancy;

/// <summary>Makes each of the nodes an event that damages the unprotected members that meet there.</summary>
/// <param name="nodes">The nodes, each as <c>nameof(…)</c>. With none, it is every node.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DamageJointsAttribute(params string[] nodes) : Attribute
{
    /// <summary>The nodes; empty for every node.</summary>
    public IReadOnlyList<string> Nodes { get; } = nodes;

    /// <summary>
    /// γ, the share of the members' area that is left. The default is that of <see cref="DamageAttribute"/>.
    /// </summary>
    public double Residual { get; set; }
}
