using Redundancy.Scenarios;

namespace Redundancy.Reports;

/// <summary>
/// Chooses each member's width from its area and its colour from its result, and explains both in the legend.
/// </summary>
internal sealed class MemberPens
{
    /// <summary>The share of the truss's footprint that members may cover, so that most of it stays white.</summary>
    private const double InkShare = 0.15;

    // Widths in pixels. Beyond these a member of the mean area looks like a plate, and a thin one vanishes.
    private const double GreatestUsualWidth = 4.5;
    private const double LeastWidth = 0.6;

    // The largest member is about three times as wide as the usual one at most, so that it hides no neighbour.
    private const double WidestPerUsual = 2.6;
    private const double WidestExtra = 2;

    /// <summary>Among thinner lines, colour alone would not pick out the members that govern.</summary>
    private const double HairlineWidth = 2;
    private const double HairlineEmphasis = 2;

    /// <summary>A member of no area is a faint trace.</summary>
    private const double AbsentWidth = 0.8;

    // Whatever its area, a lost member is wide enough to see and thin enough for its dashes to read.
    private const double LeastLostWidth = 1.6;
    private const double GreatestLostWidth = 2.6;

    // In the legend, a colour needs a broad line, and dashes and traces a finer one.
    private const double ColourSwatch = 4;
    private const double DamagedSwatch = 3;
    private const double LostSwatch = 2;
    private const double AbsentSwatch = 1;

    /// <summary>In an elastic view, members in the top quarter of the utilizations are picked out.</summary>
    private const double GoverningShare = 0.75;

    /// <summary>The bands of a ranking, from the worst, that count as governing.</summary>
    private const int GoverningBands = 2;

    /// <summary>Bands narrower than this share of the values need more digits to tell their ends apart.</summary>
    private const double NarrowBand = 0.01;
    private const int NarrowBandDigits = 7;

    // What matters more is drawn later. The bands of a ranking count down from the worst.
    private const int AbsentLayer = 0;
    private const int IdleLayer = 1;
    private const int LoadedLayer = 2;
    private const int GoverningLayer = 3;
    private const int WorstBandLayer = 7;
    private const int CollapseLayer = 8;
    private const int DamageLayer = 9;

    private readonly ReportView view;
    private readonly MemberResults results;
    private readonly SortedDictionary<(Entry Kind, int Band), (string Swatch, string Text)> used = [];
    private readonly double widthPerArea;
    private readonly double emphasis;
    private readonly double greatestUtilization;
    private readonly double worst;
    private readonly double best;

    public MemberPens(ReportView view, MemberResults results, Space space, Camera camera)
    {
        this.view = view;
        this.results = results;
        var models = view.ScaledWith ?? [view.Model];
        double drawnLength = models.Min(model =>
            Math.Max(space.Size, model.Members.Sum(member => model.Areas[member] > 0 ? member.Length : 0))
        );
        double drawnPixels = drawnLength / space.Size * camera.Scale;
        double leastUsual = Detail.LeastUsualWidth(view.Model.Members.Count);
        double usual = Math.Clamp(InkShare * camera.Footprint / drawnPixels, leastUsual, GreatestUsualWidth);
        double widest = WidestPerUsual * usual + WidestExtra;
        double[] areas = [.. models.SelectMany(model => model.Areas).Where(area => area > 0).DefaultIfEmpty(1)];
        widthPerArea = Math.Min(usual / areas.Average(), widest / areas.Max());
        emphasis = widthPerArea * areas.Max() < HairlineWidth ? HairlineEmphasis : 1;
        greatestUtilization = results.Utilizations?.Max() ?? 0;
        if (view.Ranking is { } ranking)
        {
            double[] finite = [.. ranking.Values.Where(double.IsFinite).DefaultIfEmpty()];
            worst = ranking.LowIsWorse ? finite.Min() : finite.Max();
            best = ranking.LowIsWorse ? finite.Max() : finite.Min();
        }
    }

