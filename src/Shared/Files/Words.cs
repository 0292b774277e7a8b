using System.Globalization;
using System.Text;

namespace Redundancy.Files;

/// <summary>Matches the words of a file against the format's, and quotes them in messages.</summary>
internal static class Words
{
    private const int MaxQuoted = 60;

    /// <summary>A word without what people vary: <c>Yield_Stress</c> is <c>yieldstress</c>, and <c>mm²</c> is <c>mm2</c>.</summary>
    public static string Fold(string word)
    {
        if (word.Length > 4 * MaxQuoted)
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
        if (folded.Length > MaxQuoted)
            return null;
        string? nearest = null;
        int least = int.MaxValue;
        foreach (string candidate in known)
        {
            string other = Fold(candidate);
            int distance = Distance(folded, other), shorter = Math.Min(folded.Length, other.Length);
            bool part = shorter >= 3 && (other.Contains(folded) || folded.Contains(other));
            if (distance < least && (part || distance <= Math.Min(shorter - 1, Math.Max(1, other.Length / 3))))
                (nearest, least) = (candidate, distance);
        }

        return nearest;
    }

    /// <summary>The end of a message about an unknown word: the nearest known one, or all of them.</summary>
    public static string Offer(string[] known, string? nearest) =>
        nearest is null ? "; expected one of " + string.Join(", ", known) : "; did you mean '" + nearest + "'?";

    /// <summary>A user's text in quotes: short, on one line, and with nothing in it that a terminal would obey.</summary>
    public static string Quote(string text, int maxLength = MaxQuoted)
    {
        var quoted = new StringBuilder("'");
        foreach (char c in text.Length > maxLength ? text.Substring(0, maxLength) + "…" : text)
        {
            if (char.IsControl(c) || c is '\u2028' or '\u2029' || char.GetUnicodeCategory(c) == UnicodeCategory.Format)
                quoted.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            else
                quoted.Append(c);
        }

        return quoted.Append('\'').ToString();
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other.</summary>
    private static int Distance(string a, string b)
    {
        int[,] d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
            }
        }

        return d[a.Length, b.Length];
    }
}
