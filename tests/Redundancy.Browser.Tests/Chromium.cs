using PuppeteerSharp;

namespace Redundancy.Browser.Tests;

/// <summary>One headless browser for all the tests. It opens local files, and can resolve no host name.</summary>
public sealed class Chromium : IAsyncLifetime
{
    public const string Missing =
        "No Chromium was found. Put chromium on PATH, or set REDUNDANCY_BROWSER to the browser's executable.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
    private IBrowser browser;

    public static string Executable { get; } =
        Environment.GetEnvironmentVariable("REDUNDANCY_BROWSER") is { Length: > 0 } chosen
            ? chosen
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);

    public string Folder { get; } = Directory.CreateTempSubdirectory("redundancy-browser-").FullName;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        Directory.Delete(Folder, true);
    }

    public async Task<ReportPage> Open(Report report, bool withScript = true)
    {
        Assert.True(Executable is not null, Missing);
        browser ??= await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Executable,
                Timeout = 120_000,
                DefaultViewport = new ViewPortOptions { Width = 1280, Height = 1200 },
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--host-resolver-rules=\"MAP * ~NOTFOUND\"",
                    // Chromium refuses to start as root with its sandbox on.
                    .. !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess
                        ? ["--no-sandbox"]
                        : Array.Empty<string>(),
                ],
            }
        );
        string path = Path.Combine(Folder, $"{Guid.NewGuid():N}.html");
        report.SaveHtml(path);
        var page = new ReportPage(await browser.NewPageAsync(), new Uri(path).AbsoluteUri);
        await page.Tab.SetJavaScriptEnabledAsync(withScript);
        await page.Tab.GoToAsync(page.Address, 120_000);
        return page;
    }
}
