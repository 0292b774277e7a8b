using System.Text;
using System.Text.RegularExpressions;

namespace Redundancy.Files;

/// <summary>
/// Tells kinds of file apart. Readers ask only once they have failed, so a wrong guess never refuses a sound file.
/// </summary>
internal static partial class FileKinds
{
    /// <summary>Enough to get past the comments at the head of any real deck.</summary>
    private const int SniffedBytes = 1 << 18;

    private const RegexOptions AnyLine =
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static FileKind Of(string path)
    {
        ReadOnlySpan<byte> bytes = Head(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            return FileKind.Workbook;
        if (bytes.StartsWith("AutoCAD Binary DXF"u8) || (bytes.StartsWith("AC10"u8) && bytes.Contains((byte)0)))
            return FileKind.BinaryDrawing;

        // The words that matter are ASCII. Without the other bytes, they read alike in every encoding.
        string text = Encoding
            .ASCII.GetString([.. bytes.ToArray().Where(b => b is > 0 and < 0x80)])
            .Replace('\r', '\n');
        if (text.TrimStart() is ['{', ..] or ['/', '/' or '*', ..])
            return ResultStart().IsMatch(text) ? FileKind.Result : FileKind.Model;
        if (DxfStart().IsMatch(text))
            return FileKind.Dxf;
        if (CalculixLine().IsMatch(text))
            return FileKind.Calculix;
        if (NastranLine().IsMatch(text))
            return FileKind.Nastran;
        bool isNamedTable = Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" && text.Length > 0;
        return isNamedTable || Headings().IsMatch(text) ? FileKind.Table : FileKind.Unknown;
    }

    /// <summary>The error for a file that a reader has failed on; null unless it is of another kind.</summary>
    public static InvalidModelException? Mistaken(string path, FileKind expected)
    {
        var kind = Of(path);
        if (
            kind == expected
            || (kind, expected) is (FileKind.Workbook, FileKind.Model)
            || Advice(kind) is not { } advice
        )
            return null;
        var start = new FileSpan(new SourceFile(path, ""), 0, 0);
        return ModelOrigin.Refusal([new FileProblem(ImportLog.WrongKind.At("", $"{advice}"), start)]);
    }

    private static string? Advice(FileKind kind) =>
        kind switch
        {
            FileKind.Model => "This is JSON, as a model file is, which needs no import; "
                + "give it to 'redundancy check' or 'redundancy analyze', or to TrussModel.Load",
            FileKind.Result => "This is a result that --json printed, not a model; "
                + "'redundancy optimize --out' saves a design as a model file",
            FileKind.Table => "This is one table, and a model needs several; name it in a model file, "
                + "as in \"nodes\": \"nodes.csv\", and give that to 'redundancy check' or 'redundancy analyze'",
            FileKind.Workbook => "This is a workbook or an archive; a workbook in .xlsx needs no import, "
                + "so give it to 'redundancy check' or 'redundancy analyze', or to TrussModel.Load",
            FileKind.Nastran =>
                "This is a Nastran deck; make a model of it with 'redundancy import', with --length and --force, "
                    + "or with TrussModel.ImportNastran",
            FileKind.Calculix =>
                "This is a CalculiX or Abaqus deck, which 'redundancy export' writes and nothing here reads; "
                    + "run it with ccx, or use the model that it was made from",
            FileKind.Dxf =>
                "This is a DXF drawing; make a model of it with 'redundancy import', or with TrussModel.ImportDxf",
            FileKind.BinaryDrawing =>
                "This is a drawing in DWG or binary DXF; save it as ASCII DXF, and give that to 'redundancy import'",
            _ => null,
        };

    /// <summary>A pipe or a device has no length, and is left alone: what is read from it would be gone.</summary>
    private static byte[] Head(string path)
    {
        try
        {
            var file = new FileInfo(path);
            long length = (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
            if (length == 0)
                return [];
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            byte[] bytes = new byte[Math.Min(length, SniffedBytes)];
            return bytes[..stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return [];
        }
    }

    [GeneratedRegex("""\A\s*\{\s*"status"\s*:\s*"\w+"\s*,\s*"summary"\s*:""")]
    private static partial Regex ResultStart();

    [GeneratedRegex(@"\A(?>\s*999[ \t]*\n+[^\n]*\n)*\s*0\s+SECTION\s", AnyLine)]
    private static partial Regex DxfStart();

    [GeneratedRegex(@"^\*(NODE|ELEMENT|HEADING)[ \t]*(,[ \t]*[A-Z]|$)", AnyLine)]
    private static partial Regex CalculixLine();

    [GeneratedRegex(@"^([ \t]*(BEGIN[ \t]+BULK|CEND)\b|(GRID|CROD|CONROD|CBAR|CBEAM)[*, \t]+\d)", AnyLine)]
    private static partial Regex NastranLine();

    [GeneratedRegex("""\A([^\n]*[,;\t])?"?(id|node|member|x|from)"?[,;\t]""", AnyLine)]
    private static partial Regex Headings();
}
