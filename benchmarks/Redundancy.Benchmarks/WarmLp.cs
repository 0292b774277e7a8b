using System.Diagnostics;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Solver;

namespace Redundancy.Benchmarks;

/// <summary>
/// The baseline of the searches: one HiGHS LP per scenario on one thread, each starting from the last.
/// </summary>
internal static class WarmLp
{
    /// <summary>
    /// Enumeration meets scenarios that differ in their last event, so the sample takes runs of those.
    /// </summary>
    private const int RunLength = 8;

    /// <summary>Long enough for dozens of LPs on a truss of 5,000 members.</summary>
    private static readonly TimeSpan SampleTime = TimeSpan.FromSeconds(8);

    /// <summary>An LP that is still running this long after the sample is stopped, and counts as solved.</summary>
    private static readonly TimeSpan Overtime = TimeSpan.FromSeconds(20);

    /// <summary>
    /// The mean seconds of one LP in runs of neighbouring scenarios. The first, cold one is not counted.
    /// </summary>
    public static double Seconds(LimitProblem problem)
    {
        using var stop = new CancellationTokenSource();
        using var highs = new Highs(Work.Start(cancellationToken: stop.Token));
        highs.Load(Program(problem));

        // On a large model, the interior point method and a crossover find the first basis sooner.
        highs.Set("solver", "ipm");
        highs.Run();
        highs.Set("solver", "simplex");

        stop.CancelAfter(SampleTime + Overtime);
        var random = new Random(1);
        var clock = Stopwatch.StartNew();
        int[] events = [];
        int solved = 0;
        for (; clock.Elapsed < SampleTime; solved++)
        {
            if (solved % RunLength == 0)
                events = [.. Enumerable.Range(0, problem.MaxEvents).Select(_ => random.Next(problem.Events.Length))];
            events[^1] = (events[^1] + 1) % problem.Events.Length;
            Solve(highs, problem, events);
        }

        return clock.Elapsed.TotalSeconds / solved;
    }

    private static void Solve(Highs highs, LimitProblem problem, int[] events)
    {
        var damages = Array.ConvertAll(events, e => problem.Events[e]);
        foreach (var (columns, left) in damages)
        {
            // A lost beam no longer carries the load along it, which is the same as fibres without limits.
            for (int place = 0; place < columns.Length; place++)
            {
                if (left.Tension[place] == 0 && problem.Structure.Assembly.IsInner(columns[place]))
                    highs.SetBounds(columns[place], double.NegativeInfinity, double.PositiveInfinity);
                else
                    highs.SetBounds(columns[place], -left.Compression[place], left.Tension[place]);
            }
        }

        try
        {
            highs.Run();
        }
        catch (OperationCanceledException)
        {
            // The time so far understates the baseline, and ends the sample.
            return;
        }

        foreach (int column in damages.SelectMany(damage => damage.Columns))
            highs.SetBounds(column, -problem.Intact.Compression[column], problem.Intact.Tension[column]);
    }

    private static LinearProgram Program(LimitProblem problem)
    {
        var lp = new ProgramBuilder();
        var matrix = problem.Matrix;
        Array.ForEach(problem.Permanent[0], load => lp.Row(load, load));
        for (int i = 0; i < matrix.ColumnCount; i++)
        {
            lp.Column(0, -problem.Intact.Compression[i], problem.Intact.Tension[i]);
            for (int k = matrix.Start[i]; k < matrix.Start[i + 1]; k++)
                lp.Add(matrix.Row[k], i, matrix.Value[k]);
        }

        int factor = lp.Column(-1, 0, double.PositiveInfinity);
        for (int k = 0; k < matrix.RowCount; k++)
            lp.Add(k, factor, -problem.Variable[0][k]);
        return lp.Build();
    }
}
