namespace Redundancy.Definition;

/// <summary>
/// A truss as its author stated it, unchecked. Attributes, the builder and the file all produce one. Its properties
/// mirror the keys of the model file, and parts refer to each other by id.
/// </summary>
internal sealed record TrussDefinition(string? Name, Units Units)
{
    public EquatableArray<MaterialDefinition> Materials { get; init; }

    public EquatableArray<SectionDefinition> Sections { get; init; }

    public EquatableArray<NodeDefinition> Nodes { get; init; }

    public EquatableArray<MemberDefinition> Members { get; init; }

    public EquatableArray<ActionDefinition> Actions { get; init; }

    public EquatableArray<LoadCaseDefinition> LoadCases { get; init; }

    public DamageDefinition Damage { get; init; } = new();

    public double? MaxVolume { get; init; }

    public EquatableArray<Requirement> Requirements { get; init; }

    public EquatableArray<CatalogueDefinition> Catalogues { get; init; }

    public Interaction Interaction { get; init; }

    public int Dimension => Nodes.Count > 0 ? Nodes[0].At.Dimension : 2;

    /// <summary>
    /// Which members of an expanded definition are beams: those with a rigid end, and those that a load case loads
    /// along their length.
    /// </summary>
    public bool[] FindBeams()
    {
        var loaded =
            from loadCase in LoadCases
            from load in loadCase.Permanent.Concat(loadCase.Variable)
            where load.Distributed?.Length > 0
            select load.Member;
        var ids = new HashSet<string?>(loaded, StringComparer.Ordinal);
        return [.. Members.Select(member => member.HasRigidEnd || ids.Contains(member.Id))];
    }
}

internal sealed record MaterialDefinition(string Id, double YieldStress)
{
    /// <summary>2(1 + ν), with the Poisson's ratio of steel, 0.3.</summary>
    private const double YoungsPerShearModulus = 2.6;

    public double? CompressionYieldStress { get; init; }

    public double? YoungsModulus { get; init; }

    /// <summary>The shear modulus as stated. <see cref="ShearModulusOrDefault"/> is the one to compute with.</summary>
    public double? ShearModulus { get; init; }

    public double? ShearModulusOrDefault => ShearModulus ?? YoungsModulus / YoungsPerShearModulus;

    public double? UnitWeight { get; init; }

    /// <summary>Divides the yield forces and the buckling resistance.</summary>
    public double? PartialFactor { get; init; }

    /// <summary>The share of its resistance that a member holds once it has failed in compression.</summary>
    public double? AfterBuckling { get; init; }

    /// <summary>The share of its resistance that a member holds once it has failed in tension.</summary>
    public double? AfterYield { get; init; }

    public Buckling? Buckling { get; init; }
}

internal sealed record NodeDefinition(string Id, TrussVector At)
{
    public Axes Fixed { get; init; }

    /// <summary>The global axes about which a support keeps the node from turning. In a plane that is z.</summary>
    public Axes FixedRotation { get; init; }

    /// <summary>
    /// The normal of a plane on which the node rolls. It holds the node in addition to <see cref="Fixed"/>.
    /// </summary>
    public TrussVector? RollerNormal { get; init; }

    public DisplacementLimits? MaxDisplacement { get; init; }
}

/// <summary>A member. One that names a section states no area, so its area is NaN until it is expanded.</summary>
internal sealed record MemberDefinition(string Id, string From, string To, double Area)
{
    /// <summary>The id of one of the model's sections, or a standard name.</summary>
    public string? Section { get; init; }

    /// <summary>A cap on its resistance in tension, as of a connection. No partial factor divides it.</summary>
    public double? TensionResistance { get; init; }

    /// <summary>The same in compression.</summary>
    public double? CompressionResistance { get; init; }

    public string? Material { get; init; }

    public string? Group { get; init; }

    public double? MinArea { get; init; }

    public double? MaxArea { get; init; }

    public bool Protected { get; init; }

    public Buckling? Buckling { get; init; }

    public MemberEnds Ends { get; init; }

    /// <summary>The depth of its section lies in the plane of the member and this direction.</summary>
    public TrussVector? Up { get; init; }

    public bool IsRigidAtFrom => Ends is MemberEnds.Rigid or MemberEnds.RigidPinned;

    public bool IsRigidAtTo => Ends is MemberEnds.Rigid or MemberEnds.PinnedRigid;

    public bool HasRigidEnd => IsRigidAtFrom || IsRigidAtTo;
}

internal sealed record LoadCaseDefinition(string Id)
{
    /// <summary>The direction of gravity times the factor on self-weight.</summary>
    public TrussVector? SelfWeight { get; init; }

    public EquatableArray<LoadDefinition> Permanent { get; init; }

    public EquatableArray<LoadDefinition> Variable { get; init; }

    /// <summary>A cap on α for this case.</summary>
    public int? MaxEvents { get; init; }

    public EquatableArray<FactoredAction> PermanentActions { get; init; }

    public EquatableArray<FactoredAction> VariableActions { get; init; }

    /// <summary>Self-weight that the load factor multiplies. No author states it: it comes from expansion.</summary>
    public TrussVector? VariableSelfWeight { get; init; }
}

/// <summary>Loads of one origin, such as snow, which load cases combine with factors.</summary>
internal sealed record ActionDefinition(string Id)
{
    /// <summary>The direction of gravity times the factor on self-weight.</summary>
    public TrussVector? SelfWeight { get; init; }

    public EquatableArray<LoadDefinition> Loads { get; init; }
}

internal sealed record FactoredAction(string Action, double Factor);
