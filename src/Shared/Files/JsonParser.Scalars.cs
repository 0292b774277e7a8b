using System.Globalization;
using System.Text;

namespace Redundancy.Files;

internal sealed partial class JsonParser
{
    /// <summary>About twice the number of keys in the format, so that the keys of one part seldom collide.</summary>
    private const int KeySlots = 64;

    /// <summary>A small prime, which parts keys that share their first letter.</summary>
    private const int KeyLengthWeight = 7;

    /// <summary>The hexadecimal digits of an escape such as \u00FC.</summary>
    private const int EscapeDigits = 4;

    /// <summary>Recent keys, so that thousands of members share one "area".</summary>
    private readonly string?[] keys = new string?[KeySlots];

    private string ReadText(bool isKey)
    {
        string source = text;
        int start = at + 1;
        int end = start;
        while (end < source.Length && source[end] is >= ' ' and not ('"' or '\\'))
            end++;
        if (end == source.Length || source[end] != '"')
            return ReadEscapedText();

        at = end + 1;
        int length = end - start;
        if (!isKey)
            return source.Substring(start, length);
        ref string? key = ref keys[(source[start] + KeyLengthWeight * length) % KeySlots];
        if (key is null || key.Length != length || string.CompareOrdinal(source, start, key, 0, length) != 0)
            key = source.Substring(start, length);
        return key;
    }

    private string ReadEscapedText()
    {
        int start = at;
        at++;
        var content = new StringBuilder();
        while (at < text.Length && text[at] is not ('\n' or '\r'))
        {
            char c = text[at++];
            if (c == '"')
                return content.ToString();
            content.Append(c == '\\' ? ReadEscape() : c);
        }

        throw log.Stop(
            FileRules.Syntax,
            new FileSpan(file, start, at - start),
            $"This text has no closing quote on its line"
        );
    }

    private char ReadEscape()
    {
        int simple = at < text.Length ? "\"\\/bfnrt".IndexOf(text[at]) : -1;
        if (simple >= 0)
        {
            at++;
            return "\"\\/\b\f\n\r\t"[simple];
        }

        bool isUnicode = at + EscapeDigits < text.Length && text[at] == 'u';
        string digits = isUnicode ? text.Substring(at + 1, EscapeDigits) : "";
        if (!isUnicode || !digits.All(Uri.IsHexDigit))
        {
            throw log.Stop(
                FileRules.Syntax,
                new FileSpan(file, at - 1, 1),
                $"A backslash in JSON is written twice; a path may use '/' instead"
            );
        }

        ushort code = ushort.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        at += 1 + EscapeDigits;
        return (char)code;
    }

    /// <summary>A number, true, false or null.</summary>
    private FileValue ReadWord()
    {
        int start = at;
        int end = WordEnd();
        string word = text.Substring(start, end - start);

        // The framework would also read "NaN" and "Infinity" as numbers.
        bool endsAsNumber = word.Length > 0 && word[word.Length - 1] is (>= '0' and <= '9') or '.';
        bool parsed = double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        var kind = endsAsNumber && parsed ? ValueKind.Number : Literal(word);
        if (word.Length > 1 && word[0] == '0' && char.IsDigit(word[1]))
            throw Expected("a number with no leading zero and no comma between thousands");
        at = end;
        return new FileValue(kind, file, start, end - start) { Number = number };
    }

    private static bool IsInWord(char c) =>
        c is (>= '0' and <= '9') or '.' or '-' or '+' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_';

    private ValueKind Literal(string word) =>
        word.ToLowerInvariant() switch
        {
            "true" => ValueKind.True,
            "false" => ValueKind.False,
            "null" => ValueKind.Null,
            _ => throw Expected("a number, a text in double quotes, a list or an object"),
        };

    private int WordEnd()
    {
        string source = text;
        int end = at;
        while (end < source.Length && IsInWord(source[end]))
            end++;
        return end;
    }
}
