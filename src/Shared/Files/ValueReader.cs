using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>
/// Takes typed values from a file's objects. At a wrong one it logs an error and returns a stand-in, so that reading
/// goes on and all of a file's errors come at once.
/// </summary>
internal sealed class ValueReader(FileLog log)
{
    /// <summary>A part or an id could not be read, so references to it would be reported as unknown.</summary>
    public bool PartsAreMissing { get; set; }

    /// <summary>
    /// Checks that a value is an object with known keys, each given once, and gives the keys the format's spelling.
    /// </summary>
    public bool Open(FileValue? value, string[] keys)
    {
        if (value is null)
            return false;
        if (value.Kind != ValueKind.Object)
        {
            Wrong(value, "an object { … }");
            PartsAreMissing = true;
            return false;
        }

        if (value.IsOpen)
            return true;
        value.IsOpen = true;

        // Bit k tells that keys[k] has been seen.
        int seen = 0;
        List<FileValue>? unknown = null;
        foreach (var item in value.Items)
        {
            int index = Words.IndexOf(keys, item.Key!);
            if (index < 0)
            {
                unknown ??= [];
                unknown.Add(item);
                continue;
            }

            item.Key = keys[index];
            if ((seen & (1 << index)) != 0)
                Repeated(item);
            seen |= 1 << index;
        }

        if (unknown is not null)
            Unknown(unknown, keys, seen);
        return true;
    }

    public FileValue? Required(FileValue owner, string key) => owner.Find(key) ?? Missing(owner, key);

    /// <summary>The items of a list; none if it is left out.</summary>
    public FileValue[] Items(FileValue? value)
    {
        if (value is null || value.Kind == ValueKind.List)
            return value?.Items ?? [];
        Wrong(value, "a list [ … ]");
        PartsAreMissing = true;
        return [];
    }

    /// <summary>A text, or a number as it is spelled: ids from other programs are often numbers.</summary>
    public string? Text(FileValue? value)
    {
        if (value is null || value.Kind == ValueKind.Text)
            return value?.Text;
        if (value.Kind == ValueKind.Number)
            return value.Text ?? value.File.Text.Substring(value.Start, value.Length);
        Wrong(value, "a text");
        return null;
    }

    public string Id(FileValue owner)
    {
        string? id = Text(Required(owner, "id"));
        PartsAreMissing |= id is null;
        return id ?? "";
    }

    public EquatableArray<string> Ids(FileValue? value) => Array.ConvertAll(Items(value), item => Text(item) ?? "");

    public double? Number(FileValue? value)
    {
        if (value is null)
            return null;
        if (value.Kind == ValueKind.Number && !double.IsInfinity(value.Number))
            return value.Number;
        string expected = value.Kind switch
        {
            ValueKind.Number => "a number below 1.8e308",
            ValueKind.Text => "a number without quotes",
            _ => "a number",
        };
        Wrong(value, expected);
        return double.NaN;
    }

    public double Number(FileValue owner, string key) => Number(Required(owner, key)) ?? double.NaN;

    public int? Integer(FileValue? value)
    {
        if (value is null)
            return null;
        bool isWhole = value.Kind == ValueKind.Number && value.Number == Math.Floor(value.Number);
        if (isWhole && Math.Abs(value.Number) <= int.MaxValue)
            return (int)value.Number;
        Wrong(value, value.Kind == ValueKind.Text ? "a whole number without quotes" : "a whole number");
        return 0;
    }

    public bool? Boolean(FileValue? value)
    {
        if (value is { Kind: not (ValueKind.True or ValueKind.False) })
            Wrong(value, "true or false");
        return value is null ? null : value.Kind == ValueKind.True;
    }

    public TrussVector? Vector(FileValue? value)
    {
        if (value is null)
            return null;
        if (value.Kind != ValueKind.List || value.Items.Length is not (2 or 3))
        {
            Wrong(value, "two or three numbers, [x, y] or [x, y, z]");
            return new TrussVector(double.NaN, double.NaN);
        }

        var items = value.Items;
        double x = Number(items[0])!.Value;
        double y = Number(items[1])!.Value;
        double z = items.Length == 3 ? Number(items[2])!.Value : 0;
        value.IsFaulty |= double.IsNaN(x + y + z);
        return items.Length == 3 ? new TrussVector(x, y, z) : new TrussVector(x, y);
    }

    public TrussVector Vector(FileValue owner, string key) =>
        Vector(Required(owner, key)) ?? new TrussVector(double.NaN, double.NaN);

    /// <summary>The index of the word that a key holds, or -1.</summary>
    public int Choice(FileValue owner, string key, string[] choices, string what) =>
        Choice(Required(owner, key), choices, what);

    public int Choice(FileValue? value, string[] choices, string what)
    {
        if (Text(value) is not { } word)
            return -1;
        int index = ModelKeys.Choose(choices, word);
        if (index < 0)
        {
            log.Add(
                FileRules.UnknownWord,
                value!,
                $"Unknown {what} {Words.Quote(word)}{Words.Offer(choices, null)}",
                Words.Nearest(choices, word)
            );
        }

        return index;
    }

    public void Wrong(FileValue value, string expected)
    {
        if (value.IsFaulty)
            return;
        string subject = value.Key is null ? $"An item of '{value.Parent?.Key}'" : $"'{value.Key}'";
        string found = value.Kind switch
        {
            ValueKind.List => FormattableString.Invariant($"a list of {value.Items.Length}"),
            ValueKind.Object => "an object",
            _ => Words.Quote(value.Text ?? value.File.Text.Substring(value.Start, value.Length)),
        };
        log.Add(FileRules.WrongValue, value, $"{subject} must be {expected}, but is {found}");
    }

    private FileValue? Missing(FileValue owner, string key)
    {
        owner.IsFaulty = true;
        log.Add(
            FileRules.MissingKey.At(owner.Path, $"'{key}' is missing"),
            owner.Parent is null ? owner.Span with { Length = 1 } : owner.Span
        );
        return null;
    }

    private void Repeated(FileValue item)
    {
        int first = Array.Find(item.Parent!.Items, other => other.Key == item.Key)!.Span.Line;
        log.Add(
            FileRules.DuplicateKey.At(item.Path, $"'{item.Key}' is given twice; the first is on line {first}"),
            item.KeySpan
        );
        item.Parent.IsFaulty = true;
    }

    /// <summary>
    /// A misspelt key is then read as the key that was meant, or it would be reported again as missing.
    /// </summary>
    private void Unknown(List<FileValue> items, string[] keys, int seen)
    {
        foreach (var item in items)
        {
            string key = item.Key!;
            string? nearest = Words.Nearest(keys, key);
            FormattableString message = $"Unknown key {Words.Quote(key)}{Words.Offer(keys, nearest)}";
            log.Add(FileRules.UnknownKey.At(item.Parent!.Path, message, nearest), item.KeySpan);
            int bit = nearest is null ? 0 : 1 << Array.IndexOf(keys, nearest);
            if (bit != 0 && (seen & bit) == 0)
            {
                item.Key = nearest;
                item.IsFaulty = true;
                seen |= bit;
            }
        }
    }
}
