using System.Globalization;
using System.Text.RegularExpressions;

namespace Redundancy.Sections;

/// <summary>
/// A typed name, reduced to its letters and its numbers: "HE 200 A" and "hea-200" are both HEA and 200.
/// </summary>
internal sealed record SectionName(string Letters, double[] Numbers)
{
    /// <summary>No standard name is this long, however it is spaced.</summary>
    private const int LongestName = 60;

    private static readonly Regex Times = new(@"[×✕*·Х]");
    private static readonly Regex Dash = new(@"[‐-―−_]");
    private static readonly Regex Ornament = new(@"[Ø⌀∅Φ]|(?<=[0-9]\s*)MM");
    private static readonly Regex Diameter = new(@"^\s*[Ø⌀∅Φ]");
    private static readonly Regex Token = new(@"[0-9.]+|[A-WYZ]+");
    private static readonly Regex Foreign = new(@"[^0-9A-Z./\s-]");

    /// <summary>The thickness of an American angle, or its leg: 1/2, 3-1/2 or 3 1/2.</summary>
    private static readonly Regex InchFraction = new(
        @"(?<![0-9./])(?:([0-9]{1,2})[\s-]+)?([0-9]{1,2})/(2|4|8|16)(?![0-9./])"
    );

    /// <summary>An American angle: its leg is at most 12 inches, and no metric one is under 20 mm.</summary>
    private static readonly Regex InchAngle = new(@"^\s*L[\s-]*(1[0-2]|[1-9])(?![0-9])");

    /// <summary>Null where the text holds anything but letters, numbers and separators.</summary>
    public static SectionName? Parse(string? name)
    {
        if (name is null || name.Length > LongestName)
            return null;
        string text = name.ToUpperInvariant().Replace(',', '.').Replace('∠', 'L');
        bool isRound = Diameter.IsMatch(text);
        text = Ornament.Replace(Dash.Replace(Times.Replace(text, "X"), "-"), " ");
        if (InchAngle.IsMatch(text))
            text = InchFraction.Replace(text, AsDecimal);
        if (Foreign.IsMatch(text))
            return null;

        string letters = "";
        var numbers = new List<double>();
        foreach (Match token in Token.Matches(text))
        {
            if (char.IsLetter(token.Value[0]))
                letters += token.Value;
            else if (double.TryParse(token.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
                numbers.Add(number);
            else
                return null;
        }

        // Drawings name a round tube by the sign for a diameter alone.
        bool isTube = isRound && letters.Length == 0 && numbers.Count == 2;
        return new SectionName(isTube ? "CHS" : letters, [.. numbers]);
    }

    /// <summary>Numbers as a canonical name has them: 114.3x5.</summary>
    public static string Join(params double[] numbers) =>
        string.Join("x", numbers.Select(number => number.ToString("0.############", CultureInfo.InvariantCulture)));

    private static string AsDecimal(Match fraction)
    {
        double Part(int group) =>
            fraction.Groups[group].Success ? int.Parse(fraction.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

        return Join(Part(1) + Part(2) / Part(3));
    }
}
