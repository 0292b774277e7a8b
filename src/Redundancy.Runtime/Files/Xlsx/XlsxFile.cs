using System.Runtime.CompilerServices;
using DocumentFormat.OpenXml.Packaging;
using Xl = DocumentFormat.OpenXml.Spreadsheet;

namespace Redundancy.Files;

/// <summary>
/// An open .xlsx workbook, whose sheets are read on request. Only this folder names the Open XML SDK, so that a run
/// without a workbook never loads it; a generic constraint on its types, or an inlined call, would undo that.
/// </summary>
internal sealed class XlsxFile : IDisposable
{
    private readonly string path;
    private readonly FileLog log;
    private readonly XlsxLimits limits;
    private readonly SpreadsheetDocument document;
    private readonly WorkbookPart book;
    private readonly XlsxValues values;
    private readonly Xl.Sheet[] listed;

    private XlsxFile(string path, Stream stream, FileLog log)
    {
        this.path = path;
        this.log = log;
        limits = new XlsxLimits(Start(path), log);
        limits.CheckArchive(stream);
        document = SpreadsheetDocument.Open(stream, isEditable: false);
        book = document.WorkbookPart ?? throw new InvalidDataException("It holds no sheets");
        Check(book);
        Check(book.SharedStringTablePart);
        Check(book.WorkbookStylesPart);
        values = new XlsxValues(book);

        // A chart can be a sheet of its own.
        bool HasCells(Xl.Sheet sheet) => book.GetPartById(sheet.Id!.Value!) is WorksheetPart;
        listed = [.. book.Workbook!.Sheets!.Elements<Xl.Sheet>().Take(XlsxLimits.MaxParts).Where(HasCells)];
        SheetNames = Array.ConvertAll(listed, NameOf);
    }

    public string[] SheetNames { get; }

    /// <exception cref="StopReadingException">It is no .xlsx workbook, is damaged, or is past a limit.</exception>
    public static XlsxFile Open(string path, ArraySegment<byte> bytes, FileLog log)
    {
        if (TextDecoder.IsCompoundFile(bytes))
        {
            const string Mend = "save it as .xlsx, without a password";
            throw log.Stop(FileRules.Unreadable, Start(path), $"This is an .xls or an encrypted workbook; {Mend}");
        }

        var stream = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        return Guarded(Start(path), log, () => new XlsxFile(path, stream, log));
    }

    /// <summary>The first cell of a sheet.</summary>
    public FileSpan StartOf(string name) => new(new SourceFile(path, "") { Sheet = name }, 0, 0);

    /// <param name="name">One of <see cref="SheetNames"/>.</param>
    /// <exception cref="StopReadingException">The sheet is damaged, or is past a limit.</exception>
    public Sheet Read(string name)
    {
        var start = StartOf(name);
        var entry = listed[Array.IndexOf(SheetNames, name)];
        var reader = new XlsxSheetReader(start.File, values, limits, log);
        var sheet = Guarded(start, log, () =>
        {
            var part = book.GetPartById(entry.Id!.Value!);
            Check(part);
            return reader.Read(part);
        });
        if (entry.State?.InnerText is not (null or "visible"))
            log.Add(FileRules.Assumed, start, $"The sheet is hidden, and was read all the same");
        return sheet;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Dispose() => document.Dispose();

    private static FileSpan Start(string path) => new(new SourceFile(path, ""), 0, 0);

    /// <summary>A name is printed in findings, so it holds nothing that a terminal would obey.</summary>
    private static string NameOf(Xl.Sheet sheet) => Words.Quote(sheet.Name?.Value ?? "")[1..^1];

    /// <summary>
    /// The library tells of a damaged file by exceptions of a dozen kinds, and documents few of them.
    /// </summary>
    private static T Guarded<T>(FileSpan place, FileLog log, Func<T> read)
    {
        const int MaxCause = 200;
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (StopReadingException or OutOfMemoryException))
        {
            string cause = Words.Quote(failure.Message, MaxCause);
            throw log.Stop(
                FileRules.Unreadable,
                place,
                $"This is no .xlsx workbook, or a damaged one: {cause}. Open it in a spreadsheet, and save it as .xlsx"
            );
        }
    }

    private void Check(OpenXmlPart? part)
    {
        if (part is not null)
            limits.CheckXml(part.GetStream(FileMode.Open, FileAccess.Read));
    }
}
