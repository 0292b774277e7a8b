using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Lowers a board's ceiling early, by alternately choosing the worst damage for a mode and the worst mode for that
/// damage. The lower the ceiling, the more scenarios a pass clears at once.
/// </summary>
/// <param name="screen">Solves the guesses.</param>
/// <param name="board">Expects them.</param>
/// <param name="isWanted">Whether the search will offer a scenario to the board when it comes to it.</param>
internal sealed class EarlyGuesses(CaseScreen screen, LimitBoard board, Func<Hit, bool> isWanted)
{
    /// <summary>Guesses are solved on one thread, so a load case gets only so many.</summary>
    private const int MostGuesses = 64;

    /// <summary>
    /// A bound of zero is no level to descend from, so a guess starts at this share of the last or more.
    /// </summary>
    private const double LeastStartingShare = 1e-3;

    private int count;

    public void StartFrom(Hit hit)
    {
        var truss = screen.Truss;
        while (hit.Value > 0 && count < MostGuesses)
        {
            double[] mode = hit.State.Mode!;
            int[] events = GreedyDamage.Against(truss, hit.LoadCase, mode);
            var guess = hit with { Events = truss.ModelEvents(events) };
            double upper = UpperBound(guess, mode);
            bool isWorse = upper < hit.Value * (1 - Sense.TieTolerance);
            if (!isWorse || !isWanted(guess) || board.IsExpected(guess))
                return;

            hit = screen.Solve(events, Math.Max(upper, LeastStartingShare * hit.Value));
            board.Expect(hit);
            count++;
        }
    }

    /// <summary>
    /// A ranking clears nothing until it is full, and on a large truss each scenario that fills it is costly. So it is
    /// filled with those that take most from the intact mode, not with those that come first.
    /// </summary>
    public void FillRanking(Hit intact)
    {
        var truss = screen.Truss;
        if (!truss.IsLarge || board.TopCount < 2 || board.Roughness > 0 || !(intact.Value > 0))
            return;

        double[] mode = intact.State.Mode!;
        bool IsWorthSolving(int[] events)
        {
            var guess = intact with { Events = truss.ModelEvents(events) };
            return isWanted(guess) && !board.IsExpected(guess) && UpperBound(guess, mode) < board.Ceiling;
        }

        var guesses = GreedyDamage.Ranked(truss, intact.LoadCase, mode).Take(board.TopCount).Where(IsWorthSolving);
        foreach (var hit in screen.SolveAhead(guesses))
            board.Expect(hit);
    }

    private double UpperBound(Hit guess, double[] mode)
    {
        var problem = screen.Truss.Problem;
        return problem.CheckOf(guess).WorkEquation(problem.After(guess.Events), mode).Upper;
    }
}
