using System.Globalization;

namespace Redundancy.Reports;

/// <summary>One column of member results: text, or numbers with NaN for an empty cell.</summary>
internal sealed record Column(string Header, string[]? Texts, double[]? Numbers)
{
    /// <summary>Enough to compare members, and short enough for many columns side by side.</summary>
    private const int Digits = 5;

    /// <summary>Outside this range a plain number is longer than one with an exponent.</summary>
    private const double LeastPlain = 1e-3;
    private const double LeastLong = 1e9;

    /// <summary>A logarithm this near a whole number is that of a power of ten, spoilt by rounding.</summary>
    private const double LogRounding = 1e-9;

    private const int NeedsExponent = -1;

    /// <summary>
    /// The decimals that give the largest number five digits, so that the points line up; −1 where it needs an
    /// exponent.
    /// </summary>
    public int Decimals { get; } =
        (Numbers ?? []).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() switch
        {
            0 => 0,
            < LeastPlain or >= LeastLong => NeedsExponent,
            var largest => Math.Max(0, Digits - 1 - (int)Math.Floor(Math.Log10(largest) + LogRounding)),
        };

    /// <summary>Whether it repeats what the model states.</summary>
    public bool IsOfInput { get; init; }

    /// <summary>members.js words a cell in the same way.</summary>
    public string Cell(int row)
    {
        if (Texts is not null)
            return Texts[row];
        double value = Numbers![row];
        if (!double.IsFinite(value))
            return value > 0 ? "∞" : Words.NoValue;
        return value == 0 ? "0" : value.ToString(FormatOf(value), CultureInfo.InvariantCulture);
    }

    private string FormatOf(double value)
    {
        if (Decimals == NeedsExponent)
            return "0.0000e0";

        // A number too small for the decimals must not read as zero.
        if (Math.Abs(value) < Math.Pow(10, -Decimals))
            return "0.0e0";
        return string.Create(CultureInfo.InvariantCulture, $"F{Decimals}");
    }
}
