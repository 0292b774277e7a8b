using Redundancy.Execution;

namespace Redundancy.Design;

/// <summary>Records the steps of an optimization, and reports each as progress.</summary>
internal sealed class History(string phase, Work work)
{
    private readonly List<Iteration> steps = [];

    public void Add(double? value, double? bound, double? radius = null)
    {
        steps.Add(new Iteration(steps.Count, work.Elapsed, value, bound) { StencilRadius = radius });
        work.Report(new SolveProgress(phase, work.Elapsed) { Value = value, Bound = bound });
    }

    public Iteration[] ToArray() => [.. steps];
}
