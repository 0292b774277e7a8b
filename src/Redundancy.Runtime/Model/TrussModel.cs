using Redundancy.Definition;
using Redundancy.Numerics;
using Redundancy.Struts;
using Redundancy.Validation;

namespace Redundancy;

/// <summary>
/// A checked truss with its areas, loads and damage model. It is immutable, and safe to share between threads.
/// </summary>
public sealed partial class TrussModel
{
    private readonly TrussDefinition stated;
    private readonly Func<string, SourcePosition?>? locate;

    private TrussModel(
        TrussDefinition stated,
        Structure structure,
        double[] areas,
        PartList<DamageEvent>? events,
        IReadOnlyList<Finding> warnings,
        Func<string, SourcePosition?>? locate,
        DesignAssumptions? assumptions = null,
        Lazy<Bracing?>? sameBracing = null
    )
    {
        Assumptions = assumptions;
        bracing = sameBracing ?? new(FindBracing);
        this.stated = stated;
        Structure = structure;
        Warnings = warnings;
        this.locate = locate;
        Areas = new MemberValues(structure, areas);
        Events = events
            ?? new(
                structure,
                DamageEvents
                    .Resolve(stated, structure.Topology)
                    .Select((resolved, i) => new DamageEvent(structure, i, resolved))
            );
    }

    /// <summary>The model's name, if it has one.</summary>
    public string? Name => stated.Name;

    /// <summary>The units of its numbers and of every result.</summary>
    public Units Units => stated.Units;

    /// <summary>2 for a plane truss, 3 for a space truss.</summary>
    public int Dimension => Structure.Dimension;

    /// <summary>The materials.</summary>
    public PartList<Material> Materials => Structure.Materials;

    /// <summary>The nodes.</summary>
    public PartList<Node> Nodes => Structure.Nodes;

    /// <summary>The members.</summary>
    public PartList<Member> Members => Structure.Members;

    /// <summary>The load cases.</summary>
    public PartList<LoadCase> LoadCases => Structure.LoadCases;

    /// <summary>The damage events from which scenarios are chosen.</summary>
    public PartList<DamageEvent> Events { get; }

    /// <summary>α, the greatest number of events in a scenario.</summary>
    public int MaxEvents => stated.Damage.MaxEvents;

    /// <summary>The dynamic factor K of a sudden loss: 2 without damping, and 1 where losses are slow.</summary>
    public double DynamicFactor => stated.Damage.DynamicFactor ?? 1;

    /// <summary>The cross-sectional area of each member.</summary>
    public MemberValues Areas { get; }

    /// <summary>The sum of area × length.</summary>
    public double Volume => Structure.Volume(Areas.Values);

    /// <summary>The volume that an optimizer may use: the stated one, or else <see cref="Volume"/>.</summary>
    public double MaxVolume => stated.MaxVolume ?? Volume;

    /// <summary>The requirements that the model states.</summary>
    public IReadOnlyList<Requirement> Requirements => stated.Requirements;

    /// <summary>
    /// The warnings from reading the model. <see cref="Check"/> adds those about statics and redundancy.
    /// </summary>
    public IReadOnlyList<Finding> Warnings { get; }

    internal Structure Structure { get; }

    /// <summary>The most events that any scenario has: α, unless every load case or the events allow fewer.</summary>
    internal int MostEvents => Math.Min(Math.Min(MaxEvents, Events.Count), GreatestCap);

    /// <summary>The greatest α that some load case allows.</summary>
    internal int GreatestCap => LoadCases.Max(loadCase => loadCase.Cap);

    /// <summary>Whether a damaged truss has a sudden state beside its static one.</summary>
    internal bool LossesAreSudden => DynamicFactor > 1;

    /// <summary>The definition with the areas and the damage model at hand.</summary>
    internal TrussDefinition Definition => SizedDefinition.Of(stated, Structure.Assembly, Areas.Values);

    /// <summary>Every finding that the analyzer would report, mechanisms and missing load paths included.</summary>
    public IReadOnlyList<Finding> Check(CancellationToken cancellationToken = default) =>
        [.. Warnings, .. Validator.CheckStatics(Definition, cancellationToken).Select(Locate)];

