using Redundancy.Design.Exact;
using Redundancy.Statics;

namespace Redundancy.Tests.Sections;

public class BucklingLineTests
{
    /// <summary>From very slender to stocky: yield and the Euler load are equal at an area of 1.</summary>
    private static readonly double[] Areas = [.. Enumerable.Range(-150, 301).Select(step => Math.Pow(1.037, step))];

    public static TheoryData<BucklingCurve, bool> Struts()
    {
        var struts = new TheoryData<BucklingCurve, bool>();
        foreach (var curve in Enum.GetValues<BucklingCurve>().Where(curve => curve != BucklingCurve.None))
        {
            struts.Add(curve, false);
            struts.Add(curve, true);
        }

        return struts;
    }

    [Theory]
    [MemberData(nameof(Struts))]
    public void The_lines_from_below_meet_the_resistance_and_never_pass_it(BucklingCurve curve, bool grows)
    {
        var section = Strut(curve, grows);

        // The branches of the AISC curve miss each other by 0.04%.
        double tolerance = curve == BucklingCurve.Aisc ? 5e-4 : 1e-5;
        foreach (double touch in Areas)
        {
            var indices = Enumerable.Range(0, BucklingLines.CountBelow(section.Buckling!.Value));
            Line[] lines = [.. indices.Select(index => BucklingLines.Below(section, touch, index))];

            Near.Equal(section.Compression(touch), Least(lines, touch), tolerance);
            Assert.InRange(Areas.Max(area => Least(lines, area) / section.Compression(area)), 0, 1 + tolerance);
        }
    }

    [Theory]
    [MemberData(nameof(Struts))]
    public void The_lines_from_above_are_never_below_it_and_close_in_on_it(BucklingCurve curve, bool grows)
    {
        var section = Strut(curve, grows);
        Line[] Above(double low, double high) =>
            [
                .. Enumerable
                    .Range(0, BucklingLines.CountAbove(section.Buckling!.Value))
                    .Select(index => BucklingLines.Above(section, low, high, index)),
            ];

        double[] ends = [0, .. Areas.Where((_, step) => step % 11 == 0), double.PositiveInfinity];
        foreach (var (low, high) in ends.SelectMany(low => ends.Where(high => high > low), ValueTuple.Create))
        {
            var lines = Above(low, high);
            var within = Areas.Where(area => area >= low && area <= high);
            Assert.True(within.All(area => Least(lines, area) >= (1 - 1e-12) * section.Compression(area)));
        }

        Assert.All(Areas, area => Near.Equal(section.Compression(area), Least(Above(area, area), area), 1e-12));
    }

    [Theory]
    [MemberData(nameof(Struts))]
    public void The_power_of_the_area_matches_a_finite_difference(BucklingCurve curve, bool grows)
    {
        const double Ratio = 1 + 1e-6;
        var section = Strut(curve, grows);

        foreach (double area in Areas.Select(area => 1.01 * area))
        {
            double growth = section.Compression(area * Ratio) / section.Compression(area / Ratio);
            Assert.Equal(Math.Log(growth) / Math.Log(Ratio * Ratio), section.AreaPower(area), 1e-6);
        }
    }

    private static Section Strut(BucklingCurve curve, bool grows) =>
        new(1, 1, 0, new BucklingLoad(1, grows ? 2 : 0) { Curve = curve });

    /// <summary>The yield force, which is the area, limits too.</summary>
    private static double Least(Line[] lines, double area) => Math.Min(area, lines.Min(line => line.At(area)));
}
