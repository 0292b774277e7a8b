namespace Redundancy.Generators.Tests;

/// <summary>A rounded coordinate as the user of attributes meets it.</summary>
public class FlatJointTests
{
    private const string Tie = """
        using Redundancy;

        [Truss(LengthUnit.Metre, AreaUnit.SquareMillimetre, ForceUnit.Kilonewton, StressUnit.Megapascal)]
        static partial class Tie
        {
            [Material(YieldStress = 235)] public static partial Material Steel { get; }
            [Node(0, 0), Pinned] public static partial Node A { get; }
            [Node(9, 4), Pinned] public static partial Node B { get; }
            [Node(3, 0), Pinned] public static partial Node Foot { get; }
            [Node(3, 1.333), VariableLoad(9, 4)] public static partial Node P { get; }
            [Member(nameof(A), nameof(P), Area = 900)] public static partial Member Low { get; }
            [Member(nameof(P), nameof(B), Area = 900)] public static partial Member High { get; }
            [Member(nameof(P), nameof(Foot), Area = 900)] public static partial Member Post { get; }
        }
        """;

    [Fact]
    public async Task The_rounded_position_is_underlined()
    {
        var found = Assert.Single(await new UserProject(Tie).Analyze());
        Assert.Equal("RED065", found.Id);
        Assert.Contains("3, 1.333", Tie.Substring(found.Location.SourceSpan.Start, found.Location.SourceSpan.Length));
    }

    [Fact]
    public async Task A_fraction_mends_it() =>
        Assert.Empty(await new UserProject(Tie.With("1.333", "4.0 / 3")).Analyze());
}
