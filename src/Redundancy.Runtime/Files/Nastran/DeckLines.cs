namespace Redundancy.Files;

/// <summary>A line of a deck without its comment and its trailing spaces.</summary>
internal readonly record struct DeckLine(SourceFile File, int Start, int Length)
{
    public ReadOnlySpan<char> Text => File.Text.AsSpan(Start, Length);

    public FileSpan Span => new(File, Start, Length);

    /// <summary>Whether the line starts with a word, in any letter case.</summary>
    public bool Is(string word)
    {
        var text = Text.TrimStart();
        return text.StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && (text.Length == word.Length || !char.IsLetterOrDigit(text[word.Length]));
    }
}

/// <summary>
/// Gathers the lines of a deck and of the files that it includes, and parts case control from bulk data.
/// </summary>
internal sealed class DeckLines(InputFiles files, FileLog log)
{
    /// <summary>A quote that is farther off than any path is long belongs to another statement.</summary>
    private const int MaxNameLength = 1000;

    private readonly List<DeckLine> lines = [];
    private readonly List<string> including = [];
    private bool ended;

    public (List<DeckLine> CaseControl, List<DeckLine> Bulk) Read(SourceFile deck)
    {
        Gather(deck, deck);
        int cend = lines.FindIndex(line => line.Is("CEND"));
        int begin = lines.FindIndex(line => line.Is("BEGIN"));
        if (begin < 0 && cend < 0)
            return ([], lines);
        if (begin < cend)
            throw log.Stop(FileRules.MalformedCard, lines[cend].Span, $"No BEGIN BULK follows CEND");
        if (!lines[begin].Text.TrimStart()["BEGIN".Length..].Trim().Equals("BULK", StringComparison.OrdinalIgnoreCase))
            throw log.Stop(
                FileRules.UnsupportedCard,
                lines[begin].Span,
                $"{Words.Quote(lines[begin].Text.ToString())} is not supported"
            );
        if (!ended)
            log.Add(
                FileRules.DeckLeftOut,
                lines[^1].Span,
                $"The deck ends without ENDDATA; it may have been cut short"
            );
        return (lines[(cend + 1)..begin], lines[(begin + 1)..]);
    }

    private static int LineEnd(string text, int start)
    {
        int length = text.AsSpan(start).IndexOfAny('\n', '\r');
        return length < 0 ? text.Length : start + length;
    }

    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> line)
    {
        int comment = line.IndexOf('$');
        return comment < 0 ? line : line[..comment];
    }

    private void Gather(SourceFile file, SourceFile deck)
    {
        string text = file.Text;
        including.Add(Path.GetFullPath(file.Name));
        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            at = LineEnd(text, start);
            var line = new DeckLine(file, start, WithoutComment(text.AsSpan(start, at - start)).TrimEnd().Length);
            if (line.Length == 0)
                continue;
            log.CountValue(file, start);
            if (ended || line.Is("ENDDATA"))
            {
                if (!line.Is("ENDDATA"))
                    log.Add(
                        FileRules.DeckLeftOut,
                        line.Span,
                        $"An included file has ENDDATA, so the deck from here on was left out"
                    );
                ended = true;
                break;
            }

            if (line.Is("INCLUDE"))
                at = Include(line, at, deck);
            else
                lines.Add(line);
        }

        including.RemoveAt(including.Count - 1);
    }

    /// <summary>
    /// Reads an included file, and returns the end of the statement: a quoted name may run over several lines.
    /// </summary>
    private int Include(DeckLine line, int end, SourceFile deck)
    {
        string text = line.File.Text;
        var rest = line.Text.TrimStart()["INCLUDE".Length..].TrimStart();
        string name = rest.ToString();
        if (rest is ['\'' or '"', ..])
        {
            int open = line.Start + line.Length - rest.Length;
            int close = text.IndexOf(rest[0], open + 1);
            if (close < 0 || close - open > MaxNameLength)
                throw log.Stop(
                    FileRules.MalformedCard,
                    line.Span,
                    $"The file name of this INCLUDE has no closing quote"
                );
            name = string.Concat(text[(open + 1)..close].Split(['\n', '\r'], StringSplitOptions.TrimEntries));
            end = Math.Max(end, LineEnd(text, close));
        }

        // Solvers differ on whether a nested name starts from the main deck or from the file that holds it.
        string path = InputFiles.Beside(deck, name);
        string nested = InputFiles.Beside(line.File, name);
        if (File.Exists(path) && File.Exists(nested) && Path.GetFullPath(path) != Path.GetFullPath(nested))
        {
            throw log.Stop(
                FileRules.MalformedCard,
                line.Span,
                $"{Words.Quote(name)} is both beside the deck and beside this file; rename one"
            );
        }

        var included = files.Read(File.Exists(path) ? path : nested, line.Span) ?? throw new StopReadingException();
        if (including.Contains(Path.GetFullPath(included.Name)))
            throw log.Stop(FileRules.MalformedCard, line.Span, $"{Words.Quote(name)} includes itself");
        if (including.Count == FileLimits.MaxDepth)
        {
            throw log.Stop(
                FileRules.TooLarge,
                line.Span,
                $"Included files are nested more than {FileLimits.MaxDepth} deep, which is the limit"
            );
        }

        Gather(included, deck);
        return end;
    }
}
