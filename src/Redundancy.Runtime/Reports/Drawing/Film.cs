using System.Numerics;

namespace Redundancy.Reports;

/// <summary>One picture of a collapse.</summary>
/// <param name="Title">Its number and its load.</param>
/// <param name="Text">What happens in it.</param>
/// <param name="Changes">The members that are picked out, each with its pen from here on.</param>
internal sealed record FilmFrame(string Title, string Text, (int Member, int Pen)[] Changes);

/// <summary>A collapse as a picture for each step, and a last one for the mechanism.</summary>
internal sealed class Film
{
    // In pixels: a member that has failed is at least this wide, and this many times as wide as the others.
    private const double LeastFailedWidth = 3;
    private const double Emphasis = 1.5;

    /// <summary>A small figure is a third as wide as the stage, so its lines are drawn wider.</summary>
    private const double StillThickening = 1.8;

    /// <summary>A yellow band under the members that change, as viewer.js draws it.</summary>
    private static readonly Pen Band = new(0, "#ffd84d", 18);

    private readonly Scene scene;
    private readonly (Pen Pen, string Text)[] looks;

    private Film(Scene scene, CollapseResult result)
    {
        this.scene = scene;
        Result = result;
        double usual = Math.Round(scene.PenOf.OfType<Pen>().Select(pen => pen.Width).DefaultIfEmpty(1).Average(), 1);
        double bold = Math.Max(LeastFailedWidth, Emphasis * usual);
        looks =
        [
            (new Pen(0, Ink.Idle, usual), "Elastic"),
            (new Pen(0, Ink.Ghost, usual, Dashed: true), "Slack"),
            (new Pen(0, Ink.Steel, bold), "Failed, now unloaded"),
            (new Pen(0, Ink.Tension, bold), "Failed in tension"),
            (new Pen(0, Ink.Compression, bold), "Failed in compression"),
            (new Pen(0, Ink.Buckled, bold) { IsHatched = true }, "Buckled"),
            (new Pen(0, Ink.Scale[1], LeastFailedWidth, Dashed: true), "Failed and gone"),
            (new Pen(0, Ink.Text, LeastFailedWidth, Dashed: true), "Lost"),
        ];
        Start = [.. result.Model.Members.Select(StartOf)];
        var words = new CollapseWords(result);
        Frames = [.. result.Steps.Select((step, number) => FrameOf(step, number, words)), MechanismFrame()];
    }

    /// <summary>The pens, in the order of drawing.</summary>
    private enum Look
    {
        Elastic,
        Slack,
        Unloaded,
        InTension,
        InCompression,
        Buckled,
        Gone,
        Lost,
    }

    public CollapseResult Result { get; }

    public IEnumerable<Pen> Pens => looks.Select(look => look.Pen);

    /// <summary>The pen of each member before any load; −1 for one without area.</summary>
    public int[] Start { get; }

    public FilmFrame[] Frames { get; }

    /// <summary>The pens that some frame uses.</summary>
    public IEnumerable<(string Swatch, string Text)> Legend
    {
        get
        {
            var used = Start.Union(Frames.SelectMany(frame => frame.Changes.Select(change => change.Pen)));
            var entries = used.Where(pen => pen >= 0).Order().Select(pen => (looks[pen].Pen.Swatch, looks[pen].Text));
            return entries.Append(((Band with { Width = Band.Width / 2 }).Swatch, "Changes in this step"));
        }
    }

    /// <summary>Null unless the scene is of a collapse that ends in a mechanism.</summary>
    public static Film? Of(Scene scene) =>
        scene.View.Sequence is { CollapseMode: not null } result ? new Film(scene, result) : null;

    /// <summary>One frame as a small figure of members alone.</summary>
    public string Still(int frame)
    {
        int[] penOf = [.. Start];
        foreach (var (member, pen) in Frames.Take(frame + 1).SelectMany(each => each.Changes))
            penOf[member] = pen;

        var members = Result.Model.Members;
        Vector2[] points = [.. scene.Space.Points.Select(scene.Camera.Project)];
        string Lines(Pen pen, IEnumerable<Member> chosen, Vector2[] at) =>
            Stage.Lines("still", pen with { Width = StillThickening * pen.Width }, chosen, at);
        List<string> paths = [Lines(Band, Frames[frame].Changes.Select(change => members[change.Member]), points)];
        if (frame == Frames.Length - 1 && scene.Traces.Find(trace => trace.Kind == MovedShape.Kind) is { } moved)
            paths.Add(Stage.Draw(moved, scene.Camera));
        paths.AddRange(Pens.Select((pen, k) => Lines(pen, members.Where(each => penOf[each.Index] == k), points)));
        string box = $"viewBox=\"0 0 {Ink.Px(Camera.Width)} {Ink.Px(scene.Camera.Height)}\"";
        return $"""<svg {box} role="img" fill="none" stroke-linecap="round">{string.Concat(paths)}</svg>""";
    }

    private static Look LookAfter(MemberChange change, CollapseStep step, CollapseWords words) =>
        change switch
        {
            { HeldShare: 0 } => Look.Gone,
            { Kind: MemberChangeKind.Slackens } => Look.Slack,
            { Kind: MemberChangeKind.Tightens } => Look.Elastic,
            { Kind: MemberChangeKind.Unloads } => Look.Unloaded,
            _ when step.Forces[change.Member] > 0 => Look.InTension,
            _ => words.LimitOf(change.Member, isTension: false) == MemberLimit.Buckling
                ? Look.Buckled
                : Look.InCompression,
        };

    private static FilmFrame FrameOf(CollapseStep step, int number, CollapseWords words) =>
        new(
            $"Step {Words.Count(number)}: {CollapseWords.Load(step)}",
            words.Sentence(step),
            [.. step.Changes.Select(change => (change.Member.Index, (int)LookAfter(change, step, words)))]
        );

    private int StartOf(Member member)
    {
        if (Result.Model.Areas[member] == 0)
            return -1;
        return (int)(scene.Results.Shares[member.Index] == 0 ? Look.Lost : Look.Elastic);
    }

    private FilmFrame MechanismFrame() =>
        new($"Mechanism: {CollapseWords.Load(Result.Steps[^1])}", "The truss carries no more.", []);
}
