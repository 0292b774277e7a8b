using Redundancy.Tests.Struts;

namespace Redundancy.Tests.Stability;

public class SwayWarningTests
{
    private const string Heading = "Free to move sideways: ";

    [Fact]
    public void A_lost_brace_without_buckling_data_is_named_by_every_call()
    {
        var model = Leg().Brace("brace", "M", (2, 3)).Build();
        IReadOnlyList<string>[] all =
        [
            model.WorstCase().Warnings,
            model.Analyze(new Scenario(model.LoadCases[0], model.Events["brace"])).Warnings,
            model.ElasticWorstCase(Measure.Stress).Warnings,
            model.AnalyzeElastic(new Scenario(model.LoadCases[0], model.Events["brace"])).Warnings,
            model.Rate(Measure.LoadFactor, 1).Warnings,
            model.MaximizeRedundancy(Measure.LoadFactor, 1).Warnings,
            model.CheckRequirements([new(Measure.LoadFactor, 1)]).Warnings,
            model.Criticality().Warnings,
            model.Optimize().Warnings,
            model.MinimizeVolume([new(Measure.LoadFactor, 1)]).Warnings,
            model.Sweep()[^1].Warnings,
        ];
        Assert.All(all, warnings => Assert.Equal("node 'M'", Named(warnings)));
        Assert.Contains("After damage to 'brace' under load case 'load'", all[0][0]);
        Assert.Empty(model.Analyze().Warnings);

        var report = Report.Of(model.WorstCase(), 1);
        Assert.True(report.RequirementMet);
        Assert.Contains("It passes only if", report.Summary);
        Assert.Equal(all[0], report.Notes);
        Assert.Contains("It passes only if", Report.Of(model.ElasticWorstCase(Measure.Stress), 1).Summary);
    }

    [Fact]
    public void The_joined_length_replaces_the_warning_by_a_note()
    {
        string note = Assert.Single(Faults.Load("lost-brace").WorstCase().Warnings);
        Assert.StartsWith("After damage to 'brace lost'", note);
        Assert.Contains("'leg1', 'leg2' over 6 m", note);
    }

    [Fact]
    public void Buckling_data_on_half_a_strut_does_not_cover_it()
    {
        var model = Leg(lower: new() { SecondMoment = Legs.SecondMoment }).Brace("brace", "M", (2, 3)).Build();
        Assert.Equal("node 'M'", Named(model.WorstCase().Warnings));
    }

    [Theory]
    [InlineData(-100, "node 'T'")]
    [InlineData(100, null)]
    public void A_post_with_a_free_head_falls_and_a_hanger_does_not(double load, string? expected)
    {
        var model = Steel(modulus: null)
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("T", (0, 3))
            .AddMember("post", "A", "T", 1000, "steel")
            .AddVariableLoad("load", "T", (0, load))
            .Build();
        Assert.Equal(expected, Named(model.Analyze().Warnings));
    }

    [Theory]
    [InlineData(0, "node 'M'")]
    [InlineData(1e-5, "node 'M'")]
    [InlineData(0.5, null)]
    public void A_residual_holds_only_if_it_is_stiff_enough(double residual, string? expected)
    {
        // The brace gives 47 250 kN/m when whole. The leg needs 2N/L = 237 kN/m.
        var model = Leg().Brace("brace", "M", (2, 3)).SetDamage(1, residual).Build();
        Assert.Equal(expected, Named(model.WorstCase().Warnings));
    }

    [Theory]
    [InlineData(1e-3, "node 'M'")]
    [InlineData(10, null)]
    public void A_sliver_is_no_brace(double area, string? expected) =>
        Assert.Equal(expected, Named(Leg().Brace("brace", "M", (2, 3), area).Build().Analyze().Warnings));

    [Fact]
    public void A_brace_to_a_free_node_holds_nothing()
    {
        var model = Leg()
            .AddNode("W", (2, 3))
            .AddMember("link", "M", "W", 450, "steel", isProtected: true)
            .Brace("prop", "W", (2, 0))
            .Brace("stay", "W", (4, 0))
            .Build();
        Assert.Empty(model.Analyze().Warnings);
        Assert.Equal("node 'M'", Named(model.WorstCase().Warnings));
    }

