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

    public static void Run(TextWriter output)
    {
        output.WriteHeading("model", "α", "worst", "events", "every scenario (s)", "search (s)", "ratio", "peak MB");
        foreach (var (name, alpha) in new[] { ("tube-grid-10", 1), ("tube-grid-10", 2), ("brittle-grid", 2) })
        {
            var model = TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json"));

            // The first run warms the code up. The model is read again, so that nothing of it is kept.
            model.CollapseWorstCase(new() { MaxEvents = 1 });
            model = TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json"));
            var (baseline, events) = FollowingEveryScenario(model.WithDamage(alpha));
            double? worst = null;
            double seconds = Seconds(() =>
                worst = model.CollapseWorstCase(new() { MaxEvents = alpha, Threads = 1 }).CollapseFactor
            );
            using var process = Process.GetCurrentProcess();
            output.WriteRow(
                name,
                Invariant($"{alpha}"),
                Invariant($"{worst:G7}"),
                Invariant($"{events:F0}"),
                Invariant($"{baseline:F0}"),
                Invariant($"{seconds:F2}"),
                Invariant($"{baseline / seconds:F0}×"),
                Invariant($"{process.PeakWorkingSet64 / 1e6:F0}")
            );
        }
    }

    /// <summary>
    /// For each event of a sample of the scenarios, only a numeric factorization on a shared ordering and one solve.
    /// A real run would add its checks, and more factorizations to find the members that unload.
    /// </summary>
    private static (double Seconds, double EventsPerScenario) FollowingEveryScenario(TrussModel model)
    {
        var work = Work.Start(threads: 1);
        var problem = new CollapseProblem(model, work);
        int stride = (int)(Combinations.CountUpTo(model.Events.Count, model.MaxEvents) / Samples);
        int[][] sample = [.. Combinations.UpTo(model.Events.Count, model.MaxEvents).Where((_, k) => k % stride == 0)];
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

    /// <summary>The stiffness at the start, and after each step in which some member fails or unloads.</summary>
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
        foreach (var step in record.Steps.Where(each => each.Changes.Count > 0))
        {
            foreach (var change in step.Changes)
            {
                if (change.Kind is ChangeKind.Unloads or ChangeKind.Tightens)
                    released.Remove(change.Member.Index);
                else
                    released.Add(change.Member.Index);
            }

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
