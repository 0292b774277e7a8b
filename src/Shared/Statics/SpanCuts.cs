namespace Redundancy.Statics;

/// <summary>A section of a beam whose forces limit analysis keeps within the yield surface.</summary>
/// <param name="Place">A share of the length, from the first node.</param>
/// <param name="Margin">The moment that is added to the true one there, per load times length squared.</param>
internal readonly record struct HingeSection(double Place, double Margin = 0);

/// <summary>Where a beam with a load across it is checked between its ends.</summary>
/// <remarks>
/// Between two cuts the section forces are a parabola, which lies within the triangle of its two ends and the point
/// where their tangents meet. That point is at the middle, and has the true moment plus w·h²/8 for an interval of h.
/// The ends lie between such points in turn. So safe cuts check one section in each interval, and prove the whole span.
/// They lose nothing if a cut lies at the hinge. Cuts that are not safe are themselves checked, with the true moment,
/// so their collapse modes are true ones.
/// </remarks>
/// <param name="Places">Shares of the length, ascending, and above 0 and below 1.</param>
/// <param name="IsSafe">Whether they prove the whole span.</param>
internal sealed record SpanCuts(double[] Places, bool IsSafe)
{
    /// <summary>A cut this near another would change a moment by less than 1e-12 of w·L².</summary>
    private const double SamePlace = 1e-6;

    /// <summary>Exact for a hinge at midspan, and for a beam that has its hinges at its ends.</summary>
    public static SpanCuts Halves { get; } = new([0.5], IsSafe: true);

    public IEnumerable<(double From, double To)> Intervals =>
        Places.Prepend(0).Zip(Places.Append(1), (from, to) => (from, to));

    public IEnumerable<HingeSection> Sections =>
        IsSafe ? Intervals.Select(SectionOf) : Places.Select(place => new HingeSection(place));

    /// <summary>The section that proves an interval.</summary>
    public static HingeSection SectionOf((double From, double To) interval) =>
        new((interval.From + interval.To) / 2, Math.Pow(interval.To - interval.From, 2) / 8);

    /// <summary>These cuts and some more.</summary>
    public SpanCuts With(IEnumerable<double> places)
    {
        List<double> all = [.. Places];
        foreach (double place in places.Where(place => place is > SamePlace and < 1 - SamePlace))
        {
            if (all.TrueForAll(other => Math.Abs(other - place) > SamePlace))
                all.Add(place);
        }

        all.Sort();
        return this with { Places = [.. all] };
    }
}
