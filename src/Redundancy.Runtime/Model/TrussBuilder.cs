using Redundancy.Definition;

namespace Redundancy;

/// <summary>
/// Describes a truss or a frame at run time. Parts refer to each other by id, in any order; <see cref="Build"/> checks
/// them all at once. A call that moves, replaces, scales or removes acts at once, on what has been added so far.
/// </summary>
/// <param name="units">The units of every number.</param>
/// <param name="name">The model's name.</param>
public sealed partial class TrussBuilder(Units units, string? name = null)
{
    private readonly List<MaterialDefinition> materials = [];
    private readonly List<NodeDefinition> nodes = [];
    private readonly List<MemberDefinition> members = [];
    private readonly List<LoadCaseDefinition> loadCases = [];
    private readonly List<(string LoadCase, bool Variable, LoadDefinition Load)> loads = [];
    private readonly List<EventDefinition> events = [];
    private readonly List<ZoneDefinition> zones = [];
    private readonly List<Requirement> requirements = [];
    private readonly List<Change<MaterialDefinition>> materialChanges = [];
    private readonly List<Change<NodeDefinition>> nodeChanges = [];
    private readonly List<Change<MemberDefinition>> memberChanges = [];
    private readonly List<Change<LoadCaseDefinition>> loadCaseChanges = [];
    private DamageDefinition damage = new();
    private double? maxVolume;

    /// <summary>Adds a material. A compression yield stress of 0 makes a cable; null takes the yield stress.</summary>
    public TrussBuilder AddMaterial(
        string id,
        double yieldStress,
        double? compressionYieldStress = null,
        double? youngsModulus = null,
        double? unitWeight = null,
        Buckling? buckling = null
    )
    {
        NameSoleMaterial();
        return Add(
            materials,
            new(id, yieldStress)
            {
                CompressionYieldStress = compressionYieldStress,
                YoungsModulus = youngsModulus,
                UnitWeight = unitWeight,
                Buckling = buckling,
            }
        );
    }

    /// <summary>Adds a node, which is a support if it has fixed axes or the normal of a plane to roll on.</summary>
    public TrussBuilder AddNode(
        string id,
        TrussVector at,
        Axes fixedAxes = Axes.None,
        TrussVector? rollerNormal = null,
        DisplacementLimits? maxDisplacement = null
    ) =>
        Add(
            nodes,
            new(id, at)
            {
                Fixed = fixedAxes,
                RollerNormal = rollerNormal,
                MaxDisplacement = maxDisplacement,
            }
        );

    /// <summary>Adds a member. Its material may be left out when there is only one.</summary>
    public TrussBuilder AddMember(
        string id,
        string from,
        string to,
        double area,
        string? material = null,
        string? group = null,
        double? minArea = null,
        double? maxArea = null,
        bool isProtected = false,
        Buckling? buckling = null
    ) =>
        Add(
            members,
            new(id, from, to, area)
            {
                Material = material,
                Group = group,
                MinArea = minArea,
                MaxArea = maxArea,
                Protected = isProtected,
                Buckling = buckling,
            }
        );

    /// <summary>
    /// Makes a node a support, in place of any support that it had. This serves the nodes of a girder or a ground
    /// structure.
    /// </summary>
    public TrussBuilder SetSupport(string node, Axes fixedAxes, TrussVector? rollerNormal = null) =>
        SetSupport(node, fixedAxes, Axes.None, rollerNormal);

    /// <summary>Gives a node its displacement limits, in place of any that it had.</summary>
    public TrussBuilder SetMaxDisplacement(string node, DisplacementLimits maxDisplacement) =>
        Add(nodeChanges, new(node, stated => stated with { MaxDisplacement = maxDisplacement }));

    /// <summary>Leaves a member out of the default and the generated damage events.</summary>
    public TrussBuilder SetProtected(string member) =>
        Add(memberChanges, new(member, stated => stated with { Protected = true }));

