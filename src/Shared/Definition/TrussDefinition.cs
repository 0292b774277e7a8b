namespace Redundancy.Definition;

/// <summary>
/// A truss as its author stated it, unchecked. Attributes, the builder and the file all produce one. Its properties
/// mirror the keys of the model file, and parts refer to each other by id.
/// </summary>
internal sealed record TrussDefinition(string? Name, Units Units)
{
    public EquatableArray<MaterialDefinition> Materials { get; init; }

    public EquatableArray<NodeDefinition> Nodes { get; init; }

    public EquatableArray<MemberDefinition> Members { get; init; }

    public EquatableArray<LoadCaseDefinition> LoadCases { get; init; }

    public DamageDefinition Damage { get; init; } = new();

    public double? MaxVolume { get; init; }

    public EquatableArray<Requirement> Requirements { get; init; }

    public int Dimension => Nodes.Count > 0 ? Nodes[0].At.Dimension : 2;
}

internal sealed record MaterialDefinition(string Id, double YieldStress)
{
    public double? CompressionYieldStress { get; init; }

    public double? YoungsModulus { get; init; }

    public double? UnitWeight { get; init; }

    public Buckling? Buckling { get; init; }
}

internal sealed record NodeDefinition(string Id, TrussVector At)
{
    public Axes Fixed { get; init; }

    /// <summary>
    /// The normal of a plane on which the node rolls. It holds the node in addition to <see cref="Fixed"/>.
    /// </summary>
    public TrussVector? RollerNormal { get; init; }

    public DisplacementLimits? MaxDisplacement { get; init; }
}

internal sealed record MemberDefinition(string Id, string From, string To, double Area)
{
    public string? Material { get; init; }

    public string? Group { get; init; }

    public double? MinArea { get; init; }

    public double? MaxArea { get; init; }

    public bool Protected { get; init; }

    public Buckling? Buckling { get; init; }
}

internal sealed record LoadCaseDefinition(string Id)
{
    /// <summary>The direction of gravity times the factor on self-weight.</summary>
    public TrussVector? SelfWeight { get; init; }

    public EquatableArray<LoadDefinition> Permanent { get; init; }

    public EquatableArray<LoadDefinition> Variable { get; init; }
}

internal sealed record LoadDefinition(string Node, TrussVector Force);
