using static Redundancy.Definition.Geometry;
using static Redundancy.Files.ImportLog;

namespace Redundancy.Files;

/// <summary>A part of a drawn line between two nodes.</summary>
internal readonly record struct LinePiece(int From, int To, DrawnLine Line);

/// <summary>
/// Joins lines into nodes and members. Ends within the tolerance are one node, a line is cut where another ends on it,
/// and lines that cross pass each other unless asked otherwise.
/// </summary>
internal sealed class LineNetwork
{
    /// <summary>An end that misses a line by less than so many tolerances was probably meant to meet it.</summary>
    private const double NearMiss = 20;

    /// <summary>Lines at an angle whose sine is less than this run side by side, and have no crossing.</summary>
    private const double Parallel = 1e-6;

    /// <summary>Pairs of lines that are compared. It keeps the joining of any drawing to some seconds.</summary>
    private const int MaxPairs = 200_000_000;

    private readonly double tolerance;
    private readonly FileLog log;
    private readonly PointSet nodes;
    private readonly List<LinePiece> lines;

    /// <summary>For each line that is cut, the nodes that lie on it.</summary>
    private readonly Dictionary<int, HashSet<int>> cuts = [];

    /// <summary>The nodes that just miss a line, with the gap.</summary>
    private readonly Dictionary<int, (double Gap, DrawnLine Line)> misses = [];
    private readonly Dictionary<int, DrawnLine> crossings = [];
    private readonly PointSet crossingPoints;

    /// <summary>The nodes at which a line ends that was drawn by hand, and not saved from a model.</summary>
    private readonly HashSet<int> drawnEnds;
    private int cutCount;

    public LineNetwork(List<DrawnLine> drawn, double tolerance, bool joinCrossings, string unit, FileLog log)
    {
        this.tolerance = tolerance;
        this.log = log;
        Unit = unit;
        nodes = new PointSet(tolerance);
        crossingPoints = new PointSet(tolerance);
        lines = WithoutRepeats(JoinEnds(drawn));
        drawnEnds = [.. lines.Where(line => line.Line.Label is null).SelectMany(line => new[] { line.From, line.To })];
        CompareNeighbours(joinCrossings);
        Pieces = WithoutRepeats([.. lines.SelectMany(Cut)]);
        Report(joinCrossings);
    }

    public List<TrussVector> Points => nodes.Points;

    public List<LinePiece> Pieces { get; }

    private string Unit { get; }

    /// <summary>The node lies where most of its ends do, so that one careless end does not move it.</summary>
    private List<LinePiece> JoinEnds(List<DrawnLine> drawn)
    {
        var ends = drawn.SelectMany(line => new[] { (At: line.From, Line: line), (At: line.To, Line: line) }).ToList();
        var places = ends.GroupBy(end => end.At).OrderByDescending(place => place.Count());
        var nodeAt = places.ToDictionary(place => place.Key, place => nodes.Take(place.Key));
        double Move((TrussVector At, DrawnLine Line) end) => Difference(Points[nodeAt[end.At]], end.At).Length;
        var furthest = ends.MaxBy(Move);
        int moved = ends.Count(end => Move(end) > 0);
        log.Report(
            DrawingJoined,
            furthest.Line.Span,
            $"Ends within {tolerance:G4} {Unit} were joined: {Counted(drawn.Count, "line")} meet in "
                + $"{Counted(Points.Count, "node")}, with {Counted(moved, "end")} moved by at "
                + $"most {Move(furthest):G3} {Unit}"
        );

        var pieces = drawn.ConvertAll(line => new LinePiece(nodeAt[line.From], nodeAt[line.To], line));
        if (pieces.FindAll(piece => piece.From == piece.To) is [var first, ..] dots)
            log.Report(
                DrawingLeftOut,
                first.Line.Span,
                $"Left out as too short to join two nodes: {Counted(dots.Count, "line")}"
            );
        return pieces.FindAll(piece => piece.From != piece.To);
    }

