namespace Redundancy.Files;

/// <summary>A heading's folded name, and the unit that it states.</summary>
internal readonly record struct Heading(string Name, string? Unit)
{
    /// <summary>Whether the column is for people only.</summary>
    public bool IsRemark =>
        Name is "note" or "notes" or "comment" or "comments" or "remark" or "remarks" or "description";

    /// <summary>Whether it is what programs call a column that only counts the rows.</summary>
    public bool IsIndex => Name is "" or "unnamed:0" or "index" or "idx" or "no" or "nr" or "row";

    /// <summary>Takes the unit from brackets, as in "x (m)" or "Area [mm²]".</summary>
    public static Heading Of(string text)
    {
        text = text.Trim().TrimStart('#');
        int open = text.AsSpan().IndexOfAny("([（");
        return open > 0 && text[^1] is ')' or ']' or '）'
            ? new(Plain(text[..open]), text[(open + 1)..^1].Trim())
            : new(Plain(text), null);
    }

    /// <summary>Also takes a unit that follows a known heading without brackets, as in "Fx_kN" or "x / m".</summary>
    public static Heading Of(string text, TableKind kind)
    {
        const int LongestUnit = 12;
        var heading = Of(text);
        if (heading.Unit is not null || kind.Knows(heading.Name))
            return heading;
        for (int k = Math.Max(1, text.Length - LongestUnit); k < text.Length - 1; k++)
        {
            if (text[k] is not (' ' or '_' or '/' or ','))
                continue;
            var split = new Heading(Plain(text[..k]), text[(k + 1)..].Trim());
            if (kind.Knows(split.Name) && TableUnits.IsUnit(split.Unit!))
                return split;
        }

        return heading;
    }

    /// <summary>"Node No." is "nodeno", and "Node #" is "node".</summary>
    private static string Plain(string name) => Words.Fold(name).TrimEnd('.', '#', ':');
}
