namespace Redundancy;

/// <summary>Settings that every long call takes.</summary>
public abstract partial record SolveOptions
{
    /// <summary>Four digits of an optimum, which is more than any load is known to.</summary>
    internal const double DefaultGap = 1e-4;

    private protected SolveOptions() { }

    /// <summary>α, in place of the model's.</summary>
    public int? MaxEvents { get; init; }

    /// <summary>γ for every event, in place of the model's.</summary>
    public double? Residual { get; init; }

    /// <summary>What the load factor multiplies, in place of the model's <see cref="TrussModel.Scale"/>.</summary>
    public LoadScale? Scale { get; init; }

    /// <summary>The dynamic factor K of a sudden loss, in place of the model's.</summary>
    public double? DynamicFactor { get; init; }

    /// <summary>The greatest number of threads; every core by default. Results do not depend on it.</summary>
    public int? Threads { get; init; }

    /// <summary>
    /// After this time the call returns its best result so far as <see cref="ResultStatus.Stopped"/>, as it does when
    /// cancelled. Null and <see cref="Timeout.InfiniteTimeSpan"/> mean no limit.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The time limit; null if there is none.</summary>
    internal TimeSpan? FiniteTimeLimit => TimeLimit == Timeout.InfiniteTimeSpan ? null : TimeLimit;
}
