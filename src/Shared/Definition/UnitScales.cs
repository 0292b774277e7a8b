namespace Redundancy.Definition;

/// <summary>The size of each unit in SI, and the factors that join a model's four units.</summary>
internal static class UnitScales
{
    /// <summary>In m/s².</summary>
    public const double StandardGravity = 9.80665;

    private const double Inch = 0.0254;
    private const double Foot = 0.3048;
    private const double Pound = 4.4482216152605;

    private static readonly double[] Lengths = [1, 1e-2, 1e-3, Inch, Foot];
    private static readonly double[] Areas = [1, 1e-4, 1e-6, Inch * Inch, Foot * Foot];
    private static readonly double[] Forces = [1, 1e3, 1e6, Pound, 1e3 * Pound];
    private static readonly double[] Stresses = [1, 1e3, 1e6, 1e9, Pound / (Inch * Inch), 1e3 * Pound / (Inch * Inch)];

    public static double Metres(this Units units) => Lengths[(int)units.Length];

    public static double SquareMetres(this Units units) => Areas[(int)units.Area];

    public static double Newtons(this Units units) => Forces[(int)units.Force];

    public static double Pascals(this Units units) => Stresses[(int)units.Stress];

    /// <summary>Turns stress × area into the force unit.</summary>
    public static double ForcePerStressArea(this Units units) =>
        units.Pascals() * units.SquareMetres() / units.Newtons();

    /// <summary>Turns an area into the square of the length unit.</summary>
    public static double SquareLengthsPerArea(this Units units) =>
        units.SquareMetres() / (units.Metres() * units.Metres());
}
