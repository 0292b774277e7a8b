using System.Globalization;
using System.Text.RegularExpressions;

namespace Redundancy.Files;

/// <summary>
/// Tables come from different programs, which may spell one id in several ways: 7, 7.0 and 7.0e+00, or ü as one
/// character and as two. Such a name is matched only where no part has it exactly, and just one part has it otherwise.
/// </summary>
internal static partial class IdSpellings
{
    /// <summary>
    /// Unicode's decompositions of European letters. string.Normalize does nothing under invariant globalization.
    /// </summary>
    private static readonly (char Accent, string Letters, string Bases)[] Accented =
    [
        ('\u0300', "ÀÈÌÒÙàèìòù", "AEIOUaeiou"),
        ('\u0301', "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź", "AEIOUYaeiouyCcLlNnRrSsZz"),
        ('\u0302', "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", "AEIOUaeiouCcGgHhJjSsWwYy"),
        ('\u0303', "ÃÑÕãñõĨĩŨũ", "ANOanoIiUu"),
        ('\u0308', "ÄËÏÖÜäëïöüÿŸЁё", "AEIOUaeiouyYЕе"),
        ('\u030A', "ÅåŮů", "AaUu"),
        ('\u0327', "ÇçĢģĶķĻļŅņŖŗŞşŢţ", "CcGgKkLlNnRrSsTt"),
        ('\u0304', "ĀāĒēĪīŌōŪū", "AaEeIiOoUu"),
        ('\u0306', "ĂăĔĕĞğĬĭŎŏŬŭЙй", "AaEeGgIiOoUuИи"),
        ('\u0328', "ĄąĘęĮįŲų", "AaEeIiUu"),
        ('\u0307', "ĊċĖėĠġİŻż", "CcEeGgIZz"),
        ('\u030C', "ČčĎďĚěĽľŇňŘřŠšŤťŽž", "CcDdEeLlNnRrSsTtZz"),
        ('\u030B', "ŐőŰű", "OoUu"),
    ];

    public static void Match(FileValue[] parts, IEnumerable<FileValue?> references, ValueReader read)
    {
        var ids = parts.Select(part => read.Text(part.Find("id")) ?? "").ToHashSet();
        ILookup<string, string>? byPlain = null;
        foreach (var reference in references)
        {
            if (read.Text(reference) is not { } name || ids.Contains(name))
                continue;
            byPlain ??= ids.ToLookup(Plain);
            var alike = byPlain[Plain(name)];
            if (alike.Count() == 1)
                reference!.Text = alike.First();
        }
    }

    /// <summary>A whole number as NumPy and MATLAB write it, 1.2e+01, in plain digits. Any other id stays.</summary>
    public static string WithoutExponent(string id)
    {
        const double LeastInexact = 1e15;
        if (id is not [_, '.' or ',', ..] || !WithExponent().IsMatch(id))
            return id;
        double number = double.Parse(id.Replace(',', '.'), CultureInfo.InvariantCulture);
        return double.IsInteger(number) && number < LeastInexact
            ? number.ToString("F0", CultureInfo.InvariantCulture)
            : id;
    }

    public static string Plain(string id)
    {
        id = SpreadsheetText.Unguarded(WithoutExponent(id));

        // "7.0" and "7,00" are 7.
        var digits = id.AsSpan().TrimEnd('0');
        if (digits is [_, .., '.' or ','] && !digits[..^1].ContainsAnyExceptInRange('0', '9'))
            return id[..(digits.Length - 1)];
        return System.Text.Ascii.IsValid(id) ? id : string.Concat(id.Select(Decompose));
    }

    [GeneratedRegex(@"^[0-9][.,][0-9]+[eE]\+[0-9]{1,3}\z")]
    private static partial Regex WithExponent();

    private static string Decompose(char letter)
    {
        foreach (var (accent, letters, bases) in Accented)
        {
            int k = letters.IndexOf(letter);
            if (k >= 0)
                return new string([bases[k], accent]);
        }

        return letter.ToString();
    }
}
