using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Redundancy.Execution;

/// <summary>
/// The threads, clock and progress of one public call. Cancellation and the time limit both surface as an
/// <see cref="OperationCanceledException"/>, which that call turns into a stopped result.
/// </summary>
internal sealed class Work
{
    /// <summary>
    /// Each thread takes scratch space, so no more are used than there are cores. A small machine may still ask for
    /// this many, to confirm that results do not depend on them.
    /// </summary>
    private const int AlwaysAllowedThreads = 8;

    private readonly long started;
    private readonly TimeSpan limit;
    private readonly IProgress<SolveProgress>? progress;
    private readonly CancellationToken cancellationToken;

    private Work(
        long started,
        TimeSpan limit,
        int threads,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellationToken
    )
    {
        this.started = started;
        this.limit = limit;
        Threads = threads;
        this.progress = progress;
        this.cancellationToken = cancellationToken;
    }

    public int Threads { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public bool IsStopped =>
        cancellationToken.IsCancellationRequested || (limit != TimeSpan.MaxValue && Elapsed >= limit);

    /// <summary>Starts the clock. By default there is no time limit, and every core is used.</summary>
    public static Work Start(
        int? threads = null,
        TimeSpan? timeLimit = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        int mostThreads = Math.Max(AlwaysAllowedThreads, Environment.ProcessorCount);
        int used = Math.Min(threads ?? Environment.ProcessorCount, mostThreads);
        return new Work(Stopwatch.GetTimestamp(), timeLimit ?? TimeSpan.MaxValue, used, progress, cancellationToken);
    }

    /// <summary>The same clock and limits for an inner calculation, which reports no progress.</summary>
    public Work Inner(int? threads = null) => new(started, limit, threads ?? Threads, null, cancellationToken);

    /// <summary>A short allowance of its own, for finishing a result after a stop.</summary>
    public Work Grace(TimeSpan allowance) =>
        new(Stopwatch.GetTimestamp(), allowance, Threads, null, CancellationToken.None);

    public void ThrowIfStopped()
    {
        if (IsStopped)
            throw new OperationCanceledException();
    }

    public void Report(SolveProgress report) => progress?.Report(report);

    /// <summary>
    /// Runs body(index, worker) for each index below the count. A worker number, below <see cref="Threads"/>, is never
    /// in use twice at once, so it can index scratch space. The first exception is thrown as it is.
    /// </summary>
    public void For(int count, Action<int, int> body)
    {
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        void Run(int worker)
        {
            try
            {
                while (Volatile.Read(ref failure) is null)
                {
                    int index = Interlocked.Increment(ref taken);
                    if (index >= count)
                        return;
                    ThrowIfStopped();
                    body(index, worker);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        int workers = Math.Min(Threads, count);
        if (workers <= 1)
            Run(0);
        else
            Parallel.For(0, workers, Run);
        failure?.Throw();
    }
}
