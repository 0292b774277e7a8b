using static System.FormattableString;

namespace Redundancy;

/// <summary>Where a long call stands.</summary>
public sealed class SolveProgress
{
    internal SolveProgress(string phase, TimeSpan elapsed)
    {
        Phase = phase;
        Elapsed = elapsed;
    }

    /// <summary>What it is doing, in words for a person.</summary>
    public string Phase { get; }

    /// <summary>The time since the call began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The share of this phase that is done, from 0 to 1, where that is known.</summary>
    public double? Fraction { get; internal init; }

    /// <summary>An estimate of the time that this phase still needs, where there is one.</summary>
    public TimeSpan? Remaining { get; internal init; }

    /// <summary>The worst case, or the best objective, so far.</summary>
    public double? Value { get; internal init; }

    /// <summary>The proved bound so far.</summary>
    public double? Bound { get; internal init; }

    /// <summary>Something to tell the user at once, such as that the search would take days; usually null.</summary>
    public string? Warning { get; internal init; }

    /// <summary>The phase, with whatever else is known.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Invariant($"{Phase} after {Elapsed.TotalSeconds:0.0} s"),
            Fraction is null ? null : Invariant($"{100 * Fraction:0}% done"),
            Value is null ? null : Invariant($"value {Value:G6}"),
            Bound is null ? null : Invariant($"bound {Bound:G6}"),
            Warning,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
