using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace Redundancy.Generators.Emitting;

/// <summary>Values as C# text, the same in every culture.</summary>
internal static class Literals
{
    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None
        && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None
            ? name
            : "@" + name;

    public static string Text(string text) => "\"" + Ascii(text.Replace("\\", "\\\\").Replace("\"", "\\\"")) + "\"";

    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// The shortest text that reads back to the same number. On .NET Framework, "R" alone does not always do so.
    /// </summary>
    public static string Number(double value)
    {
        if (double.IsNaN(value))
            return "double.NaN";
        if (double.IsInfinity(value))
            return value > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity";
        string text = value.ToString("R", CultureInfo.InvariantCulture);
        return double.Parse(text, CultureInfo.InvariantCulture) == value
            ? text
            : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// Writes all but printable ASCII as <c>\uXXXX</c>, which means the same in a C# string and in a JSON string.
    /// </summary>
    public static string Ascii(string text)
    {
        StringBuilder? escaped = null;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is >= ' ' and <= '~')
            {
                escaped?.Append(text[i]);
                continue;
            }

            escaped ??= new StringBuilder().Append(text, 0, i);
            escaped.Append("\\u").Append(((int)text[i]).ToString("x4", CultureInfo.InvariantCulture));
        }

        return escaped?.ToString() ?? text;
    }
}
