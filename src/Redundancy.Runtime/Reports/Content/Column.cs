using System.Globalization;

namespace Redundancy.Reports;

/// <summary>One column of member results: text, or numbers with NaN for an empty cell.</summary>
internal sealed record Column(string Header, string[]? Texts, double[]? Numbers)
{
    /// <summary>
    /// The decimals that give the largest number five digits, so that the points line up; −1 where it needs an
    /// exponent.
    /// </summary>
    public int Decimals { get; } =
        (Numbers ?? []).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max() switch
        {
            0 => 0,
            < 1e-3 or >= 1e9 => -1,
            var largest => Math.Max(0, 4 - (int)Math.Floor(Math.Log10(largest) + 1e-9)),
        };

    /// <summary>
    /// A number too small for the decimals gets an exponent: it must not read as zero. members.js does the same.
    /// </summary>
    public string Cell(int row) =>
        Texts?[row]
        ?? Numbers![row] switch
        {
            var value when !double.IsFinite(value) => value > 0 ? "∞" : "–",
            0 => "0",
            var value when Decimals < 0 || Math.Abs(value) < Math.Pow(10, -Decimals) => value.ToString(
                Decimals < 0 ? "0.0000e0" : "0.0e0",
                CultureInfo.InvariantCulture
            ),
            var value => value.ToString(
                string.Create(CultureInfo.InvariantCulture, $"F{Decimals}"),
                CultureInfo.InvariantCulture
            ),
        };
}
