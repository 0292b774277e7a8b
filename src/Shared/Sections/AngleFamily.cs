using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>Equal angles, named by both legs and the thickness, or by one leg and the thickness.</summary>
internal abstract class AngleFamily(string table) : SectionFamily(table)
{
    public override StandardSize? Find(double[] numbers) => base.Find(WithBothLegs(numbers));

    public override StandardSize? Nearest(double[] numbers) => base.Nearest(WithBothLegs(numbers));

    public override string? Explain(double[] numbers) =>
        numbers.Length == 3 && numbers[0] != numbers[1]
            ? "only equal angles have standard names, so define this one by its dimensions"
            : null;

    protected static StandardSize Size(string name, double leg, double thickness, double radius, AreaUnit unit)
    {
        var section = new SectionDefinition(name)
        {
            Shape = SectionShape.Angle,
            Depth = leg,
            Width = leg,
            Thickness = thickness,
            Radius = radius,
        };
        return new StandardSize([leg, leg, thickness], section, unit);
    }

    private static double[] WithBothLegs(double[] numbers) =>
        numbers.Length == 2 && numbers[0] != numbers[1] ? [numbers[0], .. numbers] : numbers;
}

/// <summary>L 100x100x10.</summary>
internal sealed class MetricAngleFamily() : AngleFamily(AngleSizes.Metric)
{
    protected override IEnumerable<StandardSize> SizesOf(TableRow row) =>
        from thickness in row.Values
        let leg = row.Key[0]
        select Size(
            "L " + SectionName.Join(leg, leg, thickness),
            leg,
            thickness,
            row.Key[1],
            AreaUnit.SquareMillimetre
        );
}

/// <summary>
/// L3-1/2x3-1/2x1/4. AISC gives no radii for the toes, and sharp ones would overrate the least second moment by up to
/// 6%, so that one property is tabled.
/// </summary>
internal sealed class InchAngleFamily() : AngleFamily(AngleSizes.Inch)
{
    private const int Sixteenths = 16;

    protected override IEnumerable<StandardSize> SizesOf(TableRow row)
    {
        double leg = row.Key[0];
        double thickness = row.Key[1] / Sixteenths;
        string name = $"L{Fraction(leg)}x{Fraction(leg)}x{Fraction(thickness)}";
        var sharp = Size(name, leg, thickness, 0, AreaUnit.SquareInch);
        return [sharp with { Section = sharp.Section with { SecondMomentZ = row.Values[0] } }];
    }

    private static string Fraction(double inches)
    {
        double whole = Math.Floor(inches);
        if (whole == inches)
            return SectionName.Join(whole);
        int denominator = 2;
        while (inches * denominator % 1 != 0)
            denominator *= 2;
        string fraction = SectionName.Join((inches - whole) * denominator) + "/" + SectionName.Join(denominator);
        return whole == 0 ? fraction : SectionName.Join(whole) + "-" + fraction;
    }
}
