namespace Redundancy.Reports;

/// <summary>Reports give a mass in pounds where the model's forces are in pounds, and otherwise in kilograms.</summary>
internal static class MassUnits
{
    private const double KilogramsPerPound = 0.45359237;

    public static string MassSymbol(this Units units) => IsImperial(units) ? "lb" : "kg";

    public static double FromKilograms(this Units units, double mass) =>
        IsImperial(units) ? mass / KilogramsPerPound : mass;

    private static bool IsImperial(Units units) => units.Force is ForceUnit.PoundForce or ForceUnit.Kip;
}
