namespace Redundancy.Tests.SecondOpinion;

public sealed class CalculixPropertyTests
{
    /// <summary>These trusses have inclined rollers, self-weight, residuals and idle mechanisms.</summary>
    [SolverFact("ccx")]
    public void Any_scenario_of_a_random_truss_that_stands_agrees()
    {
        int compared = 0;
        Seeds.ForEach(0.1, seed =>
        {
            var random = new Random(seed);
            var model = RandomTruss.Create(seed).WithDynamicFactor(random.Next(1, 3));
            var events = model.Events.OrderBy(_ => random.Next()).Take(random.Next(4));
            var scenario = new Scenario(model.LoadCases[random.Next(model.LoadCases.Count)], events);
            var deck = model.ExportCalculix(scenario, 2 * random.NextDouble());
            if (deck.Result.Displacement > 0)
            {
                Calculix.Confirm(deck);
                compared++;
            }
        });
        Assert.True(compared > 0);
    }
}
