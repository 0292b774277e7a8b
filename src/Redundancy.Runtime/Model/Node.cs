using Redundancy.Definition;

namespace Redundancy;

/// <summary>A point at which members are joined.</summary>
public sealed class Node : TrussPart
{
    private readonly NodeDefinition definition;

    internal Node(Structure owner, int index, NodeDefinition definition)
        : base(owner, index, definition.Id) => this.definition = definition;

    /// <summary>Its position.</summary>
    public TrussVector At => definition.At;

    /// <summary>The axes along which a support holds it.</summary>
    public Axes Fixed => definition.Fixed;

    /// <summary>The axes about which a support keeps it from turning.</summary>
    public Axes FixedRotation => definition.FixedRotation;

    /// <summary>The normal of the inclined plane on which it rolls, if any.</summary>
    public TrussVector? RollerNormal => definition.RollerNormal;

    /// <summary>Limits on its displacement, if any.</summary>
    public DisplacementLimits? MaxDisplacement => definition.MaxDisplacement;

    /// <summary>Whether it is held in any direction, or kept from turning.</summary>
    public bool IsSupport => Fixed != Axes.None || FixedRotation != Axes.None || RollerNormal is not null;
}
