using System.Globalization;

namespace Redundancy.Files;

/// <summary>
/// Reads the numbers of one table, which has one decimal mark. The model states it, or a number such as 0,5 or 12.25
/// shows it. A number such as 1.250 could mean 1250 or 1.25, and is read only where the table leaves no doubt.
/// </summary>
internal sealed class TableNumbers
{
    /// <summary>The digits in a group of thousands.</summary>
    private const int GroupDigits = 3;

    /// <summary>A point, a comma, apostrophes, and the spaces of typesetting.</summary>
    private const string GroupMarks = ".,'’ \u00A0\u202F\u2009";

    private readonly FileLog log;
    private readonly TableSettings settings;
    private readonly char? separator;
    private readonly char? mark;
    private readonly bool groupsThousands;
    private readonly string reason = "the model states";
    private bool doubted;
    private bool assumed;

    public TableNumbers(IEnumerable<Cell> cells, TableSource source, char? separator, TableSettings settings)
    {
        this.settings = settings;
        this.separator = separator;
        log = settings.Context.Log;
        mark = settings.DecimalMark;
        groupsThousands = mark is not null;
        foreach (var cell in cells)
        {
            if (groupsThousands)
                break;

            // A sheet's own numbers have no mark: they tell nothing of those that were typed as text.
            if (cell.Form != CellForm.Text || !cell.Text.AsSpan().ContainsAny('.', ','))
                continue;

            // Only a number that can be read in just one way shows the mark.
            bool withPoint = Parse(cell.Text, '.') is not null;
            bool withComma = Parse(cell.Text, ',') is not null;
            if (withPoint == withComma)
                continue;
            char shown = withPoint ? '.' : ',';
            char other = withPoint ? ',' : '.';
            if (mark is null)
                reason = FormattableString.Invariant($"{Words.Quote(cell.Text)} on {source.Span(cell).LineName()} has");
            mark ??= shown;
            groupsThousands = mark == shown && cell.Text.Contains(other);
        }
    }

    public static bool IsNumber(string text) => (Parse(text, '.') ?? Parse(text, ',')) is not null;

    /// <summary>The cell's number; NaN if it has none, or none that is certain.</summary>
    public double Read(string text, string column, FileSpan span)
    {
        double? withPoint = Parse(text, '.');
        double? withComma = text.AsSpan().ContainsAny('.', ',') ? Parse(text, ',') : withPoint;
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
        double fraction = written == ',' ? withComma.Value : withPoint.Value;
        double whole = written == ',' ? withPoint.Value : withComma.Value;
        bool pointBetweenCommas = mark is null && written == '.' && separator is ',' or ' ';
        if (mark == written || pointBetweenCommas)
            return fraction;
        if (groupsThousands)
            return whole;

        // Spreadsheets write semicolons where the comma is the decimal mark. One message serves for the whole table.
        bool customary = mark is null && written == ',' && separator == ';';
        Answer Means(double number, char decimalMark) =>
            new($"it is {TableAnswers.Json(number)}", new Setting("decimal", decimalMark.ToString()));
        Answer[] answers = [Means(fraction, written), Means(whole, written == ',' ? '.' : ',')];
        string either = TableAnswers.Json(fraction);
        string other = TableAnswers.Json(whole);
        if (!customary && !doubted)
            settings.Ask(FileRules.AmbiguousNumber, span, $"{Words.Quote(text)} could be {either} or {other}", answers);
        else if (customary && !assumed)
            settings.Ask(FileRules.Assumed, span, $"{Words.Quote(text)} was read as {either}, not {other}", answers);
        doubted |= !customary;
        assumed |= customary;
        return customary ? fraction : double.NaN;
    }

    /// <summary>
    /// A number with the given decimal mark. Thousands may be parted by the other mark, a space or an apostrophe.
    /// </summary>
    private static double? Parse(string text, char mark)
    {
        text = text.Replace('−', '-');
        int start = text is ['-' or '+', ..] ? 1 : 0;
        int afterWhole = text.AsSpan().IndexOfAny(mark, 'e', 'E');
        int end = afterWhole >= 0 ? afterWhole : text.Length;
        var whole = text.AsSpan(start, end - start);
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first >= 0)
        {
            char between = whole[first];
            if (!IsGrouped(whole, first))
                return null;

            // 1.250E3 has a decimal point: nobody groups the digits of a mantissa.
            if (text.AsSpan(end).ContainsAny('e', 'E'))
                return null;
            text = text[..end].Replace(between.ToString(), "", StringComparison.Ordinal) + text[end..];
        }

        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        bool parsed = double.TryParse(text.Replace(mark, '.'), Style, CultureInfo.InvariantCulture, out double value);
        return parsed && double.IsFinite(value) ? value : null;
    }

    /// <summary>Whether digits stand in groups of three, all parted by the mark at <paramref name="first"/>.</summary>
    private static bool IsGrouped(ReadOnlySpan<char> whole, int first)
    {
        const int Period = GroupDigits + 1;
        char between = whole[first];
        if (first is 0 or > GroupDigits || whole[0] == '0')
            return false;
        if ((whole.Length - first) % Period != 0 || !GroupMarks.Contains(between))
            return false;
        for (int k = first; k < whole.Length; k++)
        {
            bool fits = (k - first) % Period == 0 ? whole[k] == between : char.IsAsciiDigit(whole[k]);
            if (!fits)
                return false;
        }

        return true;
    }

    private double Refuse(Validation.Rule rule, FileSpan span, FormattableString message)
    {
        log.Add(rule, span, message);
        return double.NaN;
    }
}
