using System.Globalization;

namespace Redundancy.Files;

/// <summary>A group code, and where its value stands in the file.</summary>
internal readonly record struct DxfTag(int Code, int Start, int Length);

/// <summary>A tag with code 0, such as LINE or LAYER, and the tags that follow it.</summary>
internal sealed class DxfEntity(FileSpan span, FileLog log)
{
    public FileSpan Span { get; } = span;

    public string Type { get; } = span.File.Text.Substring(span.Start, span.Length).ToUpperInvariant();

    public List<DxfTag> Tags { get; } = [];

    /// <summary>The VERTEX entities of a POLYLINE, or the entities of a BLOCK.</summary>
    public List<DxfEntity> Parts { get; } = [];

    public int Flags => (int)Number(DxfCode.Flags);

    /// <summary>Text with its escapes undone.</summary>
    public string Text(DxfTag tag) => DxfText.Decode(Span.File.Text.Substring(tag.Start, tag.Length));

    public string? Text(int code) => Find(code) is { } tag ? Text(tag) : null;

    public double Number(DxfTag tag)
    {
        var text = Span.File.Text.AsSpan(tag.Start, tag.Length);
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (isNumber && double.IsFinite(value))
            return value;
        throw log.Abort(
            ImportLog.MalformedDrawing,
            new FileSpan(Span.File, tag.Start, tag.Length),
            $"Group code {tag.Code} of this {Words.Quote(Type)} must be a number with a decimal point, "
                + $"but is {Words.Quote(text.ToString())}"
        );
    }

    public double Number(int code, double otherwise = 0) => Find(code) is { } tag ? Number(tag) : otherwise;

    /// <summary>The point whose x has a code. Its z may be left out.</summary>
    public TrussVector Point(int code)
    {
        if (Find(code) is null || Find(code + DxfCode.ToY) is null)
            throw Malformed($"lacks a coordinate: group code {code} or {code + DxfCode.ToY}");
        return new TrussVector(Number(code), Number(code + DxfCode.ToY), Number(code + DxfCode.ToZ));
    }

    public StopReadingException Malformed(Validation.Sentence fault) =>
        log.Abort(ImportLog.MalformedDrawing, Span, $"This {Words.Quote(Type)} {fault}");

    private DxfTag? Find(int code)
    {
        foreach (var tag in Tags)
        {
            if (tag.Code == code)
                return tag;
        }

        return null;
    }
}
