namespace Redundancy.Files;

/// <summary>The ends of a member in a cell: one word for both, or two as in "rigid-pinned".</summary>
internal static class MemberEndWords
{
    private static readonly string[] NodeKeys = ["from", "to"];

    /// <summary>Leaves the ends of a row as the model file states them.</summary>
    public static void Read(FileValue row)
    {
        if (row.Find("ends") is not { IsFaulty: false, Text: { } text } cell)
            return;
        string[] words = text.Split([' ', '-', ',', '/', '_'], StringSplitOptions.RemoveEmptyEntries);
        var ends = Array.ConvertAll(words, word => cell.TextOf(OwnWord(word)));
        if (ends.Length is 1 or 2)
            row.Set("ends", ends.Length == 1 ? ends[0] : cell.ListOf(ends));
    }

    /// <summary>The references to the nodes at which a member is rigid.</summary>
    public static IEnumerable<FileValue?> RigidNodes(FileValue member)
    {
        var ends = member.Find("ends");
        bool IsRigid(int end) => Words.Fold((ends?.Items.ElementAtOrDefault(end) ?? ends)?.Text ?? "") == "rigid";
        return NodeKeys.Where((_, end) => IsRigid(end)).Select(member.Find);
    }

    private static string OwnWord(string word) =>
        Words.Fold(word) switch
        {
            "fixed" => "rigid",
            "pin" or "hinge" or "hinged" => "pinned",
            _ => word,
        };
}
