using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>
/// Load cases whose names are one slip apart. A table makes a case of every name that it meets, so a slip moves loads
/// out of their case. Names that differ in a number, a sign, an axis or a side are a series, and no slip.
/// </summary>
internal static class LoadCaseNameCheck
{
    /// <summary>Symbols such as Gk and gk differ by design, even in their capitals.</summary>
    private const int ShortestName = 3;

    /// <summary>Shorter words, such as ULS and SLS or tip and top, are one letter apart by design.</summary>
    private const int ShortestWord = 4;

    /// <summary>A tag at the end of a word has at most this many letters, as in windne.</summary>
    private const int LongestTag = 2;

    private const string Axes = "XYZ";
    private const string Sides = "LR";

    /// <summary>
    /// Letters that stand for each other as tags: compass points, sides, signs, up and down, and a series.
    /// </summary>
    private static readonly string[] TagFamilies = ["NESW", Sides, "PNM", "UD", "ABCDEFGH"];

    /// <summary>Returns whether the names are free of slips.</summary>
    public static bool Run(TrussDefinition truss, ProblemList problems)
    {
        // Two names can be a slip apart only if they are the same when run together, or with one word left out.
        var spellings = new Dictionary<string, int>(StringComparer.Ordinal);
        var rivals = new Dictionary<string, List<(int Case, string Word)>>(StringComparer.Ordinal);
        bool sound = true;
        for (int c = 0; c < truss.LoadCases.Count; c++)
        {
            problems.ThrowIfCancelled();
            string id = truss.LoadCases[c].Id;

            // A case that combines actions was written out by its author, and no table made it.
            bool combines = truss.LoadCases[c].PermanentActions.Count + truss.LoadCases[c].VariableActions.Count > 0;
            if (combines || id.Length is < ShortestName or > Names.LongestShown)
                continue;
            string[] words = LoadCaseWords.Split(id);
            if ((SameSpelling(c, words, spellings) ?? OneLetterApart(c, words, rivals)) is not { } twin)
                continue;
            sound = false;
            problems.Add(
                Rules.MisspeltLoadCase,
                truss.LoadCaseAt(c).Key("id"),
                $"Load cases {Names.List([truss.LoadCases[twin].Id, id])} are one slip apart, and their loads never "
                    + $"act together; spell them alike if they are one case, or else name them further apart"
            );
        }

        return sound;
    }

    /// <summary>The earlier case whose name differs only in capitals and spaces, if there is one.</summary>
    private static int? SameSpelling(int loadCase, string[] words, Dictionary<string, int> earlier)
    {
        // Numbers stay apart, since 1_11 is not 11_1.
        string spelling = string.Concat(words.Select(word => char.IsDigit(word[0]) ? word + " " : word));
        if (earlier.TryGetValue(spelling, out int twin))
            return twin;
        earlier.Add(spelling, loadCase);
        return null;
    }

    /// <summary>An earlier case whose name differs by a slip in one word, if there is one.</summary>
    private static int? OneLetterApart(
        int loadCase,
        string[] words,
        Dictionary<string, List<(int Case, string Word)>> earlier
    )
    {
        int? twin = null;
        for (int k = 0; k < words.Length; k++)
        {
            string word = words[k];
            if (!char.IsLetter(word[0]))
                continue;
            string others = string.Join(" ", words.Select((other, position) => position == k ? "" : other));
            if (!earlier.ContainsKey(others))
                earlier.Add(others, []);
            var rivals = earlier[others];
            int found = rivals.FindIndex(rival => IsSlip(rival.Word, word));
            if (found >= 0)
                twin = rivals[found].Case;
            rivals.Add((loadCase, word));
        }

        return twin;
    }

    /// <summary>
    /// Whether one letter was dropped, changed, or swapped with its neighbour, and likely not by design.
    /// </summary>
    private static bool IsSlip(string first, string second)
    {
        string longer = first.Length >= second.Length ? first : second;
        string shorter = first.Length >= second.Length ? second : first;
        if (longer.Length > shorter.Length + 1 || longer.Length < ShortestName || longer == shorter)
            return false;
        int at = 0;
        while (at < shorter.Length && longer[at] == shorter[at])
            at++;
        bool RestAgrees(int inLonger, int inShorter) =>
            longer.AsSpan(inLonger).SequenceEqual(shorter.AsSpan(inShorter));

        if (longer.Length > shorter.Length)
        {
            bool addsAnAxis = Axes.Contains(longer[at]) && (at == 0 || at == shorter.Length);
            bool addsASide = Sides.Contains(longer[at]) && at == shorter.Length && at >= ShortestWord;
            return RestAgrees(at + 1, at) && !addsAnAxis && !addsASide && AreOneWord(longer, shorter, at);
        }

        if (RestAgrees(at + 1, at + 1))
            return !AreTags(longer, shorter, at) && AreOneWord(longer, shorter, at);
        bool swapped = longer[at] == shorter[at + 1] && longer[at + 1] == shorter[at] && RestAgrees(at + 2, at + 2);
        return swapped && !AreTags(longer, shorter, at) && AreOneWord(longer, shorter, at + 1);
    }

    private static bool AreTags(string first, string second, int at)
    {
        bool BothIn(string family) => family.Contains(first[at]) && family.Contains(second[at]);
        bool endsAWord = at >= ShortestWord && at >= first.Length - LongestTag;
        return BothIn(Axes) || (endsAWord && TagFamilies.Any(BothIn));
    }

    /// <summary>Whether two words that differ at one position are likely to be the same word.</summary>
    private static bool AreOneWord(string longer, string shorter, int at)
    {
        static bool IsRomanNumeral(string word) => word.All(letter => letter is 'I' or 'V' or 'X');
        if (IsRomanNumeral(longer) && IsRomanNumeral(shorter))
            return false;
        if (LoadCaseWords.IsKnown(longer) && LoadCaseWords.IsKnown(shorter))
            return false;

        // The name of an action is worth a doubt wherever it differs, unless it is a mere symbol.
        static bool IsAction(string word) =>
            (word.Length >= ShortestWord || word == "ICE")
            && (LoadCaseWords.Permanent.Contains(word) || LoadCaseWords.Variable.Contains(word));
        if (IsAction(longer) || IsAction(shorter))
            return true;

        // A limit state takes tags, as in SLSc and SLSq. A first letter is seldom mistyped, and often is a prefix:
        // symmetric and asymmetric.
        bool tagsALimitState = LoadCaseWords.Combination.Contains(longer.Substring(0, at));
        return longer.Length >= ShortestWord && at > 0 && !tagsALimitState;
    }
}
