namespace Redundancy.Reports;

/// <summary>What a snap did, in words and as a table.</summary>
internal static class SnapWords
{
    /// <summary>A move is a correction of the last digit, so its size needs few digits.</summary>
    private const int Digits = 3;

    /// <summary>What moved; then, if there are any, the supports among it and the joints that were left.</summary>
    public static IEnumerable<string> Sentences(SnapResult snap)
    {
        string Length(double length) => $"{Words.Number(length, Digits)} {snap.Model.Units.LengthSymbol}";
        yield return snap.Moves.Count == 0
            ? "Snapping moved no node."
            : $"Snapping moved {Words.Count(snap.Moves.Count, "node")}, by at most {Length(snap.Moves[0].Distance)}.";

        string[] supports = [.. snap.Moves.Where(move => move.Node.IsSupport).Select(move => move.Node.Id)];
        if (supports.Length > 0)
            yield return $"It had to move {Words.Count(supports.Length, "support")}: {Words.List(supports)}.";
        if (snap.InexactNodes.Count > 0)
        {
            yield return $"It could not make {Words.Count(snap.InexactNodes.Count, "joint")} exactly straight or flat "
                + $"within {Length(snap.Distance)}: {Words.List(snap.InexactNodes.Select(node => node.Id))}.";
        }
    }

    public static ReportTable Table(SnapResult snap)
    {
        string[] Row(NodeMove move) =>
            [move.Node.Id, move.Node.IsSupport ? "yes" : "no", Words.Number(move.Distance, Digits)];
        string[] headers = ["Node", "Support", $"Moved by ({snap.Model.Units.LengthSymbol})"];
        return new ReportTable("Snapped nodes", headers, textColumns: 2, snap.Moves.Select(Row));
    }
}
