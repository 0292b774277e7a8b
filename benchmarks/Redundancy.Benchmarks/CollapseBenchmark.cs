using System.Diagnostics;
using Redundancy.Collapse;
using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Sparse;
using static System.FormattableString;

namespace Redundancy.Benchmarks;

/// <summary>
/// The worst collapse factor, beside following every scenario with a new factorization at each event. Both run on one
/// thread, and are measured in processor time.
/// </summary>
internal static class CollapseBenchmark
{
    private const int Samples = 40;

    /// <summary>So many runs let the runtime finish compiling, as it has for the baseline.</summary>
    private const int WarmUps = 30;

    public static void Run(TextWriter output)
    {
        string[] timings = ["every scenario (s)", "search (s)", "ratio", "whole result (s)", "ratio", "peak MB"];
        output.WriteHeading(["model", "α", "worst", "events", .. timings]);
        for (int run = 0; run < WarmUps; run++)
            Load("tube-grid-10", 1).CollapseWorstCase(new() { Threads = 1 });
        foreach (var (name, alpha) in new[] { ("tube-grid-10", 1), ("tube-grid-10", 2), ("brittle-grid", 2) })
        {
            var (baseline, events) = FollowingEveryScenario(Load(name, alpha));

            // Each timing has a model of its own, so that nothing is kept from the last.
            var model = Load(name, alpha);
            double worst = 0;
            double search = Seconds(() => worst = CollapseSearch.Worst(model, Work.Start(threads: 1)).Value);
            model = Load(name, alpha);
            double whole = Seconds(() => model.CollapseWorstCase(new() { Threads = 1 }));
            using var process = Process.GetCurrentProcess();
            output.WriteRow(
                name,
                Invariant($"{alpha}"),
                Invariant($"{worst:G7}"),
                Invariant($"{events:F0}"),
                Invariant($"{baseline:F0}"),
                Invariant($"{search:F3}"),
                Invariant($"{baseline / search:F0}×"),
                Invariant($"{whole:F3}"),
                Invariant($"{baseline / whole:F0}×"),
                Invariant($"{process.PeakWorkingSet64 / 1e6:F0}")
            );
        }
    }

    private static TrussModel Load(string name, int alpha) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json")).WithDamage(alpha);

    /// <summary>
    /// For each event of a sample of the scenarios, only a numeric factorization on a shared ordering and one solve.
    /// A real run would add its checks, and more factorizations to find the members that unload.
    /// </summary>
    private static (double Seconds, double EventsPerScenario) FollowingEveryScenario(TrussModel model)
    {
        var work = Work.Start(threads: 1);
        var problem = new CollapseProblem(model, work);
        var random = new Random(1);
        int[][] sample = random.GetItems([.. Combinations.UpTo(model.Events.Count, model.MaxEvents)], Samples);
        List<double[]> stiffnesses = [.. sample.SelectMany(events => StiffnessAtEachEvent(problem, events, work))];

        var elastic = problem.Elastic;
        var factor = new NormalFactor(elastic.Pattern);
        void Refactorize(double[] stiffness)
        {
            factor.Factorize(elastic.Matrix, stiffness);
            factor.Solve(elastic.Loads[0]);
        }

        stiffnesses.Take(Samples).ToList().ForEach(Refactorize);
        double seconds = Seconds(() => stiffnesses.ForEach(Refactorize));
        return (seconds * ScenarioScan.Count(model) / sample.Length, (double)stiffnesses.Count / sample.Length);
    }

    /// <summary>The stiffness at the start, and after each event: one member fails, unloads or reloads.</summary>
    private static IEnumerable<double[]> StiffnessAtEachEvent(CollapseProblem problem, int[] events, Work work)
    {
        var sections = problem.Model.SectionsAfter(events);
        var loads = problem.Intact.LoadsOf(0);
        var record = new PathRecord(problem, loads.Variable.Load);
        new CollapsePath(problem, problem.Intact, sections, loads, work) { Record = record }.Follow(
            double.PositiveInfinity
        );

        var released = new HashSet<int>();
        yield return problem.Elastic.StiffnessOf(sections, slack: []);
        foreach (var change in record.Steps.SelectMany(step => step.Changes))
        {
            if (change.Kind is MemberChangeKind.Unloads or MemberChangeKind.Tightens)
                released.Remove(change.Member.Index);
            else
                released.Add(change.Member.Index);
            yield return problem.Elastic.StiffnessOf(sections, problem.Model.Structure.Assembly.ColumnsOf(released));
        }
    }

    private static double Seconds(Action action)
    {
        var before = Environment.CpuUsage.TotalTime;
        action();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }
}
