using System.Globalization;

namespace Redundancy.Files;

/// <summary>The header variables, layers, blocks and entities of a DXF file.</summary>
internal sealed class DxfDocument
{
    /// <summary>The flag of a frozen layer. One that is switched off has a negative colour.</summary>
    private const int Frozen = 1;

    private readonly FileLog log;

    /// <exception cref="StopReadingException">The file is no DXF, or is cut short.</exception>
    public DxfDocument(SourceFile file, FileLog log)
    {
        this.log = log;
        Start = new FileSpan(file, 0, 0);
        string section = "";
        DxfEntity? block = null;
        DxfEntity? polyline = null;
        foreach (var entity in Records(file))
        {
            if (polyline is not null)
            {
                if (entity.Type is not ("VERTEX" or "SEQEND"))
                    throw polyline.Malformed($"is cut short: no SEQEND follows its vertices");
                if (entity.Type == "VERTEX")
                    polyline.Parts.Add(entity);
                else
                    polyline = null;
            }
            else if (entity.Type == "SECTION")
            {
                section = entity.Text(DxfCode.Name)?.ToUpperInvariant() ?? "";
                Header = section == "HEADER" ? entity : Header;
                block = null;
            }
            else if (entity.Type is "ENDSEC" or "ENDBLK" or "EOF")
            {
                block = null;
            }
            else if (section == "TABLES" && entity.Type == "LAYER")
            {
                if ((entity.Flags & Frozen) != 0 || entity.Number(DxfCode.Colour) < 0)
                    HiddenLayers.Add(entity.Text(DxfCode.Name) ?? "");
            }
            else if (section == "BLOCKS" && entity.Type == "BLOCK")
            {
                block = entity;
                Blocks[entity.Text(DxfCode.Name) ?? ""] = entity;
            }
            else if (section is "BLOCKS" or "ENTITIES")
            {
                (section == "ENTITIES" ? Entities : block?.Parts)?.Add(entity);
                polyline = entity.Type == "POLYLINE" ? entity : null;
            }
        }
    }

    public FileSpan Start { get; }

    public List<DxfEntity> Entities { get; } = [];

    public Dictionary<string, DxfEntity> Blocks { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> HiddenLayers { get; } = new(StringComparer.OrdinalIgnoreCase);

    private DxfEntity? Header { get; }

    /// <summary>The value of a header variable such as $INSUNITS; null if it is not there.</summary>
    public string? Variable(string name)
    {
        int at = Header?.Tags.FindIndex(tag => tag.Code == DxfCode.Variable && Header.Text(tag) == name) ?? -1;
        return at >= 0 && at + 1 < Header!.Tags.Count ? Header.Text(Header.Tags[at + 1]) : null;
    }

    /// <summary>The next line without the blanks around it.</summary>
    private static (int Start, int Length) NextLine(string text, ref int at)
    {
        int length = text.AsSpan(at).IndexOfAny('\n', '\r');
        var line = length < 0 ? text.AsSpan(at) : text.AsSpan(at, length);
        int start = at + line.Length - line.TrimStart().Length;
        at += line.Length;
        at += text.AsSpan(at).StartsWith("\r\n") ? 2 : Math.Min(1, text.Length - at);
        return (start, line.Trim().Length);
    }

    /// <summary>Lines come in pairs, a group code and its value, up to EOF.</summary>
    private List<DxfEntity> Records(SourceFile file)
    {
        string text = file.Text;
        var records = new List<DxfEntity>();
        int at = 0;
        while (at < text.Length && records is not [.., { Type: "EOF" }])
        {
            var (start, length) = NextLine(text, ref at);
            if (length == 0)
                continue;
            log.CountValue(file, start);
            if (!int.TryParse(text.AsSpan(start, length), CultureInfo.InvariantCulture, out int code))
                throw log.Abort(
                    ImportLog.MalformedDrawing,
                    new FileSpan(file, start, length),
                    $"A group code of DXF should stand here, which is a whole number, "
                        + $"but it is {Words.Quote(text.Substring(start, length))}"
                );
            (start, length) = NextLine(text, ref at);
            if (code == DxfCode.Type)
                records.Add(new DxfEntity(new FileSpan(file, start, length), log));
            else if (code != DxfCode.Comment && records.Count > 0)
                records[^1].Tags.Add(new DxfTag(code, start, length));
        }

        if (records is not [.., { Type: "EOF" }])
            throw log.Abort(
                ImportLog.MalformedDrawing,
                new FileSpan(file, text.TrimEnd().Length, 0),
                $"The drawing is cut short: it ends without EOF"
            );
        return records;
    }
}
