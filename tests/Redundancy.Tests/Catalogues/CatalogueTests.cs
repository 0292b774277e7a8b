using Redundancy.Definition;

namespace Redundancy.Tests.Catalogues;

public class CatalogueTests
{
    private static readonly string[] AllTubes = ["CHS"];

    /// <summary>
    /// The towers' and the roof's volumes are by brute force, and the ten-bar's is the best published.
    /// </summary>
    [Theory]
    [InlineData("roof-truss", 0, 170193.457, false)]
    [InlineData("roof-truss", 1, 272402.964, false)]
    [InlineData("tube-tower", 1, 120586.436, false)]
    [InlineData("ten-bar-discrete", 0, 54907.379, true)]
    public void Known_optima_are_reached_and_read_back(string name, int alpha, double volume, bool isLocal)
    {
        var result = Cases.Load(name).MinimizeVolume(options: new() { MaxEvents = alpha });
        Near.Equal(volume, result.Volume);
        Assert.Equal((ResultStatus.Solved, isLocal, true), (result.Status, result.IsLocal, result.FromCatalogues));
        Assert.InRange(result.Bound.Value, isLocal ? 0 : volume / 1.00011, volume * (1 + 1e-6));

        var saved = TrussModel.Parse(result.Design.ToJson());
        Assert.Equal(result.Design.Members.Select(m => m.Section.Id), saved.Members.Select(m => m.Section.Id));
        Assert.NotEmpty(saved.Catalogues);
        var checks = saved.CheckRequirements().Requirements;
        Assert.Equal(result.Requirements.Select(each => each.Worst.Value), checks.Select(each => each.Worst.Value));
    }

    [Fact]
    public void A_large_problem_has_a_reasonable_design_before_its_first_cut()
    {
        var listed = Cases.Load("roof-truss");
        var members = listed.Definition.Members.Select(member => member with { Group = null });
        var model = TrussModel.Create(
            listed.Definition with
            {
                Members = members.ToArray(),
                Catalogues = new CatalogueDefinition[] { new("*", AllTubes) },
            }
        );
        using var stop = new CancellationTokenSource();
        var result = model.MinimizeVolume(null, null, new StopBelow(272403, stop), stop.Token);

        // The steps are the strongest choice and the fully stressed one, which beats the optimum in five groups.
        Assert.Equal((ResultStatus.Stopped, 2), (result.Status, result.History.Count));
        Assert.True(result.Design.WorstCase().LoadFactor >= 1);
    }

    [Fact]
    public void Threads_change_nothing()
    {
        var model = Cases.Load("tube-tower");
        var (one, many) = (model.Optimize(new() { Threads = 1 }), model.Optimize(new() { Threads = 5 }));
        Assert.Equal(one.Areas, many.Areas);
        Assert.Equal((one.LoadFactor, one.Bound), (many.LoadFactor, many.Bound));
    }

    [Fact]
    public void A_stop_gives_the_best_design_that_has_passed()
    {
        using var stop = new CancellationTokenSource();
        var result = Cases
            .Load("tube-tower")
            .MinimizeVolume(null, null, new StopBelow(double.MaxValue, stop), stop.Token);
        Assert.Equal(ResultStatus.Stopped, result.Status);
        Assert.True(result.Volume > 120587 && result.Bound < 120587);
        Assert.True(result.Design.WorstCase().LoadFactor >= 1);
    }

    /// <summary>At 100 MPa the upper bar needs 500 mm² for 50 kN, and the lower 200 mm² for 20 kN.</summary>
    [Theory]
    [InlineData(null, null, "A600")]
    [InlineData(700.0, null, "A900")]
    [InlineData(600.0, 600.0, "A600")]
    public void Limits_on_area_filter_and_members_without_a_catalogue_stay(double? least, double? most, string chosen)
    {
        var design = Chain(50, least, most).Build().MinimizeVolume().Design;
        Assert.Equal(chosen, design.Members["upper"].Section.Id);
        Assert.Null(design.Members["lower"].Section);
        Assert.Equal(250, design.Areas[design.Members["lower"]]);
    }

