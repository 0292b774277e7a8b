namespace Redundancy;

/// <summary>The units of a model's numbers, and of every result. Volumes are in area × length.</summary>
/// <param name="Length">Coordinates, lengths and displacements.</param>
/// <param name="Area">Cross-sectional areas. Second moments of area are in its square.</param>
/// <param name="Force">Loads and forces. Unit weights are in force per length³.</param>
/// <param name="Stress">Yield stresses and moduli.</param>
public sealed record Units(LengthUnit Length, AreaUnit Area, ForceUnit Force, StressUnit Stress)
{
    /// <summary>m, mm², kN and MPa.</summary>
    public static Units Metric { get; } =
        new(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal);

    /// <summary>The length unit as a model file spells it.</summary>
    public string LengthSymbol => Pick((int)Length, "m", "cm", "mm", "in", "ft");

    /// <summary>The area unit as a model file spells it.</summary>
    public string AreaSymbol => Pick((int)Area, "m2", "cm2", "mm2", "in2", "ft2");

    /// <summary>The force unit as a model file spells it.</summary>
    public string ForceSymbol => Pick((int)Force, "N", "kN", "MN", "lbf", "kip");

    /// <summary>The stress unit as a model file spells it.</summary>
    public string StressSymbol => Pick((int)Stress, "Pa", "kPa", "MPa", "GPa", "psi", "ksi");

    private static string Pick(int index, params string[] symbols) =>
        (uint)index < symbols.Length ? symbols[index] : "?";
}
