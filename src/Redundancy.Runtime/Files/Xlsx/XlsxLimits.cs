using System.IO.Compression;
using System.Xml;

namespace Redundancy.Files;

/// <summary>
/// Holds one workbook to its limits, before the library sees the part in question. The library trusts a file: it
/// checks no sums, and follows any nesting by recursion.
/// </summary>
internal sealed class XlsxLimits(FileSpan place, FileLog log)
{
    /// <summary>Files in the archive. A sheet takes one, and a few more with pictures or comments.</summary>
    public const int MaxParts = 1000;

    /// <summary>XML elements and attributes in the parts that are read. A cell takes about five.</summary>
    public const int MaxXmlItems = 8_000_000;

    /// <summary>The most that a spreadsheet holds in a cell.</summary>
    public const int MaxCellLength = 32_767;

    /// <summary>The most rows that a spreadsheet has.</summary>
    public const int MaxRows = 1 << 20;

    /// <summary>The reversed polynomial of the CRC-32 that zip archives use.</summary>
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] CrcOfByte = [.. Enumerable.Range(0, 256).Select(value => Divide((uint)value))];

    private int xmlItems;
    private long characters;

    /// <summary>The stated sizes can be trusted, because no entry is unpacked past its own.</summary>
    /// <exception cref="InvalidDataException">The archive is damaged.</exception>
    public void CheckArchive(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Count > MaxParts)
            throw Past($"holds more than {MaxParts:N0} parts");
        if (archive.Entries.Sum(entry => Math.Abs((double)entry.Length)) > FileLimits.MaxBytes)
            throw Past($"unpacks to more than {FileLimits.MaxMegabytes} MB");
        if (archive.Entries.FirstOrDefault(entry => Checksum(entry) != entry.Crc32) is { } damaged)
            throw new InvalidDataException($"The checksum of {damaged.FullName} is wrong");
    }

    /// <exception cref="XmlException">The part is not XML, or has a document type.</exception>
    public void CheckXml(Stream part)
    {
        using var xml = XmlReader.Create(part, new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType is not (XmlNodeType.EndElement or XmlNodeType.Text or XmlNodeType.Whitespace))
                xmlItems += 1 + xml.AttributeCount;
            if (xmlItems > MaxXmlItems)
                throw Past($"holds more than {MaxXmlItems:N0} XML elements and attributes");
            if (xml.Depth > FileLimits.MaxDepth)
                throw Past($"nests its XML more than {FileLimits.MaxDepth} deep");
        }
    }

    /// <summary>Many cells can share one long text, which the size of the file would count only once.</summary>
    public void CountText(string text)
    {
        characters += text.Length;
        if (characters > FileLimits.MaxBytes)
            throw Past($"has more than {FileLimits.MaxBytes:N0} characters in its cells");
    }

    private static uint Checksum(ZipArchiveEntry entry)
    {
        using var content = entry.Open();
        Span<byte> buffer = stackalloc byte[4096];
        uint crc = uint.MaxValue;
        for (int count = content.Read(buffer); count > 0; count = content.Read(buffer))
        {
            foreach (byte value in buffer[..count])
                crc = CrcOfByte[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint Divide(uint remainder)
    {
        for (int bit = 0; bit < 8; bit++)
            remainder = (remainder & 1) == 0 ? remainder >> 1 : Polynomial ^ (remainder >> 1);
        return remainder;
    }

    private StopReadingException Past(FormattableString excess) =>
        log.Stop(FileRules.TooLarge, place, $"The workbook {FormattableString.Invariant(excess)}, which is the limit");
}
