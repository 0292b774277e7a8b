using Redundancy.Definition;

namespace Redundancy.Validation;

/// <summary>Ids in messages: quoting them, listing them, and finding the one that was probably meant.</summary>
internal static class Names
{
    /// <summary>An id longer than this would crowd the cause out of a message.</summary>
    public const int LongestShown = 80;

    /// <summary>The candidate of which a name is probably a slip, if the name is short enough to show.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) =>
        name.Length > LongestShown ? null : Spelling.Nearest(name, candidates);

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

    /// <summary>member 'A', or members 'A' and 'B'.</summary>
    public static string Parts(string kind, IEnumerable<string> ids)
    {
        var all = ids.ToList();
        return $"{kind}{(all.Count > 1 ? "s" : "")} {List(all)}";
    }

    /// <summary>The end of a message about the first of some parts, which names the others; or nothing.</summary>
    public static string Also(IEnumerable<string> ids)
    {
        var others = ids.Distinct().Skip(1).ToList();
        return others.Count == 0 ? "" : $" (also {List(others)})";
    }
}
