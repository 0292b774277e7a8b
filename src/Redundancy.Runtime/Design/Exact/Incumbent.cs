using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Design.Exact;

/// <summary>
/// A design that respects every bound, with its exact worst case and its objective: a load factor or a volume.
/// </summary>
internal sealed record CheckedDesign(double[] Values, WorstCaseResult WorstCase, double Objective);

/// <summary>The best design and the best bound so far, and the record of how they closed in.</summary>
internal sealed class Incumbent(DesignProblem problem, Work work, List<Iteration> history)
{
    public CheckedDesign? Best { get; private set; }

    public double Bound { get; private set; } =
        problem.MaximizesLoad ? double.PositiveInfinity : problem.Variables.Volume(problem.Variables.Lower);

    /// <summary>
    /// Whether the bound holds for the user's problem, and so may be shown. With tangents it does not.
    /// </summary>
    private bool ShowsBound => problem.TangentAreas is null;

    public static double Gap(double objective, double bound, bool maximizes) =>
        objective == bound ? 0
        : maximizes ? (bound - objective) / Math.Max(objective, double.Epsilon)
        : (objective - bound) / Math.Max(bound, double.Epsilon);

    public double GapOf(double objective) => Gap(objective, Bound, problem.MaximizesLoad);

    public void Offer(CheckedDesign design)
    {
        if (
            Best is null
            || (problem.MaximizesLoad ? design.Objective > Best.Objective : design.Objective < Best.Objective)
        )
            Best = design;
    }

    public void Tighten(double bound) =>
        Bound = problem.MaximizesLoad ? Math.Min(Bound, bound) : Math.Max(Bound, bound);

    /// <summary>
    /// The values within their bounds and the volume. Spare volume is used, unless its weight might harm.
    /// </summary>
    public double[] Admissible(double[] values) =>
        problem.MaximizesLoad
            ? problem.Variables.Fit(values, problem.MaxVolume, problem.HasSelfWeight ? 1 : 1.5)
            : problem.Variables.Scale(values, 1);

    /// <summary>
    /// Analyses a design exactly, enlarging it if it falls short of a demand. Null if it does not stand or cannot be
    /// mended.
    /// </summary>
    public CheckedDesign? Try(double[] values, Work? allowance = null)
    {
        values = Admissible(values);
        for (int attempt = 1; attempt <= 4; attempt++)
        {
            WorstCaseResult? worst = null;
            double enlargement = 1;
            foreach (var demand in problem.Demands.OrderBy(demand => demand.MaxEvents))
            {
                var (analysis, board) = (
                    problem.Analysis(values, demand),
                    new LimitBoard(new WorstCaseOptions().MaxTies)
                );
                WorstCaseSearch.Fill(analysis, board, (allowance ?? work).Inner());
                worst = WorstCaseSearch.ToResult(analysis, board, stopped: false);
                double factor = board.Worst?.Value ?? double.PositiveInfinity;
                if (factor < 0 || (factor == 0 && demand.Level > 0))
                    return null;
                enlargement = Math.Max(enlargement, factor < demand.Level ? demand.Level.Value / factor : 1);
            }

            if (enlargement <= (attempt == 1 ? 1 + 1e-13 : 1 + 1e-9))
            {
                var design = new CheckedDesign(
                    values,
                    worst!,
                    problem.MaximizesLoad ? worst!.LoadFactor ?? double.PositiveInfinity : worst!.Model.Volume
                );
                Offer(design);
                return design;
            }

            values = problem.Variables.Scale(values, 1 + attempt * (enlargement - 1) + 1e-11);
        }

        return null;
    }

    public CheckedDesign? TryWithin(double[] values, double gap) =>
        Try(values) is { } design && GapOf(design.Objective) <= gap ? design : null;

    public void Report(string phase, bool record = false)
    {
        double? value = Best?.Objective is { } best && double.IsFinite(best) ? best : null,
            bound = ShowsBound && double.IsFinite(Bound) ? Bound : null;
        if (record)
            history.Add(new Iteration(history.Count, work.Elapsed, value, bound));
        work.Report(new SolveProgress(phase, work.Elapsed) { Value = value, Bound = bound });
    }
}
