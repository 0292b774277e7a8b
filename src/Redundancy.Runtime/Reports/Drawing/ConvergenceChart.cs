using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>The best design and the proved bound, step by step.</summary>
internal sealed class ConvergenceChart
{
    // The edges of the plot on its card, in pixels. The margins hold the heading and the labels of the axes.
    private const double Left = 84;
    private const double Right = 870;
    private const double Top = 48;
    private const double Bottom = 262;
    private const double CardHeight = 312;

    // The gaps from the axes to their labels, in pixels.
    private const double ValueLabelGap = 8;
    private const double StepLabelGap = 20;

    // Where the two entries of the legend start, to the right of the longest heading.
    private const double DesignLegendX = 470;
    private const double BoundLegendX = 680;

    /// <summary>An early bound beyond this many times the last values is left out, or it flattens the rest.</summary>
    private const double MostOvershoot = 4;

    /// <summary>The axis spans at least this share of the values, so that its labels differ.</summary>
    private const double LeastRange = 1e-3;

    // About this many intervals leave room for the labels of each axis.
    private const double ValueIntervals = 4;
    private const double StepIntervals = 10;

    /// <summary>More dots than this run together, so a longer series has one at its end only.</summary>
    private const int MostDots = 30;

    /// <summary>Heavier than the grid, in pixels.</summary>
    private const double SeriesWidth = 2.2;

    private readonly IReadOnlyList<Iteration> history;
    private readonly double low;
    private readonly double high;
    private readonly double tick;
    private readonly int lastStep;

    private ConvergenceChart(IReadOnlyList<Iteration> history, double[] values)
    {
        this.history = history;
        double least = values.Min();
        double greatest = Math.Max(least, Math.Min(values.Max(), MostOvershoot * values.TakeLast(2).Max()));
        double range = Math.Max(greatest - least, greatest > 0 ? LeastRange * greatest : 1);
        tick = Tick(range / ValueIntervals);
        low = Math.Floor(least / tick) * tick;
        high = (Math.Floor(greatest / tick) + 1) * tick;
        lastStep = Math.Max(1, history[^1].Number);
    }

    /// <summary>Empty when the history holds no number.</summary>
    public static string Svg(IReadOnlyList<Iteration> history, string label)
    {
        var numbers = history.SelectMany(step => new[] { step.Value, step.Bound }).OfType<double>();
        double[] values = [.. numbers.Where(double.IsFinite)];
        return values.Length == 0 ? "" : new ConvergenceChart(history, values).Draw(label);
    }

    /// <summary>The next of 1, 2 and 5 times a power of ten.</summary>
    public static double Tick(double rough)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double[] multiples = [1, 2, 5];
        return power * multiples.FirstOrDefault(multiple => rough <= multiple * power, 10);
    }

    private string Draw(string label)
    {
        string[] parts =
        [
            .. Axes(),
            .. Series("Proved bound", BoundLegendX, new(0, Compression, SeriesWidth, Dashed: true), step => step.Bound),
            .. Series("Best design", DesignLegendX, new(0, Tension, SeriesWidth), step => step.Value),
        ];
        string box = $"viewBox=\"0 0 {Px(Camera.Width)} {Px(CardHeight)}\"";
        string heading = $"""<text x="22" y="28" font-weight="600" font-size="14">{Words.Markup(label)}</text>""";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" {box} role="img" {Lettering} fill="{Text}">
            <title>Convergence</title>{Card(Camera.Width, CardHeight)}
            {heading}<text x="{Px((Left + Right) / 2)}" y="301" text-anchor="middle" fill="{Muted}">Step</text>
            {string.Join('\n', parts)}
            </svg>
            """;
    }

    private IEnumerable<string> Axes()
    {
        for (int k = 0; low + k * tick < high + tick / 2; k++)
        {
            double value = low + k * tick;
            string place = $"x=\"{Px(Left - ValueLabelGap)}\" y=\"{Px(Y(value) + Baseline)}\"";
            yield return $"""<path d="M{Px(X(0))} {Px(Y(value))}H{Px(X(lastStep))}" stroke="{Rule}"/>"""
                + $"""<text {place} text-anchor="end">{Words.Number(value)}</text>""";
        }

        double interval = Math.Max(1, Tick(lastStep / StepIntervals));
        for (double step = 0; step <= lastStep; step += interval)
        {
            string place = $"x=\"{Px(X(step))}\" y=\"{Px(Bottom + StepLabelGap)}\"";
            yield return $"""<text {place} text-anchor="middle">{Words.Count(step)}</text>""";
        }
    }

    private IEnumerable<string> Series(string name, double legendX, Pen pen, Func<Iteration, double?> read)
    {
        var steps = history.Where(step => read(step) is { } value && double.IsFinite(value) && value <= high).ToList();
        if (steps.Count == 0)
            yield break;
        var points = steps.ConvertAll(step => (X: Px(X(step.Number)), Y: Px(Y(read(step)!.Value))));
        string line = string.Join(' ', points.Select(point => $"{point.X},{point.Y}"));
        yield return $"""<polyline class="series" points="{line}" fill="none" {pen.Attributes} """
            + $"""stroke-width="{Px(pen.Width)}" stroke-linejoin="round"/>""";
        foreach (var (x, y) in points.Count <= MostDots ? points : points.TakeLast(1))
            yield return $"""<circle cx="{x}" cy="{y}" r="3.2" fill="{pen.Colour}"/>""";
        string caption = $"{name} {Words.Number(read(steps[^1]))}";
        yield return $"""<g transform="translate({Px(legendX)} 24)">{pen.Swatch}"""
            + $"""<text x="{Px(SwatchIndent)}" y="{Px(Baseline)}">{caption}</text></g>""";
    }

    private double X(double step) => Left + (Right - Left) * step / lastStep;

    private double Y(double value) => Bottom - (Bottom - Top) * (value - low) / (high - low);
}
