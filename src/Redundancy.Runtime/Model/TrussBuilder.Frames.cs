using System.Runtime.CompilerServices;
using Redundancy.Definition;

namespace Redundancy;

public sealed partial class TrussBuilder
{
    private Interaction interaction;

    /// <summary>Adds a member that is rigidly joined at both ends, or as <paramref name="ends"/> says.</summary>
    /// <param name="id">Its name.</param>
    /// <param name="from">The node at its first end.</param>
    /// <param name="to">The node at its second end.</param>
    /// <param name="section">The id of a section that is added, or a standard name such as "IPE 300".</param>
    /// <param name="ends">How it is joined to its nodes.</param>
    /// <param name="up">
    /// In space, the depth of its section lies in the plane of the member and this direction. The default is z, or x
    /// for a vertical member.
    /// </param>
    /// <param name="material">It may be left out when there is only one.</param>
    /// <param name="group">The group whose members share one section when optimized.</param>
    /// <param name="isProtected">Whether default and generated damage events leave it out.</param>
    /// <param name="buckling">Its buckling data, in place of the material's.</param>
    public TrussBuilder AddBeam(
        string id,
        string from,
        string to,
        string section,
        MemberEnds ends = MemberEnds.Rigid,
        TrussVector? up = null,
        string? material = null,
        string? group = null,
        bool isProtected = false,
        Buckling? buckling = null
    )
    {
        AddMember(id, from, to, section, material, group, isProtected: isProtected, buckling: buckling);
        members[^1] = members[^1] with { Ends = ends, Up = up };
        return this;
    }

    /// <summary>Sets how a member is joined to its nodes, in place of what its group says.</summary>
    public TrussBuilder SetEnds(string member, MemberEnds ends) =>
        Add(memberChanges, new(member, stated => stated with { Ends = ends }));

    /// <summary>Sets how every member of a group is joined to its nodes, as for the beams of a building.</summary>
    public TrussBuilder SetGroupEnds(string group, MemberEnds ends) =>
        Add(groupChanges, new(group, stated => stated with { Ends = ends }));

    /// <summary>Turns a beam in space, so that its depth lies in the plane of the member and a direction.</summary>
    public TrussBuilder SetOrientation(string member, TrussVector up) =>
        Add(memberChanges, new(member, stated => stated with { Up = up }));

    /// <summary>Makes a node a support that may also keep it from turning, in place of any that it was.</summary>
    /// <param name="node">The node.</param>
    /// <param name="fixedAxes">The axes along which it cannot move.</param>
    /// <param name="fixedRotation">The axes about which it cannot turn. A node in the plane turns about z.</param>
    /// <param name="rollerNormal">The normal of a plane on which it rolls.</param>
    [OverloadResolutionPriority(-1)]
    public TrussBuilder SetSupport(string node, Axes fixedAxes, Axes fixedRotation, TrussVector? rollerNormal = null)
    {
        NodeDefinition Supported(NodeDefinition stated) =>
            stated with
            {
                Fixed = fixedAxes,
                FixedRotation = fixedRotation,
                RollerNormal = rollerNormal,
            };
        return Add(nodeChanges, new(node, Supported));
    }

    /// <summary>Holds a node along every axis and keeps it from turning, in place of any support that it had.</summary>
    public TrussBuilder SetClamped(string node) => Add(nodeChanges, new(node, Clamped));

    /// <summary>Sets the shear modulus of a material. The default is its elastic modulus over 2.6.</summary>
    public TrussBuilder SetShearModulus(string material, double shearModulus) =>
        Add(materialChanges, new(material, stated => stated with { ShearModulus = shearModulus }));

    /// <summary>Sets how the axial force and the bending moments of a beam limit each other.</summary>
    public TrussBuilder SetInteraction(Interaction interaction)
    {
        this.interaction = interaction;
        return this;
    }

    /// <summary>Adds a permanent moment about x, y and z to a load case. In a plane it is (0, 0, moment).</summary>
    public TrussBuilder AddPermanentMoment(string loadCase, string node, TrussVector moment) =>
        Add(loads, (loadCase, false, LoadDefinition.OfMoment(node, moment)));

    /// <summary>Adds a moment that the load factor multiplies. In a plane it is (0, 0, moment).</summary>
    public TrussBuilder AddVariableMoment(string loadCase, string node, TrussVector moment) =>
        Add(loads, (loadCase, true, LoadDefinition.OfMoment(node, moment)));

    /// <summary>Adds a moment about x, y and z to an action. In a plane it is (0, 0, moment).</summary>
    public TrussBuilder AddActionMoment(string action, string node, TrussVector moment) =>
        Add(actionLoads, (action, LoadDefinition.OfMoment(node, moment)));

    /// <summary>Adds a permanent load along a member: the force on each unit of its length, in global axes.</summary>
    public TrussBuilder AddPermanentDistributedLoad(string loadCase, string member, TrussVector forcePerLength) =>
        Add(loads, (loadCase, false, LoadDefinition.Along(member, forcePerLength)));

    /// <summary>Adds a load along a member that the load factor multiplies, in global axes.</summary>
    public TrussBuilder AddVariableDistributedLoad(string loadCase, string member, TrussVector forcePerLength) =>
        Add(loads, (loadCase, true, LoadDefinition.Along(member, forcePerLength)));

    /// <summary>Adds a load along a member to an action, in global axes.</summary>
    public TrussBuilder AddActionDistributedLoad(string action, string member, TrussVector forcePerLength) =>
        Add(actionLoads, (action, LoadDefinition.Along(member, forcePerLength)));

    private static NodeDefinition Clamped(NodeDefinition node) =>
        node with
        {
            Fixed = Geometry.Translations(node.At.Dimension),
            FixedRotation = Geometry.Rotations(node.At.Dimension),
            RollerNormal = null,
        };
}
