namespace Redundancy;

/// <summary>A usual choice of the units of length, area, force and stress.</summary>
public enum UnitPreset
{
    /// <summary>m, mm², kN and MPa, as in <see cref="Units.Metric"/>.</summary>
    Metric,

    /// <summary>mm, mm², N and MPa.</summary>
    NewtonMillimetre,

    /// <summary>m, m², N and Pa.</summary>
    SI,

    /// <summary>ft, in², kip and ksi.</summary>
    KipFoot,

    /// <summary>in, in², kip and ksi.</summary>
    KipInch,
}

internal static class UnitPresets
{
    private const int Undefined = -1;

    /// <summary>An undefined preset gives undefined units, which the rules report.</summary>
    public static Units ToUnits(this UnitPreset preset) =>
        preset switch
        {
            UnitPreset.Metric => Units.Metric,
            UnitPreset.NewtonMillimetre => new(
                LengthUnit.Millimetre,
                AreaUnit.SquareMillimetre,
                ForceUnit.Newton,
                StressUnit.Megapascal
            ),
            UnitPreset.SI => new(LengthUnit.Metre, AreaUnit.SquareMetre, ForceUnit.Newton, StressUnit.Pascal),
            UnitPreset.KipFoot => new(LengthUnit.Foot, AreaUnit.SquareInch, ForceUnit.Kip, StressUnit.Ksi),
            UnitPreset.KipInch => new(LengthUnit.Inch, AreaUnit.SquareInch, ForceUnit.Kip, StressUnit.Ksi),
            _ => new((LengthUnit)Undefined, (AreaUnit)Undefined, (ForceUnit)Undefined, (StressUnit)Undefined),
        };
}