    /// <summary>The entries of the legend, in its order.</summary>
    private enum Entry
    {
        GoverningBeam,
        Beam,
        GoverningTension,
        Tension,
        GoverningCompression,
        Buckles,
        Compression,
        NoForce,
        NotUnique,
        Gone,
        Collapses,
        Band,
        Unbounded,
        NeverDamaged,
        Lost,
        Damaged,
        NoArea,
    }

    private double Threshold => GoverningShare * greatestUtilization;

    private string Utilized => $"utilization from {Words.Number(Threshold, Words.RoughDigits)}";

    /// <summary>Whether a pen is that of a member which is damaged or governs.</summary>
    public static bool PicksOut(Pen pen, ReportView view) =>
        pen.Layer >= (view.Ranking is null ? GoverningLayer : WorstBandLayer);

    /// <summary>Null for a member that is not drawn.</summary>
    public Pen? Of(int member)
    {
        double area = view.Model.Areas[member];
        if (area == 0 && view.Model.Members.Count > Detail.MostMembersWithRoom)
            return null;
        if (area == 0)
            return Explained(Entry.NoArea, new(AbsentLayer, Ink.Rule, AbsentWidth), "No area", AbsentSwatch);

        double width = Width(area);
        double share = results.Shares[member];
        if (share == 0)
        {
            double lostWidth = Math.Clamp(width, LeastLostWidth, GreatestLostWidth);
            return Explained(Entry.Lost, new(DamageLayer, Ink.Text, lostWidth, Dashed: true), "Lost", LostSwatch);
        }

        var pen = view.Ranking is { } ranking ? ByRank(ranking, member, width) : ByForce(member, width);
        if (share == 1)
            return pen;
        var dashed = pen with { Layer = DamageLayer, Dashed = true };
        Explained(Entry.Damaged, dashed with { Colour = Ink.Steel }, "Damaged", DamagedSwatch);
        return dashed;
    }

    /// <summary>The colours that <see cref="Of"/> has handed out, and the scale of widths.</summary>
    public IEnumerable<(string Swatch, string Text)> Legend()
    {
        double largest = view.Model.Areas.Max();
        string area = $"{Words.Number(largest, Words.ShortDigits)} {view.Model.Units.Area()}";
        bool even = view.Model.Areas.All(other => other == largest);
        return used.Values.Append(
            (new Pen(0, Ink.Steel, Width(largest)).Swatch, even ? $"Area {area}" : $"Width by area, up to {area}")
        );
    }

    private double Width(double area) => Math.Max(LeastWidth, Math.Round(area * widthPerArea, 1));

    private Pen ByForce(int member, double width)
    {
        if (results.IsGone(member))
            return Explained(Entry.Gone, new(GoverningLayer, Ink.Scale[1], width, Dashed: true), "Failed and gone");
        if (results.Reached(member) is var (limit, isTension))
            return limit == MemberLimit.Buckling ? Buckled(width) : Governing(isTension, width, limit);
        if (results.HasHinge(member))
            return Explained(Entry.GoverningBeam, new(GoverningLayer, Ink.Text, width * emphasis), "Beam with a hinge");
        if (results.Forces?[member] is not { } force)
            return new(IdleLayer, view.Scenario is null ? Ink.Steel : Ink.Idle, width);
        bool governs = view.IsElastic && greatestUtilization > 0 && results.Utilizations![member] >= Threshold;
        if (governs && results.IsBeam(member))
            return Explained(Entry.GoverningBeam, new(GoverningLayer, Ink.Text, width * emphasis), $"Beam, {Utilized}");
        if (governs)
            return Governing(force > 0, width, MemberLimit.Yield);

        // The sign of its axial force says little about a member that bends.
        var pen = force switch
        {
            _ when results.IsBeam(member) => Explained(Entry.Beam, new(LoadedLayer, Ink.Beam, width), "Beam"),
            > 0 => Explained(Entry.Tension, new(LoadedLayer, Ink.PaleTension, width), "Tension"),
            < 0 => Explained(Entry.Compression, new(LoadedLayer, Ink.PaleCompression, width), "Compression"),
            _ => Explained(Entry.NoForce, new(IdleLayer, Ink.Idle, width), "No force"),
        };
        if (!results.IsNotUnique[member])
            return pen;
        Explained(
            Entry.NotUnique,
            new(0, Ink.Ghost, width) { IsHatched = true },
            view.MemberForces is null ? "Hatched: the force is not unique" : "Hatched, or in brackets: not unique"
        );
        return pen with { IsHatched = true };
    }

