namespace Redundancy.Reports;

/// <summary>
/// Chooses each member's width from its area and its colour from its result, and explains both in the legend.
/// </summary>
internal sealed class MemberPens
{
    private readonly ReportView view;
    private readonly MemberResults results;
    private readonly SortedDictionary<int, (string Swatch, string Text)> used = [];
    private readonly double widthPerArea,
        emphasis,
        busiest,
        worst,
        best;

    public MemberPens(ReportView view, MemberResults results, Space space, Camera camera)
    {
        (this.view, this.results) = (view, results);
        var models = view.ScaledWith ?? [view.Model];

        // A member of the mean area is as wide as leaves most of the paper white; the largest is at most three times
        // that.
        double drawn = models.Min(model =>
            Math.Max(space.Size, model.Members.Sum(member => model.Areas[member] > 0 ? member.Length : 0))
        );
        double thinnest =
            view.Model.Members.Count > 1500 ? 0.8
            : view.Model.Members.Count > 400 ? 1.1
            : 1.5;
        double usual = Math.Clamp(0.15 * camera.Footprint / (drawn / space.Size * camera.Scale), thinnest, 4.5);
        double[] areas = [.. models.SelectMany(model => model.Areas).Where(area => area > 0).DefaultIfEmpty(1)];
        widthPerArea = Math.Min(usual / areas.Average(), (2.6 * usual + 2) / areas.Max());

        // Among hairlines, colour alone would not pick out the members that govern.
        emphasis = widthPerArea * areas.Max() < 2 ? 2 : 1;
        busiest = results.Utilizations?.Max() ?? 0;
        if (view.Ranking is { } ranking)
        {
            double[] finite = [.. ranking.Values.Where(double.IsFinite).DefaultIfEmpty()];
            (worst, best) = ranking.LowIsWorse ? (finite.Min(), finite.Max()) : (finite.Max(), finite.Min());
        }
    }

    /// <summary>Null for a member that is not drawn.</summary>
    public Pen? Of(int member)
    {
        double area = view.Model.Areas[member],
            share = results.Shares[member],
            width = Width(area);
        if (area == 0)
            return view.Model.Members.Count > 400 ? null : Explained(20, new(0, Ink.Rule, 0.8), "No area", 1);
        if (share == 0)
            return Explained(10, new(9, Ink.Text, Math.Clamp(width, 1.6, 2.6), true), "Lost", 2);
        var pen = view.Ranking is { } ranking ? ByRank(ranking, member, width) : ByForce(member, width);
        if (share == 1)
            return pen;
        used[11] = (new Pen(0, Ink.Steel, 3, true).Swatch, "Damaged");
        return pen with { Layer = 9, Dashed = true };
    }

    /// <summary>The colours that <see cref="Of"/> has handed out, and the scale of widths.</summary>
    public IEnumerable<(string Swatch, string Text)> Legend()
    {
        double largest = view.Model.Areas.Max();
        string area = $"{Words.Number(largest, 4)} {view.Model.Units.Area()}";
        bool even = view.Model.Areas.All(other => other == largest);
        return used.Values.Append(
            (new Pen(0, Ink.Steel, Width(largest)).Swatch, even ? $"Area {area}" : $"Width by area, up to {area}")
        );
    }

    private double Width(double area) => Math.Max(0.6, Math.Round(area * widthPerArea, 1));

    private Pen ByForce(int member, double width)
    {
        if (results.Forces?[member] is not { } force)
            return results.Yields[member]
                ? Explained(0, new(3, Ink.Scale[1], width), "Yields")
                : new(1, view.Scenario is null ? Ink.Steel : Ink.Idle, width);
        if (force == 0)
            return Explained(4, new(1, Ink.Idle, width), "No force");

        bool governs = view.IsElastic ? results.Utilizations![member] >= 0.75 * busiest : results.Yields[member];
        string sign = force > 0 ? "Tension" : "Compression";
        if (!governs)
            return Explained(force > 0 ? 1 : 3, new(2, force > 0 ? Ink.PaleTension : Ink.PaleCompression, width), sign);
        string why =
            !view.IsElastic ? "yielding"
            : double.IsFinite(busiest) ? $"utilization from {Words.Number(0.75 * busiest, 3)}"
            : "in a cable";
        return Explained(
            force > 0 ? 0 : 2,
            new(3, force > 0 ? Ink.Tension : Ink.Compression, width * emphasis),
            $"{sign}, {why}"
        );
    }

    private Pen ByRank(MemberRanking ranking, int member, double width)
    {
        double value = ranking.Values[member];
        if (ranking.Collapses(member))
            return Explained(0, new(8, "#000", width), "Its damage can collapse the truss");
        if (!double.IsFinite(value))
            return Explained(
                double.IsNaN(value) ? 7 : 6,
                new(1, double.IsNaN(value) ? Ink.Idle : Ink.PaleTension, width),
                double.IsNaN(value) ? "Never damaged" : "Unbounded"
            );

        double step = Math.Abs(best - worst) <= 1e-6 * Math.Abs(worst) ? 0 : (best - worst) / Ink.Scale.Length;
        int bin = step == 0 ? 0 : Math.Min(Ink.Scale.Length - 1, (int)((value - worst) / step));
        double low = worst + (step > 0 ? bin : bin + 1) * step,
            high = low + Math.Abs(step);
        int digits = Math.Abs(step) > 0.01 * Math.Abs(worst) || step == 0 ? 4 : 7;
        string range =
            step == 0 ? Words.Number(worst, digits) : $"{Words.Number(low, digits)} to {Words.Number(high, digits)}";
        return Explained(
            1 + bin,
            new(7 - bin, Ink.Scale[bin], bin < 2 && step != 0 ? width * emphasis : width),
            bin == 0 ? $"{ranking.Label} {range}" : range
        );
    }

    private Pen Explained(int order, Pen pen, string text, double swatch = 4)
    {
        if (!used.ContainsKey(order))
            used[order] = ((pen with { Width = swatch }).Swatch, text);
        return pen;
    }
}
