using Redundancy.Benchmarks.Compiler;
using Redundancy.Generators.Tests;

// What a truss costs the compiler once it is warm, as in an editor. Each figure is a median in milliseconds.
// The baseline compiles the same source and its generated code with neither generator nor analyzer.
Console.WriteLine(
    "| model | members | form | generator | analyzer | both | baseline | both / baseline "
        + "| generator, unrelated edit | first `Model` |"
);
Console.WriteLine("| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");

// A small truss needs many builds before the JIT has optimized the code that it runs. One build of a large one does.
await Measure("tower-12", warmUp: 60, runs: 15);
await Measure("roof-25", warmUp: 1, runs: 3);

static async Task Measure(string name, int warmUp, int runs)
{
    string json = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cases", name + ".truss.json"));
    var marked = new Build(AttributeSource.From(json, Build.ClassName), null);
    var filed = new Build("", json);
    foreach (var (form, build) in new[] { ("attributes", marked), ("file", filed) })
    {
        var timings = new List<Timing>();
        for (int run = 0; run < warmUp + runs; run++)
            timings.Add(await build.Measure());
        double Median(Func<Timing, double> figure) => timings.Skip(warmUp).Select(figure).Order().ElementAt(runs / 2);
        double both = Median(t => t.Generator + t.Analyzer);
        double baseline = Median(t => t.Compiler);
        Console.WriteLine(
            $"| {name} | {timings[0].Members:N0} | {form} "
                + $"| {Median(t => t.Generator):F1} | {Median(t => t.Analyzer):F1} | {both:F1} "
                + $"| {baseline:F1} | {both / baseline:F2} "
                + $"| {Median(t => t.UnrelatedEdit):F1} | {Median(t => t.FirstUse):F1} |"
        );
    }
}
