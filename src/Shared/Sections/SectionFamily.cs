using System.Globalization;
using Redundancy.Definition;

namespace Redundancy.Sections;

/// <summary>One size of a family.</summary>
/// <param name="Numbers">The numbers in its name.</param>
/// <param name="Section">Its canonical name and its dimensions.</param>
/// <param name="Unit">The square of the unit of those dimensions.</param>
internal sealed record StandardSize(double[] Numbers, SectionDefinition Section, AreaUnit Unit)
{
    public SectionDefinition In(AreaUnit unit) => Section.Scaled(Math.Sqrt(SquareMetres(Unit) / SquareMetres(unit)));

    private static double SquareMetres(AreaUnit unit) => (Units.Metric with { Area = unit }).SquareMetres();
}

/// <summary>A range of standard sections, and the meaning of the numbers in their names.</summary>
internal abstract class SectionFamily
{
    private readonly Lazy<StandardSize[]> sizes;

    protected SectionFamily(string table) => sizes = new(() => [.. Rows(table).SelectMany(SizesOf)]);

    /// <summary>The sizes that mills list.</summary>
    public IReadOnlyList<StandardSize> Sizes => sizes.Value;

    public virtual StandardSize? Find(double[] numbers) =>
        Array.Find(sizes.Value, size => size.Numbers.SequenceEqual(numbers));

    /// <summary>Why some numbers name no section, where there is more to say than that no such size is made.</summary>
    public virtual string? Explain(double[] numbers) => null;

    /// <summary>The listed size whose numbers differ by the least ratios.</summary>
    public virtual StandardSize? Nearest(double[] numbers)
    {
        // The first number is the overall size, which people are the least likely to get wrong.
        const double WeightOfFirst = 4;
        double Distance(StandardSize size) =>
            size
                .Numbers.Zip(numbers, (listed, typed) => Math.Abs(Math.Log(listed / typed)))
                .Select((ratio, i) => i == 0 ? WeightOfFirst * ratio : ratio)
                .Sum();

        return numbers.Length == 0 || numbers.Contains(0) ? null : Sizes.OrderBy(Distance).First();
    }

    protected abstract IEnumerable<StandardSize> SizesOf(TableRow row);

    private static IEnumerable<TableRow> Rows(string table) =>
        from row in table.Split([';'], StringSplitOptions.RemoveEmptyEntries)
        let halves = row.Split(':')
        select new TableRow(Numbers(halves[0]), Numbers(halves[1]));

    private static double[] Numbers(string text) =>
        [
            .. text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture)),
        ];

    /// <summary>The numbers before a row's colon, and those after it.</summary>
    protected sealed record TableRow(double[] Key, double[] Values);
}
