using System.Globalization;
using System.Text;

namespace Redundancy.Files;

internal sealed partial class JsonParser
{
    /// <summary>Recent keys, so that thousands of members share one "area".</summary>
    private readonly string?[] keys = new string?[64];

    private string ReadText(bool isKey)
    {
        string source = text;
        int start = at + 1,
            end = start;
        while (end < source.Length && source[end] is >= ' ' and not ('"' or '\\'))
            end++;
        if (end == source.Length || source[end] != '"')
            return ReadEscapedText();

        at = end + 1;
        int length = end - start;
        if (!isKey)
            return source.Substring(start, length);
        ref string? key = ref keys[(source[start] + 7 * length) % keys.Length];
        if (key is null || key.Length != length || string.CompareOrdinal(source, start, key, 0, length) != 0)
            key = source.Substring(start, length);
        return key;
    }

    private string ReadEscapedText()
    {
        int start = at++;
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

        string digits = at + 5 <= text.Length && text[at] == 'u' ? text.Substring(at + 1, 4) : "";
        if (
            !digits.All(Uri.IsHexDigit)
            || !ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code)
        )
            throw log.Stop(
                FileRules.Syntax,
                new FileSpan(file, at - 1, 1),
                $"A backslash in JSON is written twice; a path may use '/' instead"
            );
        at += 5;
        return (char)code;
    }

    /// <summary>A number, true, false or null.</summary>
    private FileValue ReadWord()
    {
        int start = at,
            end = WordEnd();
        string word = text.Substring(start, end - start);
        double number = 0;
        var kind =
            word.Length > 0
            && word[word.Length - 1] is (>= '0' and <= '9') or '.'
            && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
                ? ValueKind.Number
                : Literal(word);
        if (word.Length > 1 && word[0] == '0' && char.IsDigit(word[1]))
            throw Expected("a number with no leading zero and no comma between thousands");
        at = end;
        return new FileValue(kind, file, start, end - start) { Number = number };
    }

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
        while (
            end < source.Length
            && source[end]
                is (>= '0' and <= '9')
                    or '.'
                    or '-'
                    or '+'
                    or (>= 'a' and <= 'z')
                    or (>= 'A' and <= 'Z')
                    or '_'
        )
            end++;
        return end;
    }
}