    /// <summary>The same truss with another α, or with one residual for all its events.</summary>
    /// <param name="maxEvents">α; null keeps it.</param>
    /// <param name="residual">γ for every event, those that state their own included; null keeps them.</param>
    public TrussModel WithDamage(int? maxEvents = null, double? residual = null)
    {
        if (maxEvents < 0)
            throw new ArgumentOutOfRangeException(
                nameof(maxEvents),
                maxEvents,
                "The number of events cannot be negative."
            );
        if (residual is not (null or (>= 0 and < 1)))
            throw new ArgumentOutOfRangeException(
                nameof(residual),
                residual,
                "The residual must be at least 0 and below 1."
            );
        if (maxEvents is null && residual is null)
            return this;

        var damage = stated.Damage with { MaxEvents = maxEvents ?? MaxEvents };
        if (residual is { } share)
        {
            damage = damage with
            {
                Residual = share,
                Events = damage.Events is { } events
                    ? new(events.Select(e => e with { Residual = null }).ToArray())
                    : damage.Events,
                Zones = damage.Zones is { } zones
                    ? new(zones.Select(zone => zone with { Residual = null }).ToArray())
                    : damage.Zones,
                Joints = damage.Joints is { } joints ? joints with { Residual = null } : null,
            };
        }

        return new TrussModel(
            stated with
            {
                Damage = damage,
            },
            Structure,
            Areas.Values,
            residual is null ? Events : null,
            Warnings,
            locate,
            Assumptions,
            bracing
        );
    }

    /// <summary>The same truss with another <see cref="DynamicFactor"/>, which is at least 1.</summary>
    public TrussModel WithDynamicFactor(double dynamicFactor)
    {
        if (dynamicFactor < 1 || !Numbers.IsPositive(dynamicFactor))
        {
            const string Message = "The dynamic factor must be from 1, a slow loss, to 1e30. Without damping it is 2.";
            throw new ArgumentOutOfRangeException(nameof(dynamicFactor), dynamicFactor, Message);
        }

        var damage = stated.Damage with { DynamicFactor = dynamicFactor > 1 ? dynamicFactor : null };
        var changed = stated with { Damage = damage };
        return new TrussModel(changed, Structure, Areas.Values, Events, Warnings, locate, Assumptions, bracing);
    }

    /// <summary>Whether some scenario of at most so many events, by default α, has a sudden state.</summary>
    internal bool IsSuddenAt(int? maxEvents) => LossesAreSudden && WithDamage(maxEvents).MostEvents > 0;

    /// <summary>Checks a definition and makes it a model: the one door for attributes, the builder and files.</summary>
    /// <param name="truss">The definition.</param>
    /// <param name="locate">Maps a finding's path to its place in a file.</param>
    /// <param name="source">Other elements than bars, or the matrices of a generated truss.</param>
    /// <param name="waived">The findings that a draft, such as a drawing without supports, cannot help.</param>
    /// <exception cref="InvalidModelException">The definition has errors.</exception>
    internal static TrussModel Create(
        TrussDefinition truss,
        Func<string, SourcePosition?>? locate = null,
        StaticsSource? source = null,
        Rule[]? waived = null
    )
    {
        IReadOnlyList<Finding> findings =
        [
            .. Validator
                .CheckDefinition(truss)
                .Where(problem => waived?.Contains(problem.Rule) != true)
                .Select(problem => new Finding(problem, locate?.Invoke(problem.Path))),
        ];
        if (findings.Any(finding => finding.Severity == Severity.Error))
            throw new InvalidModelException(findings);
        var structure = new Structure(truss, source ?? new());
        return new TrussModel(
            truss,
            structure,
            [.. structure.Assembly.Truss.Members.Select(member => member.Area)],
            null,
            findings,
            locate
        );
    }

    internal Finding Locate(Problem problem) => new(problem, locate?.Invoke(problem.Path));

    /// <summary>
    /// A model of a changed definition that has the same parts in the same order. It keeps the kinds of element, the
    /// assumptions and the handles.
    /// </summary>
    internal TrussModel Rebuilt(TrussDefinition truss)
    {
        var rebuilt = Create(truss, null, Structure.Source.ForChanges() with { Family = Structure.Family });
        return Assumptions is null ? rebuilt : rebuilt.Assuming(Assumptions);
    }

    /// <summary>The same model with a reader's warnings, which come before the validator's.</summary>
    internal TrussModel WithEarlierWarnings(IEnumerable<Finding> warnings) =>
        new(stated, Structure, Areas.Values, Events, [.. warnings, .. Warnings], locate);

    internal Scenario Scenario(int loadCase, IEnumerable<int> events) =>
        new(LoadCases[loadCase], events.Select(e => Events[e]));
}
