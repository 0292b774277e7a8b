using System.Numerics;

namespace Redundancy.Reports;

/// <summary>
/// Everything that a view draws, before projection. <see cref="Figure"/> and the page's script only project it.
/// </summary>
internal sealed class Scene
{
    /// <summary>A cross, a hinge or a support reaches about this far from its point, in pixels.</summary>
    private const float SymbolRadius = 7;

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
        Layout = new TagLayout(Camera);
        Results = new MemberResults(View);
        NodeRadius = model.Structure.HasBeams ? 0 : Detail.NodeRadius(model.Nodes.Count);
        ShowsNodeIds = options.ShowNodeIds ?? model.Nodes.Count <= Detail.MostNamedNodes;

        var pens = new MemberPens(View, Results, Space, Camera);
        PenOf = [.. model.Members.Select(member => pens.Of(member.Index))];
        Pens = [.. PenOf.OfType<Pen>().Distinct().OrderBy(pen => pen.Layer).ThenByDescending(pen => pen.Width)];
        Legend.AddRange(pens.Legend());
        if (options.ShowMovement && View.Movement is { } movement)
            MovedShape.AddTo(this, movement);
        AddSymbols();
        KeepSymbolsClear();
        if (options.ShowMoments && View.MemberForces is { } forces)
            MomentDiagram.AddTo(this, forces);
        if (options.ShowMemberIds != false)
            MemberNames.AddTo(
                this,
                options.ShowMemberIds ?? model.Members.Count <= Detail.MostNamedMembers(View.IsBare, model.Dimension)
            );
        if (options.ShowDimensions)
            Dimensions.AddTo(this);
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

    public List<Trace> Traces { get; } = [];

    public List<Mark> Marks { get; } = [];

    public TagLayout Layout { get; }

    public List<(string Swatch, string Text)> Legend { get; } = [];

    /// <summary>That of the circle on every node; zero where there is none.</summary>
    public double NodeRadius { get; }

    public bool ShowsNodeIds { get; }

    /// <summary>The loads of a frame stand on its beams, so the ids of all its nodes go under them.</summary>
    public bool HasIdsBelow => View.Model.Structure.HasBeams;

    public Vector2 OnStage(Member member, double place) => Camera.Project(Space.At(member, place));

    /// <summary>A share of the mean member, within bounds in pixels, as a length in <see cref="Space"/>.</summary>
    public double Reach(double share, double leastPixels, double greatestPixels)
    {
        double pixels = share * View.Model.Members.Average(member => member.Length) / Space.Size * Camera.Scale;
        return Math.Clamp(pixels, leastPixels, greatestPixels) / Camera.Scale;
    }

    /// <summary>Points of the stage among which are the outermost of all that is drawn so far.</summary>
    public IEnumerable<Vector2> Outline()
    {
        var points = Space.Points.Concat(Traces.SelectMany(trace => trace.Points));
        return points
            .Select(Camera.Project)
            .Concat(Layout.Points)
            .Concat(Marks.Where(mark => mark.At is not null).Select(mark => Stage.EndOf(mark, Camera)));
    }

    private void AddSymbols()
    {
        var model = View.Model;
        var spokes = new Spokes(model, Space);
        var symbols = new Symbols(model, Space, spokes, Legend);
        Marks.AddRange([.. symbols.Supports(), .. symbols.Ripples(PenOf)]);
        if (model.Structure.HasBeams)
            Joints.AddTo(this);

        // An envelope is of every load case, so the arrows of one would mislead.
        if (View.Envelope is null)
        {
            var loads = new LoadArrows(View, Space, Camera, spokes);
            Marks.AddRange(loads.Marks());
            new FrameLoads(this, loads).Add();
            Legend.AddRange(loads.Legend());
        }

        Marks.AddRange(symbols.Crosses(Results.Shares));
        if (model.Dimension == 3)
            Marks.AddRange(symbols.Triad());
    }

    private void KeepSymbolsClear()
    {
        foreach (var mark in Marks.Where(mark => mark.At is not null))
        {
            var at = Camera.Project(mark.At!.Value);
            if (mark.Reach > 0)
                Layout.KeepClear(at, Stage.EndOf(mark, Camera));
            else
                Layout.KeepClear(at, SymbolRadius);
        }

        foreach (var node in View.Model.Nodes.Where(_ => NodeRadius > 0 || ShowsNodeIds))
        {
            var at = Camera.Project(Space.Points[node.Index]);
            Layout.KeepClear(at, (float)NodeRadius);
            var start = Stage.PlaceOfId(at, this) - Ink.Baseline * Vector2.UnitY;
            if (ShowsNodeIds)
                Layout.KeepClear(start, start + Ink.LetterWidth * node.Id.Length * Vector2.UnitX);
        }
    }
}
