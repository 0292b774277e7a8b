using System.Text;

namespace Redundancy.Validation;

/// <summary>The words in the names of load cases, in capitals, and those that engineers commonly use.</summary>
internal static class LoadCaseWords
{
    /// <summary>Words and symbols for the load that always acts.</summary>
    public static readonly HashSet<string> Permanent = Set("DEAD DEADLOAD DL SDL G GK PERMANENT SELF SELFWEIGHT");

    /// <summary>Words and symbols for the loads that come and go.</summary>
    public static readonly HashSet<string> Variable = Set(
        "SNOW WIND LIVE IMPOSED ICE RAIN TRAFFIC CROWD CRANE TRAIN WAVE SEISMIC EARTHQUAKE LL SL WL Q QK"
    );

    /// <summary>Words that mark a case as a combination of actions.</summary>
    public static readonly HashSet<string> Combination = Set("ULS SLS ALS ACC COMBO COMB COMBINATION");

    /// <summary>Sound words that are one letter from each other, or from an action.</summary>
    private static readonly HashSet<string> Lookalikes = Set(
        "LEFT LIFT HEAD HEAT LINE WING SLOW FLOW BLOW MAIN DRAIN CRATE CROWN ICY LOAD LEAD ROAD ROOF ROOT "
            + "PULL FULL FALL FILL WALL FIRE WIRE FORE TIDE SIDE"
    );

    public static bool IsKnown(string word) =>
        Permanent.Contains(word) || Variable.Contains(word) || Combination.Contains(word) || Lookalikes.Contains(word);

    /// <summary>
    /// Splits a name into words, numbers and signs: "windLeft_2+" is WIND, LEFT, 2 and +. What only separates words is
    /// dropped.
    /// </summary>
    public static string[] Split(string name)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            if (i > 0 && StartsAWord(name, i))
                spaced.Append(' ');
            spaced.Append(Separates(name, i) ? ' ' : char.ToUpperInvariant(name[i]));
        }

        return spaced.ToString().Split([' '], StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool StartsAWord(string name, int i)
    {
        char before = name[i - 1];
        char letter = name[i];
        if (!char.IsLetter(before) || !char.IsLetter(letter))
            return !(char.IsDigit(before) && char.IsDigit(letter));

        // A capital starts a word after a small letter (windLeft), and before one (ULSWind).
        bool beforeSmall = i + 1 < name.Length && char.IsLower(name[i + 1]);
        return char.IsUpper(letter) && (char.IsLower(before) || beforeSmall);
    }

    /// <summary>A hyphen separates in "snow-drift", but it is a sign in "wind-", "wind-x" and "wind-xy".</summary>
    private static bool Separates(string name, int i)
    {
        const int LongestAxes = 2;
        if (name[i] != '-')
            return name[i] == '_' || char.IsWhiteSpace(name[i]);
        int lettersAfter = name.Substring(i + 1).TakeWhile(char.IsLetter).Count();
        return i > 0 && char.IsLetter(name[i - 1]) && lettersAfter > LongestAxes;
    }

    private static HashSet<string> Set(string words) => new(words.Split(' '), StringComparer.Ordinal);
}
