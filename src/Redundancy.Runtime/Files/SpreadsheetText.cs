using System.Text.RegularExpressions;

namespace Redundancy.Files;

/// <summary>
/// The apostrophe that keeps a text of a CSV file from becoming a number, a date or a formula in a spreadsheet.
/// </summary>
internal static partial class SpreadsheetText
{
    /// <summary>A spreadsheet rounds a number of more digits than this.</summary>
    private const int ExactDigits = 15;

    /// <summary>In English, German, French and Spanish. A spreadsheet takes three letters or more.</summary>
    private const string Months =
        " january february march april may june july august september october november december"
        + " januar jänner februar märz mrz mai juni juli oktober dezember"
        + " janvier février mars avril juin juillet août septembre octobre novembre décembre"
        + " enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre";

    private const int LeastMonthLetters = 3;

    public static bool StartsFormula(char c) => c is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠';

    /// <summary>
    /// Whether a spreadsheet would show something else: "1-2" and "SEP-2" become dates, and "007", ".5", "50%" and
    /// "(1)" numbers. A plain whole number survives.
    /// </summary>
    public static bool WouldBeConverted(string text)
    {
        if (text.All(char.IsAsciiDigit))
            return text.Length > ExactDigits || text is ['0', _, ..];
        if (Constant().IsMatch(text))
            return true;
        string withoutMonths = Letters().Replace(text, word => IsMonth(word.Value) ? "" : word.Value);
        return text.Any(char.IsAsciiDigit) && Numeric().IsMatch(withoutMonths);
    }

    /// <summary>A text without the apostrophe that protects it; any other apostrophe stays.</summary>
    public static string Unguarded(string text) =>
        text is ['\'', var first, ..] && (StartsFormula(first) || WouldBeConverted(text[1..])) ? text[1..] : text;

    private static bool IsMonth(string word) =>
        word.Length >= LeastMonthLetters && Months.Contains(" " + word, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();

    /// <summary>Digits and signs. An exponent's E and a time's T follow a digit, and AM or PM comes last.</summary>
    [GeneratedRegex(@"^[-+/.,:%()\s\p{Sc}]*[0-9][-+/.,:%()\s\p{Sc}0-9eET]*([aApP][mM]|(?<=\s)[aApP])?$")]
    private static partial Regex Numeric();

    /// <summary>Truth values and error values.</summary>
    [GeneratedRegex(@"^\s*(true|false|wahr|falsch|vrai|faux|#n/a|#[a-z/0]+[!?])\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Constant();
}
