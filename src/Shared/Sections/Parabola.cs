namespace Redundancy.Sections;

/// <summary>A parabola over the places from 0 to 1, given by its values at 0, ½ and 1.</summary>
internal static class Parabola
{
    public static (double Value, double Place) Greatest(double start, double middle, double end)
    {
        // f(t) = start + rise·t + bulge·t(1 − t)
        double rise = end - start;
        double bulge = 4 * middle - 2 * (start + end);
        if (bulge <= Math.Abs(rise))
            return rise > 0 ? (end, 1) : (start, 0);
        double place = (1 + rise / bulge) / 2;
        return (start + place * (rise + bulge * (1 - place)), place);
    }
}