    /// <summary>
    /// Adds a load case. <paramref name="selfWeight"/> is the direction of gravity times the factor on self-weight.
    /// </summary>
    public TrussBuilder AddLoadCase(string id, TrussVector? selfWeight = null) =>
        Add(loadCases, new(id) { SelfWeight = selfWeight });

    /// <summary>Adds a permanent load to a load case. Loads on one node add up.</summary>
    public TrussBuilder AddPermanentLoad(string loadCase, string node, TrussVector force) =>
        Add(loads, (loadCase, false, new(node, force)));

    /// <summary>Adds a load that the load factor multiplies. Loads on one node add up.</summary>
    public TrussBuilder AddVariableLoad(string loadCase, string node, TrussVector force) =>
        Add(loads, (loadCase, true, new(node, force)));

    /// <summary>Sets the damage model.</summary>
    /// <param name="maxEvents">α, the greatest number of events in a scenario.</param>
    /// <param name="residual">γ, the share of area left by events that state none.</param>
    /// <param name="eachMember">
    /// Whether each unprotected member is an event; by default, only when no other events are given. A builder from
    /// <see cref="TrussModel.ToBuilder"/> keeps by default what its model did.
    /// </param>
    public TrussBuilder SetDamage(int maxEvents = 1, double residual = 0, bool? eachMember = null)
    {
        damage = damage with { MaxEvents = maxEvents, Residual = residual, EachMember = eachMember };
        return this;
    }

    /// <summary>
    /// Makes every loss sudden. The factor is 2 without damping and 1.854 at 5%; 1 is a slow loss.
    /// </summary>
    public TrussBuilder SetDynamicFactor(double dynamicFactor)
    {
        damage = damage with { DynamicFactor = dynamicFactor };
        return this;
    }

    /// <summary>Adds an event that damages the listed members together.</summary>
    public TrussBuilder AddEvent(string id, IEnumerable<string> members, double? residual = null)
    {
        ArgumentNullException.ThrowIfNull(members);
        return Add(events, new(id, members.ToArray(), residual));
    }

    /// <summary>Adds an event that damages every unprotected member within a radius of a point.</summary>
    public TrussBuilder AddZone(string id, TrussVector at, double radius, double? residual = null) =>
        Add(zones, new(id, at, radius, residual));

    /// <summary>
    /// Makes each of the nodes, or every node, an event that damages the unprotected members that meet there.
    /// </summary>
    public TrussBuilder SetJoints(IEnumerable<string>? nodes = null, double? residual = null)
    {
        damage = damage with
        {
            Joints = new(nodes is null ? default(EquatableArray<string>?) : nodes.ToArray(), residual),
        };
        return this;
    }

    /// <summary>
    /// Sets the volume, in area × length, that an optimizer may use. The default is the volume of the given areas.
    /// </summary>
    public TrussBuilder SetMaxVolume(double maxVolume)
    {
        this.maxVolume = maxVolume;
        return this;
    }

    /// <summary>Adds a requirement for least-volume design.</summary>
    public TrussBuilder AddRequirement(Requirement requirement) => Add(requirements, requirement);

    /// <summary>Every finding that the analyzer would report, without throwing.</summary>
    public IReadOnlyList<Finding> Check(CancellationToken cancellationToken = default)
    {
        try
        {
            return Build().Check(cancellationToken);
        }
        catch (InvalidModelException invalid)
        {
            return invalid.Findings;
        }
    }

    /// <summary>
    /// Checks the description and makes the model. A mechanism can be built, and analysed: <see cref="Check"/> names
    /// it.
    /// </summary>
    /// <exception cref="InvalidModelException">The description has errors.</exception>
    public TrussModel Build() => TrussModel.Create(ToDefinition(), null, source);

    private TrussBuilder Add<T>(List<T> list, T item)
    {
        list.Add(item);
        return this;
    }
}
