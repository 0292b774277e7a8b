using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>The load against the displacement in a collapse, with the plastic load factor above it.</summary>
internal sealed class LoadCurve
{
    // The card and the edges of the plot on it, in pixels. The margins hold the heading and the labels of the axes.
    private const double CardWidth = 340;
    private const double CardHeight = 270;
    private const double Left = 52;
    private const double Right = 318;
    private const double Top = 44;
    private const double Bottom = 222;

    // The gaps from the axes to their labels, and from a line to its name, in pixels.
    private const double LoadLabelGap = 7;
    private const double DisplacementLabelGap = 17;
    private const double NameGap = 5;

    /// <summary>About this many intervals leave room for the labels of an axis.</summary>
    private const double Intervals = 4;

    /// <summary>
    /// A cascade may move the truss a hundred times as far as the load did. The axis ends near this many times the
    /// displacement at rest, and later steps stand at its end.
    /// </summary>
    private const double CascadeReach = 2;

    /// <summary>More dots than this run together.</summary>
    private const int MostDots = 60;

    private readonly CollapseResult result;
    private readonly Axis across;
    private readonly Axis up;

    public LoadCurve(CollapseResult result)
    {
        this.result = result;
        double reach =
            CascadeReach * result.Steps.Where(step => step.IsAtRest).Max(step => Math.Abs(step.Displacement));
        across = Axis.Over([.. result.Steps.Select(step => Math.Clamp(step.Displacement, -reach, reach))]);
        up = Axis.Over([.. result.Steps.Select(LoadOf), Plastic ?? 0]);
        Points = [.. result.Steps.Select(step => (X(step.Displacement), Y(LoadOf(step))))];
        Points = [.. Points, (Right, Points[^1].Y)];
    }

    /// <summary>The place of each step, and last that of the mechanism, which moves on without end.</summary>
    public (double X, double Y)[] Points { get; }

    /// <summary>A truss that falls under its permanent load never gets to λ.</summary>
    private bool IsOfPermanentLoad => result.Status == ResultStatus.Collapsed;

    private double? Plastic => IsOfPermanentLoad ? null : result.PlasticFactor;

    public string Svg()
    {
        string heading = IsOfPermanentLoad ? "Share of the permanent load" : "Load factor λ";
        string label = Words.Markup(CollapseWords.DisplacementLabel(result.Model.Units));
        string line = string.Join(' ', Points[..^1].Select(point => $"{Px(point.X)},{Px(point.Y)}"));
        var (lastX, lastY) = Points[^2];
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Px(CardWidth)} {Px(CardHeight)}" role="img"
            {Lettering} fill="{Text}"><title>Load against displacement</title>{Card(CardWidth, CardHeight)}
            <text x="14" y="25" font-weight="600" font-size="14">{heading}</text>
            <text x="{Px((Left + Right) / 2)}" y="259" text-anchor="middle" fill="{Muted}">{label}</text>
            {string.Concat(Grid())}{PlasticLine()}
            <polyline class="series" points="{line}" fill="none" stroke="{Tension}" stroke-width="2.2"/>
            <path d="M{Px(lastX)} {Px(lastY)}H{Px(Right)}" stroke="{Tension}" stroke-dasharray="2 3"/>
            {string.Concat(Dots())}
            <circle class="marker" r="6" fill="#ffd84d" stroke="{Text}" stroke-width="1.5" visibility="hidden"/>
            </svg>
            """;
    }

    private IEnumerable<string> Grid()
    {
        foreach (double load in up.Ticks())
        {
            string place = $"x=\"{Px(Left - LoadLabelGap)}\" y=\"{Px(Y(load) + Baseline)}\"";
            yield return $"""<path d="M{Px(Left)} {Px(Y(load))}H{Px(Right)}" stroke="{Rule}"/>"""
                + $"""<text {place} text-anchor="end">{Words.Number(load)}</text>""";
        }

        foreach (double displacement in across.Ticks())
        {
            string place = $"x=\"{Px(X(displacement))}\" y=\"{Px(Bottom + DisplacementLabelGap)}\"";
            yield return $"""<text {place} text-anchor="middle">{Words.Number(displacement)}</text>""";
        }
    }

    private string PlasticLine()
    {
        if (Plastic is not { } factor)
            return "";
        string place = $"x=\"{Px(Left + NameGap)}\" y=\"{Px(Y(factor) - NameGap)}\"";
        return $"""<path d="M{Px(Left)} {Px(Y(factor))}H{Px(Right)}" stroke="{Muted}" stroke-dasharray="7 5"/>"""
            + $"""<text {place} fill="{Muted}">Plastic {Words.Number(factor, Words.ShortDigits)}</text>""";
    }

    /// <summary>A dot for each step in which a member fails.</summary>
    private IEnumerable<string> Dots() =>
        Points
            .Zip(result.Steps)
            .Where(each => each.Second.Changes.Any(change => change.IsFailure))
            .Take(MostDots)
            .Select(each => $"""<circle cx="{Px(each.First.X)}" cy="{Px(each.First.Y)}" r="2.6" fill="{Tension}"/>""");

    private double LoadOf(CollapseStep step) => IsOfPermanentLoad ? step.PermanentShare : step.LoadFactor;

    private double X(double displacement) => Left + (Right - Left) * across.ShareAt(displacement);

    private double Y(double load) => Bottom - (Bottom - Top) * up.ShareAt(load);

    /// <summary>Whole ticks from First to Last, which include zero and end beyond the values.</summary>
    private sealed record Axis(double Tick, int First, int Last)
    {
        public static Axis Over(double[] values)
        {
            double least = Math.Min(0, values.Min());
            double greatest = Math.Max(0, values.Max());
            double tick = ConvergenceChart.Tick((greatest > least ? greatest - least : 1) / Intervals);
            return new Axis(tick, (int)Math.Floor(least / tick + Words.Noise), (int)Math.Floor(greatest / tick) + 1);
        }

        public IEnumerable<double> Ticks() => Enumerable.Range(First, Last - First + 1).Select(k => k * Tick);

        public double ShareAt(double value) => Math.Clamp((value / Tick - First) / (Last - First), 0, 1);
    }
}
