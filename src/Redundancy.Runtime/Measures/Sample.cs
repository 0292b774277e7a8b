using Redundancy.Execution;
using Redundancy.Numerics;
using Redundancy.Plastic;
using Redundancy.Scenarios;

namespace Redundancy.Measures;

/// <summary>The value of f at one design, smaller being better.</summary>
/// <param name="Value">What the search sees.</param>
/// <param name="Stands">Whether that is the design's true worst case, so that the design may be returned.</param>
internal readonly record struct Sample(double Value, bool Stands)
{
    // The price of the permanent load that is not carried, in load factors per share of that load.
    private const double Penalty = 2;

    public static Sample Of(double value) => new(value, value < double.PositiveInfinity);

    /// <summary>
    /// Minus the worst load factor. That jumps where the permanent load is no longer carried, and an optimum often lies
    /// on this edge. Beyond it, f goes on without a jump: the load factor under the share that is carried, less a
    /// penalty.
    /// </summary>
    public static Sample OfLoadFactor(TrussModel design, Work work)
    {
        var problem = new LimitProblem(design);
        for (double carried = 1, passes = 0; carried > 0.5 && passes < 8; passes++)
        {
            var board = new LimitBoard(0);
            WorstCaseSearch.Fill(problem, board, work);
            if (board.Worst is not { Value: < 0 } collapse)
                return new Sample(
                    -(board.Worst?.Value ?? double.PositiveInfinity) * (1 - Penalty * (1 - carried)),
                    carried == 1
                );

            double[] load = problem.Permanent[collapse.LoadCase];
            var check = new LimitCheck(problem.Structure, new double[load.Length], load);
            double share =
                Math.Min(1, check.WorkEquation(problem.After(collapse.Events), collapse.State.Mode!).Upper)
                * (1 - 1e-8);
            carried *= share;
            for (int c = 0; c < problem.Permanent.Length; c++)
                problem.Permanent[c] = Dense.Scaled(problem.Permanent[c], share);
        }

        return Of(double.PositiveInfinity);
    }
}
