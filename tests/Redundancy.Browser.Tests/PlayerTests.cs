using PuppeteerSharp.Media;

namespace Redundancy.Browser.Tests;

public class PlayerTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Upright = "</script><b>mid";

    /// <summary>A pushed fan. Its upright fails at 404.8 kN and holds 60%, and the others follow at 440 kN.</summary>
    private static Report Fan =>
        Report.Of(
            new TrussBuilder(Units.Metric)
                .AddMaterial("steel", 200, youngsModulus: 200_000)
                .SetAfterBuckling("steel", 0.6)
                .AddNode("hook", (0, 0))
                .AddNode("L", (-3, 4), Axes.XY)
                .AddNode("M", (0, 4), Axes.XY)
                .AddNode("R", (3, 4), Axes.XY)
                .AddMember("left", "L", "hook", 1000)
                .AddMember(Upright, "M", "hook", 1000)
                .AddMember("right", "R", "hook", 1000)
                .AddLoadCase("load")
                .AddVariableLoad("load", "hook", (0, 1))
                .Build()
                .AnalyzeCollapse()
        );

    [BrowserFact]
    public async Task Each_step_picks_out_its_members_and_moves_the_marker()
    {
        await using var page = await chromium.Open(Fan);
        Task<double> Marker(string name) =>
            page.Tab.EvaluateExpressionAsync<double>($"document.querySelector('.marker').{name}.baseVal.value");

        await page.Tab.ClickAsync("#step-on");
        Assert.Empty(await page.Lines("changing"));
        await page.Tab.ClickAsync("#step-on");
        double[] upright = Assert.Single(await page.Lines("changing"));
        Assert.Equal(upright[0], upright[2]);
        Assert.Equal(
            [$"Step 1: λ = 404.8. Fails in compression and holds 60%: '{Upright}'."],
            await page.Texts("#step-text")
        );

        // The drop moves on at constant load.
        double x = await Marker("cx");
        double y = await Marker("cy");
        await page.Tab.ClickAsync("#step-on");
        Assert.True(await Marker("cx") > x);
        Assert.Equal(y, await Marker("cy"));
        await page.Tab.ClickAsync("#step-back");
        Assert.Equal(x, await Marker("cx"));

        await page.Tab.ClickAsync("#views button:last-child");
        Assert.False(await page.IsVisible("#player"));
    }

    [BrowserFact]
    public async Task Play_runs_to_the_mechanism_and_stops()
    {
        await using var page = await chromium.Open(Fan);

        await page.Tab.ClickAsync("#play");
        await page.Tab.WaitForExpressionAsync("document.querySelector('#step-on').disabled");

        Assert.StartsWith("Mechanism: λ = 440", (await page.Texts("#step-text"))[0]);
        Assert.Equal(["Play"], await page.Texts("#play"));
        Assert.NotEmpty(await page.Lines("movement"));
    }

    [BrowserFact]
    public async Task Paper_has_the_curve_and_a_row_of_small_figures()
    {
        await using var page = await chromium.Open(Fan, withScript: false);
        Assert.True(await page.IsVisible("#curve .series"));
        Assert.False(await page.IsVisible("#stills"));

        await page.Tab.EmulateMediaTypeAsync(MediaType.Print);

        Assert.True(await page.IsVisible("#stills"));
        Assert.Equal(["Step 1: λ = 404.8", "Step 3: λ = 440", "Mechanism: λ = 440"], await page.Texts("#stills b"));
    }
}
