namespace Redundancy.Reports;

/// <summary>The tables of a single scenario: member forces, reactions and how the nodes move.</summary>
internal static class ScenarioTables
{
    public const string Reactions = "Reactions";

    /// <summary>In a mode scaled to 1, a node that moves less than this stands still but for rounding.</summary>
    private const double LeastMovement = 1e-9;

    public static IEnumerable<ReportTable> Of(ReportView view)
    {
        var model = view.Model;
        var units = model.Units;
        if (view.Reactions is { } reactions)
            yield return Vectors(Reactions, $" ({units.ForceSymbol})", model, reactions, node => node.IsSupport);
        if (view.SuddenLoads is { } added)
        {
            const string Title = "Loads that the sudden loss adds";
            yield return Vectors(Title, $" ({units.ForceSymbol})", model, added, node => added[node].Length > 0);
        }

        if (view.Movement is not { } movement)
            yield break;
        yield return view.IsElastic
            ? Vectors("Displacements", $" ({units.LengthSymbol})", model, movement, _ => true)
            : Vectors($"{view.ModeName}, scaled to a largest movement of 1", "", model, movement, node =>
                movement[node].Length > LeastMovement
            );
    }

    private static ReportTable Vectors(
        string title,
        string unit,
        TrussModel model,
        NodeVectors vectors,
        Func<Node, bool> listed
    )
    {
        double noise = Words.Noise * vectors.Max(vector => vector.Length);
        var axes = Enumerable.Range(0, model.Dimension);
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
