using System.Globalization;
using System.Text.RegularExpressions;

namespace Redundancy.Files;

/// <summary>DXF spells a character that its code page lacks as \U+00DC.</summary>
internal static partial class DxfText
{
    public static string Decode(string text) =>
        Escape()
            .Replace(text, match =>
                ((char)int.Parse(match.ValueSpan[3..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString()
            );

    /// <summary>Plain ASCII on one line, in which nothing starts an escape, a control character or a symbol.</summary>
    public static string Encode(string text) =>
        string.Concat(text.Select(c => c is < ' ' or > '~' or '\\' or '^' or '%' ? $"\\U+{(int)c:X4}" : c.ToString()));

    [GeneratedRegex(@"\\U\+[0-9A-Fa-f]{4}")]
    private static partial Regex Escape();
}
