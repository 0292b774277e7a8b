using Redundancy.Validation;

namespace Redundancy.Files;

/// <summary>A straight line of the drawing, in world coordinates.</summary>
internal sealed record DrawnLine(TrussVector From, TrussVector To, string Layer, FileSpan Span)
{
    /// <summary>What a drawing that was saved from a model says of the member.</summary>
    public MemberLabel? Label { get; init; }
}

/// <summary>Gathers the straight lines of model space, with blocks expanded, and counts what it passes over.</summary>
internal sealed class DxfLines(DxfDocument drawing, DxfOptions options, FileLog log)
{
    /// <summary>Far more members than can be analysed, and few enough to be joined within seconds.</summary>
    public const int MaxLines = 100_000;

    /// <summary>
    /// Tags looked at, each time that a block is inserted. It bounds the time that nested blocks take.
    /// </summary>
    private const int MaxExpandedTags = 20_000_000;

    /// <summary>The flags of a POLYLINE.</summary>
    private const int Closed = 1,
        Fitted = 2 | 4,
        InSpace = 8,
        Mesh = 16 | 64;

    /// <summary>The flag of a BLOCK that lies in another file.</summary>
    private const int External = 4;

    private static readonly HashSet<string> Annotations =
    [
        .. "ATTDEF ATTRIB DIMENSION HATCH IMAGE LEADER MTEXT MULTILEADER POINT TEXT TOLERANCE VIEWPORT WIPEOUT".Split(
            ' '
        ),
    ];

    private readonly HashSet<string>? wanted = options.Layers?.ToHashSet(StringComparer.OrdinalIgnoreCase);
    private readonly List<DrawnLine> lines = [];

    /// <summary>Each layer by its first spelling, since DXF does not mind capitals.</summary>
    private readonly HashSet<string> layers = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<(Rule Rule, string Noun, string Ending), (int Count, FileSpan First)> tallies = [];
    private int expandedTags;

    public List<DrawnLine> Read()
    {
        foreach (var entity in drawing.Entities)
            Visit(entity, Placement.World, "0", depth: 0);
        foreach (var ((rule, noun, ending), (count, first)) in tallies)
            log.Report(rule, first, $"{ImportLog.Counted(count, noun)} {(count == 1 ? "was" : "were")} {ending}");
        foreach (string missing in wanted?.Where(layer => !layers.Contains(layer)) ?? [])
            log.Report(
                ImportLog.MalformedDrawing,
                drawing.Start,
                $"Nothing is drawn on a layer {Words.Quote(missing)}; the layers are {Names.List(layers, most: 8)}"
            );
        return lines;
    }

    /// <summary>What a block has on layer 0 takes the layer of its INSERT.</summary>
    private void Visit(DxfEntity entity, Placement placement, string outerLayer, int depth)
    {
        Spend(entity, entity.Tags.Count + entity.Parts.Sum(part => part.Tags.Count + 1));
        string layer = entity.Text(DxfCode.Layer) is { Length: > 0 } own and not "0" ? own : outerLayer;
        if (!layers.Add(layer))
            layers.TryGetValue(layer, out layer!);
        bool isHidden = drawing.HiddenLayers.Contains(layer) && wanted?.Contains(layer) != true;
        if (entity.Type == "SEQEND")
            return;
        if (Annotations.Contains(entity.Type))
            Tally(ImportLog.DrawingJoined, "annotation", "passed over: text, dimensions, hatching or points", entity);
        else if (entity.Number(DxfCode.PaperSpace) != 0)
            Tally(ImportLog.DrawingJoined, "object", "passed over in paper space", entity);
        else if (entity.Type != "INSERT" && wanted?.Contains(layer) == false)
            Tally(ImportLog.DrawingJoined, "object", "passed over on layers that were not asked for", entity);
        else if (isHidden)
            LeaveOut("object", $"on the layer {Words.Quote(layer)}, which is frozen or off", entity);
        else if (entity.Number(DxfCode.Invisible) != 0)
            LeaveOut("invisible object", "of the model", entity);
        else if (entity.Type == "INSERT")
            Insert(entity, placement, layer, depth);
        else if (entity.Type == "LINE")
            Add(
                entity,
                placement.Of(entity.Point(DxfCode.Point)),
                placement.Of(entity.Point(DxfCode.SecondPoint)),
                layer
            );
        else if (entity.Type == "LWPOLYLINE")
            Chain(entity, LightVertices(entity), placement.After(Placement.OfPlane(entity)), layer);
        else if (entity.Type == "POLYLINE")
            Polyline(entity, placement, layer);
        else
            LeaveOut($"{Words.Quote(entity.Type)} object", "as only straight lines and polylines are members", entity);
    }

