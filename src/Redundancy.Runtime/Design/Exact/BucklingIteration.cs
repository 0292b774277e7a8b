using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// Design where Euler loads follow I = k·A², which is not convex. The problem without that buckling gives the bound.
/// Then each Euler parabola is replaced by its tangent at the last design, which is safe, and the exact optimizer is
/// run again until the design stops improving: a local optimum.
/// </summary>
internal sealed class BucklingIteration(
    DesignProblem problem,
    double gap,
    Func<DesignProblem, DesignOutcome?, DesignOutcome> solve,
    Work work,
    List<Iteration> history
)
{
    private const int MostRounds = 40;

    private readonly Incumbent incumbent = new(problem, work, history);
    private bool stopped;

    public DesignOutcome Run()
    {
        int recorded = history.Count;
        var relaxed = solve(
            new DesignProblem(WithoutShapeFactors(problem.Model), problem.Demands, problem.MaxVolume),
            null
        );
        history.RemoveRange(recorded, history.Count - recorded);
        if (relaxed.Status == ResultStatus.Infeasible)
            return relaxed;
        incumbent.Tighten(relaxed.Bound);
        stopped = relaxed.Status == ResultStatus.Stopped;
        try
        {
            double[] given = problem.Variables.From(problem.Model);
            if (
                relaxed.Design is { } ideal
                && incumbent.Try(ideal.Values) is { } same
                && incumbent.GapOf(same.Objective) <= gap
            )
                return relaxed with { Design = same };
            incumbent.Try(given);
            incumbent.Report("Sizing against buckling", record: true);
            if (relaxed.Design is not null)
                Descend(Stocky(relaxed.Design.Values), relaxed with { Design = null });
            Descend(given, null);
        }
        catch (OperationCanceledException)
        {
            stopped = true;
        }

        var status =
            stopped ? ResultStatus.Stopped
            : incumbent.Best is null ? ResultStatus.Collapsed
            : relaxed.Status;
        string? warning =
            status == ResultStatus.Collapsed
                ? "No design that withstands buckling was found, but the search is local and one may exist."
                : relaxed.Warning;
        return new DesignOutcome(status, incumbent.Best, incumbent.Bound, [], warning);
    }

    private static TrussModel WithoutShapeFactors(TrussModel model)
    {
        var truss = model.Definition;
        return model.Rebuilt(
            truss with
            {
                Materials = truss.Materials.Select(material => material with { Buckling = null }).ToArray(),
                Members = truss
                    .Members.Select(
                        (member, i) =>
                            member with
                            {
                                Buckling = model.Members[i].Buckling is { SecondMoment: not null } kept ? kept : null,
                            }
                    )
                    .ToArray(),
            }
        );
    }

    /// <summary>
    /// The areas at which each member's Euler load is the force that yields it in the design without buckling.
    /// </summary>
    private double[] Stocky(double[] values)
    {
        double[] stocky = [.. values];
        for (int column = 0; column < problem.Structure.Sections.Length; column++)
        {
            var section = problem.Structure.Sections[column];
            if (section.Buckling is not { GrowsWithArea: true } buckling)
                continue;
            int variable = problem.Variables.VariableOfColumn[column];
            double yieldForce = values[variable] * section.CompressionPerArea;
            stocky[variable] = Math.Max(stocky[variable], Math.Sqrt(yieldForce / buckling.Coefficient));
        }

        return stocky;
    }

    private void Descend(double[] values, DesignOutcome? earlier)
    {
        CheckedDesign? last = null;
        for (int round = 0; round < MostRounds && !stopped; round++)
        {
            var outcome = solve(
                problem with
                {
                    TangentAreas = Tangents(incumbent.Admissible(values), drop: last is not null),
                },
                earlier
            );
            stopped = outcome.Status == ResultStatus.Stopped && work.IsStopped;
            if (outcome.Design is null && last is not null)
                outcome = solve(problem with { TangentAreas = Tangents(values, drop: false) }, earlier);
            if (outcome.Design is not { } design)
                return;
            incumbent.Offer(design);
            incumbent.Report("Sizing against buckling", record: true);
            if (last is not null && !(Incumbent.Gap(last.Objective, design.Objective, problem.MaximizesLoad) > gap))
                return;
            (last, values, earlier) = (design, design.Values, outcome);
        }
    }

    /// <summary>
    /// A tangent lets a member shrink by half at most, so one whose Euler load has become negligible is taken as a tie.
    /// </summary>
    private double[] Tangents(double[] values, bool drop)
    {
        var structure = problem.Structure;
        double[] areas = problem.Variables.Areas(values);
        double Resistance(int member) =>
            structure.Sections[structure.Assembly.FirstColumn[member]].Compression(areas[member]);
        double negligible = drop ? 1e-4 * Enumerable.Range(0, areas.Length).Max(Resistance) : 0;
        return [.. areas.Select((area, member) => Resistance(member) > negligible ? area : 0)];
    }
}
