using Redundancy.Plastic;

namespace Redundancy.Benchmarks;

/// <summary>The default worst-case search, as a whole process, beside <see cref="WarmLp"/>.</summary>
internal static class SearchBenchmark
{
    /// <summary>A run that is shorter than so many seconds is noisy, and the median of three is taken.</summary>
    private const double ShortRun = 3;

    /// <summary>A search is stopped after so many seconds, and its row says so.</summary>
    private const int TimeLimit = 1800;

    private static readonly (string Name, int Alpha)[] Questions = [("grid-12x6", 2), ("roof-10", 2), ("grid-12x6", 3)];

    private static readonly int[] GrowingSizes = [500, 5_000, 50_000];

    public static void Run(TextWriter output)
    {
        WriteHeading(output);
        foreach (var (name, alpha) in Questions)
            WriteRow(output, name, CommandRun.CasePath(name), alpha);
    }

    /// <summary>Every kind of question about a regular and an uneven roof of 5,000 members.</summary>
    public static void Roofs(TextWriter output)
    {
        WriteHeading(output);
        var uneven = Subject.OfCase("roof-25-uneven");
        uneven.WriteRow(output, alpha: 1, "--scenario", uneven.Model.Events[uneven.Model.Events.Count / 4].Id);
        uneven.WriteRow(output, alpha: 1);
        uneven.WriteRow(output, alpha: 2);
        uneven.WriteRow(output, alpha: 1, "--criticality");
        var regular = Subject.OfCase("roof-25");
        regular.WriteRow(output, alpha: 1);
        regular.WriteRow(output, alpha: 2);
        regular.WriteRow(output, alpha: 1, "--top", "10");
        regular.WriteRow(output, alpha: 1, "--criticality");
    }

    /// <summary>The loss of one and of two columns of a ten-storey frame.</summary>
    public static void Building(TextWriter output)
    {
        WriteHeading(output);
        var building = Subject.OfCase("building-6x6x10");
        building.WriteRow(output, alpha: 1);
        building.WriteRow(output, alpha: 2);
    }

    /// <summary>The loss of one column of such a frame with uneven bays, sections and loads.</summary>
    public static void UnevenBuilding(TextWriter output)
    {
        WriteHeading(output);
        var building = UnevenFrame.Create(bays: 6, storeys: 10);
        WithFile(building, path => WriteRow(output, "uneven building", path, alpha: 1));
    }

    /// <summary>Uneven domes, towers and bridges.</summary>
    public static void Shapes(TextWriter output)
    {
        WriteHeading(output);
        foreach (int members in new[] { 1_000, 10_000 })
        {
            WithFile(UnevenStructures.Dome(members), path => WriteRow(output, "dome", path, alpha: 1));
            WithFile(UnevenStructures.Tower(members), path => WriteRow(output, "tower", path, alpha: 1));
            WithFile(UnevenStructures.Bridge(members), path => WriteRow(output, "bridge", path, alpha: 1));
        }
    }

    /// <summary>How time and memory grow with an uneven roof. The smallest is the baseline of the others.</summary>
    public static void Growth(TextWriter output)
    {
        output.WriteHeading(
            "members",
            "load factor",
            "search",
            "memory",
            "time over the first",
            "memory over the first"
        );
        CommandRun? first = null;
        foreach (var roof in GrowingSizes.Select(members => UnevenStructures.Roof(members)))
        {
            WithFile(roof, path =>
            {
                var run = Analyze(path, alpha: 1, []);
                first ??= run;
                output.WriteRow(
                    $"{roof.Members.Count:N0}",
                    run.Status == "stopped" ? "not finished" : $"{run.Number("loadFactor"):G6}",
                    $"{run.Seconds:F2} s",
                    $"{run.Megabytes:F0} MB",
                    $"{run.Seconds / first.Seconds:F1}×",
                    $"{run.Megabytes / first.Megabytes:F1}×"
                );
            });
        }
    }

    public static void WriteHeading(TextWriter output) =>
        output.WriteHeading("model", "members", "α", "scenarios", "baseline", "search", "memory", "faster by");

    public static void WriteRow(TextWriter output, string name, string path, int alpha) =>
        new Subject(name, path, sampledAlpha: alpha).WriteRow(output, alpha);

    private static CommandRun Analyze(string path, int alpha, string[] flags)
    {
        string[] damage = flags.Contains("--scenario") ? [] : ["--alpha", $"{alpha}"];
        CommandRun Once() => CommandRun.Of(["analyze", path, .. damage, "--time-limit", $"{TimeLimit}", .. flags]);
        var run = Once();
        return run.Seconds > ShortRun ? run : new[] { run, Once(), Once() }.OrderBy(each => each.Seconds).ElementAt(1);
    }

    private static void WithFile(TrussModel model, Action<string> use)
    {
        var folder = Directory.CreateTempSubdirectory("redundancy");
        string path = Path.Combine(folder.FullName, "model.truss.json");
        model.Save(path);
        use(path);
        folder.Delete(recursive: true);
    }

    /// <summary>A model with the time of one of its LPs, which serves for all questions about it.</summary>
    private sealed class Subject
    {
        private readonly string name;
        private readonly string path;
        private readonly Baseline baseline;

        public Subject(string name, string path, int sampledAlpha)
        {
            this.name = name;
            this.path = path;
            Model = TrussModel.Load(path);
            baseline = WarmLp.Measure(new LimitProblem(Model.WithDamage(sampledAlpha)));
        }

        public TrussModel Model { get; }

        public static Subject OfCase(string name) => new(name, CommandRun.CasePath(name), sampledAlpha: 1);

        public void WriteRow(TextWriter output, int alpha, params string[] flags)
        {
            double scenarios = new LimitProblem(Model.WithDamage(alpha)).ScenarioCount;
            var run = Analyze(path, alpha, flags);
            double seconds = baseline.Seconds(scenarios);
            string over = baseline.WasStopped ? "over " : "";
            output.WriteRow(
                flags.Length == 0 ? name : $"{name}, `{string.Join(' ', flags)}`",
                $"{Model.Members.Count:N0}",
                $"{alpha}",
                $"{scenarios:N0}",
                $"{over}{seconds:N1} s",
                $"{run.Seconds:F2} s",
                $"{run.Megabytes:F0} MB",
                run.Status == "stopped" ? "not finished" : $"{over}{seconds / run.Seconds:N0}×"
            );
        }
    }
}
