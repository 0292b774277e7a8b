using System.Text;
using System.Text.Unicode;

namespace Redundancy.Files;

/// <summary>
/// Turns the bytes that editors and spreadsheets save into text. No byte is dropped or replaced, which could merge two
/// ids.
/// </summary>
internal static class TextDecoder
{
    /// <summary>The text; null, with an error logged, if the bytes are not text.</summary>
    public static SourceFile? Decode(string name, ReadOnlySpan<byte> bytes, Encoding? stated, FileLog log)
    {
        var encoding = Marked(bytes) ?? stated;
        if (encoding is null && !bytes.Contains((byte)0) && Utf8.IsValid(bytes))
            return new SourceFile(name, Trim(Encoding.UTF8.GetString(bytes)));
        return DecodeOther(name, bytes, encoding, log);
    }

    /// <summary>By the signature of a zip archive (.xlsx, .ods), or of a compound file.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] || IsCompoundFile(bytes);

    /// <summary>An .xls workbook is one, and so is an encrypted .xlsx.</summary>
    public static bool IsCompoundFile(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The encoding with a name or a code page number, or null.</summary>
    public static Encoding? Named(string name)
    {
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        var onWrite = EncoderFallback.ExceptionFallback;
        var onRead = DecoderFallback.ExceptionFallback;
        var codePages = CodePagesEncodingProvider.Instance;
        try
        {
            if (ushort.TryParse(digits, out ushort page) && page > 0)
                return codePages.GetEncoding(page, onWrite, onRead) ?? Encoding.GetEncoding(page, onWrite, onRead);
            return codePages.GetEncoding(name, onWrite, onRead) ?? Encoding.GetEncoding(name, onWrite, onRead);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>
    /// By the byte-order mark; without one, UTF-16 shows in the zero bytes of its first plain letters.
    /// </summary>
    private static Encoding? Marked(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, throwOnInvalidBytes: true),
            [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => Utf32(bigEndian: false),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => Utf32(bigEndian: true),
            [0xFF, 0xFE, ..] or [> 0, 0, ..] => Utf16(bigEndian: false),
            [0xFE, 0xFF, ..] or [0, > 0, ..] => Utf16(bigEndian: true),
            _ => null,
        };

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static SourceFile? DecodeOther(string name, ReadOnlySpan<byte> bytes, Encoding? encoding, FileLog log)
    {
        var start = new FileSpan(new SourceFile(name, ""), 0, 0);

        if (IsWorkbook(bytes))
        {
            log.Add(FileRules.Unreadable, start, $"This is a workbook or an archive, not text");
            return null;
        }

        bool assumed = encoding is null && !Utf8.IsValid(bytes);
        encoding ??= assumed ? Named("1252")! : Encoding.UTF8;
        SourceFile file;
        try
        {
            file = new SourceFile(name, Trim(encoding.GetString(bytes)));
        }
        catch (DecoderFallbackException invalid)
        {
            var lenient = (Encoding)encoding.Clone();
            lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
            int valid = Math.Clamp(invalid.Index, 0, bytes.Length);
            var before = new SourceFile(name, Trim(lenient.GetString(bytes[..valid])));
            log.Add(
                FileRules.Unreadable,
                new FileSpan(before, before.Text.Length, 0),
                $"The text is not valid {encoding.WebName} here; save the file as UTF-8"
            );
            return null;
        }

        int zero = file.Text.IndexOf('\0');
        if (zero >= 0)
        {
            log.Add(
                FileRules.Unreadable,
                new FileSpan(file, zero, 1),
                $"This is not a text file: it holds a zero byte"
            );
            return null;
        }

        if (assumed)
            WarnOfCodePage(file, log);
        return file;
    }

    /// <summary>
    /// Code pages agree on digits and punctuation, so a wrong guess can change how a name looks but never a number.
    /// </summary>
    private static void WarnOfCodePage(SourceFile file, FileLog log)
    {
        string text = file.Text;
        int start = text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F');
        int end = start + 1;
        while (start > 0 && char.IsLetterOrDigit(text[start - 1]))
            start--;
        while (end < text.Length && char.IsLetterOrDigit(text[end]))
            end++;
        const string Mend = "if that is wrong, save it as UTF-8";
        string word = Words.Quote(text[start..end]);
        log.Add(
            FileRules.Assumed,
            new FileSpan(file, start, end - start),
            $"The file is not UTF-8 and was read as Windows-1252, which gives {word}; {Mend}"
        );
    }

    /// <summary>Without the byte-order mark, and the end-of-file mark and padding that old tools append.</summary>
    private static string Trim(string text) => text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
}
