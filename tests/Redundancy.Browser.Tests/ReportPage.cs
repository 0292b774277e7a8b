using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Redundancy.Browser.Tests;

/// <summary>
/// An open report. Closing it fails the test if its script failed, or if it asked for anything beyond its own file.
/// </summary>
public sealed class ReportPage : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> faults = new();

    public ReportPage(IPage tab, string address)
    {
        (Tab, Address) = (tab, address);
        tab.PageError += (_, error) => faults.Enqueue(error.Message);
        tab.Console += (_, line) => faults.Enqueue(line.Message.Text);
        tab.Request += (_, sent) =>
        {
            if (sent.Request.Url != address && new Uri(sent.Request.Url).Scheme is not ("data" or "blob"))
                faults.Enqueue($"Requested {sent.Request.Url}");
        };
    }

    public IPage Tab { get; }

    public string Address { get; }

    public Task<string[]> Texts(string selector) =>
        Tab.EvaluateFunctionAsync<string[]>("s => [...document.querySelectorAll(s)].map(e => e.textContent)", selector);

    /// <summary>The lines x₁, y₁, x₂, y₂ of the drawing's paths of a class, once pending drawing is done.</summary>
    public Task<double[][]> Lines(string kind = "members") =>
        Tab.EvaluateFunctionAsync<double[][]>(
            """
            async kind => {
              await new Promise(requestAnimationFrame);
              return [...document.querySelectorAll(`#figure .${kind}`)]
                .flatMap(path => path.getAttribute("d").split("M").slice(1))
                .map(line => line.split(/[ L]/).map(Number));
            }
            """,
            kind
        );

    public Task<bool> IsVisible(string selector) =>
        Tab.EvaluateFunctionAsync<bool>("s => document.querySelector(s).checkVisibility()", selector);

    public async Task<string[]> Column(string header) =>
        await Texts($"#members td:nth-child({Array.IndexOf(await Texts("#members th"), header) + 1})");

    public async Task SortBy(string header) =>
        await Tab.ClickAsync($"#members th:nth-child({Array.IndexOf(await Texts("#members th"), header) + 1}) button");

    /// <summary>Moves the mouse to a point of the stage.</summary>
    public async Task PointAt(double x, double y)
    {
        decimal[] at = await Tab.EvaluateFunctionAsync<decimal[]>(
            """
            (x, y) => {
              const toScreen = document.querySelector("#figure .members").getScreenCTM();
              const point = new DOMPoint(x, y).matrixTransform(toScreen);
              return [point.x, point.y];
            }
            """,
            x,
            y
        );
        await Tab.Mouse.MoveAsync(at[0], at[1]);
    }

    public async Task Drag(double dx, double dy)
    {
        await PointAt(450, 250);
        await Tab.Mouse.DownAsync();
        await PointAt(450 + dx, 250 + dy);
        await Tab.Mouse.UpAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Tab.DisposeAsync();
        Assert.Empty(faults);
    }
}
