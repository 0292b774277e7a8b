namespace Redundancy.Tests.Editing;

public class PitchedGirderTests
{
    /// <summary>With 10 kN on a 12 m × 3 m triangle, the tie carries 10 kN and the rafters 5√5 kN.</summary>
    [Fact]
    public void A_triangle_has_the_forces_of_hand_statics()
    {
        var roof = Supported(Start().AddPitchedGirder(GirderKind.Pratt, 6, 12, 0, 3, 1000), 6, "t3");
        var forces = roof.AnalyzeElastic().Forces;
        Assert.Equal((12, 21), (roof.Nodes.Count, roof.Members.Count));
        Near.Equal(10, forces["b0-b1"]);
        Near.Equal(-5 * Math.Sqrt(5), forces["b0-t1"]);
        Near.Equal(-5 * Math.Sqrt(5), forces["t5-b6"]);
    }

    [Theory]
    [InlineData(GirderKind.Pratt, 4, 1, null, new[] { 1, 2, 3, 2, 1.0 })]
    [InlineData(GirderKind.CrossBraced, 4, 0, 3.0, new[] { 3, 2, 1.0 })]
    [InlineData(GirderKind.Pratt, 3, 0, 12.0, new[] { 1, 2, 3.0 })]
    [InlineData(GirderKind.Pratt, 2, 1, 0.0, new[] { 3, 2, 1.0 })]
    [InlineData(GirderKind.Warren, 3, 0, null, new[] { 1, 3, 1.0 })]
    [InlineData(GirderKind.Warren, 2, 1, 12.0, new[] { 1.5, 2.5 })]
    [InlineData(GirderKind.Vierendeel, 2, 1, null, new[] { 1, 3, 1.0 })]
    public void The_top_chord_is_straight_to_the_ridge_and_the_girder_stands(
        GirderKind kind,
        int bays,
        double eaves,
        double? ridgeAt,
        double[] heights
    )
    {
        var roof = Supported(Start().AddPitchedGirder(kind, bays, 12, eaves, 3, "SHS 100x100x5", ridgeAt), bays, "t1");
        var tops = roof.Nodes.Where(node => node.Id[0] == 't');
        Assert.Equal(heights, tops.Select(node => Math.Round(node.At.Y, 12)));
        Assert.Empty(roof.Check());
    }

    [Theory]
    [InlineData(GirderKind.Pratt, 5, null)]
    [InlineData(GirderKind.Warren, 4, null)]
    [InlineData(GirderKind.Pratt, 4, 13.0)]
    [InlineData(GirderKind.Pratt, 4, double.NaN)]
    public void A_ridge_that_is_at_no_top_node_is_refused(GirderKind kind, int bays, double? ridgeAt)
    {
        var refusal = Assert.ThrowsAny<ArgumentException>(() =>
            Start().AddPitchedGirder(kind, bays, 12, 1, 3, 1000, ridgeAt)
        );
        Assert.Equal("ridgeAt", refusal.ParamName);
    }

    private static TrussBuilder Start() =>
        new TrussBuilder(Units.Metric).AddMaterial("steel", 355, youngsModulus: 210_000).SetDamage(0);

    private static TrussModel Supported(TrussBuilder girder, int bays, string loaded) =>
        girder
            .SetSupport("b0", Axes.XY)
            .SetSupport($"b{bays}", Axes.Y)
            .AddLoadCase("snow")
            .AddVariableLoad("snow", loaded, (0, -10))
            .Build();
}
