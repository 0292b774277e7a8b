using System.Text.Json;

namespace Redundancy.Cli.Tests.Serializing;

public sealed class SerializerTests : ToolTest
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    public static TheoryData<string> Models =>
        ["kanno-1", "roof-truss-sudden", "building-2x2x2", "frame-3x3-shapes", "roof-4-joints", "ten-bar-discrete"];

    [Fact]
    public void The_command_line_prints_what_the_serializer_gives()
    {
        void Same(object expected, string command, string flags) =>
            Assert.Equal(
                JsonSerializer.Serialize(expected, Indented),
                Json(command, Case("roof-truss"), flags).Out.TrimEnd()
            );

        var model = Specimens.Model("roof-truss");
        Same(model.WorstCase(new() { Top = 2 }), "analyze", "--top 2");
        Same(model.CollapseWorstCase(), "analyze", "--measure collapse-factor");
        Same(model.StabilityWorstCase(), "analyze", "--measure stability");
        Same(model.CheckRequirements([new(Measure.Stress, 1, 0)]), "analyze", "--require stress=1@0");
        Same(model.Rate(Measure.LoadFactor, 0.5), "rate", "--load-factor 0.5");
        Same(Report.Of(model, model.Check()), "check", "");
        var report = Report.Of(model.WorstCase(), 1).With(model.Criticality()).WithEnvelope(model.Envelope());
        Same(report.WithCheck(default), "analyze", "--load-factor 1 --criticality --envelope");
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_model_reads_back_whole(string name)
    {
        var model = Specimens.Model(name).WithDamage(0, 0.25).WithScale(LoadScale.Total);
        var copy = JsonSerializer.Deserialize<TrussModel>(JsonSerializer.Serialize(model, Indented));
        Assert.Equal((model.ToJson(), LoadScale.Total), (copy.ToJson(), copy.Scale));
    }

    [Fact]
    public void A_result_and_a_model_serialize_within_a_type_of_the_users()
    {
        var model = Specimens.Model("kanno-2").WithDamage(1);
        var collapsed = Specimens.Model("kanno-1").WithDamage(4).WorstCase();
        var job = new Job(model, (1, 2, 3), [model.WorstCase(), collapsed]);
        var json = JsonSerializer.SerializeToElement(job, UserContext.Default.Job);

        var results = json.GetProperty("Results");
        Assert.Equal(5.7889, results[0].GetProperty("loadFactor").GetDouble(), 1e-4);
        Assert.Equal("collapsed", results[1].GetProperty("status").GetString());
        Assert.Equal(model.ToJson(), TrussModel.Parse(json.GetProperty("Model").GetRawText()).ToJson());
        Assert.Equal("[1,2,3]", json.GetProperty("Offset").GetRawText());
        var refusal = Assert.Throws<NotSupportedException>(() => json.Deserialize(UserContext.Default.Job));
        Assert.StartsWith("A WorstCaseResult cannot be read from JSON", refusal.Message);
    }

    [Fact]
    public void A_pass_that_a_warning_doubts_is_not_met()
    {
        var pass = Json("analyze", Case("kanno-1"), "--load-factor 1 --alpha 0");
        Assert.True(pass["meets"].GetBoolean());
        var upperBound = Json("analyze", Case("brittle-grid"), "--load-factor 0.01 --alpha 0");
        Assert.True(upperBound["requirementMet"].GetBoolean());
        Assert.False(upperBound["meets"].GetBoolean());
        Json("analyze", Case("kanno-1"), "--alpha 0").Lacks("meets");
    }

    [Fact]
    public void A_design_for_a_custom_measure_names_its_worst_scenario()
    {
        var options = new OptimizeOptions { CustomMeasure = (_, scenario) => scenario.Events.Count };
        var design = Specimens.Model("kanno-1").Optimize(options with { Sqp = new() { MaxIterations = 1 } });
        var worst = JsonSerializer.SerializeToElement(design).GetProperty("worst")[0];
        Assert.Equal(design.Start.MaxEvents, worst.GetProperty("value").GetDouble());
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(options));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("[1]")]
    [InlineData("""{ "format": 1, "nodes": "nodes.csv" }""")]
    public void A_bad_model_is_refused_with_its_findings(string json)
    {
        var refusal = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<TrussModel>(json));
        Assert.NotEmpty(Assert.IsType<InvalidModelException>(refusal.InnerException).Findings);
    }

    [Theory]
    [InlineData("[1, 2]", "(1, 2)")]
    [InlineData("[1, 2, 0]", "(1, 2, 0)")]
    [InlineData("""{ "x": 1, "y": 2, "z": 3 }""", "(1, 2, 3)")]
    [InlineData("""{ "X": 3, "Y": 4, "Z": 0, "Dimension": 2, "Length": 5 }""", "(3, 4)")]
    public void A_vector_is_read_from_a_list_or_an_object(string json, string expected) =>
        Assert.Equal(expected, JsonSerializer.Deserialize<TrussVector>(json).ToString());

    [Theory]
    [InlineData("{}")]
    [InlineData("null")]
    [InlineData("[1]")]
    [InlineData("[1, 2, 3, 4]")]
    [InlineData("[1, null]")]
    [InlineData("""{ "x": 1, "y": 2, "z": 3, "dimension": 2 }""")]
    public void Anything_else_is_no_vector(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<TrussVector>(json));

    [Fact]
    public void Options_keep_their_kind_when_held_as_the_base_type()
    {
        SolveOptions options = new RateOptions { Gap = 0.5 };
        Assert.Equal(options, JsonSerializer.Deserialize<SolveOptions>(JsonSerializer.Serialize(options)));
    }
}
