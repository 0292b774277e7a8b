using System.Text;
using static Redundancy.Reports.Ink;

namespace Redundancy.Reports;

/// <summary>The best design and the proved bound, step by step.</summary>
internal static class ConvergenceChart
{
    private const double Left = 84,
        Right = 870,
        Top = 48,
        Bottom = 262;

    /// <summary>Empty when the history holds no number.</summary>
    public static string Svg(IReadOnlyList<Iteration> history, string label)
    {
        static bool Known(double? value) => value is { } number && double.IsFinite(number);
        double[] all =
        [
            .. history.SelectMany(step => new[] { step.Value, step.Bound }).Where(Known).Select(value => value!.Value),
        ];
        if (all.Length == 0)
            return "";

        // An early bound can be far off; it leaves the chart rather than flatten the rest.
        double low = all.Min(),
            high = Math.Max(low, Math.Min(all.Max(), 4 * all.TakeLast(2).Max()));
        double tick = Tick(Math.Max(high - low, high > 0 ? 1e-3 * high : 1) / 4);
        (low, high) = (Math.Floor(low / tick) * tick, (Math.Floor(high / tick) + 1) * tick);
        int last = Math.Max(1, history[^1].Number);
        string X(double step) => Px(Left + (Right - Left) * step / last);
        string Y(double value, double shift = 0) => Px(Bottom - (Bottom - Top) * (value - low) / (high - low) + shift);

        var svg = new List<string>();
        for (int k = 0; low + k * tick < high + tick / 2; k++)
        {
            svg.Add(
                $"<path d=\"M{X(0)} {Y(low + k * tick)}H{X(last)}\" stroke=\"{Rule}\"/>"
                    + $"<text x=\"{Px(Left - 8)}\" y=\"{Y(low + k * tick, 4)}\" text-anchor=\"end\">{Words.Number(low + k * tick)}</text>"
            );
        }

        for (double step = 0; step <= last; step += Math.Max(1, Tick(last / 10.0)))
            svg.Add($"<text x=\"{X(step)}\" y=\"{Px(Bottom + 20)}\" text-anchor=\"middle\">{Words.Count(step)}</text>");

        void Series(string name, double at, Pen pen, Func<Iteration, double?> read)
        {
            var steps = history.Where(step => Known(read(step)) && read(step) <= high).ToList();
            if (steps.Count == 0)
                return;
            var line = new StringBuilder().AppendJoin(
                ' ',
                steps.Select(step => $"{X(step.Number)},{Y(read(step)!.Value)}")
            );
            svg.Add(
                $"<polyline class=\"series\" points=\"{line}\" fill=\"none\" {pen.Attributes} stroke-width=\"2.2\" stroke-linejoin=\"round\"/>"
            );
            svg.AddRange(
                steps
                    .TakeLast(steps.Count <= 30 ? 30 : 1)
                    .Select(step =>
                        $"<circle cx=\"{X(step.Number)}\" cy=\"{Y(read(step)!.Value)}\" r=\"3.2\" fill=\"{pen.Colour}\"/>"
                    )
            );
            svg.Add(
                $"<g transform=\"translate({Px(at)} 24)\">{pen.Swatch}<text x=\"32\" y=\"4\">{name} {Words.Number(read(steps[^1]))}</text></g>"
            );
        }

        Series("Proved bound", 680, new(0, Compression, 2.2, true), step => step.Bound);
        Series("Best design", 470, new(0, Tension, 2.2), step => step.Value);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 312" role="img" font-family="{Font}" font-size="12.5" fill="{Text}">
            <title>Convergence</title><rect x="0.5" y="0.5" width="899" height="311" rx="8" fill="#fff" stroke="{Rule}"/>
            <text x="22" y="28" font-weight="600" font-size="14">{Words.Markup(
                label
            )}</text><text x="477" y="301" text-anchor="middle" fill="{Muted}">Step</text>
            {string.Join('\n', svg)}
            </svg>
            """;
    }

    /// <summary>The next of 1, 2 and 5 times a power of ten.</summary>
    private static double Tick(double rough)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power
            * (
                rough <= power ? 1
                : rough <= 2 * power ? 2
                : rough <= 5 * power ? 5
                : 10
            );
    }
}
