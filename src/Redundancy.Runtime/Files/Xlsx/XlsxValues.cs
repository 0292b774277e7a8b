using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Redundancy.Files;

/// <summary>The value of a cell, from the texts and the number formats that the sheets of a workbook share.</summary>
internal sealed partial class XlsxValues
{
    private readonly List<string> sharedTexts = [];
    private readonly CellForm[] formOfStyle;

    /// <summary>Programs that cannot calculate save 0 for a formula, and ask the next reader to do the sums.</summary>
    private readonly bool awaitsCalculation;

    public XlsxValues(WorkbookPart book)
    {
        var calculation = book.Workbook!.CalculationProperties;
        awaitsCalculation = calculation?.FullCalculationOnLoad?.Value ?? false;
        MayBeStale = calculation?.CalculationMode?.InnerText == "manual";
        formOfStyle = Forms(book.WorkbookStylesPart?.Stylesheet);
        if (book.SharedStringTablePart is not { } texts)
            return;
        using var reader = OpenXmlReader.Create(texts);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(Xl.SharedStringItem))
                sharedTexts.Add(TextOf((Xl.RstType)reader.LoadCurrentElement()!));
        }
    }

    /// <summary>Whether formulas are calculated only on request, so that a saved value may be out of date.</summary>
    public bool MayBeStale { get; }

    public Cell Read(Xl.Cell cell, int start)
    {
        string? type = cell.DataType?.InnerText;
        string? saved = cell.CellValue?.Text;
        bool lacksValue = saved is null || (saved.Length == 0 && type != "str") || (saved == "0" && awaitsCalculation);
        if (cell.CellFormula is { } formula && cell.InlineString is null && lacksValue)
            return new("=" + formula.Text, start, CellForm.Uncalculated);
        if (cell.InlineString is { } inline)
            return new(TextOf(inline), start);
        if (string.IsNullOrEmpty(saved))
            return new("", start);
        return type switch
        {
            "s" => new(sharedTexts[int.Parse(saved, CultureInfo.InvariantCulture)], start),
            "str" or "inlineStr" => new(Decode(saved), start),
            "b" => new(XmlConvert.ToBoolean(saved) ? "TRUE" : "FALSE", start),
            "e" => new(saved, start, CellForm.Error),
            "d" => new(saved, start, CellForm.Date),
            _ => Number(saved, start, cell.StyleIndex?.Value ?? 0),
        };
    }

    /// <summary>Without the phonetic guides that may follow the runs of a text.</summary>
    private static string TextOf(Xl.RstType text) =>
        Decode(text.Text?.Text + string.Concat(text.Elements<Xl.Run>().Select(run => run.Text?.Text)));

    /// <summary>A character that XML cannot hold is saved as _x000D_.</summary>
    private static string Decode(string text) => XmlConvert.DecodeName(text).Trim();

    private static CellForm[] Forms(Xl.Stylesheet? styles)
    {
        var custom = new Dictionary<uint, CellForm>();
        foreach (var format in styles?.NumberingFormats?.Elements<Xl.NumberingFormat>() ?? [])
            custom[format.NumberFormatId?.Value ?? 0] = FormOfCode(format.FormatCode?.Value ?? "");
        var ids = styles?.CellFormats?.Elements<Xl.CellFormat>().Select(style => style.NumberFormatId?.Value ?? 0);
        return [.. (ids ?? []).Select(id => custom.GetValueOrDefault(id, FormOfBuiltIn(id)))];
    }

    /// <summary>The numbered formats of ECMA-376, part 1, 18.8.30.</summary>
    private static CellForm FormOfBuiltIn(uint id) =>
        id switch
        {
            9 or 10 => CellForm.Percentage,
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => CellForm.Date,
            _ => CellForm.Number,
        };

    private static CellForm FormOfCode(string code)
    {
        const int LongestCode = 255;
        string symbols = Literals().Replace(code[..Math.Min(code.Length, LongestCode)], "");
        if (symbols.Any(symbol => "dmyhs".Contains(symbol, StringComparison.OrdinalIgnoreCase)))
            return CellForm.Date;
        return symbols.Contains('%') ? CellForm.Percentage : CellForm.Number;
    }

    /// <summary>What a format shows as it stands, and its colours and conditions.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|[\\_*].
            """
    )]
    private static partial Regex Literals();

    private Cell Number(string saved, int start, uint style)
    {
        bool parsed = double.TryParse(saved, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        if (!parsed || !double.IsFinite(number))
            return new(saved, start, CellForm.Error);
        var form = style < formOfStyle.Length ? formOfStyle[style] : CellForm.Number;
        return new(number.ToString("R", CultureInfo.InvariantCulture), start, form);
    }
}
