namespace Redundancy.Files;

/// <summary>Joins lines of bulk data into cards. A marked continuation may stand anywhere in the deck.</summary>
internal sealed class CardReader
{
    private readonly FileLog log;
    private readonly List<CardLine> lines;

    /// <summary>For each line, the one that continues it, if any.</summary>
    private readonly int?[] next;

    private CardReader(List<CardLine> lines, FileLog log)
    {
        this.lines = lines;
        this.log = log;
        next = new int?[lines.Count];
    }

    public static List<Card> Read(List<DeckLine> lines, FileLog log)
    {
        var reader = new CardReader(new LineCutter(log).Cut(lines), log);
        reader.Link();
        return reader.Assemble();
    }

    /// <summary>The first character of a mark tells only the format of its line.</summary>
    private static string MarkName(string text) => text.Length == 0 ? "" : text[1..].Trim().ToUpperInvariant();

    private void Link()
    {
        var strays = new List<int>();
        for (int i = 0; i < lines.Count; i++)
        {
            if (!lines[i].IsContinuation)
                continue;
            var source = lines[i].Source;
            if (Array.Exists(["GRID", "CROD", "CONROD", "CBAR", "CBEAM", "SPC", "SPC1", "FORCE"], source.Is))
                throw Malformed(source, "This card is indented, so it would continue the one above");
            string name = MarkName(lines[i].Head);
            if (HasLineAbove(i) && (name.Length == 0 || name == MarkName(lines[i - 1].Mark.Text)))
                next[i - 1] = i;
            else
                strays.Add(i);
        }

        var open = Enumerable
            .Range(0, lines.Count)
            .Where(i => next[i] is null && MarkName(lines[i].Mark.Text).Length > 0)
            .ToLookup(i => MarkName(lines[i].Mark.Text));
        foreach (int stray in strays)
            next[ParentOf(stray, [.. open[MarkName(lines[stray].Head)].Take(2)])] = stray;
    }

    private bool HasLineAbove(int line) => line > 0 && lines[line - 1].Source.File == lines[line].Source.File;

    /// <summary>A line whose mark no other line has continues the one above, unless that waits for another.</summary>
    private int ParentOf(int stray, int[] marked)
    {
        var line = lines[stray];
        string mark = Words.Quote(line.Head);
        if (marked is [var parent] && next[parent] is null)
            return parent;
        if (marked.Length > 0)
            throw Malformed(line.Source, $"The mark {mark} is used more than once; move this line to its card");
        if (HasLineAbove(stray) && MarkName(lines[stray - 1].Mark.Text).Length == 0)
            return stray - 1;
        throw Malformed(
            line.Source,
            MarkName(line.Head).Length > 0
                ? $"This is a continuation, but no line ends with its mark {mark}"
                : "This is a continuation, but no card stands above it in its file"
        );
    }

    private List<Card> Assemble()
    {
        var cards = new List<Card>();
        bool[] taken = new bool[lines.Count];
        foreach (int first in Enumerable.Range(0, lines.Count).Where(i => !lines[i].IsContinuation))
        {
            var card = new Card(NameOf(lines[first]), lines[first].Source.Span, log);
            for (int? at = first; at is { } i; at = next[i])
            {
                taken[i] = true;
                Append(card, lines[i]);
                if (next[i] is not { } following || MarkName(lines[following].Head).Length == 0)
                    RefuseDataInMark(lines[i]);
            }

            cards.Add(card);
        }

        if (Array.IndexOf(taken, false) is >= 0 and int looped)
            throw Malformed(lines[looped].Source, "This continuation leads back to itself, and to no card");
        return cards;
    }

    private string NameOf(CardLine line)
    {
        string name = line.Head.TrimEnd('*', ' ');
        if (line.Source.Is("BEGIN"))
        {
            throw log.Stop(
                FileRules.UnsupportedCard,
                line.Source.Span,
                $"{Words.Quote(line.Source.Text.ToString())} is not supported: only one bulk section is read"
            );
        }

        const string Layout = "fields take 8 columns each, or have commas between them";
        if (name.Length > LineCutter.SmallWidth || !char.IsAsciiLetter(name[0]) || !name.All(char.IsAsciiLetterOrDigit))
            throw Malformed(line.Source, $"{Words.Quote(line.Head)} is no card name; {Layout}");
        return name;
    }

    private void Append(Card card, CardLine line)
    {
        // A line starts at the next multiple of its width.
        int start = (card.End.Room + line.Width - 1) / line.Width * line.Width;
        int count = line.Data.FindLastIndex(field => field.Text.Length > 0) + 1;
        while (count > 0 && card.Fields.Count < start)
        {
            log.CountValue(line.Source.File, line.Source.Start);
            card.Fields.Add(new CardField("", line.Source.Start));
        }

        card.Fields.AddRange(line.Data.Take(count));
        card.End = new CardEnd(line.Source.Span, start + Math.Max(count, line.Width), line.Mark.Text);
    }

    private void RefuseDataInMark(CardLine line)
    {
        // "+17" is a common mark, but "17" and "+1.7" are data.
        var mark = line.Mark;
        if (Card.ParseReal(mark.Text) is not null && (mark.Text[0] != '+' || mark.Text.Contains('.')))
        {
            const string Mend = "move it to a continuation line";
            log.Add(
                FileRules.MalformedCard,
                new FileSpan(line.Source.File, mark.Start, mark.Text.Length),
                $"{Words.Quote(mark.Text)} stands in field 10, which is for a continuation mark; {Mend}"
            );
        }
    }

    private StopReadingException Malformed(DeckLine line, string cause) =>
        log.Stop(FileRules.MalformedCard, line.Span, $"{cause}");
}
