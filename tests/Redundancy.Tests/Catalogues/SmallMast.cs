namespace Redundancy.Tests.Catalogues;

/// <summary>
/// A seeded plane mast of one cross-braced storey, with few enough choices to try them all. One leg is in two pieces,
/// and buckles over both once the brace between them is lost. Wind may lift a leg, so that weight can help.
/// </summary>
internal sealed class SmallMast
{
    private const int SectionsPerGroup = 3;

    private static readonly (string From, string To, string Group)[] Bars =
    [
        ("A", "M", "leg"),
        ("M", "C", "leg"),
        ("B", "D", "back"),
        ("A", "D", "cross"),
        ("B", "C", "cross"),
        ("C", "D", "rest"),
        ("M", "B", "rest"),
    ];

    private readonly int seed;
    private readonly Dictionary<string, Size[]> catalogues;

    public SmallMast(int seed)
    {
        this.seed = seed;
        var random = new Random(seed);
        Size Next(string group, int place)
        {
            // A heavier section is not always the stiffer in bending.
            double area = 250 * Math.Pow(12, random.NextDouble());
            return new Size($"{group}{place}", area, area * area * (0.2 + 2 * random.NextDouble()));
        }

        catalogues = Bars.Select(bar => bar.Group)
            .Distinct()
            .ToDictionary(
                group => group,
                group => Enumerable.Range(0, SectionsPerGroup).Select(k => Next(group, k)).ToArray()
            );
    }

    public double DynamicFactor { get; init; } = 1;

    /// <summary>The model with its catalogues.</summary>
    public TrussBuilder Builder(Buckling buckling = null)
    {
        var builder = Frame(buckling);
        foreach (var (group, sizes) in catalogues)
        {
            foreach (var size in sizes)
                builder.AddSection(
                    size.Id,
                    new()
                    {
                        Area = size.Area,
                        SecondMomentY = size.Moment,
                        SecondMomentZ = size.Moment,
                    }
                );
            builder.AddCatalogue(group == "rest" ? "*" : group, sizes.Select(size => size.Id));
        }

        foreach (var (from, to, group) in Bars)
            builder.AddMember(from + to, from, to, catalogues[group][0].Id, group: group);
        return builder;
    }

    /// <summary>Every choice, lightest first, as a model with plain areas and second moments.</summary>
    public TrussModel[] EveryChoice(Buckling buckling = null, Action<TrussBuilder> change = null)
    {
        IEnumerable<Dictionary<string, Size>> choices = [new()];
        foreach (var (group, sizes) in catalogues)
            choices = choices.SelectMany(
                _ => sizes,
                (choice, size) => new Dictionary<string, Size>(choice) { [group] = size }
            );
        TrussModel Plain(Dictionary<string, Size> choice)
        {
            var builder = Frame(buckling);
            foreach (var (from, to, group) in Bars)
                builder.AddMember(
                    from + to,
                    from,
                    to,
                    choice[group].Area,
                    buckling: new() { SecondMoment = choice[group].Moment }
                );
            change?.Invoke(builder);
            return builder.Build();
        }

        return [.. choices.Select(Plain).OrderBy(model => model.Volume)];
    }

    private TrussBuilder Frame(Buckling buckling)
    {
        var random = new Random(~seed);
        double Between(double least, double greatest) => least + (greatest - least) * random.NextDouble();
        double width = Between(2, 3);
        double height = Between(3, 4);

        // Some masts are of a material so heavy that their own weight decides.
        double unitWeight = random.Next(2) == 0 ? 77 : 3000;
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210_000, unitWeight: unitWeight, buckling: buckling)
            .AddNode("A", new(0, 0), Axes.X | Axes.Y)
            .AddNode("B", new(width, 0), Axes.X | Axes.Y)
            .AddNode("M", new(0, height * Between(0.3, 0.7)))
            .AddNode("C", new(0, height))
            .AddNode("D", new(width, height + Between(-0.5, 0.5)))
            .SetDamage(maxEvents: random.Next(5) == 0 ? 0 : 1, residual: random.Next(3) == 0 ? 0.4 : 0);
        foreach (string loadCase in new[] { "storm", "snow" }.Take(1 + random.Next(2)))
        {
            builder.AddLoadCase(loadCase, selfWeight: new(0, -1));
            builder.AddPermanentLoad(loadCase, "C", new(0, Between(-30, 10)));
            builder.AddVariableLoad(loadCase, "C", new(Between(-25, 25), Between(-80, 40)));
            builder.AddVariableLoad(loadCase, "D", new(Between(-10, 10), Between(-40, 40)));
        }

        return DynamicFactor > 1 ? builder.SetDynamicFactor(DynamicFactor) : builder;
    }

    private sealed record Size(string Id, double Area, double Moment);
}
