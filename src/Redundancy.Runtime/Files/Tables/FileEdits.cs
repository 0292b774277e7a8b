namespace Redundancy.Files;

/// <summary>Reads and changes the values of a model file, to put the rows of tables among them.</summary>
internal static class FileEdits
{
    public static void Set(this FileValue owner, string key, FileValue value)
    {
        value.Key = key;
        owner.With([.. owner.Items.Where(item => item.Key != key), value]);
    }

    /// <summary>A list that stands at the place of a value.</summary>
    public static FileValue ListOf(this FileValue place, FileValue[] items) =>
        new FileValue(ValueKind.List, place.File, place.Start, 0).With(items);

    /// <summary>The objects in a list, opened; none if the key holds no list.</summary>
    public static FileValue[] Objects(this ValueReader read, FileValue owner, string key, string[] keys) =>
        owner.Find(key) is { Kind: ValueKind.List } list
            ? Array.FindAll(list.Items, item => read.Open(item, keys))
            : [];
}
