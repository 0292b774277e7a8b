using System.Diagnostics;
using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Solver;

namespace Redundancy.Benchmarks;

/// <summary>The time that <see cref="WarmLp"/> would take.</summary>
/// <param name="PerLp">The mean seconds of a warm LP; null if the first, cold one was stopped.</param>
/// <param name="FirstLp">The seconds that the first ran for.</param>
/// <param name="WasStopped">Whether any LP was stopped, which makes the time a lower bound.</param>
internal sealed record Baseline(double? PerLp, double FirstLp, bool WasStopped)
{
    /// <summary>The first LP counts only if nothing else is known.</summary>
    public double Seconds(double scenarios) => PerLp * scenarios ?? FirstLp;
}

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

    /// <summary>The first LP is stopped after this long, and there is then no sample.</summary>
    private static readonly TimeSpan FirstLpLimit = TimeSpan.FromSeconds(150);

    /// <summary>Times the LPs of runs of neighbouring scenarios.</summary>
    public static Baseline Measure(LimitProblem problem)
    {
        using var stop = new CancellationTokenSource(FirstLpLimit);
        using var highs = new Highs(Work.Start(cancellationToken: stop.Token));
        highs.Load(Program(problem));

        // On a large model, the interior point method and a crossover find the first basis sooner.
        var clock = Stopwatch.StartNew();
        highs.Set("solver", "ipm");
        bool isSolved = TryRun(highs);
        double firstLp = clock.Elapsed.TotalSeconds;
        if (!isSolved)
            return new Baseline(PerLp: null, firstLp, WasStopped: true);
        highs.Set("solver", "simplex");

        stop.CancelAfter(SampleTime + Overtime);
        var random = new Random(1);
        clock.Restart();
        int[] events = [];
        int count = 0;
        for (; isSolved && clock.Elapsed < SampleTime; count++)
        {
            if (count % RunLength == 0)
                events = [.. Enumerable.Range(0, problem.MaxEvents).Select(_ => random.Next(problem.Events.Length))];
            events[^1] = (events[^1] + 1) % problem.Events.Length;
            isSolved = TrySolve(highs, problem, events);
        }

        return new Baseline(clock.Elapsed.TotalSeconds / count, firstLp, WasStopped: !isSolved);
    }

    /// <summary>Returns false if it was stopped.</summary>
    private static bool TryRun(Highs highs)
    {
        try
        {
            highs.Run();
            return true;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    private static bool TrySolve(Highs highs, LimitProblem problem, int[] events)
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

        if (!TryRun(highs))
            return false;
        foreach (int column in damages.SelectMany(damage => damage.Columns))
            highs.SetBounds(column, -problem.Intact.Compression[column], problem.Intact.Tension[column]);
        return true;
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
