using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>Converts the unit of a heading, such as cm⁴, kNm or kip/ft, to the model's.</summary>
internal static class TableUnits
{
    /// <summary>Two sizes this close are one unit, reached by different roundings.</summary>
    private const double SameSize = 1e-12;

    /// <summary>The highest power of a length, that of a second moment.</summary>
    private const int HighestPower = 4;

    private static readonly Dictionary<string, Unit> Known = AllUnits();

    public static bool IsUnit(string symbol) => Parse(symbol) is not null;

    /// <summary>The model's unit for a kind of number; null if it has none.</summary>
    public static string? Symbol(CellKind kind, Units units) =>
        kind switch
        {
            CellKind.Length => units.LengthSymbol,
            CellKind.Area => units.AreaSymbol,
            CellKind.Force => units.ForceSymbol,
            CellKind.Stress => units.StressSymbol,
            CellKind.Moment => $"{units.ForceSymbol} {units.LengthSymbol}",
            CellKind.ForcePerLength => $"{units.ForceSymbol}/{units.LengthSymbol}",
            CellKind.UnitWeight => $"{units.ForceSymbol}/{units.LengthSymbol}3",
            CellKind.SectionLength => units.AreaSymbol[..^1],
            CellKind.SectionModulus => units.AreaSymbol[..^1] + "3",
            CellKind.SecondMoment => units.AreaSymbol[..^1] + "4",
            _ => null,
        };

    /// <summary>
    /// How many of one unit make another; null if either is unknown, or they measure different things.
    /// </summary>
    public static double? Factor(string from, string to)
    {
        if (Parse(from) is not { } stated || Parse(to) is not { } wanted)
            return null;
        if (stated.ForcePower != wanted.ForcePower || stated.LengthPower != wanted.LengthPower)
            return null;
        double factor = stated.Size / wanted.Size;
        return Math.Abs(factor - 1) < SameSize ? 1 : factor;
    }

    /// <summary>The product is cut to the 15 digits that are sure, so that 21.16 cm² is exactly 2116 mm².</summary>
    public static double Convert(double value, double factor)
    {
        if (factor == 1)
            return value;
        var invariant = CultureInfo.InvariantCulture;
        return double.Parse((value * factor).ToString("G15", invariant), invariant);
    }

    /// <summary>Letter case is free, except where it spells milli for mega.</summary>
    private static Unit? Parse(string symbol)
    {
        if (symbol.StartsWith("mN", StringComparison.Ordinal) || symbol.StartsWith("mPa", StringComparison.Ordinal))
            return null;
        var signs = Words
            .Fold(symbol.Replace('³', '3').Replace('⁴', '4'))
            .Where(c => c is not ('·' or '⋅' or '*' or '.'));
        return Known.GetValueOrDefault(string.Concat(signs));
    }

    private static Dictionary<string, Unit> AllUnits()
    {
        static Units With(int length = 0, int force = 0, int stress = 0) =>
            new((LengthUnit)length, default, (ForceUnit)force, (StressUnit)stress);
        var lengths = ModelKeys.LengthUnits.Select((symbol, k) => (symbol, With(length: k).Metres())).ToList();
        var forces = ModelKeys
            .ForceUnits.Select((symbol, k) => (Words.Fold(symbol), With(force: k).Newtons()))
            .ToList();
        double pound = With(force: (int)ForceUnit.PoundForce).Newtons();
        forces.AddRange([("lb", pound), ("lbs", pound), ("kips", 1000 * pound)]);

        var known = new Dictionary<string, Unit>();
        for (int k = 0; k < ModelKeys.StressUnits.Length; k++)
            known[Words.Fold(ModelKeys.StressUnits[k])] = new(With(stress: k).Pascals(), 1, -2);
        foreach (var (force, newtons) in forces)
            known[force] = new(newtons, 1, 0);
        foreach (var (length, metres) in lengths)
        {
            for (int power = 1; power <= HighestPower; power++)
            {
                string raised = power == 1 ? length : $"{length}{power}";
                known[raised] = new(Math.Pow(metres, power), 0, power);
                foreach (var (force, newtons) in forces)
                    known[$"{force}/{raised}"] = new(newtons / Math.Pow(metres, power), 1, -power);
            }

            foreach (var (force, newtons) in forces)
            {
                known[force + length] = new(newtons * metres, 1, 1);

                // Only feet and inches come first, as in ft-kip; "mn" is the meganewton.
                if (length is "ft" or "in")
                    known[length + force] = known[force + length];
            }
        }

        known["plf"] = known["lbf/ft"];
        known["klf"] = known["kip/ft"];
        known["pcf"] = known["lbf/ft3"];
        return known;
    }

    /// <summary>A size in newtons and metres, and the powers of each.</summary>
    private sealed record Unit(double Size, int ForcePower, int LengthPower);
}
