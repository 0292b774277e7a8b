using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>All that turns the elastic assembly of a frame into the one for limit analysis.</summary>
/// <param name="Frame">The elastic assembly.</param>
/// <param name="Areas">The area of each member. The resistances of a beam go with it.</param>
/// <param name="Cuts">By member, the cuts that are not <see cref="SpanCuts.Halves"/>.</param>
internal sealed record FibreLayout(Assembly Frame, double[] Areas, IReadOnlyDictionary<int, SpanCuts> Cuts)
{
    /// <summary>A component of a load below this share of it is the rounding of the member's axes.</summary>
    private const double Rounding = 1e-12;

    /// <summary>For the areas that the definition states, with the first cuts.</summary>
    public FibreLayout(Assembly frame)
        : this(frame, [.. frame.Truss.Members.Select(member => member.Area)], new Dictionary<int, SpanCuts>()) { }

    /// <summary>The members whose shapes are cut into finer fibres.</summary>
    public int[] Finer { get; init; } = [];

    /// <summary>The share of its resistance to torsion that each beam may use.</summary>
    public double TorqueShare { get; init; } = 1;

    /// <summary>The same for shear; null where shear has no limit.</summary>
    public double? ShearShare { get; init; }

    /// <summary>The assembly in which each beam is a <see cref="FibreBeam"/>.</summary>
    public Assembly Assemble()
    {
        var loadCases = Frame.Truss.LoadCases;
        var distributed = loadCases
            .SelectMany(each => Frame.DistributedLoads(each.Permanent).Concat(Frame.DistributedLoads(each.Variable)))
            .ToLookup(each => each.Member, each => each.Load);
        TrussVector[] gravities =
        [
            .. loadCases.SelectMany(each => new[] { each.SelfWeight, each.VariableSelfWeight }).OfType<TrussVector>(),
        ];
        Element OnFibres(Element element, int member) =>
            element is Beam beam
                ? FibresOf(beam, member, distributed[member].Concat(gravities.Select(beam.WeightAlong)))
                : element;
        return new Assembly(Frame, [.. Frame.Elements.Select(OnFibres)]);
    }

    private FibreBeam FibresOf(Beam beam, int member, IEnumerable<TrussVector> loads)
    {
        TrussVector[] local = [.. loads.Select(beam.Axes.ToLocal)];
        bool isAlong = local.Any(load => Math.Abs(load.X) > Rounding * load.Length);
        bool isAcross = local.Any(load => Math.Abs(load.Y) + Math.Abs(load.Z) > Rounding * load.Length);
        var cuts = Cuts.TryGetValue(member, out var own) ? own : SpanCuts.Halves;

        // A beam that an optimizer has removed may have no section left.
        var truss = Frame.Truss;
        var section = Frame.CrossSections[member] ?? new(new(""), new(1, null, null, null, null, null, null));
        double area = Areas[member] > 0 ? Areas[member] : section.Properties.Area;
        var surface = YieldSurface
            .Of(truss, truss.Materials[Frame.Topology.Material[member]], section)
            .Scaled(area / section.Properties.Area);
        surface = (Finer.Contains(member) ? surface.Finer() : surface) with
        {
            Torque = TorqueShare * surface.Torque,
            Shear = (surface.Shear.Y * ShearShare ?? 0, surface.Shear.Z * ShearShare ?? 0),
        };
        return new FibreBeam(
            beam,
            surface,
            area,
            isAcross ? cuts : null,
            isAlong,
            truss.Dimension,
            ShearShare is not null
        );
    }
}
