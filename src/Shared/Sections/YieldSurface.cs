using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>
/// The section forces that a member can carry at one place, in the model's force and length units and over the partial
/// factor. Torsion is limited alone. Buckling and the caps of connections limit the member, and are not part of it.
/// </summary>
/// <param name="Fibres">How the axial force and the moments share the section.</param>
/// <param name="Resistances">
/// The area and the plastic moduli, times the yield stress in tension. A modulus that is not known gives zero.
/// </param>
/// <param name="Torque">The resistance to torsion; zero if the torsion modulus is not known.</param>
internal sealed record YieldSurface(FibreSet Fibres, Resultants Resistances, double Torque)
{
    /// <summary>That of a section at its own area.</summary>
    public static YieldSurface Of(TrussDefinition truss, MaterialDefinition material, KnownSection section)
    {
        var properties = section.Properties;
        double stress = material.YieldStress * truss.Units.ForcePerStressArea() / (material.PartialFactor ?? 1);
        double compression = material.CompressionYieldStress / material.YieldStress ?? 1;
        double Moment(double? modulus) => stress * modulus * Math.Sqrt(truss.Units.SquareLengthsPerArea()) ?? 0;
        double aboutZ = truss.Dimension == 2 ? 0 : Moment(properties.PlasticModulusZ);
        return new YieldSurface(
            FibresOf(truss, section.Definition, compression),
            new Resultants(stress * properties.Area, Moment(properties.PlasticModulusY), aboutZ),
            Math.Min(1, compression) * Moment(properties.TorsionModulus) / Math.Sqrt(3)
        );
    }

    /// <summary>That of so many times the area at the same depth, of which damage leaves a share.</summary>
    public YieldSurface Scaled(double areaRatio, double share = 1) =>
        new(Fibres, share * areaRatio * Resistances, share * areaRatio * Torque);

    /// <summary>The factor by which some forces exceed the surface: 1 on it.</summary>
    public double Utilization(Resultants forces, double torque = 0) =>
        Math.Max(Peak(forces, forces, forces).Utilization, TorsionUtilization(torque));

    public double TorsionUtilization(double torque) => Share(Math.Abs(torque), Torque);

    /// <summary>
    /// The greatest utilization along a member whose forces vary as a parabola, and its place as a share of the length.
    /// It is exact, since the work on each facet is a parabola too.
    /// </summary>
    /// <param name="start">The forces at the first node.</param>
    /// <param name="middle">Those at midspan.</param>
    /// <param name="end">Those at the second node.</param>
    public (double Utilization, double Place) Peak(Resultants start, Resultants middle, Resultants end)
    {
        (start, middle, end) = (Shares(start), Shares(middle), Shares(end));
        if (double.IsInfinity(start.Size + middle.Size + end.Size))
            return (
                double.PositiveInfinity,
                double.IsInfinity(start.Size) ? 0
                : double.IsInfinity(end.Size) ? 1
                : 0.5
            );

        (double Utilization, double Place) peak = (0, 0);
        foreach (var (strain, limit) in Fibres.Facets)
        {
            var (work, place) = Parabola.Greatest(strain.Dot(start), strain.Dot(middle), strain.Dot(end));
            if (work > peak.Utilization * limit)
                peak = (work / limit, place);
        }

        return peak;
    }

    private static FibreSet FibresOf(TrussDefinition truss, SectionDefinition section, double compression)
    {
        if (truss.Interaction == Interaction.None)
            return FibreSet.WithoutInteraction(compression, truss.Dimension);
        return section.Shape is null
            ? FibreSet.Quadrants(compression, truss.Dimension)
            : StressBlocks.Of(section, compression, truss.Dimension).Fibres;
    }

    /// <summary>No force takes no share, even of no resistance.</summary>
    private static double Share(double force, double resistance) => force == 0 ? 0 : force / resistance;

    private Resultants Shares(Resultants forces) =>
        new(Share(forces.N, Resistances.N), Share(forces.My, Resistances.My), Share(forces.Mz, Resistances.Mz));
}
