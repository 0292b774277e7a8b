using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// Everything that a view draws, before projection. <see cref="Figure"/> and the page's script only project it.
/// </summary>
internal sealed class Scene
{
    // The largest movement is drawn as a share of the mean member, so that the shape is still the truss's; but in
    // pixels it is large enough to see, and small enough for the margin.
    private const double MovementPerLength = 0.3;
    private const double LeastMovement = 24;
    private const double GreatestMovement = 42;

    /// <summary>A member that moves less than this share of the most would be drawn under itself.</summary>
    private const double VisibleShare = 0.01;

    public Scene(ReportView shown, FigureOptions options)
    {
        View = shown.Analysed;
        Title = options.Title ?? shown.Title;
        Caption = options.Caption ?? shown.Caption;
        var model = View.Model;
        bool rotates = model.Dimension == 3;
        Space = new Space(model);
        Camera = new Camera(
            Space.Points,
            (rotates ? options.Azimuth : null) ?? Space.Azimuth,
            (rotates ? options.Elevation : null) ?? Space.Elevation,
            rotates
        );
        Results = new MemberResults(View);

        var pens = new MemberPens(View, Results, Space, Camera);
        PenOf = [.. model.Members.Select(member => pens.Of(member.Index))];
        Pens = [.. PenOf.OfType<Pen>().Distinct().OrderBy(pen => pen.Layer).ThenByDescending(pen => pen.Width)];
        Legend.AddRange(pens.Legend());
        Ghost = new Pen(0, View.Forces is null ? Ink.Steel : Ink.Ghost, Detail.GhostWidth(model.Members.Count));
        if (options.ShowMovement && View.Movement is { } movement)
            Move(movement);

        var spokes = new Spokes(model, Space);
        var symbols = new Symbols(model, Space, spokes, Legend);
        var loads = new LoadArrows(View, Space, Camera, spokes);
        Marks = [.. symbols.Supports(), .. loads.Marks(), .. symbols.Crosses(Results.Shares)];
        Legend.AddRange(loads.Legend());
        if (rotates)
            Marks.AddRange(symbols.Triad());
        NodeRadius = Detail.NodeRadius(model.Nodes.Count);
        ShowsNodeIds = options.ShowNodeIds ?? model.Nodes.Count <= Detail.MostNamedNodes;
    }

    public ReportView View { get; }

    public string Title { get; }

    public string Caption { get; }

    public Space Space { get; }

    public Camera Camera { get; }

    public MemberResults Results { get; }

    /// <summary>In the order of drawing.</summary>
    public List<Pen> Pens { get; }

    public Pen?[] PenOf { get; }

    public Pen Ghost { get; }

    /// <summary>Where the nodes move to, exaggerated; empty when nothing moves.</summary>
    public Vector3[] Moved { get; private set; } = [];

    /// <summary>The members of the moved shape: those that remain, and move visibly.</summary>
    public int[] Moving { get; private set; } = [];

    public List<Mark> Marks { get; }

    public List<(string Swatch, string Text)> Legend { get; } = [];

    public double NodeRadius { get; }

    public bool ShowsNodeIds { get; }

    private void Move(NodeVectors movement)
    {
        var model = View.Model;
        double largest = movement.Max(vector => vector.Length);
        if (largest == 0)
            return;
        double meanLength = model.Members.Average(member => member.Length);
        double pixels = MovementPerLength * meanLength / Space.Size * Camera.Scale;
        double reach = Math.Clamp(pixels, LeastMovement, GreatestMovement) / Camera.Scale;
        Moved = [.. model.Nodes.Select(node => Space.Points[node.Index] + Space.Turn(movement[node], reach / largest))];

        bool Remains(Member member) => model.Areas[member] * Results.Shares[member.Index] > 0;
        bool Moves(Member member) =>
            Math.Max(movement[member.From].Length, movement[member.To].Length) > VisibleShare * largest;
        Moving = [.. model.Members.Where(Remains).Where(Moves).Select(member => member.Index)];

        string exaggeration = Words.Number(reach * Space.Size / largest, Words.RoughDigits);
        bool isDeflection = View.IsElastic && View.Forces is not null;
        string name = isDeflection ? $"Deflected shape, × {exaggeration}" : View.ModeName;
        Legend.Add(((Ghost with { Width = 1 }).Swatch, name));
    }
}
