using System.Globalization;
using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>The findings about drawings and files of the wrong kind, and how importers word and place theirs.</summary>
internal static class ImportLog
{
    public static readonly Rule WrongKind = new("RED210", Severity.Error, "File of another kind");
    public static readonly Rule MalformedDrawing = new("RED211", Severity.Error, "Drawing cannot be read");
    public static readonly Rule DrawingLeftOut = new("RED212", Severity.Warning, "Part of a drawing left out");
    public static readonly Rule DrawingJoined = new("RED213", Severity.Info, "How a drawing was read");
    public static readonly Rule DrawingGap = new("RED214", Severity.Warning, "Lines may be meant to join");
    public static readonly Rule DrawingIncomplete = new("RED215", Severity.Warning, "Model must be completed");

    public static void Report(this FileLog log, Rule rule, FileSpan span, Sentence message) =>
        log.Add(rule, span, $"{message.ToString()}");

    public static StopReadingException Abort(this FileLog log, Rule rule, FileSpan span, Sentence message) =>
        log.Stop(rule, span, $"{message.ToString()}");

    /// <summary>The place behind a path such as <c>members[3].area</c>, from those of the items of each list.</summary>
    public static FileSpan? Locate(Dictionary<string, List<FileSpan>> places, string path)
    {
        for (int open = path.LastIndexOf('['); open > 0; open = path.LastIndexOf('[', open - 1))
        {
            int index = int.Parse(path.AsSpan()[(open + 1)..path.IndexOf(']', open)], CultureInfo.InvariantCulture);
            if (places.TryGetValue(path[..open], out var spans) && index < spans.Count)
                return spans[index];
        }

        return null;
    }

    /// <summary>"1 line" or "3 lines".</summary>
    public static string Counted(int count, string noun) =>
        FormattableString.Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
