using Redundancy.Scenarios;

namespace Redundancy.Plastic.Screening;

/// <summary>
/// Lowers a board's ceiling early, by turns of choosing the worst damage for a mode and the worst mode for that damage.
/// </summary>
internal sealed class Seeds(CaseScreen screen, LimitBoard board, Func<Hit, bool> stands)
{
    private const int MostSeeds = 64;
    private int count;

    public void Follow(Hit hit)
    {
        while (hit.Value > 0 && count < MostSeeds)
        {
            int[] events = GreedyDamage.Against(screen.Truss, hit.State.Mode!);
            var guess = hit with { Events = screen.Truss.ModelEvents(events) };
            double upper = screen.Loads.WorkEquation(screen.Truss.Problem.After(guess.Events), hit.State.Mode!).Upper;
            if (upper >= hit.Value * (1 - Sense.TieTolerance) || !stands(guess) || board.IsExpected(guess))
                return;
            hit = screen.Solve(events, Math.Max(upper, 1e-3 * hit.Value));
            board.Expect(hit);
            count++;
        }
    }
}
