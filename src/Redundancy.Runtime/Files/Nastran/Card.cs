using System.Globalization;

namespace Redundancy.Files;

/// <summary>A field's text, where it starts, and whether in fixed format no space parts it from a neighbour.</summary>
internal readonly record struct CardField(string Text, int Start, bool Touches = false);

/// <summary>
/// A bulk data entry with its continuations. Fields count from 0 after the name, eight to a line, without continuation
/// marks.
/// </summary>
internal sealed class Card(string name, DeckLine line, FileLog log)
{
    public string Name { get; } = name;

    public FileSpan Span { get; } = line.Span;

    public List<CardField> Fields { get; } = [];

    /// <summary>The card as a message names it: "CROD 12".</summary>
    public string Title =>
        int.TryParse(Text(0), NumberStyles.None, CultureInfo.InvariantCulture, out _) ? $"{Name} {Text(0)}" : Name;

    public string Text(int field) => field < Fields.Count ? Fields[field].Text : "";

    public bool IsBlank(int field) => Text(field).Length == 0;

    public FileSpan SpanOf(int field) =>
        IsBlank(field) ? Span : new(Span.File, Fields[field].Start, Fields[field].Text.Length);

    public int? Integer(int field, string label)
    {
        if (IsBlank(field))
            return null;
        return int.TryParse(Text(field), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value)
            ? value
            : Wrong(field, label, "a whole number");
    }

    /// <summary>A positive whole number; 0 after an error.</summary>
    public int Id(int field, string label) =>
        int.TryParse(Text(field), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int id) && id > 0
            ? id
            : Wrong(field, label, "a whole number above 0");

    /// <summary>
    /// Nastran wants a decimal point. We do without, except where the digits may have spilled from the next or last
    /// field.
    /// </summary>
    public double? Real(int field, string label)
    {
        if (IsBlank(field))
            return null;
        if (ParseReal(Text(field)) is not { } value)
            return Wrong(field, label, "a number");
        return Fields[field].Touches && !Text(field).Contains('.')
            ? Wrong(field, label, "a number with a decimal point, within its own columns")
            : value;
    }

    public double RequiredReal(int field, string label) => Real(field, label) ?? Wrong(field, label, "a number");

    public TrussVector Vector(int field, string label) =>
        new(Real(field, label + "1") ?? 0, Real(field + 1, label + "2") ?? 0, Real(field + 2, label + "3") ?? 0);

    /// <summary>The translations among components 1 to 6. Pin joints have no rotations to hold.</summary>
    public Axes Components(int field, string label)
    {
        string text = Text(field);
        if (text is not "0" && text.AsSpan().ContainsAnyExceptInRange('1', '6'))
            return (Axes)Wrong(field, label, "made of the digits 1 to 6");
        var x = text.Contains('1') ? Axes.X : Axes.None;
        var y = text.Contains('2') ? Axes.Y : Axes.None;
        var z = text.Contains('3') ? Axes.Z : Axes.None;
        return x | y | z;
    }

    /// <summary>Text past a card's last field means that its columns have slipped.</summary>
    public void EndsAfter(int count)
    {
        int extra = count < Fields.Count ? Fields.FindIndex(count, field => field.Text.Length > 0) : -1;
        if (extra >= 0)
            log.Add(
                FileRules.MalformedCard,
                SpanOf(extra),
                $"{Title} has {count} fields, but {Words.Quote(Text(extra))} stands after them"
            );
    }

    /// <summary>A real in any of Nastran's spellings: 7.0, .7E1, 0.7D1, .7+1, 70.-1.</summary>
    public static double? ParseReal(string text)
    {
        text = text.Replace('D', 'E').Replace('d', 'E');
        int sign = text.AsSpan().LastIndexOfAny('+', '-');
        if (sign > 0 && text[sign - 1] is not ('E' or 'e'))
            text = text.Insert(sign, "E");
        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return double.TryParse(text, Style, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;
    }

    private int Wrong(int field, string label, string expected)
    {
        string found = IsBlank(field) ? "blank" : Words.Quote(Text(field));
        log.Add(FileRules.MalformedCard, SpanOf(field), $"{label} of {Title} must be {expected}, but is {found}");
        return 0;
    }
}
