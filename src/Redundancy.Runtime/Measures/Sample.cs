using Redundancy.Execution;
using Redundancy.Plastic;

namespace Redundancy.Measures;

/// <summary>The value of f at one design, smaller being better.</summary>
/// <param name="Value">What the search sees.</param>
/// <param name="Stands">Whether that is the design's true worst case, so that the design may be returned.</param>
internal readonly record struct Sample(double Value, bool Stands)
{
    /// <summary>
    /// The share of the load factor that is lost for each share of the permanent load that is not carried. Above 1,
    /// leaving load uncarried does not pay.
    /// </summary>
    private const double Penalty = 2;

    /// <summary>At this share of the permanent load the penalty has taken the whole load factor.</summary>
    private const double LeastCarried = 1 - 1 / Penalty;

    /// <summary>Each pass meets one more collapse mode. A design that needs more is far from standing.</summary>
    private const int MostPasses = 8;

    /// <summary>The load is put just below what a mode carries, by the accuracy of a load factor.</summary>
    private const double JustBelow = 1 - 1e-8;

    public static Sample Of(double value) => new(value, value < double.PositiveInfinity);

    /// <summary>
    /// Minus the worst load factor. That jumps where the permanent load is no longer carried, and an optimum often lies
    /// on this edge. Beyond it, f goes on without a jump: the load factor under the share that is carried, less a
    /// penalty.
    /// </summary>
    public static Sample OfLoadFactor(TrussModel design, Work work)
    {
        var problem = new LimitProblem(design);
        double carried = 1;
        for (int pass = 0; pass < MostPasses && carried > LeastCarried; pass++)
        {
            var board = new LimitBoard(0);
            WorstCaseSearch.Fill(problem, board, work);
            if (board.Worst is not { Value: < 0 } collapse)
            {
                double loadFactor = board.Worst?.Value ?? double.PositiveInfinity;
                return new Sample(-loadFactor * (1 - Penalty * (1 - carried)), Stands: pass == 0);
            }

            double share = JustBelow * CarriedShare(problem, collapse, work);
            carried *= share;
            problem = problem.WithPermanentShare(share);
        }

        return Of(double.PositiveInfinity);
    }

    /// <summary>The share of the permanent load at which a collapse mode forms, by its work equation.</summary>
    private static double CarriedShare(LimitProblem problem, Hit collapse, Work work)
    {
        // The mode of a frame has left its fibre model. On the safe one the share is a little low, which does no harm.
        if (problem.IsRefined)
        {
            var state = LimitSolver.SolveOnce(problem, collapse.LoadCase, problem.After(collapse.Events), work);
            collapse = new Hit(collapse.Events, collapse.LoadCase, state);
        }

        double[] load = problem.CheckOf(collapse).FixedLoad;
        var check = LimitCheck.OfLoadAlone(problem.Structure, load);
        return Math.Min(1, check.WorkEquation(problem.After(collapse.Events), collapse.State.Mode!).Upper);
    }
}