    /// <summary>Each vertex starts with its x. A bulge makes an arc of the piece that follows it.</summary>
    private static List<(TrussVector At, double Bulge)> LightVertices(DxfEntity polyline)
    {
        double elevation = polyline.Number(DxfCode.Elevation);
        var vertices = new List<(TrussVector At, double Bulge)>();
        double? x = null;
        foreach (var tag in polyline.Tags)
        {
            if (tag.Code == DxfCode.Point && x is null)
                x = polyline.Number(tag);
            else if (tag.Code == DxfCode.Point + DxfCode.ToY && x is not null)
            {
                vertices.Add((new TrussVector(x.Value, polyline.Number(tag), elevation), 0));
                x = null;
            }
            else if (tag.Code is DxfCode.Point or DxfCode.Point + DxfCode.ToY)
                throw polyline.Malformed($"has a vertex that lacks its x or its y");
            else if (tag.Code == DxfCode.Bulge && vertices.Count > 0)
                vertices[^1] = (vertices[^1].At, polyline.Number(tag));
        }

        double promised = polyline.Number(DxfCode.VertexCount, otherwise: vertices.Count);
        if (x is not null || promised != vertices.Count)
            throw polyline.Malformed($"should have {promised} vertices, but has {vertices.Count} whole ones");
        return vertices;
    }

    /// <summary>A flat POLYLINE has its elevation in the z of its own point.</summary>
    private void Polyline(DxfEntity polyline, Placement placement, string layer)
    {
        if ((polyline.Flags & (Fitted | Mesh)) != 0)
        {
            LeaveOut("polyline", "for being a mesh or a fitted curve", polyline);
            return;
        }

        bool isFlat = (polyline.Flags & InSpace) == 0;
        double elevation = polyline.Number(DxfCode.Point + DxfCode.ToZ, polyline.Number(DxfCode.Elevation));
        (TrussVector, double) Vertex(DxfEntity vertex)
        {
            var at = vertex.Point(DxfCode.Point);
            return isFlat ? (new TrussVector(at.X, at.Y, elevation), vertex.Number(DxfCode.Bulge)) : (at, 0);
        }

        Chain(
            polyline,
            polyline.Parts.ConvertAll(Vertex),
            isFlat ? placement.After(Placement.OfPlane(polyline)) : placement,
            layer
        );
    }

    private void Chain(
        DxfEntity polyline,
        List<(TrussVector At, double Bulge)> vertices,
        Placement placement,
        string layer
    )
    {
        int pieces = (polyline.Flags & Closed) != 0 ? vertices.Count : vertices.Count - 1;
        for (int k = 0; k < pieces; k++)
        {
            var (from, to) = (vertices[k].At, vertices[(k + 1) % vertices.Count].At);
            if (vertices[k].Bulge != 0)
                LeaveOut("arc", "of a polyline, as members are straight", polyline);
            else if (from != to)
                Add(polyline, placement.Of(from), placement.Of(to), layer);
        }
    }

    private void Insert(DxfEntity insert, Placement placement, string layer, int depth)
    {
        string name = insert.Text(DxfCode.Name) ?? "";
        if (!drawing.Blocks.TryGetValue(name, out var block))
            throw insert.Malformed($"refers to the block {Words.Quote(name)}, which the drawing does not have");
        if (depth == FileLimits.MaxDepth)
            throw insert.Malformed($"puts {Words.Quote(name)} into itself, or more than {depth} blocks deep");
        if ((block.Flags & External) != 0)
        {
            LeaveOut("reference", $"as the drawing {Words.Quote(name)} is another file; bind it first", insert);
            return;
        }

        int before = lines.Count;
        for (int column = 0; column < Math.Max(1, insert.Number(DxfCode.Columns)); column++)
        {
            for (int row = 0; row < Math.Max(1, insert.Number(DxfCode.Rows)); row++)
            {
                Spend(insert, insert.Tags.Count + block.Tags.Count);
                var inner = placement.After(Placement.OfInsert(insert, block.Point(DxfCode.Point), column, row));
                block.Parts.ForEach(part => Visit(part, inner, layer, depth + 1));
            }
        }

        if (lines.Count > before)
            Tally(
                ImportLog.DrawingJoined,
                "insert",
                $"expanded into the lines of the block {Words.Quote(name)}",
                insert
            );
    }

    private void Add(DxfEntity entity, TrussVector from, TrussVector to, string layer)
    {
        if (lines.Count == MaxLines)
            throw log.Stop(
                FileRules.TooLarge,
                entity.Span,
                $"The drawing has more than {MaxLines:N0} lines, which is the limit"
            );
        if (!Numbers.IsBounded(from) || !Numbers.IsBounded(to))
            throw entity.Malformed($"has a coordinate that is too large to compute with");
        lines.Add(
            new DrawnLine(from, to, layer, entity.Span)
            {
                Label = entity.Type == "LINE" ? MemberLabel.Of(entity) : null,
            }
        );
    }

    private void Spend(DxfEntity entity, int tags)
    {
        expandedTags += tags + 1;
        if (expandedTags > MaxExpandedTags)
            throw log.Abort(
                FileRules.TooLarge,
                entity.Span,
                $"With its blocks expanded the drawing holds more than {MaxExpandedTags:N0} values, which is the limit"
            );
    }

    private void LeaveOut(string noun, string reason, DxfEntity entity) =>
        Tally(ImportLog.DrawingLeftOut, noun, "left out " + reason, entity);

    private void Tally(Rule rule, string noun, string ending, DxfEntity entity)
    {
        var (count, first) = tallies.GetValueOrDefault((rule, noun, ending), (0, entity.Span));
        tallies[(rule, noun, ending)] = (count + 1, first);
    }
}
