using System.Text.Json.Serialization;
using Microsoft.AspNetCore.RateLimiting;
using Redundancy;

namespace WebService;

/// <summary>The address, the limits and the routes of the service.</summary>
public static class Service
{
    private const string Loopback = "http://127.0.0.1:5080";
    private const string Calculations = "calculations";

    public static WebApplication Create(string[] args)
    {
        var builder = WebApplication.CreateSlimBuilder(args);
        var limits = builder.Configuration.GetSection(nameof(Limits)).Get<Limits>() ?? new();
        builder.WebHost.UseUrls(builder.Configuration["urls"] ?? Loopback);
        builder.WebHost.ConfigureKestrel(server => server.Limits.MaxRequestBodySize = limits.Bytes);
        builder.Services.AddSingleton(limits);
        builder.Services.AddRateLimiter(limiter =>
            limiter.AddConcurrencyLimiter(Calculations, each => each.PermitLimit = limits.Calculations));
        builder.Services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.TypeInfoResolverChain.Add(ServiceJson.Default));

        var app = builder.Build();
        app.UseRateLimiter();
        var routes = app.MapGroup("/").RequireRateLimiting(Calculations);

        // snippet: web-routes
        routes.MapPost("/analyze", ([AsParameters] Question question) =>
            question.Answer((model, stop) =>
                Report.Of(model.WorstCase(new() { Threads = 1 }, null, stop), question.LoadFactor)));
        routes.MapPost("/optimize", ([AsParameters] Question question) =>
            question.Answer((model, stop) =>
                Report.Of(model.Optimize(new() { Threads = 1 }, null, stop), question.LoadFactor)));
        // end-snippet
        return app;
    }
}

/// <summary>The answer to bad input, with the keys that the command line gives it.</summary>
public sealed record Refusal(string Status, string Summary, IReadOnlyList<Finding> Findings);

// snippet: web-context
[JsonSerializable(typeof(Report))]
[JsonSerializable(typeof(Refusal))]
internal sealed partial class ServiceJson : JsonSerializerContext;
// end-snippet
