using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>A member pinned at both ends. Its one column is its axial force, positive in tension.</summary>
internal sealed class Bar : Element
{
    private readonly TrussVector direction;
    private readonly Units units;
    private readonly MemberDefinition member;
    private readonly MaterialDefinition material;
    private readonly SectionProperties? section;

    public Bar(TrussDefinition truss, Topology topology, int index, SectionProperties? section)
        : base(topology.From[index], topology.To[index], Span(truss, topology, index).Length)
    {
        var span = Span(truss, topology, index);
        direction = new TrussVector(span.X / Length, span.Y / Length, span.Z / Length);
        units = truss.Units;
        member = truss.Members[index];
        material = truss.Materials[topology.Material[index]];
        this.section = section;
        Axes = MemberAxes.Of(span, member.Up, truss.Dimension);
    }

    public override MemberAxes Axes { get; }

    public override EndFreedoms FreedomsAtFrom => EndFreedoms.Translations;

    public override EndFreedoms FreedomsAtTo => EndFreedoms.Translations;

    public override int ColumnCount => 1;

    public override EndLoads Column(int column) => new(new(Geometry.Scale(direction, -1)), new(direction));

    public override Section SectionOf(int column)
    {
        double force = units.ForcePerStressArea();
        double modulus = material.YoungsModulus ?? 0;
        double partialFactor = material.PartialFactor ?? 1;
        return new Section(
            TensionPerArea: material.YieldStress * force / partialFactor,
            CompressionPerArea: (material.CompressionYieldStress ?? material.YieldStress) * force / partialFactor,
            StiffnessPerArea: modulus * force / Length,
            Buckling: EulerLoad(modulus / partialFactor)
        )
        {
            TensionCap = member.TensionResistance,
            CompressionCap = member.CompressionResistance,
        };
    }

    /// <summary>Its one section, if its second moments went with its area as those of a beam do.</summary>
    public Section SectionAtFixedDepth()
    {
        var axial = SectionOf(0);
        if (axial.Buckling is not { IsOfSection: true } load)
            return axial;
        return axial with { Buckling = load with { Coefficient = load.Coefficient * section!.Area, Power = 1 } };
    }

    /// <summary>Half goes to each end.</summary>
    public override EndLoads Weight(TrussVector gravity)
    {
        double half = 0.5 * (material.UnitWeight ?? 0) * Length * units.SquareLengthsPerArea();
        var load = new NodalLoad(Geometry.Scale(gravity, half));
        return new EndLoads(load, load);
    }

    private static TrussVector Span(TrussDefinition truss, Topology topology, int index) =>
        Geometry.Difference(truss.Nodes[topology.To[index]].At, truss.Nodes[topology.From[index]].At);

    /// <summary>π²EI/(KL)², where I is either given or k·A².</summary>
    private BucklingLoad? EulerLoad(double modulus)
    {
        if (MemberBuckling.Of(member, material, section, Length) is not { } data)
            return null;
        double secondMoment = data.SecondMoment ?? data.ShapeFactor!.Value;
        double rigidity = Math.PI * Math.PI * modulus * units.ForcePerStressArea() * secondMoment;
        double effectiveLength = data.EffectiveLengthFactor!.Value * Length;
        double load = rigidity * units.SquareLengthsPerArea() / Math.Pow(effectiveLength, 2);
        return new BucklingLoad(load, Power: data.SecondMoment is null ? 2 : 0)
        {
            Curve = data.Curve ?? BucklingCurve.Euler,
            IsOfSection = MemberBuckling.ComesFromSection(member, section),
        };
    }
}
