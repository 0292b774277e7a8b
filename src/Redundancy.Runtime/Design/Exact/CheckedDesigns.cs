using Redundancy.Execution;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Design.Exact;

/// <summary>
/// A design that respects every bound, with its exact worst case and its objective: a load factor or a volume.
/// </summary>
internal sealed record CheckedDesign(double[] Values, WorstCaseResult WorstCase, double Objective);

/// <summary>
/// The incumbent of plastic design. A solver's areas reach it through a search of all their scenarios.
/// </summary>
internal sealed class CheckedDesigns : Incumbent<CheckedDesign>
{
    /// <summary>An early iterate leaves volume unused. It grows by at most this, beyond which it is no guide.</summary>
    private const double MostGrowth = 1.5;

    /// <summary>
    /// Without self-weight or upper bounds one enlargement meets the demands. With them it takes a few.
    /// </summary>
    private const int MostAttempts = 4;

    /// <summary>A design that falls short by more than this, its last digits, is enlarged.</summary>
    private const double FirstShortfall = 1e-13;

    /// <summary>An enlargement goes this much further, so that rounding does not leave it short again.</summary>
    private const double Overshoot = 1e-11;

    /// <summary>
    /// Two searches of a frame may place a hinge differently, and so differ by 1e-8. A design keeps this far above its
    /// demands, so that it passes them both.
    /// </summary>
    private const double FrameMargin = 1e-7;

    private readonly DesignProblem problem;
    private readonly History history;
    private readonly Work work;

    public CheckedDesigns(DesignProblem problem, History history, Work work)
        : base(problem.Sense)
    {
        this.problem = problem;
        this.history = history;
        this.work = work;
        if (!problem.MaximizesLoad)
            Tighten(problem.Variables.LeastVolume);
    }

    /// <summary>With tangents the bound does not hold for the user's problem, so it is not shown.</summary>
    private double? ShownBound => problem.TangentAreas is null ? Bound : null;

    /// <summary>
    /// The values within their bounds and the volume. Spare volume is used, unless its weight might harm.
    /// </summary>
    public double[] Admissible(double[] values)
    {
        if (!problem.MaximizesLoad)
            return problem.Variables.Clamp(values);
        double growth = problem.HasSelfWeight ? 1 : MostGrowth;
        return problem.Variables.Within(values, LeastAreas.JustUnder(problem.MaxVolume), growth);
    }

    /// <summary>
    /// Analyses a design exactly, enlarging it if it falls short of a demand, and keeps it if it is the best. Null if
    /// it does not stand or cannot be mended.
    /// </summary>
    /// <param name="values">The design.</param>
    /// <param name="allowance">Another clock than the optimizer's, for after a stop.</param>
    public CheckedDesign? Try(double[] values, Work? allowance = null)
    {
        values = Admissible(values);
        double margin = problem.Structure.HasBeams ? FrameMargin : 0;
        for (int attempt = 1; attempt <= MostAttempts; attempt++)
        {
            if (Analyze(values, allowance ?? work) is not var (worst, enlargement))
                return null;

            // Bounds may keep an enlargement from working in full, so what is left need only pass as rounding.
            double allowed = attempt == 1 ? FirstShortfall - margin : Sense.LimitRounding;
            if (enlargement <= 1 + allowed)
            {
                double loadFactor = worst.LoadFactor ?? double.PositiveInfinity;
                var design = new CheckedDesign(values, worst, problem.MaximizesLoad ? loadFactor : worst.Model.Volume);
                Offer(design, design.Objective);
                return design;
            }

            // The added area brings its own weight, so each attempt goes further.
            values = problem.Variables.Scale(values, 1 + attempt * (enlargement - 1) + Overshoot + margin);
        }

        return null;
    }

    /// <summary>As <see cref="Try"/>, but null unless the design is within a gap of the bound.</summary>
    public CheckedDesign? TryWithin(double[] values, double gap) =>
        Try(values) is { } design && GapOf(design.Objective) <= gap ? design : null;

    public void Record(string phase) => history.Record(phase, Objective, ShownBound);

    public void Report(string phase) => history.Report(phase, Objective, ShownBound);

    /// <summary>
    /// The worst case at the greatest α, and the factor on the areas that the demands ask for. Null if none can help.
    /// </summary>
    private (WorstCaseResult Worst, double Enlargement)? Analyze(double[] values, Work clock)
    {
        WorstCaseResult? worst = null;
        double enlargement = 0;
        foreach (var demand in problem.Demands.OrderBy(demand => demand.MaxEvents))
        {
            var analysis = problem.Analysis(values, demand);
            var board = new LimitBoard(new WorstCaseOptions().MaxTies);
            WorstCaseSearch.Fill(analysis, board, clock.Inner());
            worst = WorstCaseSearch.ToResult(analysis, board, stopped: false);
            double factor = board.Worst?.Value ?? double.PositiveInfinity;
            if (factor < 0 || (factor == 0 && demand.Level > 0))
                return null;
            if (demand.Level > 0)
                enlargement = Math.Max(enlargement, demand.Level.Value / factor);
        }

        return (worst!, enlargement);
    }
}
