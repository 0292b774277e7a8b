using System.Globalization;
using System.Text;
using Redundancy.Definition;
using static System.FormattableString;

namespace Redundancy.Files;

/// <summary>
/// Writes a model as DXF of release 12, which every CAD program reads: a line for each member on the layer of its
/// group, and its id and size as text.
/// </summary>
internal sealed class DxfWriter
{
    private const string LabelLayer = "LABELS";

    /// <summary>The longest name of a layer in release 12.</summary>
    private const int MaxLayerName = 31;

    /// <summary>The longest text that a tag may hold.</summary>
    private const int MaxText = 255;

    /// <summary>The height of a label, as a share of the median length of a member.</summary>
    private const double LabelShare = 0.035;

    /// <summary>Colours 1 to 6 are the bright ones, and 7 is black or white.</summary>
    private const int BrightColours = 6;

    private const int Centred = 1;

    private readonly StringBuilder text = new();
    private readonly TrussModel model;
    private readonly Dictionary<string, string> layerOf = new(StringComparer.Ordinal);

    private DxfWriter(TrussModel model)
    {
        this.model = model;
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "0", "DEFPOINTS", LabelLayer };
        foreach (string group in model.Members.Select(member => member.Group).OfType<string>().Distinct())
            layerOf[group] = LayerName(group, taken);
    }

    public static string Write(TrussModel model)
    {
        var writer = new DxfWriter(model);
        writer.Section("HEADER", writer.Header);
        writer.Section("TABLES", writer.Tables);
        writer.Section("ENTITIES", writer.Members);
        writer.Tag(DxfCode.Type, "EOF");
        return writer.text.ToString();
    }

    /// <summary>Release 12 allows letters, digits, '-' and '_', and does not mind capitals.</summary>
    private static string LayerName(string group, HashSet<string> taken)
    {
        string plain = string.Concat(
            group.Take(MaxLayerName).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_')
        );
        string name = plain;
        for (int number = 2; !taken.Add(name); number++)
        {
            string ending = Invariant($"_{number}");
            name = plain[..Math.Min(plain.Length, MaxLayerName - ending.Length)] + ending;
        }

        return name;
    }

    private void Section(string name, Action content)
    {
        Tag(DxfCode.Type, "SECTION");
        Tag(DxfCode.Name, name);
        content();
        Tag(DxfCode.Type, "ENDSEC");
    }

    private void Header()
    {
        TrussVector Corner(Func<IEnumerable<double>, double> extreme)
        {
            double Along(int axis) => extreme(model.Nodes.Select(node => node.At[axis]));
            return new TrussVector(Along(0), Along(1), Along(2));
        }

        Tag(DxfCode.Variable, "$ACADVER");
        Tag(DxfCode.Text, "AC1009");
        Tag(DxfCode.Variable, "$INSUNITS");
        Tag(DxfCode.Flags, DxfUnits.CodeOf(model.Units.Length));
        Tag(DxfCode.Variable, "$EXTMIN");
        Point(DxfCode.Point, Corner(Enumerable.Min));
        Tag(DxfCode.Variable, "$EXTMAX");
        Point(DxfCode.Point, Corner(Enumerable.Max));
    }

    private void Tables()
    {
        string[] layers = ["0", LabelLayer, .. layerOf.Values];
        Table("LAYER", layers, index =>
        {
            Tag(DxfCode.Colour, index < 2 ? BrightColours + 1 : (index - 2) % BrightColours + 1);
            Tag(DxfCode.LineType, "CONTINUOUS");
        });
        Table("APPID", [MemberLabel.Application], _ => { });
    }

    private void Table(string type, string[] names, Action<int> rest)
    {
        Tag(DxfCode.Type, "TABLE");
        Tag(DxfCode.Name, type);
        Tag(DxfCode.Flags, names.Length);
        for (int index = 0; index < names.Length; index++)
        {
            Tag(DxfCode.Type, type);
            Tag(DxfCode.Name, names[index]);
            Tag(DxfCode.Flags, 0);
            rest(index);
        }

        Tag(DxfCode.Type, "ENDTAB");
    }

    /// <summary>A member that a design has left without area is not drawn.</summary>
    private void Members()
    {
        double height =
            LabelShare * model.Members.Select(member => member.Length).Order().ElementAt(model.Members.Count / 2);
        var truss = model.Definition;
        string unit = model.Units.AreaSymbol;
        foreach (var member in model.Members.Where(member => model.Areas[member] > 0))
        {
            var stated = truss.Members[member.Index];
            Line(member, stated, truss);
            Label(member, $"{member.Id}: {stated.Section ?? Invariant($"{model.Areas[member]:G5} {unit}")}", height);
        }
    }

    private void Line(Member member, MemberDefinition stated, TrussDefinition truss)
    {
        string layer = member.Group is { } group ? layerOf[group] : "0";
        Tag(DxfCode.Type, "LINE");
        Tag(DxfCode.Layer, layer);
        Point(DxfCode.Point, member.From.At);
        Point(DxfCode.SecondPoint, member.To.At);

        // The name of a section that the model defines means nothing outside it.
        bool isStandard = truss.Sections.All(section => section.Id != stated.Section);
        (string Key, string? Value)[] label =
        [
            (MemberLabel.Id, member.Id),
            (MemberLabel.From, member.From.Id),
            (MemberLabel.To, member.To.Id),
            (MemberLabel.Group, member.Group),
            (MemberLabel.Layer, layer),
            (MemberLabel.Section, isStandard ? stated.Section : null),
            (MemberLabel.Area, Invariant($"{model.Areas[member] * DxfUnits.SquareMillimetres(model.Units):R}")),
            (MemberLabel.Ends, isStandard && stated.HasRigidEnd ? stated.Ends.ToString() : null),
            (MemberLabel.Up, isStandard && stated.Up is { } up ? Invariant($"{up.X:R} {up.Y:R} {up.Z:R}") : null),
        ];
        Tag(DxfCode.Application, MemberLabel.Application);
        foreach (var (key, value) in label.Where(pair => pair.Value is not null))
            Tag(DxfCode.ExtendedText, $"{key}={value}");
    }

    /// <summary>Along the member as seen from above, and off its middle, where crossed braces would share it.</summary>
    private void Label(Member member, string label, double height)
    {
        const double Place = 0.4;
        var span = Geometry.Difference(member.To.At, member.From.At);
        double angle = span.X == 0 && span.Y == 0 ? 0 : Math.Atan(span.Y / span.X);
        var aside = Geometry.Scale(new TrussVector(-Math.Sin(angle), Math.Cos(angle), 0), height / 2);
        var at = Geometry.Sum(Geometry.Sum(member.From.At, Geometry.Scale(span, Place)), aside);
        Tag(DxfCode.Type, "TEXT");
        Tag(DxfCode.Layer, LabelLayer);
        Point(DxfCode.Point, at);
        Tag(DxfCode.Height, height);
        Tag(DxfCode.Text, label);
        Tag(DxfCode.Rotation, double.RadiansToDegrees(angle));
        Tag(DxfCode.Alignment, Centred);
        Point(DxfCode.SecondPoint, at);
    }

    private void Point(int code, TrussVector at)
    {
        Tag(code, at.X);
        Tag(code + DxfCode.ToY, at.Y);
        Tag(code + DxfCode.ToZ, at.Z);
    }

    private void Tag(int code, double value) => Tag(code, value.ToString("R", CultureInfo.InvariantCulture));

    private void Tag(int code, string value)
    {
        value = value[..Math.Min(value.Length, MaxText)];
        while (DxfText.Encode(value).Length > MaxText)
            value = value[..^1];
        text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{DxfText.Encode(value)}\r\n");
    }
}