    private Pen Governing(bool isTension, double width, MemberLimit limit)
    {
        string why = view switch
        {
            { IsElastic: true } => Utilized,
            { Sequence: not null } => "failed",
            _ => limit == MemberLimit.Cap ? "at its cap" : "yielding",
        };
        var pen = new Pen(GoverningLayer, isTension ? Ink.Tension : Ink.Compression, width * emphasis);
        int band = view.Sequence is null ? (int)limit : 0;
        return isTension
            ? Explained(Entry.GoverningTension, pen, $"Tension, {why}", band: band)
            : Explained(Entry.GoverningCompression, pen, $"Compression, {why}", band: band);
    }

    private Pen Buckled(double width)
    {
        var pen = new Pen(GoverningLayer, Ink.Buckled, width * emphasis);
        string swatch =
            (pen with { Width = DamagedSwatch }).Swatch + Shapes.InSwatch(Shapes.Ripple(1), isCentred: true);
        used.TryAdd((Entry.Buckles, 0), (swatch, view.IsBuckling ? "Buckling first" : "Buckling"));
        return pen;
    }

    private Pen ByRank(MemberRanking ranking, int member, double width)
    {
        double value = ranking.Values[member];
        if (ranking.Collapses(member))
        {
            string meaning = $"Its damage can collapse the {Words.Noun(view.Model)}";
            return Explained(Entry.Collapses, new(CollapseLayer, "#000", width), meaning);
        }

        if (double.IsNaN(value))
            return Explained(Entry.NeverDamaged, new(IdleLayer, Ink.Idle, width), "Never damaged");
        if (double.IsInfinity(value))
            return Explained(Entry.Unbounded, new(IdleLayer, Ink.PaleTension, width), "Unbounded");
        if (Math.Abs(best - worst) <= Sense.TieTolerance * Math.Abs(worst))
        {
            string tie = $"{ranking.Label} {Words.Number(worst, Words.ShortDigits)}";
            return Explained(Entry.Band, new(WorstBandLayer, Ink.Scale[0], width), tie);
        }

        // Equal bands from the worst value to the best. The step is negative where greater is worse.
        double step = (best - worst) / Ink.Scale.Length;
        int band = Math.Min(Ink.Scale.Length - 1, (int)((value - worst) / step));
        double low = worst + (step > 0 ? band : band + 1) * step;
        double high = low + Math.Abs(step);
        int digits = Math.Abs(step) > NarrowBand * Math.Abs(worst) ? Words.ShortDigits : NarrowBandDigits;
        string range = $"{Words.Number(low, digits)} to {Words.Number(high, digits)}";
        var pen = new Pen(WorstBandLayer - band, Ink.Scale[band], band < GoverningBands ? width * emphasis : width);
        return Explained(Entry.Band, pen, band == 0 ? $"{ranking.Label} {range}" : range, band: band);
    }

    /// <summary>Gives a pen its entry in the legend, unless that entry is there.</summary>
    private Pen Explained(Entry kind, Pen pen, string text, double swatchWidth = ColourSwatch, int band = 0)
    {
        if (!used.ContainsKey((kind, band)))
            used[(kind, band)] = ((pen with { Width = swatchWidth }).Swatch, text);
        return pen;
    }
}