    /// <summary>
    /// A model may have two members side by side, so those that it has saved under two ids both stay.
    /// </summary>
    private List<LinePiece> WithoutRepeats(List<LinePiece> pieces)
    {
        var kept = new List<LinePiece>();
        var repeats = new List<LinePiece>();
        var seen = new HashSet<(int, int, string?)>();
        foreach (var piece in pieces)
        {
            var (low, high) = (Math.Min(piece.From, piece.To), Math.Max(piece.From, piece.To));
            bool isFirst = seen.Add((low, high, null));
            bool isOwn = piece.Line.Label?[MemberLabel.Id] is { } id && seen.Add((low, high, id));
            (isFirst || isOwn ? kept : repeats).Add(piece);
        }

        if (repeats is [var first, ..])
            log.Report(
                DrawingLeftOut,
                first.Line.Span,
                $"Left out for lying on an earlier line: {Counted(repeats.Count, "line")} or parts of lines, "
                    + $"the first from {Points[first.From]} to {Points[first.To]}"
            );
        return kept;
    }

    /// <summary>
    /// Sweeps along the longest side of the drawing, so that only lines near each other are compared.
    /// </summary>
    private void CompareNeighbours(bool joinCrossings)
    {
        double Low(LinePiece line, int axis) => Math.Min(Points[line.From][axis], Points[line.To][axis]);
        double High(LinePiece line, int axis) =>
            Math.Max(Points[line.From][axis], Points[line.To][axis]) + NearMiss * tolerance;
        double[][] low = [.. Enumerable.Range(0, 3).Select(axis => lines.Select(line => Low(line, axis)).ToArray())];
        double[][] high = [.. Enumerable.Range(0, 3).Select(axis => lines.Select(line => High(line, axis)).ToArray())];
        int along = Enumerable.Range(0, 3).MaxBy(axis => Points.Max(at => at[axis]) - Points.Min(at => at[axis]));
        bool Overlap(int a, int b, int axis) => low[axis][a] <= high[axis][b] && low[axis][b] <= high[axis][a];

        int[] order = [.. Enumerable.Range(0, lines.Count).OrderBy(line => low[along][line])];
        int pairs = 0;
        for (int i = 0; i < order.Length; i++)
        {
            int a = order[i];
            for (int j = i + 1; j < order.Length && Overlap(a, order[j], along); j++)
            {
                if (++pairs > MaxPairs)
                    throw TooDense(a);
                if (Overlap(a, order[j], 0) && Overlap(a, order[j], 1) && Overlap(a, order[j], 2))
                    Compare(a, order[j], joinCrossings);
            }
        }
    }

    private void Compare(int a, int b, bool joinCrossings)
    {
        bool touch = Touches(a, lines[b].From, b) | Touches(a, lines[b].To, b);
        touch |= Touches(b, lines[a].From, a) | Touches(b, lines[a].To, a);
        if (touch || Crossing(lines[a], lines[b]) is not { } at)
            return;

        // A ground structure has millions of crossings. Those past the limit are not counted.
        if (crossings.Count < DxfLines.MaxLines)
            crossings.TryAdd(crossingPoints.Take(at), lines[a].Line);
        if (joinCrossings)
        {
            int node = nodes.Take(at);
            AddCut(a, node);
            AddCut(b, node);
        }
    }

    /// <summary>Whether the end of another line lies on a line, which is then cut there.</summary>
    private bool Touches(int line, int node, int other)
    {
        var (from, to, drawn) = lines[line];
        if (node == from || node == to)
            return true;
        double gap = DistanceToSegment(Points[node], Points[from], Points[to]);
        if (gap > tolerance)
        {
            if (gap <= NearMiss * tolerance && !ShareNode(lines[line], lines[other]))
                misses.TryAdd(node, (gap, lines[other].Line));
            return false;
        }

        // In a saved model, a member that passes through a node was meant to.
        if (drawn.Label is null || drawnEnds.Contains(node))
            AddCut(line, node);
        return true;
    }

