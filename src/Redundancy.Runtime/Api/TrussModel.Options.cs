using Redundancy.Execution;

namespace Redundancy;

// What every long call does with its options before it starts.
public sealed partial class TrussModel
{
    private static Work StartWork(
        SolveOptions? options,
        IProgress<SolveProgress>? progress,
        CancellationToken cancellationToken
    )
    {
        if (options?.Threads < 1)
            throw new ArgumentOutOfRangeException(nameof(options), options.Threads, "Threads must be at least 1.");
        if (options?.FiniteTimeLimit < TimeSpan.Zero)
            throw new ArgumentOutOfRangeException(
                nameof(options),
                options.TimeLimit,
                "The time limit cannot be negative."
            );
        return Work.Start(options?.Threads, options?.FiniteTimeLimit, progress, cancellationToken);
    }

    private static void ValidateLists(WorstCaseOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaxTies, 1);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Top);
    }

    private static void ValidateGap(double gap, string parameter)
    {
        if (gap is not (> 0 and < 1))
            throw new ArgumentOutOfRangeException(parameter, gap, "The gap must be above 0 and below 1.");
    }

    /// <summary>The model with the α, the residual, the scale and the dynamic factor that the options state.</summary>
    private TrussModel With(SolveOptions options)
    {
        var damaged = WithScale(options.Scale ?? Scale).WithDamage(options.MaxEvents, options.Residual);
        return options.DynamicFactor is { } factor ? damaged.WithDynamicFactor(factor) : damaged;
    }
}
