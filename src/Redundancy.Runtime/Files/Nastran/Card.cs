using System.Globalization;

namespace Redundancy.Files;

/// <summary>A field's text, where it starts, and whether in fixed format no space parts it from a neighbour.</summary>
internal readonly record struct CardField(string Text, int Start, bool Touches = false);

/// <summary>
/// How the last line of a card ends.
/// </summary>
/// <param name="Line">That line.</param>
/// <param name="Room">The number of fields that the card's lines have room for, blank ones included.</param>
/// <param name="Mark">The continuation mark that no line took up; empty if there is none.</param>
internal sealed record CardEnd(FileSpan Line, int Room, string Mark);

/// <summary>
/// A bulk data entry with its continuations. Fields count from 0 after the name, eight to a line, without continuation
/// marks.
/// </summary>
internal sealed class Card(string name, FileSpan span, FileLog log)
{
    /// <summary>In place of a field, for what concerns the whole card.</summary>
    public const int Whole = int.MaxValue;

    private bool isReportedCut;

    public string Name { get; } = name;

    public FileSpan Span { get; } = span;

    public List<CardField> Fields { get; } = [];

    public CardEnd End { get; set; } = new(span, 0, "");

    /// <summary>The card as a message names it: "CROD 12".</summary>
    public string Title =>
        int.TryParse(Text(0), NumberStyles.None, CultureInfo.InvariantCulture, out _) ? $"{Name} {Text(0)}" : Name;

    /// <summary>The id of a card whose id has been checked, without leading zeros.</summary>
    public string Number => Id(0, "The id").ToString(CultureInfo.InvariantCulture);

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

    /// <summary>A real that preprocessors write as 0 where it was not given.</summary>
    public double? Given(int field, string label) => Real(field, label) is { } value and not 0 ? value : null;

    /// <summary>A word such as THRU, in capitals.</summary>
    public string Word(int field) => Text(field).ToUpperInvariant();

    public Components Components(int field, string label)
    {
        string text = Text(field);
        if (text is "0" || !text.AsSpan().ContainsAnyExceptInRange('1', '6'))
            return Files.Components.Of(text);
        Wrong(field, label, "made of the digits 1 to 6");
        return default;
    }

    public Components RequiredComponents(int field, string label)
    {
        if (IsBlank(field))
            Wrong(field, label, "made of the digits 1 to 6");
        return Components(field, label);
    }

    /// <summary>The fields from one on that are not blank.</summary>
    public IEnumerable<int> FilledFields(int first) =>
        Enumerable.Range(0, Fields.Count).Skip(first).Where(field => !IsBlank(field));

    /// <summary>The one or two entries of a card such as CROD, each of so many fields, as cards of their own.</summary>
    public Card[] Entries(int fields)
    {
        EndsAfter(2 * fields);
        Card Entry(int first, FileSpan at)
        {
            var entry = new Card(Name, at, log) { End = End };
            entry.Fields.AddRange(Fields.Skip(first).Take(fields));
            return entry;
        }

        // One field alone is no second entry, but a sign that the columns have slipped.
        if (FilledFields(fields).Skip(1).Any())
            return [Entry(0, Span), Entry(fields, SpanOf(fields))];
        return [this];
    }

    /// <summary>Logs that the card says something which a model cannot hold.</summary>
    public void Refuse(int field, string what) => log.Add(FileRules.UnsupportedCard, SpanOf(field), $"{Title} {what}");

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

    /// <summary>
    /// Whether the card has all that it promises of its first <paramref name="count"/> fields. A mark that no line
    /// takes up, where some of those fields would stand on that line, is logged as an error.
    /// </summary>
    public bool CheckContinued(int count = int.MaxValue)
    {
        // Old decks have a label in these columns. So a mark without a sign promises more only after a full line.
        bool promises = End.Mark is ['+' or '*', ..] || (End.Mark is [>= 'A', ..] && !IsBlank(End.Room - 1));
        if (!promises || End.Room >= count)
            return true;
        ReportCut($"no line follows its continuation mark {Words.Quote(End.Mark)}; add the line, or remove the mark");
        return false;
    }

    /// <summary>Logs, once, that the card is cut short, at the line where it stops.</summary>
    public void ReportCut(string cause)
    {
        if (!isReportedCut)
            log.Add(FileRules.MalformedCard, End.Line, $"{Title} is cut short: {cause}");
        isReportedCut = true;
    }

    /// <summary>
    /// Nastran takes 0 for the components that a card leaves off the end of a vector. That is allowed, but nothing
    /// tells it from a line that was cut, so it earns a warning.
    /// </summary>
    /// <param name="field">The field of the vector's first component.</param>
    /// <param name="label">The vector's name.</param>
    /// <param name="dimension">How many of its components are likely to be other than 0.</param>
    public void WarnIfEndsWithin(int field, string label, int dimension)
    {
        int written = Math.Max(0, Fields.Count - field);
        if (written < dimension && !isReportedCut)
        {
            log.Add(
                FileRules.DeckLeftOut,
                End.Line,
                $"{Title} ends before {label}{written + 1}, which was taken as 0; write 0. if that is meant"
            );
        }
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
