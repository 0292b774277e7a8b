namespace Redundancy.Reports;

/// <summary>The section forces of a frame and their envelope, as tables for reading.</summary>
internal static class FrameTables
{
    /// <summary>Each beam at its ends, and where a moment is greatest between them.</summary>
    public static ReportTable Of(TrussModel model, FrameForces forces)
    {
        static IEnumerable<double> Places(MemberForces each) =>
            new[] { 0, each.Span.VertexOfMy, each.Span.VertexOfMz, 1 }.Distinct().Order();
        (Member Member, double Place, SectionForces Forces)[] rows =
        [
            .. from each in forces
            where model.Structure.Assembly.Elements[each.Member.Index] is Statics.Beam
            from place in Places(each)
            select (each.Member, place, each.At(place)),
        ];
        var components = FrameComponents.OfSections(model);
        double noise = Words.Noise * rows.Max(row => components.Max(component => Math.Abs(component.Of(row.Forces))));
        double Clean(double value) => Math.Abs(value) <= noise ? 0 : value;
        return Table(
            "Section forces",
            [
                new("Member", Array.ConvertAll(rows, row => row.Member.Id), null),
                new(
                    $"At ({model.Units.LengthSymbol})",
                    null,
                    Array.ConvertAll(rows, row => row.Place * row.Member.Length)
                ),
                .. components.Select(each => new Column(
                    each.Label,
                    null,
                    Array.ConvertAll(rows, row => Clean(each.Of(row.Forces)))
                )),
            ]
        );
    }

    /// <summary>None without beams.</summary>
    public static IEnumerable<ReportTable> Of(EnvelopeResult result)
    {
        var model = result.Model;
        if (result.Reactions.Count == 0)
            yield break;
        (string Member, string Place, SectionEnvelope Envelope)[] RowsOf(MemberEnvelope each) =>
            [
                (each.Member.Id, each.Member.From.Id, each.AtFrom!),
                (each.Member.Id, each.Member.To.Id, each.AtTo!),
                (each.Member.Id, "anywhere", each.Along!),
            ];
        var rows = result
            .Members.Where(each => model.Structure.Assembly.Elements[each.Member.Index] is Statics.Beam)
            .SelectMany(RowsOf)
            .ToArray();
        yield return Table(
            "Envelope of the section forces",
            [
                new("Member", Array.ConvertAll(rows, row => row.Member), null),
                new("At", Array.ConvertAll(rows, row => row.Place), null),
                .. FrameComponents
                    .OfSections(model)
                    .SelectMany(each => Range("", each.Label, rows.Select(row => each.RangeOf(row.Envelope)))),
            ]
        );
        yield return Table(
            "Envelope of the reactions",
            [
                new("Node", [.. result.Reactions.Select(support => support.Node.Id)], null),
                .. FrameComponents
                    .OfReactions(model)
                    .SelectMany(each => Range("", each.Label, result.Reactions.Select(each.RangeOf))),
            ]
        );
    }

    /// <summary>The columns of the least and the greatest value. A row without a range has empty cells.</summary>
    public static Column[] Range(string prefix, string label, IEnumerable<ForceRange?> ranges)
    {
        ForceRange?[] all = [.. ranges];
        return
        [
            new($"{prefix}min {label}", null, Array.ConvertAll(all, range => range?.Least.Value ?? double.NaN)),
            new($"{prefix}max {label}", null, Array.ConvertAll(all, range => range?.Greatest.Value ?? double.NaN)),
        ];
    }

    public static ReportTable Table(string title, Column[] columns) =>
        new(
            title,
            Array.ConvertAll(columns, column => column.Header),
            columns.Count(column => column.Texts is not null),
            columns[0].Texts!.Select((_, row) => Array.ConvertAll(columns, column => column.Cell(row)))
        );
}
