namespace Redundancy.Browser.Tests;

/// <summary>
/// A test that is skipped without a browser, unless REDUNDANCY_REQUIRE_BROWSER=1 asks for it to fail instead.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        if (Chromium.Executable is null && Environment.GetEnvironmentVariable("REDUNDANCY_REQUIRE_BROWSER") != "1")
            Skip = Chromium.Missing;
    }
}
