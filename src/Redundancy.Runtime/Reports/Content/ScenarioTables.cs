namespace Redundancy.Reports;

/// <summary>The tables of a single scenario: member forces, reactions and how the nodes move.</summary>
internal static class ScenarioTables
{
    private const string Reactions = "Reactions";

    /// <summary>In a mode scaled to 1, a node that moves less than this stands still but for rounding.</summary>
    private const double LeastMovement = 1e-9;

    public static bool IsOfReactions(ReportTable table) => table.Title.StartsWith("Reaction", StringComparison.Ordinal);

    public static IEnumerable<ReportTable> Of(ReportView view)
    {
        var model = view.Model;
        var units = model.Units;
        string ofMoments = $" ({units.Moment()})";
        string open = view.Limit?.HasUniqueReactions == false ? " (not unique)" : "";
        foreach (var hinges in HingeTables.Of(view.Limit))
            yield return hinges;
        if (view.MemberForces is { } forces)
            yield return FrameTables.Of(model, forces);
        if (view.Reactions is { } reactions)
            yield return Vectors(Reactions + open, $" ({units.ForceSymbol})", model, reactions, node => node.IsSupport);
        if (view.ReactionMoments is { } held && model.Nodes.Any(HoldsRotation))
            yield return About("Reaction moments" + open, ofMoments, model, held, HoldsRotation);
        if (view.SuddenLoads is { } added)
        {
            const string Title = "Loads that the sudden loss adds";
            yield return Vectors(Title, $" ({units.ForceSymbol})", model, added, node => added[node].Length > 0);
        }

        if (view.SuddenMoments is { } swung && swung.Any(moment => moment.Length > 0))
            yield return About("Moments that the sudden loss adds", ofMoments, model, swung, node =>
                swung[node].Length > 0
            );
        if (view.Movement is not { } movement)
            yield break;
        yield return view.IsElastic
            ? Vectors("Displacements", $" ({units.LengthSymbol})", model, movement, _ => true)
            : Vectors($"{view.ModeName}, scaled to a largest movement of 1", "", model, movement, node =>
                movement[node].Length > LeastMovement
            );
        if (view.IsElastic && view.Rotations is { } rotations && rotations.Any(rotation => rotation.Length > 0))
            yield return About("Rotations", " (rad)", model, rotations, _ => true);
    }

    private static bool HoldsRotation(Node node) => node.FixedRotation != Axes.None;

    private static ReportTable About(
        string title,
        string unit,
        TrussModel model,
        NodeVectors vectors,
        Func<Node, bool> listed
    ) => Vectors(title, unit, model, vectors, listed, FrameComponents.TurningAxes(model));

    private static ReportTable Vectors(
        string title,
        string unit,
        TrussModel model,
        NodeVectors vectors,
        Func<Node, bool> listed,
        IEnumerable<int>? axes = null
    )
    {
        double noise = Words.Noise * vectors.Max(vector => vector.Length);
        axes ??= Enumerable.Range(0, model.Dimension);
        string Cell(double value) => Words.Number(Math.Abs(value) <= noise ? 0 : value);
        return new(
            title,
            ["Node", .. axes.Select(axis => "xyz"[axis] + unit)],
            textColumns: 1,
            model
                .Nodes.Where(listed)
                .Select(string[] (node) => [node.Id, .. axes.Select(axis => Cell(vectors[node][axis]))])
        );
    }
}
