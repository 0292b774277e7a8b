using System.Text.Json;

namespace Redundancy.Cli.Tests;

/// <summary>What one run of the tool printed, and how it ended.</summary>
public sealed record Outcome(int Exit, string Out, string Error)
{
    /// <summary>Standard output as JSON. Parsing fails if it holds anything but one value.</summary>
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public string Status => this["status"].GetString();

    /// <summary>The value at a path such as "worst/0/events".</summary>
    public JsonElement this[string path] =>
        path.Split('/')
            .Aggregate(Json, (value, key) =>
                value.ValueKind == JsonValueKind.Array && int.TryParse(key, out int i)
                    ? value[i]
                    : value.GetProperty(key)
            );

    public string[] Texts(string path) => [.. this[path].EnumerateArray().Select(value => value.GetString())];

    public Outcome Ends(int exit, string status)
    {
        Assert.True(
            (Exit, Status) == (exit, status),
            $"Expected exit {exit} and '{status}', but the exit is {Exit}:\n{Error}\n{Out[..Math.Min(600, Out.Length)]}"
        );
        return this;
    }

    public Outcome Has(string path, double expected, double tolerance = 1e-6)
    {
        Assert.Equal(expected, this[path].GetDouble(), expected == 0 ? 1e-9 : tolerance * Math.Abs(expected));
        return this;
    }

    public Outcome Lacks(params string[] paths)
    {
        Assert.All(paths, path => Assert.Equal(JsonValueKind.Null, this[path].ValueKind));
        return this;
    }

    public Outcome Says(string words)
    {
        Assert.Contains(words, this["summary"].GetString());
        return this;
    }
}
