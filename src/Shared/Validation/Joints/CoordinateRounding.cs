using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Tells from the digits of coordinates how coarsely they may have been rounded.</summary>
internal sealed class CoordinateRounding(TrussVector[] at, Units units)
{
    /// <summary>
    /// 1/16 in, in metres. It covers the millimetre too. Coordinates that were converted or rotated after such rounding
    /// do not show it in their digits, so it is always allowed for.
    /// </summary>
    private const double DrawingStep = 0.0254 / 16;

    /// <summary>A small structure is drawn more finely: to this share of a member at worst.</summary>
    private const double DrawingShare = 2e-3;

    /// <summary>Coordinates in steps above this share of a member are round by design, and not by rounding.</summary>
    private const double CoarsestShare = 0.01;

    /// <summary>Nobody rounds to fewer significant digits.</summary>
    private const int FewestDigits = 3;

    /// <summary>A number with more significant digits than this was computed, and not typed.</summary>
    private const int MostDigits = 12;

    /// <summary>The relative error of a decimal number that is held as a double and scaled, with a margin.</summary>
    private const double BinaryError = 1e-14;

    /// <summary>The greatest residual that rounding can cause: Σ |∂r/∂x| × half the step of x.</summary>
    public double Allowance(Coplanarity condition)
    {
        var step = Steps(condition);
        double sum = 0;
        foreach (int node in condition.Nodes)
        {
            var gradient = condition.Gradient(node, at);
            for (int axis = 0; axis < at[node].Dimension; axis++)
                sum += Math.Abs(gradient[axis]) * step(at[node][axis]) / 2;
        }

        return sum;
    }

    /// <summary>The greatest step to which a coordinate in the condition may have been rounded.</summary>
    public double CoarsestStep(Coplanarity condition) => Coordinates(condition).Max(Steps(condition));

    /// <summary>The power of ten of the first digit.</summary>
    private static int FirstPlace(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)) + BinaryError);

    /// <summary>The power of ten of the last digit that is not zero.</summary>
    private static int LastPlace(double value)
    {
        int first = FirstPlace(value);
        for (int place = first; place > first - MostDigits; place--)
        {
            double steps = Math.Abs(value) / Math.Pow(10, place);
            if (Math.Abs(steps - Math.Round(steps)) <= BinaryError * steps)
                return place;
        }

        return first - MostDigits;
    }

    private IEnumerable<double> Coordinates(Coplanarity condition) =>
        condition.Nodes.SelectMany(node => new[] { at[node].X, at[node].Y, at[node].Z });

    /// <summary>
    /// The step of each coordinate in a condition. They may all be rounded to one decimal place, or all to one number
    /// of significant digits.
    /// </summary>
    private Func<double, double> Steps(Coplanarity condition)
    {
        double[] values = [.. Coordinates(condition).Where(value => value != 0)];
        double decimalStep = Math.Pow(10, values.Min(LastPlace));
        int digits = Math.Max(FewestDigits, values.Max(value => FirstPlace(value) - LastPlace(value) + 1));
        double length = condition.ShortestArm(at);
        double IfRounded(double step) => step <= CoarsestShare * length ? step : 0;
        double drawingStep = Math.Min(DrawingStep / units.Metres(), DrawingShare * length);
        double common = Math.Max(drawingStep, IfRounded(decimalStep));
        return value => value == 0 ? common : Math.Max(common, IfRounded(Math.Pow(10, FirstPlace(value) - digits + 1)));
    }
}
