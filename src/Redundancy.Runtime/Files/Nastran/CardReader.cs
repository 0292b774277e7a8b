namespace Redundancy.Files;

/// <summary>Cuts bulk data lines into cards, in small (8 columns), large (16) and free (commas) field.</summary>
internal sealed class CardReader(FileLog log)
{
    private const int PerLine = 8;

    /// <summary>Marks in field 10 that the next line did not take up.</summary>
    private readonly HashSet<string> unanswered = [];
    private readonly List<Card> cards = [];
    private DeckLine last;
    private CardField mark = new("", 0);
    private int filled;

    public List<Card> Read(List<DeckLine> lines)
    {
        foreach (var line in lines)
        {
            var fields = line.Text.Contains(',') ? FreeFields(line) : FixedFields(line);
            string head = fields[0].Text.ToUpperInvariant();
            int width = IsLarge(head) ? PerLine / 2 : PerLine;
            if (head is "" or ['+' or '*', ..])
                Continue(line, head, width);
            else
                Start(line, head);
            Append(line, fields, width);
            last = line;
        }

        Finish();
        return cards;
    }

    private static bool IsLarge(string head) => head.StartsWith('*') || (head.EndsWith('*') && !head.StartsWith('+'));

    /// <summary>The first character of a mark tells only the format of its line.</summary>
    private static string MarkName(string text) => text.Length == 0 ? "" : text[1..].Trim().ToUpperInvariant();

    private void Start(DeckLine line, string head)
    {
        Finish();
        string name = head.TrimEnd('*', ' ');
        if (head.StartsWith('='))
            throw log.Stop(
                FileRules.UnsupportedCard,
                line.Span,
                $"Replication with '=' is not supported; write the cards out"
            );
        if (line.Is("BEGIN"))
        {
            throw log.Stop(
                FileRules.UnsupportedCard,
                line.Span,
                $"{Words.Quote(line.Text.ToString())} is not supported: a deck has one bulk section"
            );
        }

        if (name.Length > 8 || !char.IsAsciiLetter(name[0]) || !name.All(char.IsAsciiLetterOrDigit))
        {
            throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"{Words.Quote(head)} is no card name; fields take 8 columns each, or have commas between them"
            );
        }

        cards.Add(new Card(name, line, log));
        filled = 0;
    }

    private void Continue(DeckLine line, string head, int width)
    {
        string name = MarkName(head),
            expected = MarkName(mark.Text);
        bool belongsElsewhere =
            name.Length > 0 && name != expected && (expected.Length > 0 || unanswered.Contains(name));
        if (Array.Exists(["GRID", "CROD", "CONROD", "SPC", "SPC1", "FORCE"], line.Is))
            throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"This card is indented, so it would continue the one above"
            );
        if (cards.Count == 0 || last.File != line.File || belongsElsewhere)
            throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"This continuation does not follow its card; move it there"
            );
        if (name.Length == 0)
            RefuseDataInMark();
        filled = (filled + width - 1) / width * width;
    }

    private void Finish()
    {
        RefuseDataInMark();
        unanswered.Add(MarkName(mark.Text));
    }

    private void RefuseDataInMark()
    {
        if (Card.ParseReal(mark.Text) is not null && (mark.Text[0] != '+' || mark.Text.Contains('.')))
        {
            log.Add(
                FileRules.MalformedCard,
                new FileSpan(last.File, mark.Start, mark.Text.Length),
                $"{Words.Quote(mark.Text)} stands in field 10, which is for a continuation mark; move it to a continuation line"
            );
        }
    }

    /// <summary>
    /// A free-field line may run past its eighth field, if it has neither a mark nor a blank in place of one.
    /// </summary>
    private void Append(DeckLine line, List<CardField> fields, int width)
    {
        int count = fields.FindLastIndex(field => field.Text.Length > 0);
        bool marked =
            count > width && (!line.Text.Contains(',') || fields[width + 1].Text is "" or ['+' or '*' or >= 'A', ..]);
        if (marked && count > width + 1)
            throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"This line goes on after its continuation field; break it there"
            );
        mark = marked ? fields[count--] : new("", 0);

        var data = cards[^1].Fields;
        for (int k = 1; k <= count; k++)
        {
            while (fields[k].Text.Length > 0 && data.Count < filled + k)
            {
                log.CountValue(line.File, line.Start);
                data.Add(data.Count == filled + k - 1 ? fields[k] : new("", line.Start));
            }
        }

        filled += Math.Max(count, width);
    }

    private List<CardField> FreeFields(DeckLine line)
    {
        if (line.Length > 100_000)
            throw log.Stop(
                FileRules.TooLarge,
                line.Span,
                $"This line is longer than 100,000 characters, which is the limit"
            );
        var fields = new List<CardField>();
        for (int start = 0; start <= line.Length;)
        {
            int end = line.Text[start..].IndexOf(',') is >= 0 and int comma ? start + comma : line.Length;
            fields.Add(Field(line, start, end, isFixed: false));
            start = end + 1;
        }

        return fields;
    }

    /// <summary>
    /// A tab moves to the next multiple of eight columns. As in Nastran, what stands past column 80 is not read.
    /// </summary>
    private static List<CardField> FixedFields(DeckLine line)
    {
        var fields = new List<CardField>();
        var text = line.Text;
        for (int at = 0, column = 0; at < text.Length && column < 80;)
        {
            int start = at,
                stop = column + (column is > 0 and < 72 && IsLarge(fields[0].Text) ? 16 : 8);
            while (at < text.Length && column < stop)
                column = text[at++] == '\t' ? column / 8 * 8 + 8 : column + 1;
            fields.Add(Field(line, start, at, isFixed: true));
        }

        return fields;
    }

    private static CardField Field(DeckLine line, int start, int end, bool isFixed)
    {
        var text = line.Text;
        var content = text[start..end].TrimStart();
        int first = end - content.Length;
        content = content.TrimEnd();
        int after = first + content.Length;
        bool touches = (first > 0 && IsNumeric(text[first - 1])) || (after < text.Length && IsNumeric(text[after]));
        return new CardField(content.ToString(), line.Start + first, isFixed && touches);
    }

    private static bool IsNumeric(char c) => char.IsAsciiDigit(c) || c is '.' or '-';
}
