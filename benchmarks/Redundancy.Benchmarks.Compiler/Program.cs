using Redundancy.Benchmarks.Compiler;
using Redundancy.Generators.Tests;

// What a truss costs the compiler once it is warm, as in an editor. Each figure is a median in milliseconds.
// The baseline compiles the same source and its generated code with neither generator nor analyzer.
Console.WriteLine(
    "| model | members | form | generator | analyzer | both | target | baseline | both / baseline | generator, unrelated edit | first `Model` |"
);
Console.WriteLine("| --- | ---: | --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
foreach (var (name, warmUp, runs, target) in new[] { ("tower-12", 60, 15, 50), ("roof-25", 1, 3, 2000) })
{
    string json = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cases", name + ".truss.json"));
    var (marked, filed) = (new Build(AttributeSource.From(json, Build.ClassName), null), new Build("", json));
    foreach (var (form, build) in new[] { ("attributes", marked), ("file", filed) })
    {
        var timings = new List<Timing>();
        for (int run = 0; run < warmUp + runs; run++)
            timings.Add(await build.Measure());
        double Median(Func<Timing, double> figure) => timings.Skip(warmUp).Select(figure).Order().ElementAt(runs / 2);
        double both = Median(t => t.Generator + t.Analyzer),
            baseline = Median(t => t.Compiler);
        Console.WriteLine(
            $"| {name} | {timings[0].Members:N0} | {form} | {Median(t => t.Generator):F1} | {Median(t => t.Analyzer):F1} | {both:F1} | {target} "
                + $"| {baseline:F1} | {both / baseline:F2} | {Median(t => t.UnrelatedEdit):F1} | {Median(t => t.FirstUse):F1} |"
        );
    }
}
