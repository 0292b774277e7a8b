namespace Redundancy.Search.Screening;

/// <summary>Lowers a board's ceiling early, by turns of choosing the worst damage for a mode and the worst mode for that damage.</summary>
internal sealed class Seeds(CaseScreen screen, Leaderboard board, Func<Hit, bool> stands)
{
    private const int MostSeeds = 64;
    private readonly Dictionary<string, double> values = [];

    public void Follow(Hit hit)
    {
        while (!board.AnyWillDo && hit.Value > 0 && values.Count < MostSeeds)
        {
            int[] events = GreedyDamage.Against(screen.Truss, hit.State.Mode!);
            var guess = hit with { Events = screen.Truss.ModelEvents(events) };
            double upper = screen.Loads.WorkEquation(screen.Truss.Problem.After(guess.Events), hit.State.Mode!).Upper;
            if (upper >= hit.Value * (1 - Leaderboard.TieTolerance) || !stands(guess) || values.ContainsKey(string.Join(',', events)))
                return;
            hit = screen.Solve(events, Math.Max(upper, 1e-3 * hit.Value));
            values.Add(string.Join(',', events), hit.Value);
            board.Expect(values.Values);
        }
    }
}
