using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>Rolled I sections or channels, whose names only point into a table.</summary>
internal class FlangedFamily(string prefix, SectionShape shape, string table, AreaUnit unit) : SectionFamily(table)
{
    protected override IEnumerable<StandardSize> SizesOf(TableRow row)
    {
        var section = new SectionDefinition(prefix + SectionName.Join(row.Key))
        {
            Shape = shape,
            Depth = row.Values[0],
            Width = row.Values[1],
            Web = row.Values[2],
            Flange = row.Values[3],
            Radius = row.Values[4],
        };
        return [new StandardSize(row.Key, section, unit)];
    }
}

/// <summary>The W shapes, by nominal depth in inches and weight in lb/ft.</summary>
internal sealed class WideFlangeFamily()
    : FlangedFamily("W", SectionShape.I, AmericanSizes.WideFlange, AreaUnit.SquareInch)
{
    /// <summary>The metric names start at W100, and the imperial ones end at W44.</summary>
    private const double LeastMetricDepth = 100;

    private const double MillimetresPerInch = 25.4;
    private const double KilogramsPerMetreInPoundPerFoot = 1.48816;

    /// <summary>For a metric name, which is in mm and kg/m, this offers the imperial one.</summary>
    public override StandardSize? Nearest(double[] numbers) =>
        numbers.Length == 2 && numbers[0] >= LeastMetricDepth
            ? base.Nearest([numbers[0] / MillimetresPerInch, numbers[1] / KilogramsPerMetreInPoundPerFoot])
            : base.Nearest(numbers);
}
