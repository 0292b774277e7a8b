using System.Diagnostics;
using Redundancy.Design.Exact;
using Redundancy.Execution;

namespace Redundancy.Tests.Hosting;

/// <summary>It measures the memory of the whole process, so nothing else may run beside it.</summary>
[CollectionDefinition(nameof(StressTests), DisableParallelization = true)]
[Collection(nameof(StressTests))]
public class StressTests
{
    [Fact]
    public void Thousands_of_solves_and_cancellations_on_many_threads_stay_right_and_leak_nothing()
    {
        var model = Cases.Load("kanno-2");
        long NativeBytesAfter(int solves)
        {
            Parallel.For(0, solves, new ParallelOptions { MaxDegreeOfParallelism = 12 }, k => SolveOne(model, k));
            GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            using var process = Process.GetCurrentProcess();
            return process.WorkingSet64 - GC.GetGCMemoryInfo().TotalCommittedBytes;
        }

        long warm = NativeBytesAfter(400);

        // A HiGHS instance or a solver's arena is over 100 kB, so even one leak in ten solves would show.
        Assert.InRange(NativeBytesAfter(2400) - warm, long.MinValue, 24L << 20);
    }

    private static void SolveOne(TrussModel model, int k)
    {
        using var stop = new CancellationTokenSource();
        var listener = Listener.Cancelling(stop, k % 7);
        if (k % 2 == 0)
        {
            var worst = model.WorstCase(
                new() { Method = k % 100 == 0 ? SearchMethod.Milp : SearchMethod.Enumerate },
                listener,
                stop.Token
            );
            Assert.True(worst.Status == ResultStatus.Solved || stop.IsCancellationRequested);
            Assert.InRange(worst.LoadFactor.Value, 5.788854, worst.Status == ResultStatus.Solved ? 5.788855 : 10);
            return;
        }

        var engine = k % 4 == 1 ? DesignEngine.Highs : DesignEngine.InteriorPoint;
        var best = new ExactOptimizer(1e-3, Work.Start(null, null, listener, stop.Token), engine).Solve(
            ExactOptimizer.Strongest(model)
        );
        Assert.InRange(7.33305525, best.LoadFactor.Value - 1e-7, (best.Bound ?? double.PositiveInfinity) + 1e-7);

        // Only a run that was cancelled may end without a bound, or with an open gap.
        if (!stop.IsCancellationRequested)
            Assert.InRange(best.Bound.Value, best.LoadFactor.Value - 1e-7, best.LoadFactor.Value * 1.002);
    }
}
