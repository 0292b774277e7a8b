namespace Redundancy.Tests.SecondOpinion;

public sealed class CalculixPropertyTests
{
    /// <summary>
    /// In metres, a few times the size of these trusses. One that moves further is so nearly a mechanism that CalculiX
    /// does not reach five digits.
    /// </summary>
    private const double FarthestMove = 10;

    /// <summary>These trusses have inclined rollers, self-weight, residuals and idle mechanisms.</summary>
    [SolverFact("ccx")]
    public void Any_scenario_of_a_random_truss_that_stands_agrees()
    {
        int compared = 0;
        Seeds.ForEach(0.1, seed =>
        {
            var deck = DeckOf(seed);
            if (deck.Result.Displacement is > 0 and < FarthestMove)
            {
                Calculix.Confirm(deck);
                compared++;
            }
        });
        Assert.True(compared > 0);
    }

    /// <summary>CalculiX gives −70.23317. The expected value is the saved deck's, solved in exact fractions.</summary>
    [Fact]
    public void Near_a_mechanism_our_displacement_is_the_right_one() =>
        Near.Equal(-70.235425, DeckOf(109085566).Result.Displacements[2].Z, 1e-6);

    private static CalculixDeck DeckOf(int seed)
    {
        var random = new Random(seed);
        var model = RandomTruss.Create(seed).WithDynamicFactor(random.Next(1, 3));
        var events = model.Events.OrderBy(_ => random.Next()).Take(random.Next(4));
        var scenario = new Scenario(model.LoadCases[random.Next(model.LoadCases.Count)], events);
        return model.ExportCalculix(scenario, 2 * random.NextDouble());
    }
}
