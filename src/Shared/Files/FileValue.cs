using System.Globalization;

namespace Redundancy.Files;

internal enum ValueKind : byte
{
    Null,
    False,
    True,
    Number,
    Text,
    List,
    Object,
}

/// <summary>
/// A JSON value with its place. A table's rows and cells take the same form, so one reader serves both.
/// </summary>
internal sealed class FileValue(ValueKind kind, SourceFile file, int start, int length)
{
    // Fields, not properties: the reader runs once, before the JIT inlines anything.
    internal readonly ValueKind Kind = kind;
    internal readonly SourceFile File = file;
    internal readonly int Start = start;
    internal int Length = length;
    internal double Number;
    internal string? Text;

    /// <summary>The items of a list, or the values of an object.</summary>
    internal FileValue[] Items = [];

    internal FileValue? Parent;

    /// <summary>
    /// The key in the parent object. <see cref="ValueReader.Open"/> changes it to the format's own spelling.
    /// </summary>
    internal string? Key;

    internal int KeyStart = start;

    /// <summary>An error about this value has been logged, and the definition holds a stand-in for it.</summary>
    internal bool IsFaulty;

    /// <summary>The keys of this object have been checked.</summary>
    internal bool IsOpen;

    /// <summary>The keys of this object are the user's own ids, so a path counts its values by position.</summary>
    internal bool IsMap;

    public FileSpan Span => new(File, Start, Length);

    /// <summary>The key with its quotes, for a value of an object in a model file.</summary>
    public FileSpan KeySpan
    {
        get
        {
            if (File.Sheet is not null)
                return new(File, KeyStart, 0);
            int end = KeyStart + 1;
            while (end < File.Text.Length && File.Text[end] != '"')
                end += File.Text[end] == '\\' ? 2 : 1;
            return new(File, KeyStart, Math.Min(end + 1, File.Text.Length) - KeyStart);
        }
    }

    /// <summary>The place in the model's keys, such as <c>members[3].from</c>.</summary>
    public string Path =>
        Parent switch
        {
            null => "",
            { Kind: ValueKind.List } or { IsMap: true } => FormattableString.Invariant(
                $"{Parent.Path}[{IndexInParent}]"
            ),
            { Parent: null } => Key ?? "",
            _ => Parent.Path + "." + Key,
        };

    private int IndexInParent => Array.IndexOf(Parent!.Items, this);

    /// <summary>The value of a key. Null stands for a key left out.</summary>
    public FileValue? Find(string key)
    {
        foreach (var item in Items)
        {
            if (item.Key == key)
                return item.Kind == ValueKind.Null ? null : item;
        }

        return null;
    }

    public FileValue With(FileValue[] items)
    {
        Items = items;
        foreach (var item in items)
            item.Parent = this;
        return this;
    }

    /// <summary>The value at a path, or else the nearest one that encloses it.</summary>
    public FileValue Follow(string path)
    {
        var current = this;
        foreach (string step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            bool isIndex = int.TryParse(step, NumberStyles.None, CultureInfo.InvariantCulture, out int index);
            var next = current.Kind switch
            {
                _ when current.Kind == ValueKind.List || current.IsMap => isIndex
                    ? current.Items.ElementAtOrDefault(index)
                    : null,
                ValueKind.Object => current.Find(step),
                _ => null,
            };
            if (next is null)
                break;
            current = next;
        }

        return current;
    }
}
