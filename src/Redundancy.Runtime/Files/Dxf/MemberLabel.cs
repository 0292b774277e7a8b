namespace Redundancy.Files;

/// <summary>
/// What a saved drawing keeps of a member beside its line, as extended data, so that it reads back as it was.
/// </summary>
internal sealed record MemberLabel(Dictionary<string, string> Values)
{
    public const string Application = "REDUNDANCY";

    public const string Id = "id";
    public const string From = "from";
    public const string To = "to";
    public const string Group = "group";

    /// <summary>The layer that the group was given. On another layer the line has left the group.</summary>
    public const string Layer = "layer";

    public const string Section = "section";

    /// <summary>In mm², whatever the drawing's unit.</summary>
    public const string Area = "area";

    public const string Ends = "ends";
    public const string Up = "up";

    public string? this[string key] => Values.GetValueOrDefault(key);

    /// <summary>The texts "key=value" that follow the application's name; null if there are none.</summary>
    public static MemberLabel? Of(DxfEntity line)
    {
        var values = new Dictionary<string, string>(StringComparer.Ordinal);
        bool isOurs = false;
        foreach (var tag in line.Tags)
        {
            if (tag.Code == DxfCode.Application)
                isOurs = line.Text(tag) == Application;
            else if (isOurs && tag.Code == DxfCode.ExtendedText && line.Text(tag).Split('=', 2) is [var key, var value])
                values[key] = value;
        }

        return values.Count > 0 ? new MemberLabel(values) : null;
    }
}
