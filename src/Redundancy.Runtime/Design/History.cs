using Redundancy.Execution;

namespace Redundancy.Design;

/// <summary>The steps of an optimization, for its result and as progress. What is not finite is not shown.</summary>
internal sealed class History(Work work)
{
    private readonly List<Iteration> steps = [];

    /// <summary>Records a step, and reports it.</summary>
    public void Record(string phase, double? value, double? bound, double? stencilRadius = null)
    {
        steps.Add(new(steps.Count, work.Elapsed, Finite(value), Finite(bound)) { StencilRadius = stencilRadius });
        Report(phase, value, bound);
    }

    /// <summary>Reports progress within a step.</summary>
    public void Report(string phase, double? value, double? bound) =>
        work.Report(new SolveProgress(phase, work.Elapsed) { Value = Finite(value), Bound = Finite(bound) });

    public Iteration[] ToArray() => [.. steps];

    public static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
