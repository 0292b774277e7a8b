using System.Globalization;
using System.Text;
using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>Matches the words of a file against the format's, and quotes them in messages.</summary>
internal static class Words
{
    /// <summary>Enough to recognize a text, while the message stays on a line or two.</summary>
    private const int MaxQuoted = 60;

    /// <summary>Far past any key or unit, however it is spaced. A longer text is not worth copying.</summary>
    private const int MaxFolded = 240;

    /// <summary>One or two letters occur in too many words to point to one of them.</summary>
    private const int LeastOverlap = 3;

    /// <summary>
    /// A word without what people vary: <c>Yield_Stress</c> is <c>yieldstress</c>, and <c>mm²</c> is <c>mm2</c>.
    /// </summary>
    public static string Fold(string word)
    {
        if (word.Length > MaxFolded)
            return word;
        var folded = new StringBuilder(word.Length);
        foreach (char c in word)
        {
            if (c is not ('_' or '-' or '^') && !char.IsWhiteSpace(c))
                folded.Append(c == '²' ? '2' : char.ToLowerInvariant(c));
        }

        return folded.ToString();
    }

    public static int IndexOf(string[] known, string word)
    {
        for (int i = 0; i < known.Length; i++)
        {
            if (known[i] == word)
                return i;
        }

        string folded = Fold(word);
        for (int i = 0; i < known.Length; i++)
        {
            if (string.Equals(known[i], folded, StringComparison.OrdinalIgnoreCase))
                return i;
        }

        return -1;
    }

    /// <summary>The known word that a slip of the fingers or a shortening would explain, if any.</summary>
    public static string? Nearest(string[] known, string word)
    {
        string folded = Fold(word);
        bool Overlaps(string other) =>
            Math.Min(other.Length, folded.Length) >= LeastOverlap && (other.Contains(folded) || folded.Contains(other));
        return Names.Nearest(folded, known)
            ?? known
                .Where(other => Overlaps(Fold(other)))
                .OrderBy(other => Math.Abs(other.Length - folded.Length))
                .FirstOrDefault();
    }

    /// <summary>The end of a message about an unknown word: the nearest known one, or all of them.</summary>
    public static string Offer(string[] known, string? nearest) =>
        nearest is null ? "; expected one of " + string.Join(", ", known) : Names.Offer(nearest);

    /// <summary>
    /// A user's text in quotes: short, on one line, and with nothing in it that a terminal would obey.
    /// </summary>
    public static string Quote(string text, int maxLength = MaxQuoted)
    {
        string shown = text.Length > maxLength ? text.Remove(maxLength) + "…" : text;
        var quoted = new StringBuilder("'");
        foreach (char c in shown)
        {
            if (char.IsControl(c) || c is '\u2028' or '\u2029' || char.GetUnicodeCategory(c) == UnicodeCategory.Format)
                quoted.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                quoted.Append(c);
        }

        return quoted.Append('\'').ToString();
    }
}
