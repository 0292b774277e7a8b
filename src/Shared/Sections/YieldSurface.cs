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
    /// <summary>The true stress blocks of a shape; null where the fibres themselves are the rule.</summary>
    public StressBlocks? Blocks { get; private init; }

    /// <summary>The resistances to shear along y and along z, which only the warnings use.</summary>
    public (double Y, double Z) Shear { get; init; }

    /// <summary>That of a section at its own area.</summary>
    public static YieldSurface Of(TrussDefinition truss, MaterialDefinition material, KnownSection section)
    {
        var properties = section.Properties;
        double stress = material.YieldStress * truss.Units.ForcePerStressArea() / (material.PartialFactor ?? 1);
        double compression = material.CompressionYieldStress / material.YieldStress ?? 1;
        double Moment(double? modulus) => stress * modulus * Math.Sqrt(truss.Units.SquareLengthsPerArea()) ?? 0;
        double aboutZ = truss.Dimension == 2 ? 0 : Moment(properties.PlasticModulusZ);
        bool hasBlocks = truss.Interaction == Interaction.Section && section.Definition.Shape is not null;
        var blocks = hasBlocks ? StressBlocks.Of(section.Definition, compression, truss.Dimension) : null;
        var (shareY, shareZ) = ShearAreas.SharesOf(section.Definition);
        double shear = Math.Min(1, compression) * stress * properties.Area / Math.Sqrt(3);
        return new YieldSurface(
            blocks?.Fibres ?? FibresByRule(truss, compression),
            new Resultants(stress * properties.Area, Moment(properties.PlasticModulusY), aboutZ),
            Math.Min(1, compression) * Moment(properties.TorsionModulus) / Math.Sqrt(3)
        )
        {
            Blocks = blocks,
            Shear = (shareY * shear, shareZ * shear),
        };
    }

    /// <summary>That of so many times the area at the same depth, of which damage leaves a share.</summary>
    public YieldSurface Scaled(double areaRatio, double share = 1)
    {
        double factor = share * areaRatio;
        return this with
        {
            Resistances = factor * Resistances,
            Torque = factor * Torque,
            Shear = (factor * Shear.Y, factor * Shear.Z),
        };
    }

    /// <summary>The same with the finer fibres of a shape.</summary>
    public YieldSurface Finer() => Blocks is null ? this : this with { Fibres = Blocks.Finer };

    /// <summary>How much more work than its fibres the true section does on an extension and two rotations.</summary>
    /// <param name="strain">The extension and the rotations.</param>
    /// <param name="isFiner">Compares with the finer fibres, in place of the true section.</param>
    public double NeglectedWork(Resultants strain, bool isFiner)
    {
        if (Blocks is null)
            return 0;
        var works = new Resultants(strain.N * Resistances.N, strain.My * Resistances.My, strain.Mz * Resistances.Mz);
        return (isFiner ? Blocks.Finer.Dissipation(works) : Blocks.Dissipation(works)) - Fibres.Dissipation(works);
    }

    /// <summary>The plastic work on an extension and two rotations.</summary>
    public double Dissipation(Resultants strain) =>
        Fibres.Dissipation(new(Resistances.N * strain.N, Resistances.My * strain.My, Resistances.Mz * strain.Mz));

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

    private static FibreSet FibresByRule(TrussDefinition truss, double compression) =>
        truss.Interaction == Interaction.None
            ? FibreSet.WithoutInteraction(compression, truss.Dimension)
            : FibreSet.Quadrants(compression, truss.Dimension);

    /// <summary>No force takes no share, even of no resistance.</summary>
    private static double Share(double force, double resistance) => force == 0 ? 0 : force / resistance;

    private Resultants Shares(Resultants forces) =>
        new(Share(forces.N, Resistances.N), Share(forces.My, Resistances.My), Share(forces.Mz, Resistances.Mz));
}
