using Redundancy.Critical;
using Redundancy.Execution;

namespace Redundancy.Measures;

/// <summary>A required critical factor of a frame, as one row for each scenario that is near it.</summary>
internal sealed class FrameStabilityGoal(AreaSpace space, Requirement requirement, Work work) : IGoal
{
    /// <summary>About one scenario for each variable governs at an optimum. This many more may be about to.</summary>
    private const int SpareRows = 5;

    public Requirement Requirement => requirement;

    public Findings Examine(double[] x, IReadOnlyDictionary<string, double> active)
    {
        var design = space.Design(x).WithDamage(requirement.MaxEvents);
        var near = new NearBuckling(design, requirement.Limit, SpareRows + space.Count, work);
        if (near.Mechanism is { } mechanism)
            return new Findings(near.Worst, []) { Mechanism = mechanism, Sways = near.Worst.Value == 0 };

        var problems = new Neighbours<CriticalProblem>(x, values =>
            StabilityMeasure.ProblemOf(space.Design(values), work.Inner(1))
        );
        Row RowOf(CriticalHit hit)
        {
            double Response(CriticalProblem problem) =>
                requirement.Limit
                / CriticalState.Of(problem, problem.Elastic.SectionsAfter(hit.Events), hit.LoadCase, work).Value;
            double value = requirement.Limit / hit.Value;
            double[] gradient = problems.Gradient(value, Response);
            string key = $"{requirement} {hit.LoadCase}:{string.Join(',', hit.Events)}";
            return new Row(key, hit.In(design), value, gradient)
            {
                AddCurvature = Sensitivities.ReciprocalCurvature(gradient, x),
            };
        }

        CriticalHit[] hits = [.. near.Hits];
        var rows = new Row[hits.Length];
        work.For(rows.Length, (k, _) => rows[k] = RowOf(hits[k]));
        return new Findings(near.Worst, rows);
    }
}