    private static bool ShareNode(LinePiece a, LinePiece b) =>
        a.From == b.From || a.From == b.To || a.To == b.From || a.To == b.To;

    private void AddCut(int line, int node)
    {
        cuts.TryAdd(line, []);
        if (
            node != lines[line].From
            && node != lines[line].To
            && cuts[line].Add(node)
            && ++cutCount > DxfLines.MaxLines
        )
            throw TooDense(line);
    }

    /// <summary>Where two lines come within the tolerance, inside both.</summary>
    private TrussVector? Crossing(LinePiece a, LinePiece b)
    {
        var alongA = Difference(Points[a.To], Points[a.From]);
        var alongB = Difference(Points[b.To], Points[b.From]);
        var between = Difference(Points[b.From], Points[a.From]);
        var normal = Cross(alongA, alongB);
        double size = normal.Length;
        if (size <= Parallel * alongA.Length * alongB.Length || Math.Abs(Dot(between, normal)) > tolerance * size)
            return null;
        double shareA = Dot(Cross(between, alongB), normal) / (size * size);
        double shareB = Dot(Cross(between, alongA), normal) / (size * size);
        if (shareA is > 0 and < 1 && shareB is > 0 and < 1)
            return Sum(Points[a.From], Scale(alongA, shareA));
        return null;
    }

    private IEnumerable<LinePiece> Cut(LinePiece line, int index)
    {
        var inner = cuts.GetValueOrDefault(index, [])
            .OrderBy(node => Difference(Points[node], Points[line.From]).Length);
        int[] stops = [line.From, .. inner, line.To];
        return stops.Zip(stops.Skip(1), (from, to) => new LinePiece(from, to, line.Line));
    }

    private void Report(bool joinCrossings)
    {
        if (cuts.Where(cut => cut.Value.Count > 0).ToList() is [var cut, ..] all)
            log.Report(
                DrawingJoined,
                lines[cut.Key].Line.Span,
                $"Cut into members where other lines meet them: {Counted(all.Count, "line")}, "
                    + $"such as this at {Points[cut.Value.First()]}"
            );
        if (crossings.Count > 0)
        {
            string places =
                (crossings.Count == DxfLines.MaxLines ? "at least " : "") + Counted(crossings.Count, "place");
            string fate = joinCrossings
                ? "and were joined there"
                : "and were not joined (--join-crossings, or JoinCrossings)";
            log.Report(
                DrawingJoined,
                crossings[0].Span,
                $"Lines cross at {places}, such as {crossingPoints.Points[0]}, {fate}"
            );
        }

        if (misses.Count > 0)
        {
            var (node, miss) = misses.MinBy(each => each.Value.Gap);
            log.Report(
                DrawingGap,
                miss.Line.Span,
                $"The end at {Points[node]} misses another line by {miss.Gap:G3} {Unit}, and was not joined to it "
                    + $"({Counted(misses.Count, "such end")}); mend the drawing, or raise the tolerance"
            );
        }

        var ends = Pieces.SelectMany(piece => new[] { (Node: piece.From, piece.Line), (Node: piece.To, piece.Line) });
        if (ends.GroupBy(end => end.Node).Where(node => node.Count() == 1).ToList() is [var loose, ..] free)
            log.Report(
                DrawingJoined,
                loose.First().Line.Span,
                $"Joined to nothing, as suits only a support or the tip of a cantilever: {Counted(free.Count, "end")}, "
                    + $"such as that at {Points[loose.Key]}"
            );
    }

    private StopReadingException TooDense(int line) =>
        log.Abort(
            FileRules.TooLarge,
            lines[line].Line.Span,
            $"So many lines meet or overlap that they are past the limit of {DxfLines.MaxLines:N0} cuts "
                + $"or {MaxPairs:N0} pairs; read fewer layers"
        );
}
