namespace Redundancy;

/// <summary>One step of an optimization.</summary>
public sealed class Iteration
{
    internal Iteration(int number, TimeSpan elapsed, double? value, double? bound)
    {
        Number = number;
        Elapsed = elapsed;
        Value = value;
        Bound = bound;
    }

    /// <summary>The step, from 0.</summary>
    public int Number { get; }

    /// <summary>The time since the call began.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>The objective of the best design so far, if there is one.</summary>
    public double? Value { get; }

    /// <summary>The best proved bound so far, if there is one.</summary>
    public double? Bound { get; }

    /// <summary>The SQP's stencil radius, in the area unit; null for other methods.</summary>
    public double? StencilRadius { get; internal init; }

    /// <summary>The step, its value and its bound.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"Step {Number}: value {(object?)Value ?? "none":G6}, bound {(object?)Bound ?? "none":G6}"
        );
}
