namespace Redundancy.Files;

/// <summary>Cuts bulk data lines into cards, in small (8 columns), large (16) and free (commas) field.</summary>
internal sealed class CardReader(FileLog log)
{
    /// <summary>The data fields of a line in small or free field. A line in large field has half as many.</summary>
    private const int PerLine = 8;

    /// <summary>The columns of a small field, of a card's name and of a continuation mark.</summary>
    private const int SmallWidth = 8;

    private const int LargeWidth = 16;

    /// <summary>The columns that Nastran reads of a line in fixed format, the last eight being the mark's.</summary>
    private const int LineWidth = 80;

    /// <summary>Far past any real line in free field. It bounds the memory that the fields of one line take.</summary>
    private const int MaxLineLength = 100_000;

    /// <summary>Marks in field 10 that the next line did not take up.</summary>
    private readonly HashSet<string> unanswered = [];
    private readonly List<Card> cards = [];
    private DeckLine last;
    private CardField mark = new("", 0);

    /// <summary>The fields that the lines of the present card have taken up, blank ones included.</summary>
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

        if (name.Length > SmallWidth || !char.IsAsciiLetter(name[0]) || !name.All(char.IsAsciiLetterOrDigit))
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
        string name = MarkName(head);
        string expected = MarkName(mark.Text);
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

        // The new line starts at the next multiple of its width.
        filled = (filled + width - 1) / width * width;
    }

    private void Finish()
    {
        RefuseDataInMark();
        unanswered.Add(MarkName(mark.Text));
        if (cards.Count > 0)
            cards[^1].End = new CardEnd(last.Span, filled, mark.Text);
    }

    private void RefuseDataInMark()
    {
        // "+17" is a common mark, but "17" and "+1.7" are data.
        if (Card.ParseReal(mark.Text) is not null && (mark.Text[0] != '+' || mark.Text.Contains('.')))
        {
            const string Mend = "move it to a continuation line";
            log.Add(
                FileRules.MalformedCard,
                new FileSpan(last.File, mark.Start, mark.Text.Length),
                $"{Words.Quote(mark.Text)} stands in field 10, which is for a continuation mark; {Mend}"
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
        mark = marked ? fields[count] : new("", 0);
        if (marked)
            count--;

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
        if (line.Length > MaxLineLength)
            throw log.Stop(
                FileRules.TooLarge,
                line.Span,
                $"This line is longer than {MaxLineLength:N0} characters, which is the limit"
            );
        var fields = new List<CardField>();
        int start = 0;
        while (start <= line.Length)
        {
            int comma = line.Text[start..].IndexOf(',');
            int end = comma >= 0 ? start + comma : line.Length;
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
        int at = 0;
        int column = 0;
        while (at < text.Length && column < LineWidth)
        {
            int start = at;
            bool isData = column is > 0 and < LineWidth - SmallWidth;
            int stop = column + (isData && IsLarge(fields[0].Text) ? LargeWidth : SmallWidth);
            while (at < text.Length && column < stop)
            {
                column = text[at] == '\t' ? (column / SmallWidth + 1) * SmallWidth : column + 1;
                at++;
            }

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
