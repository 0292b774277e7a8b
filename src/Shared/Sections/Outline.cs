namespace Redundancy.Sections;

/// <summary>A point of a section: y runs along its width and z along its depth.</summary>
internal readonly record struct SectionPoint(double Y, double Z);

/// <summary>
/// The boundary of a section, as closed polygons: anticlockwise round steel, and clockwise round a hole. Green's
/// theorem turns each integral over the section into a sum over the edges.
/// </summary>
internal sealed class Outline(IReadOnlyList<SectionPoint[]> rings)
{
    /// <summary>
    /// The plastic modulus is least at the neutral axis, so an imbalance of this share of the area changes it by about
    /// the square of that.
    /// </summary>
    private const double Imbalance = 1e-7;

    /// <summary>After this many halvings, an interval is as short as rounding allows.</summary>
    private const int MostHalvings = 60;

    public double Area => Sum((a, b) => Cross(a, b) / 2);

    /// <summary>∫z² dA, about the y axis.</summary>
    public double SecondMomentY => Sum((a, b) => Cross(a, b) * (a.Z * a.Z + a.Z * b.Z + b.Z * b.Z) / 12);

    /// <summary>∫y² dA, about the z axis.</summary>
    public double SecondMomentZ => Sum((a, b) => Cross(a, b) * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12);

    /// <summary>∫yz dA.</summary>
    private double ProductMoment =>
        Sum((a, b) => Cross(a, b) * (2 * a.Y * a.Z + a.Y * b.Z + b.Y * a.Z + 2 * b.Y * b.Z) / 24);

    public SectionPoint Centroid
    {
        get
        {
            double area = Area;
            double y = Sum((a, b) => Cross(a, b) * (a.Y + b.Y) / 6) / area;
            double z = Sum((a, b) => Cross(a, b) * (a.Z + b.Z) / 6) / area;
            return new SectionPoint(y, z);
        }
    }

    /// <summary>The same outline with its centroid at the origin.</summary>
    public Outline Centred()
    {
        var (y, z) = Centroid;
        return Mapped(point => new SectionPoint(point.Y - y, point.Z - z));
    }

    /// <summary>
    /// The part where a function is positive. Its separate pieces are joined by edges that enclose nothing.
    /// </summary>
    public Outline Within(SectionPlane side) => new([.. rings.Select(ring => Clipped(ring, side))]);

    /// <summary>∫max(f, 0) dA.</summary>
    public double PositivePart(SectionPlane f) =>
        Within(f).Sum((a, b) => Cross(a, b) * (f.AtOrigin + f.At(a) + f.At(b)) / 6);

    /// <summary>The range of a coordinate.</summary>
    public (double From, double Size) Extent(Func<SectionPoint, double> coordinate)
    {
        double[] values = [.. rings.SelectMany(ring => ring).Select(coordinate)];
        return (values.Min(), values.Max() - values.Min());
    }

    /// <summary>A centred outline, turned so that y is its strong principal axis.</summary>
    public Outline OnPrincipalAxes() => InAxesAt(Math.Atan2(-2 * ProductMoment, SecondMomentY - SecondMomentZ) / 2);

    /// <summary>The same outline in axes that are turned anticlockwise by an angle.</summary>
    public Outline InAxesAt(double angle)
    {
        double cos = Math.Cos(angle);
        double sin = Math.Sin(angle);
        return Mapped(point => new SectionPoint(cos * point.Y + sin * point.Z, cos * point.Z - sin * point.Y));
    }

    /// <summary>∫|z − n| dA, where the line z = n halves the area.</summary>
    public double PlasticModulusY()
    {
        double bottom = Extent(point => point.Z).From;
        double neutral = HalvingLevel();

        // |s| = 2 max(s, 0) − s
        double wholeMoment = MomentAbove(bottom) - (neutral - bottom) * Area;
        return 2 * MomentAbove(neutral) - wholeMoment;
    }

    /// <summary>The level of the line along y that halves the area.</summary>
    public double HalvingLevel()
    {
        double area = Area;
        double low = rings.Min(ring => ring.Min(point => point.Z));
        double high = rings.Max(ring => ring.Max(point => point.Z));
        double neutral = (low + high) / 2;
        for (int i = 0; i < MostHalvings; i++)
        {
            double excess = AreaAbove(neutral) - area / 2;
            if (Math.Abs(excess) <= Imbalance * area)
                break;
            if (excess > 0)
                low = neutral;
            else
                high = neutral;
            neutral = (low + high) / 2;
        }

        return neutral;
    }

    /// <summary>The area above the line z = level.</summary>
    public double AreaAbove(double level) => SumAbove(level, (a, b) => (a.Y - b.Y) * (a.Z + b.Z) / 2);

    /// <summary>The first moment of the area above the line z = level, about that line.</summary>
    public double MomentAbove(double level) =>
        SumAbove(level, (a, b) => (a.Y - b.Y) * (a.Z * a.Z + a.Z * b.Z + b.Z * b.Z) / 6);

    private static double Cross(SectionPoint a, SectionPoint b) => a.Y * b.Z - b.Y * a.Z;

    private static SectionPoint[] Clipped(SectionPoint[] ring, SectionPlane side)
    {
        var kept = new List<SectionPoint>();
        for (int i = 0; i < ring.Length; i++)
        {
            var a = ring[i];
            var b = ring[(i + 1) % ring.Length];
            double atA = side.At(a);
            double atB = side.At(b);
            if (atA > 0)
                kept.Add(a);
            if (atA > 0 == atB > 0)
                continue;
            double share = atA / (atA - atB);
            kept.Add(new SectionPoint(a.Y + share * (b.Y - a.Y), a.Z + share * (b.Z - a.Z)));
        }

        return [.. kept];
    }

    /// <summary>Sums over the part of each edge above a level, with z measured from that level.</summary>
    private double SumAbove(double level, Func<SectionPoint, SectionPoint, double> term) =>
        Sum(
            (start, end) =>
            {
                var a = start with { Z = start.Z - level };
                var b = end with { Z = end.Z - level };
                if (a.Z <= 0 && b.Z <= 0)
                    return 0;
                if (a.Z >= 0 && b.Z >= 0)
                    return term(a, b);
                var crossing = new SectionPoint(a.Y + (b.Y - a.Y) * a.Z / (a.Z - b.Z), 0);
                return a.Z > 0 ? term(a, crossing) : term(crossing, b);
            }
        );

    private double Sum(Func<SectionPoint, SectionPoint, double> term)
    {
        double sum = 0;
        foreach (var ring in rings)
        {
            for (int i = 0; i < ring.Length; i++)
                sum += term(ring[i], ring[(i + 1) % ring.Length]);
        }

        return sum;
    }

    private Outline Mapped(Func<SectionPoint, SectionPoint> map) =>
        new([.. rings.Select(ring => ring.Select(map).ToArray())]);
}
