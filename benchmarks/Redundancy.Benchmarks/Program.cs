using System.Runtime.InteropServices;
using Redundancy.Benchmarks;

Dictionary<string, Action<TextWriter>> benchmarks = new()
{
    ["answers"] = KnownAnswers.Run,
    ["search"] = SearchBenchmark.Run,
    ["roofs"] = SearchBenchmark.Roofs,
    ["shapes"] = SearchBenchmark.Shapes,
    ["growth"] = SearchBenchmark.Growth,
    ["building"] = SearchBenchmark.Building,
    ["uneven-building"] = SearchBenchmark.UnevenBuilding,
    ["optimize"] = OptimizeBenchmark.Run,
    ["grouped"] = GroupedBenchmark.Run,
    ["catalogues"] = CatalogueBenchmark.Run,
    ["elastic"] = ElasticBenchmark.Run,
    ["cables"] = CableBenchmark.Run,
    ["sudden"] = SuddenBenchmark.Run,
    ["collapse"] = CollapseBenchmark.Run,
    ["stability"] = StabilityBenchmark.Run,
    ["reading"] = ReadingBenchmark.Run,
    ["startup"] = StartupBenchmark.Run,
    ["checks"] = CheckBenchmark.Run,
    ["ground"] = GroundStructureBenchmark.Run,
};
if (args.FirstOrDefault(name => !benchmarks.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no benchmark '{unknown}'. Choose from: {string.Join(", ", benchmarks.Keys)}. "
            + "Without a name, all but 'ground' run."
    );
    return 2;
}

Console.WriteLine(
    $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, "
        + $"{Environment.ProcessorCount} cores"
);
Console.WriteLine($"The tool that is timed: {Executable.Tool.Description}");
foreach (string name in args.Length > 0 ? args : benchmarks.Keys.Where(name => name != "ground"))
{
    Console.WriteLine($"\n## {name}\n");
    benchmarks[name](Console.Out);
}

return 0;
