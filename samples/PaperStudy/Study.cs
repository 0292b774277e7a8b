using Redundancy;

namespace PaperStudy;

/// <summary>One example of the paper, optimized at α = 0, 1 and 2.</summary>
internal sealed class Study(string name, TrussModel truss, double?[] published)
{
    private readonly IReadOnlyList<DesignResult> optima = truss.Sweep(new() { MaxEvents = 2, Gap = 1e-7 });

    public IEnumerable<string> Rows()
    {
        foreach (var optimum in optima)
        {
            int alpha = optimum.Start.MaxEvents;
            double? start = optimum.Start.WorstCase().LoadFactor;
            double? sqp = optimum.Start.Optimize(new() { Method = OptimizeMethod.Sqp }).LoadFactor;
            yield return $"| {truss.Name,-10} | {alpha} | {start,7:F4} | {published[alpha],9:F4} "
                + $"| {sqp,7:F4} | {optimum.LoadFactor,14:F4} | {optimum.Areas.Count(area => area > 0),7} |";
        }
    }

    /// <summary>
    /// Saves each design and its first worst scenario as SVG, and pages with every scenario. Returns them as Markdown.
    /// </summary>
    public IEnumerable<string> Draw(string folder)
    {
        Report.Of(optima).SaveHtml(Path.Combine(folder, $"{name}.html"));
        foreach (var optimum in optima)
        {
            string stem = $"{name}-alpha-{optimum.Start.MaxEvents}";
            Pictures.SaveAll(optimum, Path.Combine(folder, stem));
            yield return $"## {truss.Name}, α = {optimum.Start.MaxEvents}\n\n"
                + $"![The design]({stem}.svg)\n\n"
                + $"![A worst scenario]({stem}-worst.svg)\n\n"
                + $"[Every worst scenario]({stem}.html)\n";
        }
    }
}
