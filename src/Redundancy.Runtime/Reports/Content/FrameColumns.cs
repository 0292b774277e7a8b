namespace Redundancy.Reports;

/// <summary>
/// The columns that the CSV of a frame adds to the member results. The reaction of a support is in the row of the first
/// member that meets it and in no other, so that sums are right.
/// </summary>
internal static class FrameColumns
{
    private static readonly End[] Ends =
    [
        new("From", member => member.From, forces => forces.AtFrom, envelope => envelope.AtFrom),
        new("To", member => member.To, forces => forces.AtTo, envelope => envelope.AtTo),
    ];

    /// <summary>None without beams.</summary>
    public static IEnumerable<Column> Of(ReportView view)
    {
        if (view.MemberForces is { } forces)
            return
            [
                .. OfSections(view.Model, forces),
                .. Ends.SelectMany(end => OfNodes(view, end)),
                .. HingeTables.Columns(view.Limit),
            ];
        return view.Envelope is { Reactions.Count: > 0 } envelope
            ? OfEnvelope(envelope)
            : HingeTables.Columns(view.Limit);
    }

    private static IEnumerable<Column> OfSections(TrussModel model, FrameForces forces)
    {
        foreach (var end in Ends)
        {
            foreach (var component in FrameComponents.OfSections(model))
                yield return new(
                    $"{end.Name} {component.Label}",
                    null,
                    [.. forces.Select(end.Forces).Select(component.Of)]
                );
        }

        Column[] Greatest(string name, Func<MemberForces, double> place, Func<SectionForces, double> moment) =>
            [
                new(
                    $"Greatest {name} ({model.Units.Moment()})",
                    null,
                    [.. forces.Select(each => moment(each.At(place(each))))]
                ),
                new(
                    $"Greatest {name} at ({model.Units.LengthSymbol})",
                    null,
                    [.. forces.Select(each => place(each) * each.Member.Length)]
                ),
            ];
        var aboutY = Greatest("My", each => each.PlaceOfGreatestMy, section => section.My);
        var aboutZ = model.Dimension == 2 ? [] : Greatest("Mz", each => each.PlaceOfGreatestMz, section => section.Mz);
        foreach (var column in aboutY.Concat(aboutZ))
            yield return column;
    }

    private static IEnumerable<Column> OfNodes(ReportView view, End end)
    {
        var model = view.Model;
        var supports = SupportsAt(model, end);
        IEnumerable<Column> Of(string name, string unit, NodeVectors? vectors, IEnumerable<int> axes, Node?[] nodes) =>
            from axis in vectors is null ? [] : axes
            let cells = Array.ConvertAll(nodes, node => node is null ? double.NaN : vectors![node][axis] + 0.0)
            select new Column($"{end.Name} {name}{"xyz"[axis]} ({unit})", null, cells);

        int[] turning = FrameComponents.TurningAxes(model);
        return
        [
            .. Of(
                "rotation ",
                "rad",
                view.IsElastic ? view.Rotations : null,
                turning,
                [.. model.Members.Select(end.Node)]
            ),
            .. Of(
                "reaction F",
                model.Units.ForceSymbol,
                view.Reactions,
                Enumerable.Range(0, model.Dimension),
                supports
            ),
            .. Of("reaction M", model.Units.Moment(), view.ReactionMoments, turning, supports),
        ];
    }

    private static List<Column> OfEnvelope(EnvelopeResult result)
    {
        var model = result.Model;
        List<Column> columns = [];
        void AddSections(string place, Func<MemberEnvelope, SectionEnvelope?> at)
        {
            foreach (var component in FrameComponents.OfSections(model))
                columns.AddRange(
                    FrameTables.Range(
                        $"{place} ",
                        component.Label,
                        result.Members.Select(each => component.RangeOf(at(each)!))
                    )
                );
        }

        Array.ForEach(Ends, end => AddSections(end.Name, end.Envelope));
        AddSections("Anywhere", each => each.Along);
        var byNode = result.Reactions.ToDictionary(support => support.Node);
        foreach (var end in Ends)
        {
            var supports = SupportsAt(model, end);
            foreach (var (label, rangeOf) in FrameComponents.OfReactions(model))
                columns.AddRange(
                    FrameTables.Range(
                        $"{end.Name} reaction ",
                        label,
                        supports.Select(node => node is null ? null : rangeOf(byNode[node]))
                    )
                );
        }

        return columns;
    }

    /// <summary>For each member, the support at one of its ends, unless an earlier member meets it too.</summary>
    private static Node?[] SupportsAt(TrussModel model, End end)
    {
        var supports = new Node?[model.Members.Count];
        HashSet<Node> met = [];
        foreach (var member in model.Members)
        {
            var node = end.Node(member);
            supports[member.Index] = node.IsSupport && !met.Contains(node) ? node : null;
            met.UnionWith([member.From, member.To]);
        }

        return supports;
    }

    private sealed record End(
        string Name,
        Func<Member, Node> Node,
        Func<MemberForces, SectionForces> Forces,
        Func<MemberEnvelope, SectionEnvelope?> Envelope
    );
}
