using System.Net;
using System.Text.Json.Nodes;
using WebService;

namespace Redundancy.WebService.Tests;

public sealed class ServiceTests
{
    /// <summary>It only keeps a broken service from hanging the tests.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    private static string Paper => Case("kanno-2").WithDamage(1).ToJson();

    /// <summary>Some 10¹⁵ scenarios, none of which collapses.</summary>
    private static string Endless => Case("roof-10").WithDamage(6, residual: 0.5).ToJson();

    [Fact]
    public async Task It_answers_with_the_values_of_the_paper()
    {
        await using var server = await Server.Start();
        var worst = await server.Post("/analyze?loadFactor=6", Paper);
        Assert.Equal((HttpStatusCode.OK, "application/json"), (worst.Code, worst.MediaType));
        Assert.Equal(5.7889, worst["loadFactor"].GetDouble(), 1e-4);
        Assert.False(worst["meets"].GetBoolean());

        var best = await server.Post("/optimize?loadFactor=6", Paper);
        Assert.Equal(19, best["areas"].EnumerateObject().Count());
        Assert.True(best["requirementMet"].GetBoolean());
    }

    [Fact]
    public async Task The_page_keeps_the_name_of_a_model_as_text()
    {
        var model = JsonNode.Parse(Paper);
        model["name"] = "<b>roof</b>";
        await using var server = await Server.Start();
        var page = await server.Post("/analyze?page=true", model.ToJsonString());
        Assert.Equal((HttpStatusCode.OK, "text/html"), (page.Code, page.MediaType));
        Assert.Contains("&lt;b&gt;roof", page.Text);
        Assert.DoesNotContain("<b>roof", page.Text);
    }

    [Fact]
    public async Task Bad_input_gets_400_and_the_findings()
    {
        var model = JsonNode.Parse(Paper);
        model["members"][3]["from"] = "nowhere";
        await using var server = await Server.Start();
        var reply = await server.Post("/analyze", model.ToJsonString());
        Assert.Equal(HttpStatusCode.BadRequest, reply.Code);
        Assert.Equal("RED010", reply["findings"][0].GetProperty("id").GetString());
        Assert.Equal("members[3].from", reply["findings"][0].GetProperty("path").GetString());

        foreach (string text in new[] { "", "{", "null" })
            Assert.NotEqual(0, (await server.Post("/analyze", text))["findings"].GetArrayLength());
        foreach (string factor in new[] { "-1", "NaN", "much" })
            Assert.Equal(HttpStatusCode.BadRequest, (await server.Post($"/analyze?loadFactor={factor}", Paper)).Code);
    }

    [Fact]
    public async Task A_model_cannot_make_it_read_a_table()
    {
        var folder = Directory.CreateTempSubdirectory("redundancy-test-");
        try
        {
            string table = Path.Combine(folder.FullName, "nodes.csv");
            var nodes = Case("kanno-2")
                .Nodes.Select(node =>
                    FormattableString.Invariant($"{node},{node.At.X},{node.At.Y},{(node.IsSupport ? "xy" : "")}")
                );
            await File.WriteAllLinesAsync(table, nodes.Prepend("id,x,y,fixed"));
            var model = JsonNode.Parse(Paper);
            model["nodes"] = "nodes.csv";
            string file = Path.Combine(folder.FullName, "model.truss.json");
            await File.WriteAllTextAsync(file, model.ToJsonString());
            Assert.Equal(Case("kanno-2").Nodes.Count, TrussModel.Load(file).Nodes.Count);

            model["nodes"] = table;
            await using var server = await Server.Start();
            var reply = await server.Post("/analyze", model.ToJsonString());
            Assert.Equal(HttpStatusCode.BadRequest, reply.Code);
            Assert.Equal("nodes", reply["findings"][0].GetProperty("path").GetString());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Theory]
    [InlineData("--Limits:Bytes=1000")]
    [InlineData("--Limits:Members=18")]
    public async Task A_model_that_is_too_large_gets_413(string limit)
    {
        await using var server = await Server.Start(limit);
        var reply = await server.Post("/analyze", Paper);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, reply.Code);
        Assert.StartsWith("A model may have at most", reply["summary"].GetString());
    }

    [Fact]
    public async Task A_calculation_that_runs_out_of_time_is_stopped_and_no_pass()
    {
        await using var server = await Server.Start("--Limits:Seconds=0.2");
        var reply = await server.Post("/analyze?loadFactor=0.001", Endless);
        Assert.Equal("stopped", reply["status"].GetString());
        Assert.False(reply["meets"].GetBoolean());
    }

    [Fact]
    public async Task A_client_that_goes_away_frees_its_place()
    {
        await using var server = await Server.Start("--Limits:Calculations=1", "--Limits:Seconds=3600");
        using var patience = new CancellationTokenSource(Patience);
        async Task Until(HttpStatusCode code, string model, CancellationToken stop)
        {
            while ((await server.Post("/analyze", model, stop)).Code != code)
                await Task.Delay(Pause, stop);
        }

        using var leave = new CancellationTokenSource();
        var endless = Until(HttpStatusCode.OK, Endless, leave.Token);
        await Until(HttpStatusCode.ServiceUnavailable, Paper, patience.Token);
        await leave.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => endless);
        await Until(HttpStatusCode.OK, Paper, patience.Token);
    }

    [Fact]
    public async Task By_default_it_would_listen_on_the_loopback_address_only()
    {
        await using var app = Service.Create([]);
        Assert.Equal("http://127.0.0.1:5080", app.Configuration["urls"]);
    }

    private static TrussModel Case(string name) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json"));
}
