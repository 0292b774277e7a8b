using Redundancy.Statics;

namespace Redundancy.Design.Exact;

/// <summary>
/// Straight lines that stand for a strut's resistance R(A) in a linear program, which takes the least of them and of
/// the yield force. Lines from below give designs that are safe, and lines from above give proofs.
/// </summary>
/// <remarks>
/// With I = k·A², a code's curve makes R convex for slender struts and slightly concave where yield takes over, so a
/// tangent would not do. With a given I, it makes R concave.
/// </remarks>
internal static class BucklingLines
{
    /// <summary>The shortest secant spans this share of the area, over which a curve is as good as straight.</summary>
    private const double ShortestSecant = 0.02;

    /// <summary>Each secant spans this many times more than the last, in the logarithm of the area.</summary>
    private const double SecantStep = 1.3;

    /// <summary>The last of so many spans a factor of 140, which takes a strut from slender to stocky.</summary>
    private const int Secants = 22;

    /// <summary>Each keeps two thirds of the interval around the worst secant, so these leave a thousandth.</summary>
    private const int Refinements = 17;

    /// <summary>
    /// The two branches of the AISC curve miss each other by 0.04%, which a line from above must clear.
    /// </summary>
    private const double BranchMismatch = 1.0005;

    /// <summary>The ends of the chords of a concave resistance, as multiples of the area at hand.</summary>
    private static readonly double[] Knots = [0, 0.25, 0.8, 1, 1.25, 4, 32];

    /// <summary>The greatest number of lines for one strut.</summary>
    public static int Most => Knots.Length;

    public static int CountBelow(BucklingLoad load) =>
        !load.IsCurved || load.IsLinear ? 1
        : load.IsSquare ? 2
        : Knots.Length;

    public static int CountAbove(BucklingLoad load) => load.IsCurved && !load.IsLinear ? 2 : 1;

    /// <summary>One of the lines whose least is nowhere above the resistance, and meets it at an area.</summary>
    public static Line Below(Section section, double area, int index)
    {
        if (section.IsLost || section.Buckling is not { IsCurved: true, IsLinear: false } load)
            return section.BucklingTangent(area);
        if (!load.IsSquare)
            return ConcaveChord(section, area > 0 ? area : load.Coefficient / section.CompressionPerArea, index);
        if (area == 0)
            return default;

        // Above the area at which a curve of the Eurocode reaches yield, the lines at that area restrict least.
        if (load.Curve != BucklingCurve.Aisc)
            area = Math.Min(area, section.CompressionPerArea / load.Coefficient / Math.Pow(ColumnCurves.Plateau, 2));
        double slope = SlopeBelow(section, area, direction: index == 0 ? -1 : 1);
        return new Line(slope, section.Uncapped(area) - slope * area);
    }

    /// <summary>One of the lines that are nowhere below the resistance between two areas.</summary>
    public static Line Above(Section section, double low, double high, int index)
    {
        var load = section.Buckling!.Value;
        if (section.IsLost || load.IsLinear)
            return section.BucklingTangent(0);
        if (!load.IsCurved)
            return ParabolaChord(section, load.Coefficient, low, high);

        // With I = k·A², R/A rises with the area and R/A² falls. With a given I, R rises and R/A falls.
        double Share(double area) =>
            area > 0 && double.IsFinite(area) ? section.Uncapped(area) / area : section.CompressionPerArea;
        double mismatch = load.Curve == BucklingCurve.Aisc ? BranchMismatch : 1;
        if (index == 0)
            return new Line(Share(load.IsSquare ? high : low), 0);
        if (load.IsSquare)
            return ParabolaChord(section, low > 0 ? mismatch * Share(low) / low : load.Coefficient, low, high);
        return new Line(0, double.IsFinite(high) ? mismatch * section.Uncapped(high) : load.Coefficient);
    }

    /// <summary>The area at which buckling allows a force; infinite if it never does.</summary>
    public static double AreaFor(Section section, double force)
    {
        // A given second moment is all but used up at this many times the area that yield alone asks for.
        const double MostOverYield = 1e6;
        const int Halvings = 50;

        var load = section.Buckling!.Value;
        double forEuler = load.IsSquare ? Math.Sqrt(force / load.Coefficient) : 0;
        if (load.IsSquare && (!load.IsCurved || force == 0))
            return forEuler;
        double low = Math.Max(forEuler, force / section.CompressionPerArea);
        double high = MostOverYield * low;
        if (section.Uncapped(high) < force)
            return double.PositiveInfinity;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = Math.Sqrt(low * high);
            if (section.Uncapped(middle) < force)
                low = middle;
            else
                high = middle;
        }

        return high;
    }

    /// <summary>Past the area at which yield takes over, the chord to that area lies above the yield force.</summary>
    private static Line ParabolaChord(Section section, double coefficient, double low, double high)
    {
        high = Math.Min(high, section.CompressionPerArea / coefficient);
        low = Math.Min(low, high);
        return new Line(coefficient * (low + high), -coefficient * low * high);
    }

    /// <summary>The chord from one knot to the next. After the last knot, the line is level.</summary>
    private static Line ConcaveChord(Section section, double area, int index)
    {
        double from = Knots[index] * area;
        double to = Knots[Math.Min(index + 1, Knots.Length - 1)] * area;
        double slope = to > from ? Math.Max(0, Secant(section, from, to)) : 0;
        return new Line(slope, section.Uncapped(to) - slope * to);
    }

    /// <summary>
    /// The slope nearest to the tangent's at which a line through R(area) stays below R at all larger areas, for a
    /// direction of 1, or at all smaller ones, for −1.
    /// </summary>
    private static double SlopeBelow(Section section, double area, int direction)
    {
        // The rise per area in that direction, whose least value is wanted. A span is a logarithm of areas.
        double Rise(double span) => direction * Secant(section, area, area * Math.Exp(direction * span));

        double tangent = section.AreaPower(area) * section.Uncapped(area) / area;
        double least = direction * tangent;
        double before = least;
        double span = ShortestSecant;
        double here = Rise(span);
        for (int step = 1; step < Secants; step++)
        {
            double after = Rise(span * SecantStep);
            least = Math.Min(least, Math.Min(here, after));
            if (here < before && here <= after)
                least = Math.Min(least, LeastBetween(Rise, span / SecantStep, span * SecantStep));
            before = here;
            here = after;
            span *= SecantStep;
        }

        // At large areas R ends as the yield force.
        return direction > 0 ? Math.Min(least, section.CompressionPerArea) : -least;
    }

    /// <summary>A ternary search.</summary>
    private static double LeastBetween(Func<double, double> function, double low, double high)
    {
        for (int i = 0; i < Refinements; i++)
        {
            double third = (high - low) / 3;
            if (function(low + third) < function(high - third))
                high -= third;
            else
                low += third;
        }

        return function((low + high) / 2);
    }

    private static double Secant(Section section, double from, double to) =>
        (section.Uncapped(to) - section.Uncapped(from)) / (to - from);
}
