using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Redundancy.Files;

/// <summary>A sheet to write.</summary>
/// <param name="Name">A name that spreadsheets allow.</param>
/// <param name="Headings">The first row.</param>
/// <param name="Rows">Each cell is a string, a double, a bool or null.</param>
internal sealed record OutputSheet(string Name, string[] Headings, IReadOnlyList<object?[]> Rows)
{
    /// <summary>The columns in which what the user types later is to stay text too.</summary>
    public Predicate<int> IsTextColumn { get; init; } = _ => false;
}

/// <summary>Writes sheets as an .xlsx workbook. A text is always a text cell, and never a formula.</summary>
internal static partial class XlsxWriter
{
    /// <summary>The built-in number format "@", under which a spreadsheet converts nothing that is typed.</summary>
    private const uint TextFormat = 49;

    /// <summary>Widths of columns, in characters. A longer text wraps.</summary>
    private const int LeastWidth = 10;
    private const int MostWidth = 90;
    private const int Padding = 3;

    private enum Style : uint
    {
        General,
        Heading,
        Text,
    }

    /// <exception cref="IOException">A text or a sheet is larger than a spreadsheet can hold.</exception>
    public static byte[] Write(IEnumerable<OutputSheet> sheets)
    {
        using var stream = new MemoryStream();
        using (var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            var book = document.AddWorkbookPart();
            book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = Styles();
            var listed = new Xl.Sheets();
            uint number = 0;
            foreach (var sheet in sheets)
            {
                number++;
                string id = FormattableString.Invariant($"sheet{number}");
                Write(sheet, book.AddNewPart<WorksheetPart>(id));
                listed.AppendChild(
                    new Xl.Sheet
                    {
                        Name = sheet.Name,
                        SheetId = number,
                        Id = id,
                    }
                );
            }

            book.Workbook = new Xl.Workbook(new Xl.BookViews(new Xl.WorkbookView()), listed);
        }

        return stream.ToArray();
    }

    private static void Write(OutputSheet sheet, WorksheetPart part)
    {
        if (sheet.Rows.Count >= XlsxLimits.MaxRows)
            throw new IOException($"The sheet '{sheet.Name}' would have more rows than a spreadsheet holds.");
        using var writer = OpenXmlWriter.Create(part);
        writer.WriteStartElement(new Xl.Worksheet());
        var frozen = new Xl.Pane
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            ActivePane = Xl.PaneValues.BottomLeft,
            State = Xl.PaneStateValues.Frozen,
        };
        writer.WriteElement(new Xl.SheetViews(new Xl.SheetView(frozen) { WorkbookViewId = 0 }));
        writer.WriteElement(new Xl.Columns(sheet.Headings.Select((_, column) => Layout(sheet, column))));
        writer.WriteStartElement(new Xl.SheetData());
        writer.WriteElement(Row([.. sheet.Headings], 1, Style.Heading));
        for (int k = 0; k < sheet.Rows.Count; k++)
            writer.WriteElement(Row(sheet.Rows[k], k + 2, Style.Text));
        writer.WriteEndElement();
        writer.WriteEndElement();
    }

    private static Xl.Column Layout(OutputSheet sheet, int column)
    {
        var texts = sheet.Rows.Select(row => row[column]).OfType<string>().Append(sheet.Headings[column]);
        return new()
        {
            Min = (uint)column + 1,
            Max = (uint)column + 1,
            Width = Math.Clamp(texts.Max(text => text.Length) + Padding, LeastWidth, MostWidth),
            CustomWidth = true,
            Style = (uint)(sheet.IsTextColumn(column) ? Style.Text : Style.General),
        };
    }

    private static Xl.Row Row(object?[] values, int number, Style ofText)
    {
        var row = new Xl.Row { RowIndex = (uint)number };
        for (int column = 0; column < values.Length; column++)
        {
            if (CellOf(values[column], ofText) is not { } cell)
                continue;
            cell.CellReference = SourceFile.CellName(number, column + 1);
            row.AppendChild(cell);
        }

        return row;
    }

    private static Xl.Cell? CellOf(object? value, Style ofText) =>
        value switch
        {
            string { Length: > XlsxLimits.MaxCellLength } text => throw new IOException(
                $"The text {Words.Quote(text)} is longer than a cell of a spreadsheet holds."
            ),
            string { Length: > 0 } text => new(new Xl.InlineString(TextOf(text)))
            {
                DataType = Xl.CellValues.InlineString,
                StyleIndex = (uint)ofText,
            },
            double number when double.IsFinite(number) => new(
                new Xl.CellValue(number == 0 ? "0" : number.ToString("R", CultureInfo.InvariantCulture))
            ),
            bool truth => new(new Xl.CellValue(truth ? "1" : "0")) { DataType = Xl.CellValues.Boolean },
            _ => null,
        };

    private static Xl.Text TextOf(string text)
    {
        string escaped = Unwritable()
            .Replace(text, found => FormattableString.Invariant($"_x{(int)found.Value[0]:X4}_"));
        return new(escaped) { Space = SpaceProcessingModeValues.Preserve };
    }

    /// <summary>What XML cannot hold, and an underscore that would be read as the start of an escape.</summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][0-9A-Fa-f]{4})"
            + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex Unwritable();

    /// <summary>The formats in the order of <see cref="Style"/>. Spreadsheets reserve the first two fills.</summary>
    private static Xl.Stylesheet Styles()
    {
        static Xl.Font Font(bool isBold) =>
            new()
            {
                Bold = isBold ? new() : null,
                FontSize = new() { Val = 11 },
                FontName = new() { Val = "Calibri" },
            };
        static Xl.Fill Fill(Xl.PatternValues pattern) => new(new Xl.PatternFill { PatternType = pattern });
        static Xl.CellFormat Format(uint numberFormat, uint font, bool wraps) =>
            new(new Xl.Alignment { WrapText = wraps })
            {
                NumberFormatId = numberFormat,
                FontId = font,
                ApplyNumberFormat = true,
                ApplyFont = true,
                ApplyAlignment = true,
            };

        return new(
            new Xl.Fonts(Font(isBold: false), Font(isBold: true)),
            new Xl.Fills(Fill(Xl.PatternValues.None), Fill(Xl.PatternValues.Gray125)),
            new Xl.Borders(new Xl.Border()),
            new Xl.CellStyleFormats(new Xl.CellFormat()),
            new Xl.CellFormats(
                Format(0, 0, wraps: false),
                Format(TextFormat, 1, wraps: false),
                Format(TextFormat, 0, wraps: true)
            ),
            new Xl.CellStyles(
                new Xl.CellStyle
                {
                    Name = "Normal",
                    FormatId = 0,
                    BuiltinId = 0,
                }
            )
        );
    }
}
