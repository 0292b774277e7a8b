using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Whether a material's values are believable in the model's units. The ranges run from softwood and plastics to carbon
/// fibre, so that only a slip of units leaves them.
/// </summary>
internal static class MaterialUnitCheck
{
    private static readonly Range Strength = new(2, 10_000, "MPa");

    /// <summary>A cable or a thin strap has next to no strength in compression.</summary>
    private static readonly Range CompressionStrength = Strength with { Least = 0 };

    private static readonly Range Modulus = new(0.5, 1_500, "GPa");

    /// <summary>Timber and fibre composites are far softer in shear than along their grain.</summary>
    private static readonly Range ShearModulus = new(0.1, 600, "GPa");

    private static readonly Range UnitWeight = new(0.5, 250, "kN/m3");

    public static void Run(MaterialDefinition material, Place place, Units units, ProblemList problems)
    {
        void Check(double? value, Unit unit, Range range, string key, string quantity)
        {
            double? converted = value * unit.InUnitOfRange;
            if (Numbers.IsPositive(value) && (converted < range.Least || converted > range.Most))
                problems.Add(
                    Rules.SuspectUnits,
                    place.Key(key),
                    $"The {quantity} of {place} is {value:G6} {unit.Symbol}, but structural materials lie between "
                        + $"{range.Least:G6} and {range.Most:G6} {range.Symbol}; check the units"
                );
        }

        double megapascals = units.Pascals() / 1e6;
        double kilonewtonsPerCubicMetre = units.Newtons() / Math.Pow(units.Metres(), 3) / 1e3;
        var stress = new Unit(units.StressSymbol, megapascals);
        var modulus = new Unit(units.StressSymbol, megapascals / 1e3);
        var weight = new Unit($"{units.ForceSymbol}/{units.LengthSymbol}3", kilonewtonsPerCubicMetre);
        Check(material.YieldStress, stress, Strength, "yieldStress", "yield stress");
        Check(
            material.CompressionYieldStress,
            stress,
            CompressionStrength,
            "compressionYieldStress",
            "compression yield stress"
        );
        Check(material.YoungsModulus, modulus, Modulus, "youngsModulus", "Young's modulus");
        Check(material.ShearModulus, modulus, ShearModulus, "shearModulus", "shear modulus");
        Check(material.UnitWeight, weight, UnitWeight, "unitWeight", "unit weight");
    }

    private sealed record Range(double Least, double Most, string Symbol);

    /// <summary>The model's unit of a quantity, and its size in the unit of the quantity's range.</summary>
    private sealed record Unit(string Symbol, double InUnitOfRange);
}
