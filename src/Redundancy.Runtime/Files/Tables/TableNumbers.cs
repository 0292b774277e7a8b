using System.Globalization;

namespace Redundancy.Files;

/// <summary>
/// Reads the numbers of one table, which has one decimal mark. The model states it, or a number such as 0,5 or 12.25
/// shows it. A number such as 1.250 could mean 1250 or 1.25, and is read only where the table leaves no doubt.
/// </summary>
internal sealed class TableNumbers
{
    private readonly FileLog log;
    private readonly char separator;
    private readonly char? mark;
    private readonly bool groupsThousands;
    private readonly string reason = "the model states";
    private bool doubted;
    private bool assumed;

    public TableNumbers(IEnumerable<Cell> cells, char? stated, TableHeader header, FileLog log)
    {
        (this.log, separator, mark, groupsThousands) = (log, header.Separator, stated, stated is not null);
        foreach (
            var cell in cells.TakeWhile(_ => !groupsThousands).Where(cell => cell.Text.AsSpan().ContainsAny('.', ','))
        )
        {
            bool withPoint = Parse(cell.Text, '.') is not null;
            if (withPoint == Parse(cell.Text, ',') is not null)
                continue;
            if (mark is null)
                reason = FormattableString.Invariant($"{Words.Quote(cell.Text)} on line {header.Span(cell).Line} has");
            mark ??= withPoint ? '.' : ',';
            groupsThousands = withPoint == (mark == '.') && cell.Text.Contains(withPoint ? ',' : '.');
        }
    }

    public static bool IsNumber(string text) => (Parse(text, '.') ?? Parse(text, ',')) is not null;

    /// <summary>The cell's number; NaN if it has none, or none that is certain.</summary>
    public double Read(string text, string column, FileSpan span)
    {
        double? withPoint = Parse(text, '.'),
            withComma = text.AsSpan().ContainsAny('.', ',') ? Parse(text, ',') : withPoint;
        if (withPoint is null && withComma is null)
            return Refuse(FileRules.WrongValue, span, $"'{column}' must be a number, but is {Words.Quote(text)}");
        if (withPoint == withComma)
            return withPoint!.Value;
        if (withPoint is null || withComma is null)
        {
            return (mark == ',' ? withComma : withPoint)
                ?? Refuse(
                    FileRules.AmbiguousNumber,
                    span,
                    $"{Words.Quote(text)} does not fit the decimal {(mark == ',' ? "comma" : "point")} that {reason}"
                );
        }

        char written = text.Contains(',') ? ',' : '.';
        var (fraction, whole) =
            written == ',' ? (withComma.Value, withPoint.Value) : (withPoint.Value, withComma.Value);
        if (mark == written || (mark, written, separator) is (null, '.', ','))
            return fraction;
        if (groupsThousands)
            return whole;

        // Spreadsheets write semicolons where the comma is the decimal mark. One message serves for the whole table.
        bool customary = (mark, written, separator) is (null, ',', ';');
        const string Mend = "name the table as { \"file\": …, \"decimal\": \",\" } or with \".\"";
        if (!customary && !doubted)
            log.Add(FileRules.AmbiguousNumber, span, $"{Words.Quote(text)} could be {fraction} or {whole}; {Mend}");
        else if (customary && !assumed)
            log.Add(
                FileRules.Assumed,
                span,
                $"{Words.Quote(text)} was read as {fraction}, not {whole}; to settle it, {Mend}"
            );
        (doubted, assumed) = (doubted || !customary, assumed || customary);
        return customary ? fraction : double.NaN;
    }

    /// <summary>
    /// A number with the given decimal mark. Thousands may be parted by the other mark, a space or an apostrophe.
    /// </summary>
    private static double? Parse(string text, char mark)
    {
        text = text.Replace('−', '-');
        int start = text is ['-' or '+', ..] ? 1 : 0;
        int end = text.AsSpan().IndexOfAny(mark, 'e', 'E') is >= 0 and int found ? found : text.Length;
        var whole = text.AsSpan(start, end - start);
        if (whole.IndexOfAnyExceptInRange('0', '9') is >= 0 and int first)
        {
            char between = whole[first];
            if (
                first is 0 or > 3
                || whole[0] == '0'
                || (whole.Length - first) % 4 != 0
                || !".,'’ \u00A0\u202F\u2009".Contains(between)
            )
                return null;
            for (int k = first; k < whole.Length; k++)
            {
                if ((k - first) % 4 == 0 ? whole[k] != between : !char.IsAsciiDigit(whole[k]))
                    return null;
            }

            // 1.250E3 has a decimal point: nobody groups the digits of a mantissa.
            if (text.AsSpan(end).ContainsAny('e', 'E'))
                return null;
            text = text[..end].Replace(between.ToString(), "", StringComparison.Ordinal) + text[end..];
        }

        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return
            double.TryParse(text.Replace(mark, '.'), Style, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : null;
    }

    private double Refuse(Validation.Rule rule, FileSpan span, FormattableString message)
    {
        log.Add(rule, span, message);
        return double.NaN;
    }
}
