namespace Redundancy.Validation;

/// <summary>Ids in messages: quoting them, listing them, and finding the one that was probably meant.</summary>
internal static class Names
{
    private const int LongestShown = 80;

    /// <summary>
    /// The first of the candidates that take the fewest edits, ignoring case; null when none is close enough to be a
    /// slip.
    /// </summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > LongestShown)
            return null;
        string? nearest = null;
        int allowed = Math.Min(3, (name.Length + 2) / 3);
        int[] rows = new int[3 * (name.Length + 1)];
        string typed = name.Trim().ToUpperInvariant();
        foreach (string candidate in candidates)
        {
            if (candidate is null || Math.Abs(candidate.Length - typed.Length) > allowed)
                continue;
            int edits = Edits(typed, candidate, allowed, rows);
            if (edits <= allowed && edits < Math.Max(typed.Length, candidate.Length))
                (nearest, allowed) = (candidate, edits - 1);
        }

        return nearest;
    }

    /// <summary>The end of a message that offers a name, or nothing.</summary>
    public static string Offer(string? nearest) => nearest is null ? "" : $"; did you mean {Quote(nearest)}?";

    /// <summary>An id in quotes, kept short and on one line.</summary>
    public static string Quote(string? id)
    {
        id ??= "";
        if (id.Length > LongestShown)
            id = id.Remove(char.IsLowSurrogate(id[LongestShown]) ? LongestShown - 1 : LongestShown) + "…";
        return "'" + new string([.. id.Select(c => char.IsControl(c) ? ' ' : c)]) + "'";
    }

    /// <summary>'A', 'B' and 'C', or 'A', 'B', 'C' and 7 more.</summary>
    public static string List(IEnumerable<string> ids, int most = 3)
    {
        var all = ids.ToList();
        var shown = all.Take(all.Count > most + 1 ? most : all.Count).Select(Quote).ToList();
        if (shown.Count < all.Count)
            shown.Add(FormattableString.Invariant($"{all.Count - shown.Count} more"));
        return shown.Count < 2
            ? string.Concat(shown)
            : string.Join(", ", shown.Take(shown.Count - 1)) + " and " + shown[shown.Count - 1];
    }

    /// <summary>
    /// Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment), giving up past a limit.
    /// </summary>
    private static int Edits(string upper, string other, int limit, int[] rows)
    {
        int width = upper.Length + 1;
        for (int j = 0; j < width; j++)
            rows[j] = j;
        char previous = '\0';
        for (int i = 1; i <= other.Length; i++)
        {
            int row = i % 3 * width,
                above = (i - 1) % 3 * width,
                twoAbove = (i + 1) % 3 * width;
            int least = rows[row] = i;
            char letter = char.ToUpperInvariant(other[i - 1]);
            for (int j = 1; j < width; j++)
            {
                int cost = Math.Min(
                    Math.Min(rows[above + j], rows[row + j - 1]) + 1,
                    rows[above + j - 1] + (upper[j - 1] == letter ? 0 : 1)
                );
                if (i > 1 && j > 1 && upper[j - 1] == previous && upper[j - 2] == letter)
                    cost = Math.Min(cost, rows[twoAbove + j - 2] + 1);
                least = Math.Min(least, rows[row + j] = cost);
            }

            if (least > limit)
                return least;
            previous = letter;
        }

        return rows[other.Length % 3 * width + width - 1];
    }
}
