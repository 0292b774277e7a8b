using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// Everything that a view draws, before projection. <see cref="Figure"/> and the page's script only project it.
/// </summary>
internal sealed class Scene
{
    public Scene(ReportView shown, FigureOptions options)
    {
        (View, Options) = (shown.Analysed, options);
        (Title, Caption) = (options.Title ?? shown.Title, options.Caption ?? shown.Caption);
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
        Ghost = new Pen(
            0,
            View.Forces is null ? Ink.Steel : Ink.Ghost,
            model.Members.Count > 1500 ? 0.3
                : model.Members.Count > 150 ? 0.6
                : 1
        );
        if (options.ShowMovement && View.Movement is { } movement)
            Move(movement);

        var symbols = new Symbols(View, Space, Camera, Legend);
        Marks =
        [
            .. symbols.Supports(),
            .. symbols.Loads(),
            .. symbols.Crosses(Results.Shares),
            .. rotates ? symbols.Triad() : [],
        ];
        NodeRadius =
            model.Nodes.Count > 120 ? 0
            : model.Nodes.Count > 30 ? 2
            : 3.6;
        ShowsNodeIds = options.ShowNodeIds ?? model.Nodes.Count <= 16;
    }

    public ReportView View { get; }

    public FigureOptions Options { get; }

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
        double reach =
            Math.Clamp(0.3 * model.Members.Average(member => member.Length) / Space.Size * Camera.Scale, 24, 42)
            / Camera.Scale;
        Moved = [.. model.Nodes.Select(node => Space.Points[node.Index] + Space.Turn(movement[node], reach / largest))];
        Moving =
        [
            .. model
                .Members.Where(member => model.Areas[member] * Results.Shares[member.Index] > 0)
                .Where(member => Math.Max(movement[member.From].Length, movement[member.To].Length) > 0.01 * largest)
                .Select(member => member.Index),
        ];
        Legend.Add(
            (
                (Ghost with { Width = 1 }).Swatch,
                View.IsElastic && View.Forces is not null
                    ? $"Deflected shape, × {Words.Number(reach * Space.Size / largest, 3)}"
                    : "Collapse mode"
            )
        );
    }
}
