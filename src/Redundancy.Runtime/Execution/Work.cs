using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Redundancy.Execution;

/// <summary>
/// The threads, clock and progress of one public call. Cancellation and the time limit both surface as an
/// <see cref="OperationCanceledException"/>, which that call turns into a stopped result.
/// </summary>
internal sealed class Work
{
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
    ) =>
        (this.started, this.limit, Threads, this.progress, this.cancellationToken) = (
            started,
            limit,
            threads,
            progress,
            cancellationToken
        );

    public int Threads { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public bool IsStopped =>
        cancellationToken.IsCancellationRequested || (limit != TimeSpan.MaxValue && Elapsed >= limit);

    public static Work Start(
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        if (options?.Threads < 1)
            throw new ArgumentOutOfRangeException(nameof(options), options.Threads, "Threads must be at least 1.");
        if (options?.TimeLimit < TimeSpan.Zero)
            throw new ArgumentOutOfRangeException(
                nameof(options),
                options.TimeLimit,
                "The time limit cannot be negative."
            );
        int threads = Math.Min(options?.Threads ?? int.MaxValue, Math.Max(8, Environment.ProcessorCount));
        return new Work(
            Stopwatch.GetTimestamp(),
            options?.TimeLimit ?? TimeSpan.MaxValue,
            options?.Threads is null ? Environment.ProcessorCount : threads,
            progress,
            cancellationToken
        );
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
        int next = -1;
        ExceptionDispatchInfo? failure = null;
        void Run(int worker)
        {
            try
            {
                for (
                    int i = Interlocked.Increment(ref next);
                    i < count && Volatile.Read(ref failure) is null;
                    i = Interlocked.Increment(ref next)
                )
                {
                    ThrowIfStopped();
                    body(i, worker);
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
