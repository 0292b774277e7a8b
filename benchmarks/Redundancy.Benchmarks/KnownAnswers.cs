using System.Text.Json;

namespace Redundancy.Benchmarks;

/// <summary>Every brute-force answer in expected.json, asked of the command line. A miss ends the benchmark.</summary>
internal static class KnownAnswers
{
    public static void Run(TextWriter output)
    {
        using var answers = JsonDocument.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cases", "expected.json"))
        );
        output.WriteLine("| question | answers | largest relative error | allowed |\n| --- | --- | --- | --- |");
        foreach (var rows in answers.RootElement.EnumerateArray().GroupBy(row => row.GetProperty("ask").GetString()!))
        {
            (string[] command, string key, double allowed) = rows.Key switch
            {
                "worstLoadFactor" => (["analyze"], "loadFactor", 1e-6),
                "worstCompliance" => (["analyze", "--measure", "compliance"], "value", 1e-6),
                "bestLoadFactor" => (["optimize"], "loadFactor", 1e-4),
                _ => (new[] { "optimize", "--min-volume" }, "volume", 1e-4),
            };
            double error = rows.Max(row =>
            {
                double? actual = CommandRun
                    .Of([
                        .. command,
                        CommandRun.CasePath(row.GetProperty("model").GetString()!),
                        "--alpha",
                        row.GetProperty("alpha").ToString(),
                    ])
                    .Number(key);
                double? expected =
                    row.GetProperty("value").ValueKind == JsonValueKind.Null
                        ? null
                        : row.GetProperty("value").GetDouble();
                double miss = actual == expected ? 0 : Math.Abs(actual / expected - 1 ?? double.PositiveInfinity);
                return miss <= allowed
                    ? miss
                    : throw new InvalidOperationException($"{row} was answered with {actual}.");
            });
            output.WriteLine($"| {rows.Key} | {rows.Count()} | {error:0.0e0} | {allowed:0e0} |");
        }
    }
}
