using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace Redundancy.Tests.Files;

/// <summary>A workbook written by hand after ECMA-376, without the product's writer or its library.</summary>
internal sealed class RawWorkbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Type = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    /// <summary>
    /// Style 1 is a built-in date, 2 a date of our own, 3 a percentage and 4 a number with "mm" after it.
    /// </summary>
    private const string Styles = """
        <numFmts><numFmt numFmtId="164" formatCode="dd\.mmm"/>
        <numFmt numFmtId="165" formatCode="[Red]0.0 &quot;mm&quot;"/></numFmts>
        <cellXfs><xf/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="165"/></cellXfs>
        """;

    private readonly OrderedDictionary<string, string> sheets = [];
    private readonly List<string> texts = [];

    /// <summary>Three rods that hang a load of 100 kN; it collapses at 235 (1 + 2 · 3/5) / 100 = 5.17.</summary>
    public static RawWorkbook ThreeRods() =>
        new RawWorkbook()
            .With("Materials", "Grade|fy (MPa)\nS235|235")
            .With("Nodes", "Node|X (m)|Y (m)\n1|-4|3\n2|0|3\n3|4|3\n4|0|0")
            .With("Supports", "Node|Support\n1|pinned\n2|pinned\n3|pinned")
            .With("Members", "Member|Start node|End node|A (cm2)\n1|1|4|10\n2|2|4|10\n3|3|4|10")
            .With("Actions", "Action|Node|Fx (kN)|Fy (kN)\nsnow|4||-100")
            .With("Combinations", "Combination|Action|Factor|Kind\nservice|snow|1|variable");

    /// <summary>Adds or replaces a sheet.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="rows">
    /// Cells parted by '|'. One that starts with '~' is the rest of its XML, from its attributes on.
    /// </param>
    /// <param name="after">XML that follows the rows.</param>
    public RawWorkbook With(string name, string rows, string after = "")
    {
        var lines = rows.Split('\n').Select((row, k) => $"<row r=\"{k + 1}\">{Cells(row, k + 1)}</row>");
        sheets[name] = $"<sheetData>{string.Concat(lines)}</sheetData>{after}";
        return this;
    }

    public RawWorkbook Without(string name)
    {
        sheets.Remove(name);
        return this;
    }

    /// <summary>The XML of each part, by its path in the archive.</summary>
    public Dictionary<string, string> Parts()
    {
        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(0, sheets.Count).Select(xml));
        static string Override(string part, string type) =>
            $"<Override PartName=\"/{part}.xml\" ContentType=\"{Type}.{type}+xml\"/>";
        static string Link(string part, string type) =>
            $"<Relationship Id=\"{part}\" Type=\"{Relations}/{type}\" Target=\"/{part}.xml\"/>";
        static string Links(string links) =>
            $"<Relationships xmlns=\"{Package}/relationships\">{links}</Relationships>";
        string listed = Each(k => $"<sheet name=\"{sheets.GetAt(k).Key}\" sheetId=\"{k + 1}\" r:id=\"s{k}\"/>");
        var parts = new Dictionary<string, string>
        {
            ["[Content_Types].xml"] =
                $"<Types xmlns=\"{Package}/content-types\">"
                + "<Default Extension=\"rels\" "
                + "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                + Override("book", "sheet.main")
                + Override("texts", "sharedStrings")
                + Override("styles", "styles")
                + Each(k => Override($"s{k}", "worksheet"))
                + "</Types>",
            ["_rels/.rels"] = Links(Link("book", "officeDocument")),
            ["_rels/book.xml.rels"] = Links(
                Link("texts", "sharedStrings") + Link("styles", "styles") + Each(k => Link($"s{k}", "worksheet"))
            ),
            ["book.xml"] = $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Relations}\"><sheets>{listed}</sheets></workbook>",
            ["texts.xml"] =
                $"<sst xmlns=\"{Main}\">{string.Concat(texts.Select(text => $"<si><t>{text}</t></si>"))}</sst>",
            ["styles.xml"] = $"<styleSheet xmlns=\"{Main}\">{Styles}</styleSheet>",
        };
        for (int k = 0; k < sheets.Count; k++)
            parts[$"s{k}.xml"] = $"<worksheet xmlns=\"{Main}\">{sheets.GetAt(k).Value}</worksheet>";
        return parts;
    }

    public byte[] ToBytes() => Zip(Parts());

    public static byte[] Zip(Dictionary<string, string> parts, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (path, xml) in parts)
            {
                using var entry = archive.CreateEntry(path, level).Open();
                entry.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return stream.ToArray();
    }

    private string Cells(string row, int number) =>
        string.Concat(
            row.Split('|')
                .Select((text, k) => text.Length == 0 ? "" : $"<c r=\"{(char)('A' + k)}{number}\" {Content(text)}</c>")
        );

    private string Content(string text)
    {
        if (text[0] == '~')
            return text[1..];
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            return $"><v>{text}</v>";
        texts.Add(SecurityElement.Escape(text));
        return $"t=\"s\"><v>{texts.Count - 1}</v>";
    }
}
