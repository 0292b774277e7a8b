namespace Redundancy.Tests.Elastic;

/// <summary>Structures of 50 to 300 members against dense Cholesky, on a sample of their scenarios.</summary>
public class RealisticElasticTests
{
    private const int Samples = 6;

    [Theory]
    [InlineData(TrussFamily.Bridge, false)]
    [InlineData(TrussFamily.Tower, false)]
    [InlineData(TrussFamily.Dome, false)]
    [InlineData(TrussFamily.Roof, false)]
    [InlineData(TrussFamily.Bridge, true)]
    [InlineData(TrussFamily.Tower, true)]
    public void Analyses_updates_and_searches_match_dense_analysis(TrussFamily family, bool twoColumns)
    {
        var bars = RealisticTruss.Create(family, seed: 1);
        var model = (twoColumns ? TwoColumnElement.Mixed(bars, seed: 1) : bars).WithDamage(1);
        var worstCases = Array.ConvertAll(ElasticPropertyTests.Measures, measure => model.ElasticWorstCase(measure));
        var rankings = Array.ConvertAll(worstCases, worst => model.Criticality(new() { Measure = worst.Measure }));

        Scenario[] all = [.. DenseElastic.Scenarios(model)];
        new Random(1).Shuffle(all);
        var sample = all.Take(Samples).Concat(worstCases.Select(worst => worst.Scenarios[0].Scenario));
        var dense = sample.Distinct().ToDictionary(s => s, s => DenseElastic.MeasuresOfFirmTruss(model, s));
        AssertAnalysesAndUpdates(model, dense);

        foreach (var (worst, ranking) in worstCases.Zip(rankings))
        {
            Near.Equal(dense.Values.Max(values => values[worst.Measure]), worst.Value, 1e-8);
            var middle = ranking.Members[ranking.Members.Count / 2].Worst;
            Near.Equal(DenseElastic.MeasuresOfFirmTruss(model, middle.Scenario)[worst.Measure], middle.Value, 1e-8);
            Near.Equal(worst.Value, ranking.Members[0].Worst.Value);
        }
    }

    [Theory]
    [InlineData(TrussFamily.Bridge)]
    [InlineData(TrussFamily.Tower)]
    [InlineData(TrussFamily.Dome)]
    [InlineData(TrussFamily.Roof)]
    public void Three_weakened_members_match_dense_analysis(TrussFamily family)
    {
        var model = RealisticTruss.Create(family, seed: 2).WithDamage(3, residual: 0.1);
        var random = new Random(2);
        Scenario Draw(LoadCase loadCase) => new(loadCase, random.GetItems(model.Events.ToArray(), 3));

        var dense = model.LoadCases.Select(Draw).ToDictionary(s => s, s => DenseElastic.MeasuresOfFirmTruss(model, s));

        AssertAnalysesAndUpdates(model, dense);
    }

    /// <summary>
    /// Every update must also be trusted: in an ordinary structure, falling back would lose the speed.
    /// </summary>
    private static void AssertAnalysesAndUpdates(
        TrussModel model,
        Dictionary<Scenario, Dictionary<Measure, double>> dense
    )
    {
        var updates = new Updates(model);
        foreach (var (scenario, values) in dense)
        {
            var result = model.AnalyzeElastic(scenario);
            foreach (var (measure, value) in values)
            {
                Near.Equal(value, result.ValueOf(measure), 1e-8);
                Near.Equal(value, updates.ValueOf(measure, scenario), 1e-8);
            }
        }
    }
}
