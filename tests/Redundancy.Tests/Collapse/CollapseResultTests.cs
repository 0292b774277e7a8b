using Redundancy.Tests.Elastic;

namespace Redundancy.Tests.Collapse;

/// <summary>
/// The pushed <see cref="Fan"/>, whose members hold 60%. Its collapse factor is 440 intact, 320 without the upright,
/// and 200 without a diagonal. Its load factor is 520, 320 and 200.
/// </summary>
public class CollapseResultTests
{
    private const string UpperBound = "The load factor is only an upper bound.";

    private static TrussModel Model => Fan.Builder((0, 1)).Build().Holding(0.6, 1);

    [Fact]
    public void It_can_be_required_and_rated()
    {
        var check = Model.CheckRequirements([new(Measure.CollapseFactor, 450, 0), new(Measure.CollapseFactor, 200, 1)]);
        Assert.Equal([false, true], check.Requirements.Select(each => each.IsMet));
        Assert.Equal(1, Model.Rate(Measure.CollapseFactor, 150).Redundancy);
        Assert.Equal(0, Model.Rate(Measure.CollapseFactor, 250).Redundancy);
    }

    [Fact]
    public void A_load_case_caps_its_own_events()
    {
        var truss = Model.Definition;
        var capped = TrussModel.Create(truss with { LoadCases = new[] { truss.LoadCases[0] with { MaxEvents = 0 } } });
        Near.Equal(440, capped.CollapseWorstCase(new() { MaxEvents = 2 }).CollapseFactor);
    }

    [Fact]
    public void The_report_sets_the_factor_between_its_bounds_and_lists_the_sequence()
    {
        var report = Report.Of(Model.CollapseWorstCase(new() { MaxEvents = 0 }), limit: 450);

        Assert.Equal(
            "The worst-case collapse factor without damage is 440. In this scenario the first member fails at 404.8, "
                + "and the plastic load factor is 520. It fails: the required collapse factor of 450 is not met.",
            report.Summary
        );
        Assert.Equal(
            ["mid", "fails in compression and holds 60%", "1", "404.8", "-200", "0.004"],
            report.Tables.Single(table => table.Title == "Sequence of failures").Rows[0]
        );
    }

    [Fact]
    public void Every_load_factor_of_members_that_shed_load_is_called_an_upper_bound()
    {
        Report[] reports =
        [
            Report.Of(Model.WorstCase(), 100),
            Report.Of(Model.Analyze(), 100),
            Report.Of(Model.CheckRequirements([new(Measure.LoadFactor, 100)])),
            Report.Of(Model.Rate(Measure.LoadFactor, 100)),
            Report.Of(Model.Optimize(), 100),
            Report.Of(Model.MinimizeVolume([new(Measure.LoadFactor, 100)])),
        ];

        Assert.All(reports, report =>
        {
            Assert.Contains(report.Notes, note => note.StartsWith(UpperBound, StringComparison.Ordinal));
            Assert.Contains("only if failed members hold their load", report.Summary);
            Assert.Equal("Upper bound", report.Verdict.Word);
        });
    }

    [Fact]
    public void Ductile_members_or_a_collapse_requirement_need_no_such_warning()
    {
        Assert.Empty(Model.Holding(1, 1).Analyze().Warnings);
        var both = Model.CheckRequirements([new(Measure.LoadFactor, 100, 0), new(Measure.CollapseFactor, 100, 0)]);
        Assert.Empty(both.Warnings);
    }

    [Fact]
    public void A_tie_that_the_truss_survives_is_named()
    {
        // The weak diagonals fail together at 20 kN each, and the upright goes on to 200 kN.
        var fan = Fan.Builder((0, -1)).SetResistance("left", tension: 20).SetResistance("right", tension: 20);
        var result = fan.Build().Holding(1, 0).AnalyzeCollapse();

        Near.Equal(200, result.CollapseFactor);
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("together at λ = 63.25", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_stop_gives_no_number()
    {
        var stop = new CancellationToken(canceled: true);
        var search = Model.CollapseWorstCase(cancellationToken: stop);

        Assert.Equal((ResultStatus.Stopped, null), (search.Status, search.CollapseFactor));
        Assert.Null(Report.Of(search, 1).RequirementMet);
        Assert.Equal(ResultStatus.Stopped, Model.AnalyzeCollapse(cancellationToken: stop).Status);
    }

    [Fact]
    public void A_requirement_on_it_makes_a_file_format_2()
    {
        string json = Fan.Builder((0, 1)).AddRequirement(new(Measure.CollapseFactor, 2)).Build().ToJson();

        Assert.Contains("\"format\": 2", json);
        Assert.Equal(Measure.CollapseFactor, TrussModel.Parse(json).Requirements.Single().Measure);
        var older = Assert.Throws<InvalidModelException>(() =>
            TrussModel.Parse(json.Replace("\"format\": 2", "\"format\": 1"))
        );
        Assert.Contains("'collapseFactor' is a measure of format 2", older.Message);
    }

    /// <summary>Rounded coordinates leave this structure all but a mechanism well before its limit.</summary>
    [Fact]
    public void A_ductile_path_that_loses_its_digits_ends_by_limit_analysis_and_says_so()
    {
        const int Seed = 1455107430;
        var model = RealisticTruss.Create((TrussFamily)(Seed % 4), Seed);
        var scenario = new Scenario(model.LoadCases["snow"], model.Events["n1_2-n2_1"]);

        var result = model.AnalyzeCollapse(scenario);

        Near.Equal(model.Analyze(scenario).LoadFactor, result.CollapseFactor);
        Assert.Contains(result.Warnings, each =>
            each.StartsWith("The sequence is incomplete", StringComparison.Ordinal)
        );
        Assert.Contains("id=\"stills\"", Report.Of(result).ToHtml());
    }

    /// <summary>Late in this cascade the grid is all but a mechanism, with strains that grow from bay to bay.</summary>
    [Fact]
    public void A_long_cascade_in_a_large_grid_is_followed_to_its_end()
    {
        var model = Cases.Load("tube-grid-10");
        var result = model.AnalyzeCollapse(new Scenario(model.LoadCases[0], model.Events[135]));

        Near.Equal(result.FirstFailure, result.CollapseFactor);
        Assert.True(result.Steps.Count > 20);
    }
}
