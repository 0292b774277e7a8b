namespace Redundancy.Generators.Tests;

/// <summary>A generated class holds emitted matrices, and must still give the resistances of the codes.</summary>
public class GeneratedResistanceTests
{
    private const string Column = $$"""
        {{Sources.Using}}[{{Sources.Truss}}]
        [Damage(MaxEvents = 1, Residual = 0.5)]
        public partial class Column
        {
            [Material(YieldStress = 275, YoungsModulus = 210_000, PartialFactor = 1.1)]
            [Buckling(Curve = BucklingCurve.A)]
            public static partial Material Steel { get; }

            [Node(0, 0), Pinned] public static partial Node Foot { get; }
            [Node(0, 4), Fixed(Axes.X), VariableLoad(0, -1000)] public static partial Node Head { get; }

            [Member(nameof(Foot), nameof(Head), Section = "CHS 244.5x10")] public static partial Member Post { get; }
        }
        """;

    /// <summary>The tube has 1835.89 kN by curve a.</summary>
    [Theory]
    [InlineData("", 1835.8875 / 1.1)]
    [InlineData(", CompressionResistance = 1200", 1200)]
    public void Damage_leaves_its_share_of_the_resistance_in_every_method(string cap, double resistance)
    {
        var model = new UserProject(Column.With("x10\"", "x10\"" + cap)).Load().Model("Column");

        foreach (var method in Enum.GetValues<SearchMethod>())
            Assert.Equal(0.5 * resistance / 1000, model.WorstCase(new() { Method = method }).LoadFactor!.Value, 1e-6);
        Assert.Equal(1000 / (0.5 * resistance), model.ElasticWorstCase(Measure.Stress).Value!.Value, 1e-6);
    }

    [Theory]
    [InlineData("\"CHS 508x4\"", "RED150")]
    [InlineData("\"L 200x200x24\"", "RED151")]
    public async Task What_the_resistance_leaves_out_is_underlined_at_the_section(string section, string id)
    {
        string source = Column.With("\"CHS 244.5x10\"", section);

        var found = Assert.Single(await new UserProject(source).Analyze());

        var span = found.Location.SourceSpan;
        Assert.Equal((id, section), (found.Id, source.Substring(span.Start, span.Length)));
    }
}
