namespace Redundancy.Files;

/// <summary>
/// JSON with comments and trailing commas, as values that know their place. It is our own because the generator may
/// depend on Roslyn alone. Messages are built in methods apart, so that a clean file never has them compiled.
/// </summary>
internal sealed partial class JsonParser
{
    private readonly SourceFile file;
    private readonly FileLog log;
    private readonly string text;

    /// <summary>The items of every list and object that is still open.</summary>
    private readonly List<FileValue> open = [];

    private int at;

    private JsonParser(SourceFile file, FileLog log)
    {
        this.file = file;
        this.log = log;
        text = file.Text;
    }

    /// <exception cref="StopReadingException">The text is not JSON, or is past a limit.</exception>
    public static FileValue Parse(SourceFile file, FileLog log)
    {
        var parser = new JsonParser(file, log);
        if (parser.Peek() != '{')
            throw parser.Expected("a model, which starts with '{'");
        var root = parser.ReadValue(0);
        parser.Peek();
        if (parser.at < parser.text.Length)
            throw parser.Expected("the end of the file after the model's closing '}'");
        return root;
    }

    private FileValue ReadValue(int depth)
    {
        char c = Peek();
        log.CountValue(file, at);
        if (c == '"')
        {
            int start = at;
            string content = ReadText(isKey: false);
            return new FileValue(ValueKind.Text, file, start, at - start) { Text = content };
        }

        return c is '{' or '[' ? ReadItems(c == '{', depth + 1) : ReadWord();
    }

    private FileValue ReadItems(bool isObject, int depth)
    {
        if (depth > FileLimits.MaxDepth)
            throw TooDeep();
        var container = new FileValue(isObject ? ValueKind.Object : ValueKind.List, file, at, 0);
        at++;
        char close = isObject ? '}' : ']';
        int first = open.Count;
        while (Peek() != close)
        {
            open.Add(isObject ? ReadPair(depth) : ReadValue(depth));
            int end = at;
            char next = Peek();
            if (next == ',')
                at++;
            else if (next != close)
                MissComma(container, end, next);
        }

        at++;
        container.Length = at - container.Start;
        if (open.Count == first)
            return container;
        var items = new FileValue[open.Count - first];
        open.CopyTo(first, items, 0, items.Length);
        open.RemoveRange(first, items.Length);
        return container.With(items);
    }

    private FileValue ReadPair(int depth)
    {
        int start = at;
        if (at == text.Length || text[at] != '"')
            throw NoKey();
        string key = ReadText(isKey: true);
        if (Peek() != ':')
            throw Expected("':' after the key");
        at++;
        var value = ReadValue(depth);
        value.Key = key;
        value.KeyStart = start;
        return value;
    }

    /// <summary>Skips spaces and comments, and returns the next character, or zero at the end.</summary>
    private char Peek()
    {
        while (at < text.Length)
        {
            char c = text[at];
            if (c is > ' ' and < '\u007F' and not '/')
                return c;
            if (c is ' ' or '\n' or '\uFEFF' || char.IsWhiteSpace(c))
                at++;
            else if (c != '/' || !SkipComment())
                return c;
        }

        return '\0';
    }

    private bool SkipComment()
    {
        char second = at + 1 < text.Length ? text[at + 1] : '\0';
        if (second == '/')
        {
            while (at < text.Length && text[at] is not ('\n' or '\r'))
                at++;
        }
        else if (second == '*')
        {
            int end = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
            if (end < 0)
                throw log.Stop(FileRules.Syntax, new FileSpan(file, at, 2), $"This comment has no closing '*/'");
            at = end + 2;
        }

        return second is '/' or '*';
    }

    /// <summary>A comma forgotten between two items leaves no doubt about the rest, so reading goes on.</summary>
    private void MissComma(FileValue container, int end, char next)
    {
        bool isObject = container.Kind == ValueKind.Object;
        if (next != '"' && (isObject || next != '{'))
            throw Expected($"',' or the '{(isObject ? '}' : ']')}' that closes line {container.Span.Line}");
        log.Add(FileRules.Syntax, new FileSpan(file, end, 0), $"A comma is missing here");
    }

    private StopReadingException NoKey()
    {
        bool afterComma = at >= 2 && at < text.Length && text[at - 1] == ',';
        if (!afterComma || !char.IsDigit(text[at - 2]) || !char.IsDigit(text[at]))
            return Expected("a key in double quotes");
        var comma = new FileSpan(file, at - 1, 1);
        return log.Stop(FileRules.Syntax, comma, $"A number in JSON has a decimal point and no commas");
    }

    private StopReadingException TooDeep() =>
        log.Stop(
            FileRules.TooLarge,
            new FileSpan(file, at, 1),
            $"Lists and objects are nested more than {FileLimits.MaxDepth} deep, which is the limit"
        );

    private StopReadingException Expected(string what)
    {
        int length = at == text.Length ? 0 : Math.Max(1, WordEnd() - at);
        string found = length == 0 ? "the end of the file" : Words.Quote(text.Substring(at, length));
        bool isOtherQuote = length > 0 && text[at] is '\'' or '“' or '”' or '„' or '‘' or '’';
        string hint = isOtherQuote ? "; JSON takes straight double quotes (\") only" : "";
        return log.Stop(FileRules.Syntax, new FileSpan(file, at, length), $"Expected {what}, but found {found}{hint}");
    }
}
