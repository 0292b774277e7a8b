using System.Text.Json.Nodes;

namespace Redundancy.Benchmarks;

/// <summary>The least volume from catalogues at α = 1, to 0.1% and as a whole process, beside T.</summary>
internal static class CatalogueBenchmark
{
    /// <summary>An uneven structure has each free node moved by up to this many metres along each axis.</summary>
    private const double Unevenness = 0.2;

    private static readonly (string Name, string Variant, Action<JsonNode> Change)[] Questions =
    [
        ("tube-tower-12", "", _ => { }),
        ("tube-grid-10", "", _ => { }),
        ("tube-tower-12", ", uneven", MoveNodes),
        ("tube-grid-10", ", uneven", MoveNodes),
        ("tube-grid-10", ", every CHS", model => UseFamily(model, "CHS")),
        ("tube-tower-12", ", every W", model => UseFamily(model, "W")),
        ("tube-tower-12", ", every CHS", model => UseFamily(model, "CHS")),
        ("tube-tower", ", no groups", Ungroup),
    ];

    public static void Run(TextWriter output)
    {
        double reference = OptimizeBenchmark.Reference(output);
        output.WriteHeading("model", "volume", "bound", "proved", "time", "memory", "share of T");
        var folder = Directory.CreateTempSubdirectory("redundancy");
        string path = Path.Combine(folder.FullName, "model.truss.json");
        foreach (var (name, variant, change) in Questions)
        {
            var model = JsonNode.Parse(File.ReadAllText(CommandRun.CasePath(name)))!;
            change(model);
            File.WriteAllText(path, model.ToJsonString());
            var run = CommandRun.Of("optimize", path, "--min-volume", "--gap", "1e-3");
            output.WriteRow(
                name + variant,
                $"{run.Number("volume"):N0}",
                $"{run.Number("bound"):N0}",
                run.Number("gap") <= 1e-3 ? "yes" : "no",
                $"{run.Seconds:F1} s",
                $"{run.Megabytes:F0} MB",
                $"T / {reference / run.Seconds:F1}"
            );
        }

        folder.Delete(recursive: true);
    }

    private static void MoveNodes(JsonNode model)
    {
        var random = new Random(1);
        JsonNode Moved(JsonNode? coordinate) => (double)coordinate! + Unevenness * (2 * random.NextDouble() - 1);
        foreach (var node in model["nodes"]!.AsArray().Where(node => node!["fixed"] is null))
            node!["at"] = new JsonArray([.. node["at"]!.AsArray().Select(Moved)]);
    }

    private static void UseFamily(JsonNode model, string family) =>
        model["design"]!["catalogues"] = new JsonObject { ["*"] = new JsonArray(family) };

    private static void Ungroup(JsonNode model)
    {
        var sections = model["design"]!["catalogues"]!.AsObject().First().Value!.DeepClone();
        model["design"]!["catalogues"] = new JsonObject { ["*"] = sections };
        foreach (var member in model["members"]!.AsArray())
            member!.AsObject().Remove("group");
    }
}
