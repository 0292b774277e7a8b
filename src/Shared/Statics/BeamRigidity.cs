using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>
/// EA, GJ, EIy and EIz of a member, in the model's force and length units; zero where the data are missing.
/// </summary>
internal readonly record struct BeamRigidity(double Axial, double Torsion, double BendingY, double BendingZ)
{
    /// <summary>That of a section, per unit of its area.</summary>
    public static BeamRigidity OfUnitArea(Units units, MaterialDefinition material, SectionProperties? section)
    {
        double modulus = (material.YoungsModulus ?? 0) * units.ForcePerStressArea();
        double shearModulus = (material.ShearModulusOrDefault ?? 0) * units.ForcePerStressArea();
        double PerArea(double? moment) => moment * units.SquareLengthsPerArea() / section?.Area ?? 0;
        return new BeamRigidity(
            modulus,
            shearModulus * PerArea(section?.TorsionConstant),
            modulus * PerArea(section?.SecondMomentY),
            modulus * PerArea(section?.SecondMomentZ)
        );
    }

    /// <summary>That of so many times the area at the same depth, of which damage leaves a share.</summary>
    public BeamRigidity Scaled(double area, double share)
    {
        double factor = share * area;
        return new BeamRigidity(factor * Axial, factor * Torsion, factor * BendingY, factor * BendingZ);
    }
}
