using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>Tubes, whose names are their dimensions in millimetres, so that any size has a name.</summary>
internal abstract class TubeFamily(string table) : SectionFamily(table)
{
    /// <summary>Ten metres. A larger number is no tube's size in millimetres.</summary>
    private const double LargestSize = 10_000;

    /// <summary>A hundredth of a millimetre. A thinner wall is in another unit.</summary>
    private const double ThinnestWall = 0.01;

    /// <summary>The outer radius of a hot-finished tube's corner, in walls (EN 10210-2).</summary>
    private const double CornerRadius = 1.5;

    public override StandardSize? Find(double[] numbers) =>
        Explain(numbers) is null ? new StandardSize(numbers, Section(numbers), AreaUnit.SquareMillimetre) : null;

    public override string? Explain(double[] numbers)
    {
        if (ExplainForm(numbers) is { } form)
            return form;
        if (numbers.Any(number => number is < ThinnestWall or > LargestSize))
            return "a tube's dimensions are in millimetres, from 0.01 to 10000";
        return ExplainWall(numbers.Take(numbers.Length - 1).Min(), numbers[numbers.Length - 1]);
    }

    protected override IEnumerable<StandardSize> SizesOf(TableRow row) =>
        row.Values.Select(wall => Find([.. row.Key, wall])!);

    protected abstract string? ExplainForm(double[] numbers);

    /// <summary>The inner corners have a radius of one wall, so two of them need a hole of two walls.</summary>
    protected virtual string? ExplainWall(double width, double wall) =>
        4 * wall > width ? "its wall, the last number, can be at most a quarter of its width" : null;

    /// <summary>The longer side is the depth, whichever is named first.</summary>
    protected virtual SectionDefinition Section(double[] numbers)
    {
        double wall = numbers[numbers.Length - 1];
        double depth = numbers.Take(numbers.Length - 1).Max();
        double width = numbers.Take(numbers.Length - 1).Min();
        return new SectionDefinition((depth == width ? "SHS " : "RHS ") + SectionName.Join(depth, width, wall))
        {
            Shape = SectionShape.Rhs,
            Depth = depth,
            Width = width,
            Thickness = wall,
            Radius = CornerRadius * wall,
        };
    }
}

/// <summary>CHS 114.3x5.</summary>
internal sealed class RoundTubeFamily() : TubeFamily(TubeSizes.Round)
{
    protected override string? ExplainForm(double[] numbers) =>
        numbers.Length == 2 ? null : "a round tube is named by its diameter and wall, as in 'CHS 114.3x5'";

    protected override string? ExplainWall(double width, double wall) =>
        2 * wall >= width ? "its wall, the last number, must be thinner than its radius" : null;

    protected override SectionDefinition Section(double[] numbers) =>
        new("CHS " + SectionName.Join(numbers))
        {
            Shape = SectionShape.Chs,
            Diameter = numbers[0],
            Thickness = numbers[1],
        };
}

/// <summary>SHS 100x100x5, or SHS 100x5.</summary>
internal sealed class SquareTubeFamily() : TubeFamily(TubeSizes.Square)
{
    public override StandardSize? Nearest(double[] numbers) =>
        base.Nearest(numbers.Length == 3 ? [numbers[0], numbers[2]] : numbers);

    protected override string? ExplainForm(double[] numbers) =>
        numbers.Length switch
        {
            2 => null,
            3 => numbers[0] == numbers[1]
                ? null
                : "a square tube has equal sides, and one with unequal sides is an RHS",
            _ => "a square tube is named by its sides and wall, as in 'SHS 100x100x5'",
        };
}

/// <summary>RHS 200x100x8.</summary>
internal sealed class RectangularTubeFamily() : TubeFamily(TubeSizes.Rectangular)
{
    protected override string? ExplainForm(double[] numbers) =>
        numbers.Length == 3 ? null : "a rectangular tube is named by its depth, width and wall, as in 'RHS 200x100x8'";
}
