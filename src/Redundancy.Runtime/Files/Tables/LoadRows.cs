namespace Redundancy.Files;

/// <summary>
/// A table has columns for forces, moments and distributed loads side by side, and people fill those that a row does
/// not use with zeros. This leaves each row with the keys of its own kind of load.
/// </summary>
internal static class LoadRows
{
    /// <summary>The part of a row that gives a force as a direction and a value.</summary>
    public const string OneComponent = "component";

    private static readonly string[] LoadKeys = ["force", "moment", "distributed"];

    /// <summary>Whether a row holds any part of a load.</summary>
    public static bool HasLoad(FileValue row) => Array.Exists(row.Items, item => ModelKeys.Load.Contains(item.Key));

    public static void Read(FileValue row, int dimension, FileLog log)
    {
        if (row.Take(OneComponent) is { } component)
            SetForce(row, component, dimension, log);
        if (!HasLoad(row))
            return;
        string own = row.Find("member") is not null && row.Find("node") is null ? "distributed" : "force";
        bool isMomentAlone = row.Find("force") is null && own == "force";
        foreach (string key in LoadKeys)
        {
            if (row.Find(key) is not { } vector)
                continue;
            if (key != own && !(key == "moment" && isMomentAlone) && Array.TrueForAll(vector.Items, IsZero))
                row.Take(key);
            else if (key != "moment" && dimension == 2 && vector.Items is [var x, var y, var z] && IsZero(z))
                vector.With([x, y]);
        }

        if (!LoadKeys.Any(key => row.Find(key) is not null))
            row.Set(own, row.ListOf([.. Enumerable.Range(0, dimension).Select(_ => Zero(row))]));
    }

    /// <summary>A numbered direction is refused, since programs count from 0 or from 1.</summary>
    private static void SetForce(FileValue row, FileValue component, int dimension, FileLog log)
    {
        var direction = component.Find("direction");
        int axis = Array.IndexOf(ModelKeys.Axes, Words.Fold(direction?.Text ?? "").TrimStart('f'));
        if (axis < 0 || component.Find("value") is not { } value || row.Find("force") is not null)
        {
            const string Needs = "a 'direction', which is x, y or z, and a 'value', and then no fx, fy or fz";
            log.Add(FileRules.WrongValue, (direction ?? component).Span, $"The row needs both {Needs}");
            return;
        }

        var axes = Enumerable.Range(0, Math.Max(dimension, axis + 1));
        row.Set("force", value.ListOf([.. axes.Select(k => k == axis ? value : Zero(value))]));
    }

    private static bool IsZero(FileValue component) => component.Number == 0;

    private static FileValue Zero(FileValue place) => new(ValueKind.Number, place.File, place.Start, 0) { Text = "0" };
}
