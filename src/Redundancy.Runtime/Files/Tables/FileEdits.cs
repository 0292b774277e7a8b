namespace Redundancy.Files;

/// <summary>Reads and changes the values of a model file, to put the rows of tables among them.</summary>
internal static class FileEdits
{
    public static void Set(this FileValue owner, string key, FileValue value)
    {
        value.Key = key;
        owner.With([.. owner.Items.Where(item => item.Key != key), value]);
    }

    /// <summary>Removes a key, and returns its value.</summary>
    public static FileValue? Take(this FileValue owner, string key)
    {
        var value = owner.Find(key);
        if (value is not null)
            owner.With(Array.FindAll(owner.Items, item => item != value));
        return value;
    }

    /// <summary>A list that stands at the place of a value.</summary>
    public static FileValue ListOf(this FileValue place, FileValue[] items) =>
        new FileValue(ValueKind.List, place.File, place.Start, 0).With(items);

    /// <summary>An object that stands at the place of a value.</summary>
    public static FileValue ObjectOf(this FileValue place, params FileValue?[] items) =>
        new FileValue(ValueKind.Object, place.File, place.Start, 0).With([.. items.OfType<FileValue>()]);

    /// <summary>A text that stands at the place of a value.</summary>
    public static FileValue TextOf(this FileValue place, string text) =>
        new(ValueKind.Text, place.File, place.Start, place.Length) { Text = text, IsFaulty = place.IsFaulty };

    /// <summary>A number, a text or a truth value, under another key.</summary>
    public static FileValue CopyAs(this FileValue value, string? key) =>
        new(value.Kind, value.File, value.Start, value.Length)
        {
            Key = key,
            Number = value.Number,
            Text = value.Text,
            IsFaulty = value.IsFaulty,
        };

    /// <summary>The objects in a list, opened; none if the key holds no list.</summary>
    public static FileValue[] Objects(this ValueReader read, FileValue owner, string key, string[] keys) =>
        owner.Find(key) is { Kind: ValueKind.List } list
            ? Array.FindAll(list.Items, item => read.Open(item, keys))
            : [];

    /// <summary>"line 3" in a text, and "row 3" in a sheet.</summary>
    public static string LineName(this FileSpan span) =>
        FormattableString.Invariant($"{(span.File.Sheet is null ? "line" : "row")} {span.Line}");
}
