using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using WebService;

namespace Redundancy.WebService.Tests;

/// <summary>The service in this process, on a free port of the loopback address.</summary>
internal sealed class Server(WebApplication app) : IAsyncDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new(app.Urls.Single()),
    };

    public static async Task<Server> Start(params string[] settings)
    {
        var app = Service.Create(["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Default=None", .. settings]);
        await app.StartAsync();
        return new(app);
    }

    public async Task<Reply> Post(string route, string model, CancellationToken cancellationToken = default)
    {
        using var content = new StringContent(model);
        using var response = await client.PostAsync(route, content, cancellationToken);
        string text = await response.Content.ReadAsStringAsync(cancellationToken);
        return new(response.StatusCode, response.Content.Headers.ContentType?.MediaType, text);
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await app.DisposeAsync();
    }
}

internal sealed record Reply(HttpStatusCode Code, string MediaType, string Text)
{
    public JsonElement this[string key] => JsonElement.Parse(Text).GetProperty(key);
}
