namespace Redundancy.Files;

/// <summary>A line of bulk data, cut into fields.</summary>
/// <param name="Source">Its text.</param>
/// <param name="Head">Its first field in capitals: a card's name, or the mark of a continuation.</param>
/// <param name="Data">The fields between the head and the mark, without blank ones at the end.</param>
/// <param name="Mark">Its field 10, which names the line that continues it.</param>
internal sealed record CardLine(DeckLine Source, string Head, List<CardField> Data, CardField Mark)
{
    public bool IsContinuation => Head is "" or ['+' or '*', ..];

    /// <summary>The number of data fields that the line has room for.</summary>
    public int Width => LineCutter.WidthOf(Head);
}

/// <summary>Cuts bulk data lines into fields: small (8 columns), large (16) and free (commas).</summary>
internal sealed class LineCutter(FileLog log)
{
    /// <summary>The data fields of a line in small or free field. A line in large field has half as many.</summary>
    public const int PerLine = 8;

    /// <summary>The columns of a small field, of a card's name and of a continuation mark.</summary>
    public const int SmallWidth = 8;

    private const int LargeWidth = 16;

    /// <summary>The columns that Nastran reads of a line in fixed format, the last eight being the mark's.</summary>
    private const int LineWidth = 80;

    /// <summary>Far past any real line in free field. It bounds the memory that the fields of one line take.</summary>
    private const int MaxLineLength = 100_000;

    private bool hasSplitAtBlanks;

    public static int WidthOf(string head) => IsLarge(head) ? PerLine / 2 : PerLine;

    public List<CardLine> Cut(List<DeckLine> lines)
    {
        var cut = new List<CardLine>();
        var replication = new Replication(log);
        bool inFormula = false;
        foreach (var line in lines)
        {
            // The formula of a design card is free text, over any number of lines.
            if (inFormula && line.Text[0] is ' ' or '\t' or '+' or '*' or ',')
                continue;
            inFormula = line.Is("DEQATN");
            var next = inFormula ? new CardLine(line, "DEQATN", [], new("", 0)) : Cut(line);
            if (Replication.IsUsedIn(next))
                replication.Expand(next, cut);
            else
                cut.Add(next);
        }

        return cut;
    }

    private static bool IsLarge(string head) => head.StartsWith('*') || (head.EndsWith('*') && !head.StartsWith('+'));

    /// <summary>
    /// A free-field line may run past its eighth field, if it has neither a mark nor a blank in place of one.
    /// </summary>
    private CardLine Cut(DeckLine line)
    {
        // A comma in the mark's columns or after them belongs to a remark.
        bool isFree = line.Text.IndexOf(',') is >= 0 and < LineWidth - SmallWidth;
        var fields = isFree ? FreeFields(line) : FixedFields(line);
        string head = fields[0].Text.ToUpperInvariant();
        int width = WidthOf(head);
        int last = Math.Max(0, fields.FindLastIndex(field => field.Text.Length > 0));
        bool marked = last > width && (!isFree || fields[width + 1].Text is "" or ['+' or '*' or >= 'A', ..]);
        if (marked && last > width + 1)
            throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"This line goes on after its continuation field; break it there"
            );
        var data = fields.GetRange(1, marked ? last - 1 : last);
        while (data is [.., { Text: "" }])
            data.RemoveAt(data.Count - 1);
        for (int field = 0; field < data.Count; field++)
            log.CountValue(line.File, line.Start);
        return new CardLine(line, head, data, marked ? fields[last] : new("", 0));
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
            var field = Field(line, start, end, isFixed: false);
            bool isMark = field.Text is ['+' or '*', not ('(' or '.' or (>= '0' and <= '9')), ..];
            fields.AddRange(start == 0 || isMark ? [field] : SplitAtBlanks(line, field));
            start = end + 1;
        }

        return fields;
    }

    /// <summary>In free field a blank parts two fields, as a comma does.</summary>
    private List<CardField> SplitAtBlanks(DeckLine line, CardField field)
    {
        string[] words = field.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 2)
            return [field];
        if (!hasSplitAtBlanks)
            log.Report(
                FileRules.DeckLeftOut,
                new FileSpan(line.File, field.Start, field.Text.Length),
                $"{Words.Quote(field.Text)} was read as {words.Length} fields: "
                    + $"on a line with commas, blanks part fields too"
            );
        hasSplitAtBlanks = true;
        var parts = new List<CardField>();
        int at = 0;
        foreach (string word in words)
        {
            at = field.Text.IndexOf(word, at, StringComparison.Ordinal);
            parts.Add(new CardField(word, field.Start + at));
            at += word.Length;
        }

        return parts;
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
