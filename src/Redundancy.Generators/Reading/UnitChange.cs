using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Generators.Reading;

/// <summary>Restates a material or a section in other units. Where the units agree, no digit changes.</summary>
internal sealed class UnitChange
{
    private readonly double length = 1;
    private readonly double area = 1;
    private readonly double force = 1;
    private readonly double stress = 1;

    public UnitChange(Units from, Units to)
    {
        // The rules report an undefined unit in the class that states it.
        if (ValueCheck.UnknownUnits(from).Any() || ValueCheck.UnknownUnits(to).Any())
            return;
        length = from.Metres() / to.Metres();
        area = from.SquareMetres() / to.SquareMetres();
        force = from.Newtons() / to.Newtons();
        stress = from.Pascals() / to.Pascals();
    }

    public SectionDefinition Of(SectionDefinition section) => section.Scaled(Math.Sqrt(area));

    public MaterialDefinition Of(MaterialDefinition material) =>
        material with
        {
            YieldStress = material.YieldStress * stress,
            CompressionYieldStress = material.CompressionYieldStress * stress,
            YoungsModulus = material.YoungsModulus * stress,
            ShearModulus = material.ShearModulus * stress,
            UnitWeight = material.UnitWeight * force / Math.Pow(length, 3),
            Buckling = material.Buckling is { } buckling ? Of(buckling) : null,
        };

    private Buckling Of(Buckling buckling) =>
        buckling with
        {
            SecondMoment = buckling.SecondMoment * Math.Pow(area, 2),
            LengthY = buckling.LengthY * length,
            LengthZ = buckling.LengthZ * length,
        };
}
