using System.Text.Json.Serialization;
using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy;

/// <summary>
/// A bar, a beam or a cable between two nodes. Its area belongs to a model or a design: see
/// <see cref="TrussModel.Areas"/>.
/// </summary>
public sealed class Member : TrussPart
{
    private readonly MemberDefinition definition;

    internal Member(Structure owner, int index, MemberDefinition definition)
        : base(owner, index, definition.Id) => this.definition = definition;

    /// <summary>Its first end.</summary>
    public Node From => Owner.Nodes[Owner.Topology.From[Index]];

    /// <summary>Its second end.</summary>
    public Node To => Owner.Nodes[Owner.Topology.To[Index]];

    /// <summary>What it is made of.</summary>
    public Material Material => Owner.Materials[Owner.Topology.Material[Index]];

    /// <summary>The distance between its ends.</summary>
    public double Length => Owner.Equilibrium.Lengths[Index];

    /// <summary>
    /// The section that it names; null if it states an area. Another area in <see cref="TrussModel.Areas"/> scales the
    /// section, which this does not show: that of a bar to a similar one, and that of a beam at the same depth.
    /// </summary>
    public CrossSection? Section => Owner.CrossSections.OfMembers[Index];

    /// <summary>How it is joined to its nodes.</summary>
    public MemberEnds Ends => definition.Ends;

    /// <summary>The direction that it states for the depth of its section, if any.</summary>
    public TrussVector? Up => definition.Up;

    /// <summary>The cap on its resistance in tension, as of a connection, if any.</summary>
    public double? TensionResistance => definition.TensionResistance;

    /// <summary>The cap on its resistance in compression, if any.</summary>
    public double? CompressionResistance => definition.CompressionResistance;

    /// <summary>The group whose members share one area when optimized, if any.</summary>
    public string? Group => definition.Group;

    /// <summary>The least area that an optimizer may give it.</summary>
    public double MinArea => definition.MinArea ?? 0;

    /// <summary>The greatest area that an optimizer may give it; infinite by default.</summary>
    [JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
    public double MaxArea => definition.MaxArea ?? double.PositiveInfinity;

    /// <summary>Whether default and generated damage events leave it out.</summary>
    public bool Protected => definition.Protected;

    /// <summary>
    /// Its buckling data, completed from its section and its material; null where it does not buckle. A section gives
    /// the shape factor and the length factor of the axis that buckles first.
    /// </summary>
    public Buckling? Buckling =>
        MemberBuckling.Of(definition, Material.Definition, Owner.Assembly.CrossSections[Index]?.Properties, Length);
}