    [Theory]
    [InlineData(95, 1.0, "top", "What gives way is group 'top'.")]
    [InlineData(50, 1.3, "lower", "member 'lower', which has no catalogue.")]
    public void Where_nothing_will_do_the_group_and_the_scenario_are_named(
        double load,
        double factor,
        string group,
        string words
    )
    {
        var result = Chain(load).Build().MinimizeVolume([new(Measure.LoadFactor, factor)]);
        Assert.Equal(ResultStatus.Infeasible, result.Status);
        Assert.Equal([group], result.InfeasibleGroups);
        Assert.Equal("intact under hang", Assert.Single(result.InfeasibleScenarios).ToString());
        Assert.EndsWith(words, Assert.Single(result.Warnings));
    }

    /// <summary>The upper bar resists 45 kN, and the lower one weighs 10 kN for each 300 mm².</summary>
    [Fact]
    public void The_heaviest_choice_may_fail_where_a_lighter_one_passes()
    {
        var builder = Sections(new TrussBuilder(Units.Metric))
            .AddMaterial("steel", 100, unitWeight: 1e-6)
            .AddMaterial("heavy", 100, unitWeight: 1e5 / 3)
            .AddNode("S", new(0, 2), Axes.X | Axes.Y)
            .AddNode("M", new(0, 1), Axes.X)
            .AddNode("E", new(0, 0), Axes.X)
            .AddMember("upper", "S", "M", 450, "steel")
            .AddMember("lower", "M", "E", 300, "heavy")
            .AddCatalogue("lower", "A300", "A600", "A900")
            .AddLoadCase("hang", selfWeight: new(0, -1))
            .AddVariableLoad("hang", "E", new(0, -20))
            .SetDamage(0)
            .SetMaxVolume(2000);

        // The load may reach 30 − 5 kN with A300, 45 − 20 kN with A600, and only 45 − 30 kN with A900.
        var result = builder.Build().MinimizeVolume([new(Measure.LoadFactor, 1.2)]);
        Assert.Equal("A300", result.Design.Members["lower"].Section.Id);
        Near.Equal(25 / 20.0, builder.Build().Optimize().LoadFactor);
    }

    /// <summary>
    /// The wire holds the strut's middle too softly, so the strut buckles over nearly its whole length.
    /// </summary>
    [Fact]
    public void A_brace_that_is_too_soft_is_not_chosen()
    {
        var builder = new TrussBuilder(Units.Metric)
            .AddMaterial("steel", 355, youngsModulus: 210_000)
            .AddSection("wire", new() { Area = 0.01 })
            .AddSection("rod", new() { Area = 50 })
            .AddNode("A", new(0, 0), Axes.X | Axes.Y)
            .AddNode("M", new(0, 3))
            .AddNode("T", new(0, 6), Axes.X)
            .AddNode("W", new(2, 3), Axes.X | Axes.Y)
            .AddMember("lower", "A", "M", "CHS 60.3x4")
            .AddMember("upper", "M", "T", "CHS 60.3x4")
            .AddMember("brace", "M", "W", "rod")
            .AddCatalogue("brace", "wire", "rod")
            .AddLoadCase("push")
            .AddVariableLoad("push", "T", new(0, -50))
            .SetDamage(0);
        var result = builder.Build().MinimizeVolume();
        Assert.Equal("rod", result.Design.Members["brace"].Section.Id);
        Assert.False(result.IsLocal);
    }

    [Fact]
    public void Every_other_way_to_a_design_uses_the_catalogues_or_refuses()
    {
        var model = Chain(50).SetMaxVolume(1100).Build();
        Near.Equal(60 / 50.0, model.Optimize().LoadFactor);
        Near.Equal(50 / 60.0, model.Optimize(new() { Measure = Measure.Stress }).Value);
        Near.Equal(850, model.Sweep(loadFactor: 1)[0].Volume);
        Near.Equal(850, model.MaximizeRedundancy(Measure.LoadFactor, 1).Design.Volume);
        Assert.Contains(
            "Continuous",
            Assert.Throws<ArgumentException>(() => model.Optimize(new() { Method = OptimizeMethod.Sqp })).Message
        );

        var continuous = model.MinimizeVolume(options: new() { Continuous = true });
        Near.Equal(700, continuous.Volume, 1e-4);
        Assert.False(continuous.FromCatalogues);
    }

