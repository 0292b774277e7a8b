namespace Redundancy.Definition;

/// <summary>Finds the name that was probably meant.</summary>
internal static class Spelling
{
    /// <summary>A name with more than one edit to this many letters is another word, and no slip.</summary>
    private const int LettersPerEdit = 3;

    /// <summary>However long a name is, more edits than this are not a slip.</summary>
    private const int MostEdits = 3;

    /// <summary>The table of edits needs its last three rows: a swap looks two rows up.</summary>
    private const int RowsKept = 3;

    /// <summary>
    /// The first of the candidates that take the fewest edits, ignoring case; null when none is close enough to be a
    /// slip.
    /// </summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string? nearest = null;
        int allowed = Math.Min(MostEdits, (name.Length + LettersPerEdit - 1) / LettersPerEdit);
        int[] rows = new int[RowsKept * (name.Length + 1)];
        string typed = name.Trim().ToUpperInvariant();
        foreach (string candidate in candidates)
        {
            if (candidate is null || Math.Abs(candidate.Length - typed.Length) > allowed)
                continue;
            int edits = Edits(typed, candidate, allowed, rows);
            if (edits <= allowed && edits < Math.Max(typed.Length, candidate.Length))
            {
                nearest = candidate;
                allowed = edits - 1;
            }
        }

        return nearest;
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
            int row = i % RowsKept * width;
            int above = (i - 1) % RowsKept * width;
            int twoAbove = (i + RowsKept - 2) % RowsKept * width;
            rows[row] = i;
            int least = i;
            char letter = char.ToUpperInvariant(other[i - 1]);
            for (int j = 1; j < width; j++)
            {
                int insertOrDelete = Math.Min(rows[above + j], rows[row + j - 1]) + 1;
                int substitute = rows[above + j - 1] + (upper[j - 1] == letter ? 0 : 1);
                int cost = Math.Min(insertOrDelete, substitute);
                if (i > 1 && j > 1 && upper[j - 1] == previous && upper[j - 2] == letter)
                    cost = Math.Min(cost, rows[twoAbove + j - 2] + 1);
                rows[row + j] = cost;
                least = Math.Min(least, cost);
            }

            if (least > limit)
                return least;
            previous = letter;
        }

        return rows[other.Length % RowsKept * width + width - 1];
    }
}
