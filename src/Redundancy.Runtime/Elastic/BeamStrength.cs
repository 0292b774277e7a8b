using Redundancy.Sections;

namespace Redundancy.Elastic;

/// <summary>
/// The stress utilization of one beam: the factor by which its forces exceed the yield surface of its section anywhere
/// along it, its resistance to torsion, or the limits that buckling and its connections put on the axial force.
/// </summary>
internal sealed class BeamStrength
{
    private readonly YieldSurface surface;
    private readonly double area;

    /// <summary>The utilization by a unit of each force alone, of the worse sign.</summary>
    private readonly Resultants perUnit;

    /// <param name="model">The frame.</param>
    /// <param name="member">A beam that has an area.</param>
    public BeamStrength(TrussModel model, int member)
    {
        var assembly = model.Structure.Assembly;
        var section = assembly.CrossSections[member]!;
        Member = member;
        AxialColumn = assembly.FirstColumn[member];
        area = model.Areas[member];
        surface = YieldSurface
            .Of(assembly.Truss, model.Members[member].Material.Definition, section)
            .Scaled(area / section.Properties.Area);
        double Of(Resultants unit) => Math.Max(surface.Utilization(unit), surface.Utilization(-1 * unit));
        perUnit = new Resultants(Of(new(1, 0, 0)), Of(new(0, 1, 0)), Of(new(0, 0, 1)));
    }

    public int Member { get; }

    public int AxialColumn { get; }

    /// <summary>The utilization in a scenario; zero if the beam is lost.</summary>
    /// <param name="span">Its forces.</param>
    /// <param name="sections">The scenario.</param>
    /// <param name="floor">A utilization that is no greater than this may be understated, which saves time.</param>
    public double Utilization(in SpanForces span, ScenarioSections sections, double floor = 0)
    {
        double share = sections.KeptShare(AxialColumn);
        if (share == 0)
            return 0;
        var (start, end) = (ResultantsAt(span, 0), ResultantsAt(span, 1));
        var axial = sections[AxialColumn];
        double pull = Math.Max(start.N, end.N);
        double push = -Math.Min(start.N, end.N);
        double alone = surface.TorsionUtilization(span.Forces.T) / share;
        if (pull > 0)
            alone = Math.Max(alone, pull / axial.Tension(area));
        if (push > 0 && !axial.IsCable)
            alone = Math.Max(alone, push / axial.Compression(area));
        if (UpperBound(span) / share <= Math.Max(alone, floor))
            return alone;
        return Math.Max(alone, surface.Peak(start, ResultantsAt(span, 0.5), end).Utilization / share);
    }

    /// <summary>No less than the undamaged section's utilization by some forces, at a fraction of the cost.</summary>
    public double UpperBound(in SpanForces span)
    {
        static double Share(double force, double perUnit) => force == 0 ? 0 : force * perUnit;

        // The surface is convex, so the forces together take no more than the sum of what each takes alone.
        var (n, my, mz) = span.Bounds();
        double together = Share(n, perUnit.N) + Share(my, perUnit.My) + Share(mz, perUnit.Mz);
        return Math.Max(together, surface.TorsionUtilization(span.Forces.T));
    }

    private static Resultants ResultantsAt(in SpanForces span, double place)
    {
        var forces = span.At(place);
        return new Resultants(forces.N, forces.My, forces.Mz);
    }
}
