using System.Text.Json;

namespace Redundancy.Tests;

/// <summary>The models in tests/cases, and their brute-force answers.</summary>
internal static class Cases
{
    public static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "cases", name + ".truss.json");

    public static TrussModel Load(string name) => TrussModel.Load(PathOf(name));

    /// <summary>A case whose areas are each raised by a random factor of up to three.</summary>
    public static TrussModel Uneven(string name, int seed)
    {
        var random = new Random(seed);
        var model = Load(name);
        return model.WithAreas(model.Areas.Select(area => area * (1 + 2 * random.NextDouble())));
    }

    /// <summary>(model, α, value) for one kind of question; null means collapsed, infeasible or infinite.</summary>
    public static TheoryData<string, int, double?> Expected(string ask, Func<string, int, bool> include = null)
    {
        using var answers = JsonDocument.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cases", "expected.json"))
        );
        var data = new TheoryData<string, int, double?>();
        foreach (
            var row in answers.RootElement.EnumerateArray().Where(row => row.GetProperty("ask").GetString() == ask)
        )
        {
            var (model, alpha, value) = (
                row.GetProperty("model").GetString(),
                row.GetProperty("alpha").GetInt32(),
                row.GetProperty("value")
            );
            if (include?.Invoke(model, alpha) ?? true)
                data.Add(model, alpha, value.ValueKind == JsonValueKind.Null ? null : value.GetDouble());
        }

        return data;
    }
}
