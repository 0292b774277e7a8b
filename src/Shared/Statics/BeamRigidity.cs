using Redundancy.Definition;
using Redundancy.Sections;

namespace Redundancy.Statics;

/// <summary>
/// EA, GJ, EIy and EIz of a member, in the model's force and length units; zero where the data are missing.
/// </summary>
internal readonly record struct BeamRigidity(double Axial, double Torsion, double BendingY, double BendingZ)
{
    /// <summary>That of the section which is similar to a given one, and has an area of 1.</summary>
    public static BeamRigidity OfUnitArea(Units units, MaterialDefinition material, SectionProperties? section)
    {
        double modulus = (material.YoungsModulus ?? 0) * units.ForcePerStressArea();
        double shearModulus = (material.ShearModulusOrDefault ?? 0) * units.ForcePerStressArea();
        double Shape(double? moment) => moment * units.SquareLengthsPerArea() / (section?.Area * section?.Area) ?? 0;
        return new BeamRigidity(
            modulus,
            shearModulus * Shape(section?.TorsionConstant),
            modulus * Shape(section?.SecondMomentY),
            modulus * Shape(section?.SecondMomentZ)
        );
    }

    /// <summary>That of a similar section with so many times the area, of which damage leaves a share.</summary>
    public BeamRigidity Scaled(double area, double share)
    {
        double ofMoments = share * area * area;
        return new BeamRigidity(share * area * Axial, ofMoments * Torsion, ofMoments * BendingY, ofMoments * BendingZ);
    }
}