    [Fact]
    public void One_cable_holds_one_way_and_two_hold_both()
    {
        var builder = Leg().Brace("right", "M", (2, 3), material: "cable");
        Assert.Equal("node 'M'", Named(builder.Build().Analyze().Warnings));
        Assert.Empty(builder.Brace("left", "M", (-2, 3), material: "cable").Build().Analyze().Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void A_storey_under_gravity_needs_both_its_rods(double wind)
    {
        // Wind tightens the one rod that can be left, so only the permanent load alone shows that it is not enough.
        var model = Steel()
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("B", (4, 0), Axes.XY)
            .AddNode("C", (0, 3))
            .AddNode("D", (4, 3))
            .AddMember("AC", "A", "C", 1000, "steel", isProtected: true)
            .AddMember("BD", "B", "D", 1000, "steel", isProtected: true)
            .AddMember("CD", "C", "D", 1000, "steel", isProtected: true)
            .AddMember("AD", "A", "D", 200, "cable", isProtected: true)
            .AddMember("BC", "B", "C", 200, "cable")
            .AddPermanentLoad("load", "C", (0, -50))
            .AddPermanentLoad("load", "D", (0, -50))
            .AddVariableLoad("load", "C", (wind, -1))
            .Build();
        Assert.Empty(model.Analyze().Warnings);
        Assert.Equal("nodes 'C', 'D'", Named(model.WorstCase().Warnings));
    }

    [Theory]
    [InlineData(false, null)]
    [InlineData(true, "node 'K'")]
    public void A_kinked_chord_is_free_out_of_plane_unless_the_whole_truss_is_plane(bool spatial, string? expected)
    {
        var builder = Steel()
            .AddNode("A", (0, 0, 0), Axes.XYZ)
            .AddNode("B", (4, 0, 0), Axes.XYZ)
            .AddNode("K", (2, 0, 1))
            .AddMember("AK", "A", "K", 1000, "steel")
            .AddMember("KB", "K", "B", 1000, "steel")
            .AddVariableLoad("load", "K", (0, 0, -10));
        if (spatial)
            builder.Brace("tie", "A", (0, 3, 0));
        Assert.Equal(expected, Named(builder.Build().Analyze().Warnings));
    }

    [Fact]
    public void A_crossing_of_two_braces_is_free_out_of_plane()
    {
        var model = Steel()
            .AddNode("X", (0, 0, 0))
            .Brace("a", "X", (-2, 0, -2))
            .Brace("b", "X", (2, 0, 2))
            .Brace("c", "X", (-2, 0, 2))
            .Brace("d", "X", (2, 0, -2))
            .Brace("tie", "a anchor", (0, 3, 0))
            .AddVariableLoad("load", "X", (10, 0, 0))
            .Build();
        Assert.Equal("node 'X'", Named(model.Analyze().Warnings));
    }

    [Fact]
    public void A_rigid_slide_turns_no_member()
    {
        var model = Steel()
            .AddNode("A", (0, 0), Axes.Y)
            .AddNode("B", (4, 0), Axes.Y)
            .AddNode("C", (2, 2))
            .AddMember("AB", "A", "B", 1000, "steel")
            .AddMember("AC", "A", "C", 1000, "steel")
            .AddMember("BC", "B", "C", 1000, "steel")
            .AddVariableLoad("load", "C", (0, -10))
            .Build();
        var result = model.Analyze();
        Assert.Equal(ResultStatus.Solved, result.Status);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_vast_search_says_how_far_it_looked()
    {
        var builder = Leg();
        for (int k = 0; k < 40; k++)
            builder.Brace($"guy{k}", "M", (k % 2 == 0 ? 2 : -2, 0.1 * k), material: "cable");
        var warnings = Redundancy.Stability.SwayWarnings.UpTo(builder.Build(), 40, 1, Execution.Work.Start());
        Assert.Contains("covered every scenario up to α = ", Assert.Single(warnings));
    }

    /// <summary>The nodes that the warning names, or null without one.</summary>
    private static string Named(IEnumerable<string> warnings) =>
        warnings
            .SingleOrDefault(each => each.StartsWith(Heading, StringComparison.Ordinal))
            ?[Heading.Length..].Split('.')[0];

    private static TrussBuilder Steel(double? modulus = 210_000) =>
        new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: modulus)
            .AddMaterial("cable", 1000, 0, modulus)
            .AddLoadCase("load");

    private static TrussBuilder Leg(Buckling lower = null) =>
        Steel()
            .AddNode("A", (0, 0), Axes.XY)
            .AddNode("M", (0, 3))
            .AddNode("T", (0, 6), Axes.X)
            .AddMember("leg1", "A", "M", 1000, "steel", isProtected: true, buckling: lower)
            .AddMember("leg2", "M", "T", 1000, "steel", isProtected: true)
            .AddVariableLoad("load", "T", (0, -100));
}
