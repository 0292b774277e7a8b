using System.Globalization;

namespace Redundancy.Files;

/// <summary>
/// Writes out the cards that are given by the one above: "=" copies a field, "==" the rest of them, "*(x)" adds x, and
/// "=(n)" at the head makes n cards.
/// </summary>
internal sealed class Replication(FileLog log)
{
    /// <summary>The last pattern, which a count without fields repeats.</summary>
    private List<CardField> pattern = [];

    public static bool IsUsedIn(CardLine line) =>
        line.Head is ['=' or ')', ..]
        || line.Data.Exists(field => field.Text is "=" or "==" or ['*', '(', ..] || IsOldShorthand(field.Text));

    /// <summary>Adds the lines that one stands for to those above it.</summary>
    public void Expand(CardLine line, List<CardLine> lines)
    {
        var span = line.Source.Span;
        if (line.Head.StartsWith(')') || line.Data.Exists(field => IsOldShorthand(field.Text)))
            throw Unsupported(span, "The shorthand with ')' or '%' is");
        if (line.IsContinuation || lines is [.., { IsContinuation: true }])
            throw Unsupported(span, "Replication of a card with continuation lines is");
        if (lines.Count == 0)
            throw log.Stop(FileRules.MalformedCard, span, $"This line replicates the card above, but there is none");

        bool copiesName = line.Head.StartsWith('=');
        bool hasCount = copiesName && line.Head is not ("=" or "==");
        int count = 1;
        if (hasCount && !int.TryParse(Argument(line.Head), NumberStyles.None, CultureInfo.InvariantCulture, out count))
            throw log.Stop(FileRules.MalformedCard, span, $"{Words.Quote(line.Head)} is no count, such as '=(3)'");
        if (count > FileLimits.MaxValues)
            throw log.Stop(
                FileRules.TooLarge,
                span,
                $"This makes more than {FileLimits.MaxValues:N0} values, which is the limit"
            );
        if (line.Head == "==")
            pattern = [new CardField("==", line.Source.Start)];
        else if (!hasCount || line.Data.Count > 0)
            pattern = line.Data;
        for (int k = 0; k < count; k++)
        {
            var above = lines[^1];
            lines.Add(line with { Head = copiesName ? above.Head : line.Head, Data = Apply(above.Data, line.Source) });
        }
    }

    /// <summary>NASTRAN-95 can also address a field by number, as "8)246", and step to an end, as "%(9.)".</summary>
    private static bool IsOldShorthand(string text) =>
        text is ['%', '(', ..] or [')', ..] or [>= '0' and <= '9', ')', ..];

    private static string Argument(string text) => text[1..].Trim('(', ')');

    private StopReadingException Unsupported(FileSpan span, string what) =>
        log.Stop(FileRules.UnsupportedCard, span, $"{what} not supported; write the cards out");

    private List<CardField> Apply(List<CardField> above, DeckLine line)
    {
        var data = new List<CardField>();
        string rule = "";
        bool copiesRest = false;
        log.CountValue(line.File, line.Start);
        for (int k = 0; k < pattern.Count || (copiesRest && k < above.Count); k++)
        {
            log.CountValue(line.File, line.Start);
            var field = pattern[Math.Min(k, pattern.Count - 1)];

            // A slash repeats the rule of the field before it.
            rule = field.Text == "/" ? rule : field.Text;
            copiesRest |= rule == "==";
            string old = k < above.Count ? above[k].Text : "";
            if (copiesRest || rule == "=")
                data.Add(new CardField(old, field.Start));
            else
                data.Add(new CardField(rule.StartsWith('*') ? Sum(old, Argument(rule), line) : rule, field.Start));
        }

        return data;
    }

    private string Sum(string old, string step, DeckLine line)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (int.TryParse(old, invariant, out int whole) && int.TryParse(step, invariant, out int wholeStep))
            return ((long)whole + wholeStep).ToString(invariant);
        double? sum = (old.Length == 0 ? 0 : Card.ParseReal(old)) + Card.ParseReal(step);
        return sum?.ToString("E14", invariant)
            ?? throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"{Words.Quote(step)} cannot be added to {Words.Quote(old)} of the card above"
            );
    }
}