    [Fact]
    public void A_family_stands_for_its_sizes_and_a_slender_choice_is_warned_of()
    {
        TrussModel Strut(params string[] sections) =>
            new TrussBuilder(Units.Metric)
                .AddMaterial("steel", 355, youngsModulus: 210_000)
                .AddNode("A", new(0, 0), Axes.X | Axes.Y)
                .AddNode("T", new(0, 4), Axes.X)
                .AddMember("strut", "A", "T", "IPE 600")
                .AddCatalogue("*", sections)
                .AddLoadCase("push")
                .AddVariableLoad("push", "T", new(0, -300))
                .SetDamage(0)
                .Build();

        // Euler needs 232 cm⁴ about the weak axis. IPE 220 has 205 cm⁴, and IPE 240 has 284 cm⁴.
        Assert.Equal("IPE 240", Strut("IPE").MinimizeVolume().Design.Members[0].Section.Id);
        var thin = Strut("CHS 300x1.5", "CHS 168.3x10").MinimizeVolume();
        Assert.Equal("CHS 300x1.5", thin.Design.Members[0].Section.Id);
        Assert.Contains(thin.Warnings, warning => warning.Contains("buckle locally", StringComparison.Ordinal));
    }

    [Fact]
    public void The_bill_adds_up_each_section_and_keeps_other_areas_apart()
    {
        var model = Cases.Load("roof-truss").MinimizeVolume().Design;
        var bill = model.BillOfSteel();
        Assert.Equal(51, bill.Sum(line => line.Members.Count));
        Assert.All(bill, line => Assert.All(line.Members, member => Assert.Same(line.Section, member.Section)));
        Assert.All(bill, line => Near.Equal(line.Section.Area * line.Length * 77e-3 / 9.80665, line.Mass));
        Near.Equal(272402.964, bill.Sum(line => line.Volume));

        var changed = model.WithAreas(model.Areas.Select((area, member) => member == 0 ? 2 * area : area));
        Assert.Null(changed.BillOfSteel()[^1].Section);
        Assert.Equal([model.Members[0]], changed.BillOfSteel()[^1].Members);
        Assert.Empty(Chain(50).Build().BillOfSteel());
    }

    private static TrussBuilder Sections(TrussBuilder builder) =>
        builder
            .AddSection("A300", new() { Area = 300 })
            .AddSection("A600", new() { Area = 600 })
            .AddSection("A900", new() { Area = 900 });

    /// <summary>
    /// Two bars of 1 m, one below the other. The lower has no catalogue, and carries 20 kN of the load.
    /// </summary>
    private static TrussBuilder Chain(double load, double? minArea = null, double? maxArea = null) =>
        Sections(new TrussBuilder(Units.Metric))
            .AddMaterial("steel", 100, youngsModulus: 210_000)
            .AddNode("S", new(0, 2), Axes.X | Axes.Y)
            .AddNode("M", new(0, 1), Axes.X)
            .AddNode("E", new(0, 0), Axes.X)
            .AddMember("upper", "S", "M", minArea ?? 600, group: "top", minArea: minArea, maxArea: maxArea)
            .AddMember("lower", "M", "E", 250)
            .AddCatalogue("top", "A900", "A300", "A600")
            .AddLoadCase("hang")
            .AddVariableLoad("hang", "M", new(0, 20 - load))
            .AddVariableLoad("hang", "E", new(0, -20))
            .SetDamage(0);

    private sealed class StopBelow(double volume, CancellationTokenSource stop) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            if (value.Value < volume)
                stop.Cancel();
        }
    }
}
