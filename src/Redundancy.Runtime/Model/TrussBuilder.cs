using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy;

/// <summary>Describes a truss at run time. Parts refer to each other by id, in any order; <see cref="Build"/> checks them all at once.</summary>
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
    private DamageDefinition damage = new();
    private double? maxVolume;

    /// <summary>Adds a material. A compression yield stress of 0 makes a cable; null takes the yield stress.</summary>
    public TrussBuilder AddMaterial(
        string id, double yieldStress, double? compressionYieldStress = null, double? youngsModulus = null, double? unitWeight = null, Buckling? buckling = null) =>
        Add(materials, new(id, yieldStress) { CompressionYieldStress = compressionYieldStress, YoungsModulus = youngsModulus, UnitWeight = unitWeight, Buckling = buckling });

    /// <summary>Adds a node, which is a support if it has fixed axes or the normal of a plane to roll on.</summary>
    public TrussBuilder AddNode(string id, TrussVector at, Axes fixedAxes = Axes.None, TrussVector? rollerNormal = null, DisplacementLimits? maxDisplacement = null) =>
        Add(nodes, new(id, at) { Fixed = fixedAxes, RollerNormal = rollerNormal, MaxDisplacement = maxDisplacement });

    /// <summary>Adds a member. Its material may be left out when there is only one.</summary>
    public TrussBuilder AddMember(
        string id, string from, string to, double area, string? material = null, string? group = null,
        double? minArea = null, double? maxArea = null, bool isProtected = false, Buckling? buckling = null) =>
        Add(members, new(id, from, to, area) { Material = material, Group = group, MinArea = minArea, MaxArea = maxArea, Protected = isProtected, Buckling = buckling });

    /// <summary>Adds a load case. <paramref name="selfWeight"/> is the direction of gravity times the factor on self-weight.</summary>
    public TrussBuilder AddLoadCase(string id, TrussVector? selfWeight = null) => Add(loadCases, new(id) { SelfWeight = selfWeight });

    /// <summary>Adds a permanent load to a load case. Loads on one node add up.</summary>
    public TrussBuilder AddPermanentLoad(string loadCase, string node, TrussVector force) => Add(loads, (loadCase, false, new(node, force)));

    /// <summary>Adds a load that the load factor multiplies. Loads on one node add up.</summary>
    public TrussBuilder AddVariableLoad(string loadCase, string node, TrussVector force) => Add(loads, (loadCase, true, new(node, force)));

    /// <summary>Sets the damage model.</summary>
    /// <param name="maxEvents">α, the greatest number of events in a scenario.</param>
    /// <param name="residual">γ, the share of area left by events that state none.</param>
    /// <param name="eachMember">Whether each unprotected member is an event; by default, only when no other events are given.</param>
    public TrussBuilder SetDamage(int maxEvents = 1, double residual = 0, bool? eachMember = null)
    {
        damage = damage with { MaxEvents = maxEvents, Residual = residual, EachMember = eachMember };
        return this;
    }

    /// <summary>Adds an event that damages the listed members together.</summary>
    public TrussBuilder AddEvent(string id, IEnumerable<string> members, double? residual = null) => Add(events, new(id, members.ToArray(), residual));

    /// <summary>Adds an event that damages every unprotected member within a radius of a point.</summary>
    public TrussBuilder AddZone(string id, TrussVector at, double radius, double? residual = null) => Add(zones, new(id, at, radius, residual));

    /// <summary>Makes each of the nodes, or every node, an event that damages the unprotected members that meet there.</summary>
    public TrussBuilder SetJoints(IEnumerable<string>? nodes = null, double? residual = null)
    {
        damage = damage with { Joints = new(nodes is null ? default(EquatableArray<string>?) : nodes.ToArray(), residual) };
        return this;
    }

    /// <summary>Sets the volume, in area × length, that an optimizer may use. The default is the volume of the given areas.</summary>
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

    /// <summary>Checks the description and makes the model. A mechanism can be built, and analysed: <see cref="Check"/> names it.</summary>
    /// <exception cref="InvalidModelException">The description has errors.</exception>
    public TrussModel Build() => TrussModel.Create(ToDefinition());

    internal TrussDefinition ToDefinition()
    {
        var byCase = loads.ToLookup(load => (load.LoadCase, load.Variable), load => load.Load);
        if (loads.Select(load => load.LoadCase).Except(loadCases.Select(loadCase => loadCase.Id)).FirstOrDefault() is { } unknown)
            throw new InvalidModelException([new Finding(new Rule("RED012", Severity.Error, "Unknown load case").At("loadCases", $"There is no load case '{unknown}'"))]);
        return new TrussDefinition(name, units)
        {
            Materials = materials.ToArray(),
            Nodes = nodes.ToArray(),
            Members = members.ToArray(),
            LoadCases = loadCases.Select(c => c with { Permanent = byCase[(c.Id, false)].ToArray(), Variable = byCase[(c.Id, true)].ToArray() }).ToArray(),
            Damage = damage with
            {
                Events = events.Count > 0 ? events.ToArray() : damage.Events,
                Zones = zones.Count > 0 ? zones.ToArray() : damage.Zones,
            },
            MaxVolume = maxVolume,
            Requirements = requirements.ToArray(),
        };
    }

    private TrussBuilder Add<T>(List<T> list, T item)
    {
        list.Add(item);
        return this;
    }
}
