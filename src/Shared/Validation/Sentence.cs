using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Redundancy.Validation;

/// <summary>
/// The message of a problem, written as an interpolated string and formatted alike in every culture. Unlike a
/// <see cref="FormattableString"/>, it can be written in pieces that are joined by +.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Sentence(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + formattedCount);

    public void AppendLiteral(string literal) => text.Append(literal);

    public void AppendFormatted(object? value, string? format = null) =>
        text.Append(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value);

    public override string ToString() => text.ToString();
}
